package headroom.ui.watch;

import headroom.ui.chart.ChartPane;
import headroom.ui.part.SheetPane;
import headroom.ui.part.ViewFactory;
import headroom.ui.widget.Tile;
import headroom.ui.widget.TileRows;
import headroom.ui.widget.Widgets;
import headroom.ui.workspace.FilePicker;
import headroom.ui.workspace.View;
import headroom.ui.workspace.WatchRunner;
import headroom.ui.workspace.Workspace;
import javafx.fxml.FXML;
import javafx.scene.Node;

/** Starts and stops the watch, and shows its horizons, its alarms and the files that it has taken in. FX thread. */
public final class WatchView implements View {
    private final WatchViewModel model;
    private final Node root;

    @FXML
    private TileRows tiles;

    @FXML
    private ChartPane heatMap;

    @FXML
    private SheetPane alarms;

    public WatchView(Workspace workspace) {
        ViewFactory views = new ViewFactory(workspace);
        FilePicker picker = workspace.exports().picker();
        WatchRunner watch = workspace.watch();
        model = new WatchViewModel(
                workspace.study(), workspace.timeCursor(), workspace.navigator(), watch, picker, workspace.workers());
        root = Widgets.scroll(views.load("watch/watch", this));
        model.horizons.items.subscribe(all -> tiles.show(all, model::chooseHorizon));
        model.horizons.value.map(Tile::id).orElse("").subscribe(tiles::outline);
        model.margins.subscribe(margins -> margins.ifPresent(shown -> heatMap.show(shown.heatMap(), shown.span())));
        model.selectedAlarm.bind(alarms.selectedIndex());
        views.whileShown(root, model::refresh, watch.state(), watch.following());
        views.whileShown(root, model::refreshAlarms, watch.alarms(), model.snapshot());
    }

    @Override
    public Node root() {
        return root;
    }

    void acknowledge() {
        model.acknowledge();
        // The button is about to be disabled, and the focus would pass to "Acknowledge all".
        alarms.focusLines();
    }
}

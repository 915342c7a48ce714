package headroom.ui.watch;

import headroom.ui.chart.ChartPane;
import headroom.ui.part.SheetPane;
import headroom.ui.part.View;
import headroom.ui.widget.TileRows;
import headroom.ui.widget.TileRows.Tile;
import headroom.ui.widget.Widgets;
import headroom.ui.workspace.FilePicker;
import headroom.ui.workspace.WatchRunner;
import headroom.ui.workspace.Workspace;
import javafx.fxml.FXML;

/** Starts and stops the watch, and shows its horizons, its alarms and the files that it has taken in. FX thread. */
public final class WatchView extends View {
    private final WatchViewModel model;

    @FXML
    private TileRows tiles;

    @FXML
    private ChartPane heatMap;

    @FXML
    private ChartPane secureSteps;

    @FXML
    private SheetPane alarms;

    public WatchView(Workspace workspace) {
        super(workspace);
        FilePicker picker = workspace.exports.picker;
        WatchRunner watch = workspace.watch;
        model = new WatchViewModel(
                workspace.study, workspace.cursor, workspace.navigator, watch, picker, workspace.workers);
        root = Widgets.scroll(views.load("watch/watch", this));
        model.horizons.items.subscribe(all -> tiles.show(all, model::chooseHorizon));
        model.horizons.value.map(Tile::id).orElse("").subscribe(tiles::outline);
        model.margins.subscribe(margins -> margins.ifPresent(shown -> heatMap.show(shown.heatMap(), shown.span())));
        model.findings.subscribe(found -> found.ifPresent(shown -> secureSteps.show(shown.strip(), shown.span())));
        views.whileShown(root, model::refresh, watch.state(), watch.following());
        views.whileShown(root, model::refreshAlarms, watch.alarms(), workspace.study.snapshotProperty());
    }

    void acknowledge() {
        model.acknowledge();
        // The button is about to be disabled, and the focus would pass to "Acknowledge all".
        alarms.focusLines();
    }
}

package headroom.ui.overview;

import static headroom.message.Messages.text;

import headroom.ui.chart.ChartPane;
import headroom.ui.chart.TimeChart;
import headroom.ui.figure.ReserveFigures;
import headroom.ui.part.ReserveBanners;
import headroom.ui.part.View;
import headroom.ui.widget.TileRows;
import headroom.ui.workspace.Workspace;
import javafx.fxml.FXML;
import javafx.scene.control.Tooltip;

/** Every reserve at the cursor and ahead, the map, and the heat map. Before any run it offers one. FX thread. */
public final class OverviewView extends View {
    private final OverviewViewModel model;

    @FXML
    private ReserveBanners banners;

    @FXML
    private TileRows tiles;

    @FXML
    private ChartPane map;

    @FXML
    private TimeChart heatMap;

    @FXML
    private TimeChart load;

    public OverviewView(Workspace workspace) {
        super(workspace);
        model = new OverviewViewModel(
                workspace.study, workspace.cursor, workspace.navigator, workspace.runs, workspace.workers);
        root = views.page(
                "overview/overview", this, model::refreshStep, workspace.cursor.time, workspace.runs.queueProperty());
        model.tiles.subscribe(shown -> tiles.show(shown, model::openReserve));
        Tooltip.install(tiles, new Tooltip(text("overview.tileHelp")));
        views.draw(heatMap, snapshot -> new ReserveFigures(snapshot, false).heatMap(), heatMap::show);
        heatMap.setOnPick(false, pick -> model.openReserve(pick.lane()));
        views.draw(load, snapshot -> new ReserveFigures(snapshot, false).load(), load::show);
        map.setOnPart(model::openLink);
        views.follow(root, snapshot -> banners.show(snapshot, false), workspace.cursor.time);
        views.follow(root, model::refreshMap, workspace.cursor.time, model.dispatches.value);
    }
}

package headroom.ui.engineering.draft;

import static headroom.message.Messages.text;

import headroom.ui.chart.HandleChart;
import headroom.ui.part.ViewFactory;
import headroom.ui.workspace.Formats;
import javafx.fxml.FXML;
import javafx.geometry.Point2D;
import javafx.scene.Node;

/** Adds to the page that drafts a limit what only a fit has: topologies, next cases, and corners to move. FX thread. */
public final class FitController {
    public final Node root;
    final FitViewModel model;

    @FXML
    private Node fileTools;

    public FitController(ViewFactory views, FitViewModel model) {
        this.model = model;
        HandleChart chart = new HandleChart(views.charts, "fitPlot", model);
        DraftController page = new DraftController(views, model, chart);
        root = page.root;
        page.plot.getChildren().add(views.<Node>load("engineering/fit", this));
        page.fileCard.getChildren().add(fileTools);
        Runnable showHandles = () -> chart.showHandles(
                model.corners().stream()
                        .map(at -> new Point2D(at.value(), at.mw()))
                        .toList(),
                at -> text("chart.point", text("fit.corner"), Formats.mw(at.getY()), Formats.number(at.getX())));
        showHandles.run();
        model.line.subscribe(showHandles);
    }
}

package headroom.ui.engineering.draft;

import static headroom.message.Messages.text;

import headroom.engineering.fit.Simulations;
import headroom.ui.chart.HandleChart;
import headroom.ui.editing.ControlBindings;
import headroom.ui.part.ViewFactory;
import headroom.ui.widget.Widgets;
import headroom.ui.workspace.Formats;
import java.util.List;
import java.util.Optional;
import javafx.event.ActionEvent;
import javafx.fxml.FXML;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;

/** Adds to the page that drafts a limit what only a fit has: topologies, next cases, and corners to move. FX thread. */
public final class FitController {
    public final Node root;

    @FXML
    private Node fileTools;

    @FXML
    private ComboBox<List<String>> fitTopology;

    @FXML
    private Button fitNext;

    @FXML
    private Node corner;

    @FXML
    private TextField cornerValue;

    @FXML
    private TextField cornerMw;

    @FXML
    private Button fitUndo;

    @FXML
    private Button fitReset;

    public FitController(ViewFactory views, FitViewModel model) {
        HandleChart chart = new HandleChart(views.charts(), "fitPlot", model);
        DraftController page = new DraftController(views, model, chart);
        root = page.root;
        page.plot.getChildren().add(views.<Node>load("engineering/fit", this));
        page.fileCard.getChildren().add(fileTools);
        ControlBindings.choice(
                fitTopology, model.topology, ids -> Simulations.name(ids).text());
        Widgets.showWhile(fitTopology.getParent(), model.topology.items.isNotEqualTo(List.of(List.of())));
        fitNext.setOnAction(event -> model.saveNextCases());
        Widgets.showWhile(corner, model.line.isNotEqualTo(Optional.empty()));
        ControlBindings.text(cornerValue, model.cornerValue);
        ControlBindings.text(cornerMw, model.cornerMw);
        cornerValue.disableProperty().bind(model.cornerIsEnd);
        corner.addEventHandler(ActionEvent.ACTION, event -> model.moveToTypedPlace());
        fitUndo.setOnAction(event -> model.undo(1));
        fitUndo.disableProperty().bind(model.canUndo.not());
        fitReset.setOnAction(event -> model.undo(Integer.MAX_VALUE));
        Runnable showHandles = () -> chart.showHandles(
                model.corners().stream()
                        .map(at -> new Point2D(at.value(), at.mw()))
                        .toList(),
                at -> text("chart.point", text("fit.corner"), Formats.mw(at.getY()), Formats.number(at.getX())));
        showHandles.run();
        model.line.subscribe(showHandles);
    }
}

package headroom.ui.engineering.curve;

import headroom.ui.chart.ChartPane;
import headroom.ui.editing.ControlBindings;
import headroom.ui.part.ViewFactory;
import headroom.ui.widget.Banner;
import headroom.ui.widget.Tone;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;

/** The choice of a river and its hydrograph, above the charts of its delay. FX thread. */
public final class HydrographController {
    public final Node root;

    @FXML
    private Node content;

    @FXML
    private ComboBox<String> rivers;

    @FXML
    private TextField points;

    @FXML
    private Button apply;

    @FXML
    private Banner notice;

    @FXML
    private ChartPane arrived;

    @FXML
    private ChartPane hourly;

    public HydrographController(ViewFactory views, HydrographViewModel model) {
        root = views.load("engineering/hydrograph", this);
        content.visibleProperty().bind(model.rivers.value.isNotNull());
        ControlBindings.choice(rivers, model.rivers, id -> id);
        ControlBindings.text(points, model.points);
        points.setOnAction(event -> model.apply());
        apply.setOnAction(event -> model.apply());
        apply.disableProperty().bind(model.canApply.not());
        model.points.error.subscribe(error -> notice.show(Tone.DANGER, error));
        model.arrived.subscribe((before, figure) -> arrived.show(figure));
        model.hourly.subscribe((before, figure) -> hourly.show(figure));
        views.follow(root, model::refresh, model.rivers.value, model.points.text);
    }
}

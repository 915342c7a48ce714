package headroom.ui.engineering.curve;

import headroom.engineering.curve.EfficiencyCurve;
import headroom.ui.chart.ChartPane;
import headroom.ui.editing.ControlBindings;
import headroom.ui.part.SheetPane;
import headroom.ui.part.ViewFactory;
import headroom.ui.widget.Banner;
import headroom.ui.widget.Tone;
import headroom.ui.widget.Widgets;
import java.util.Optional;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;

/** The choice of a curve and of units, above the charts of the approximation, its vertices and the split. FX thread. */
public final class CurveController {
    public final Node root;

    @FXML
    private Button open;

    @FXML
    private ComboBox<EfficiencyCurve> curves;

    @FXML
    private ComboBox<String> plants;

    @FXML
    private TextField head;

    @FXML
    private TextField minFlow;

    @FXML
    private TextField maxFlow;

    @FXML
    private Button apply;

    @FXML
    private FlowPane units;

    @FXML
    private Banner notice;

    @FXML
    private Node empty;

    @FXML
    private ChartPane power;

    @FXML
    private ChartPane error;

    @FXML
    private SheetPane vertices;

    @FXML
    private TextField splitMw;

    @FXML
    private SheetPane split;

    public CurveController(ViewFactory views, CurveViewModel model) {
        CurveViewModel.CurveInputs inputs = model.inputs;
        root = views.load("engineering/curve", this);
        open.setOnAction(event -> model.open());
        ControlBindings.choice(curves, model.curves, EfficiencyCurve::unit);
        Widgets.showWhile(curves, model.curves.items.map(all -> all.size() > 1));
        ControlBindings.choice(plants, model.plants, model::plantName);
        ControlBindings.text(head, inputs.head);
        ControlBindings.text(minFlow, inputs.minFlow);
        ControlBindings.text(maxFlow, inputs.maxFlow);
        ControlBindings.text(splitMw, inputs.splitMw);
        head.disableProperty().bind(model.headIsRated);
        apply.setOnAction(event -> model.apply());
        apply.disableProperty().bind(model.edit.isEqualTo(Optional.empty()));
        empty.visibleProperty().bind(model.curves.value.isNull());
        model.units.subscribe(ids -> units.getChildren()
                .setAll(ids.stream().map(id -> tick(model, id)).toList()));
        model.ticked.subscribe(ids -> units.getChildren().stream()
                .map(CheckBox.class::cast)
                .forEach(box -> box.setSelected(ids.contains(box.getText()))));
        model.preview.subscribe((before, preview) -> show(preview));
        views.follow(
                root,
                model::refresh,
                model.cursor.time(),
                model.curves.value,
                model.plants.value,
                model.ticked,
                inputs.head.text,
                inputs.minFlow.text,
                inputs.maxFlow.text,
                inputs.splitMw.text);
    }

    private void show(CurveViewModel.CurvePreview preview) {
        notice.show(Tone.DANGER, preview.error());
        power.getParent().setVisible(preview.curve().isPresent());
        if (preview.curve().isPresent()) {
            power.show(preview.figures().get(0));
            error.show(preview.figures().get(1));
        }
        vertices.show(preview.vertices());
        split.show(preview.split());
    }

    private static CheckBox tick(CurveViewModel model, String unit) {
        CheckBox box = Widgets.named("curve-unit-" + unit, new CheckBox(unit));
        box.setMnemonicParsing(false);
        box.setSelected(model.ticked.get().contains(unit));
        box.setOnAction(event -> model.tick(unit, box.isSelected()));
        return box;
    }
}

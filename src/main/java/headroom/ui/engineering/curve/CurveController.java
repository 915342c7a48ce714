package headroom.ui.engineering.curve;

import headroom.ui.part.ViewFactory;
import headroom.ui.widget.Widgets;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.FlowPane;

/** The choice of a curve and of units, above the charts of the approximation, its vertices and the split. FX thread. */
public final class CurveController {
    public final Node root;
    private final CurveViewModel model;

    @FXML
    private FlowPane units;

    public CurveController(ViewFactory views, CurveViewModel model) {
        this.model = model;
        root = views.load("engineering/curve", this);
        model.units.subscribe(
                ids -> units.getChildren().setAll(ids.stream().map(this::tick).toList()));
        model.ticked.subscribe(ids -> units.getChildren().stream()
                .map(CheckBox.class::cast)
                .forEach(box -> box.setSelected(ids.contains(box.getText()))));
        views.follow(root, model::refresh, model.sources());
    }

    private CheckBox tick(String unit) {
        boolean ticked = model.ticked.get().contains(unit);
        return Widgets.tick("curve-unit-" + unit, unit, ticked, wanted -> model.tick(unit, wanted));
    }
}

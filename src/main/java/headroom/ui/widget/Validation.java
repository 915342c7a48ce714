package headroom.ui.widget;

import atlantafx.base.theme.Styles;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import org.controlsfx.control.decoration.Decorator;
import org.controlsfx.control.decoration.GraphicDecoration;
import org.kordamp.ikonli.javafx.FontIcon;

/** Marks a field whose value will not do. FX thread. */
public final class Validation {
    private Validation() {}

    /** While the error is not empty, the field has a red border, and a sign on its corner whose tooltip is the error. */
    public static void mark(Control field, ObservableValue<String> error) {
        Label sign = Widgets.label("", "validation-mark");
        sign.setGraphic(new FontIcon(Tone.DANGER.icon()));
        sign.setTooltip(new Tooltip());
        sign.getTooltip().textProperty().bind(error);
        field.accessibleHelpProperty().bind(error);
        GraphicDecoration decoration = new GraphicDecoration(sign, Pos.TOP_RIGHT);
        ObservableValue<Boolean> hasError = field.accessibleHelpProperty().map(text -> !text.isEmpty());
        hasError.orElse(false).subscribe(wrong -> {
            field.pseudoClassStateChanged(Styles.STATE_DANGER, wrong);
            if (wrong) {
                Decorator.addDecoration(field, decoration);
            } else if (Decorator.getDecorations(field) != null
                    && Decorator.getDecorations(field).contains(decoration)) {
                Decorator.removeDecoration(field, decoration);
            }
        });
    }
}

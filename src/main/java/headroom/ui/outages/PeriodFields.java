package headroom.ui.outages;

import headroom.message.Messages;
import headroom.ui.editing.ControlBindings;
import headroom.ui.editing.TypedValue;
import headroom.ui.widget.Widgets;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;

/** The two fields of a {@link TypedPeriod}. FX thread. */
public final class PeriodFields extends HBox {
    void bind(String id, TypedPeriod period) {
        setSpacing(8);
        add(id, "from", period.from);
        add(id, "until", period.until);
    }

    private void add(String id, String end, TypedValue<?> time) {
        TextField field = Widgets.field(id + "-" + end, Messages.text("plan." + end), "", 142);
        ControlBindings.text(field, time);
        getChildren().add(Widgets.labelled("plan." + end, field));
    }
}

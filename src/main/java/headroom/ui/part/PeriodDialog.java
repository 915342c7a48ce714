package headroom.ui.part;

import headroom.study.Period;
import headroom.ui.widget.Dialogs;
import headroom.ui.widget.Widgets;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** Asks for a period, under any other fields. FX thread. */
public final class PeriodDialog {
    private PeriodDialog() {}

    /** @param incomplete while it holds, the dialog cannot be confirmed */
    public static void show(
            ViewFactory views,
            Node owner,
            String title,
            Node fields,
            ObservableValue<Boolean> incomplete,
            Consumer<Period> then) {
        PeriodPicker picker = new PeriodPicker(views.charts().study());
        List<Period> steps = views.charts().study().snapshot().steps();
        picker.offer(steps);
        picker.set(steps.get(views.charts().cursor().step()));
        Dialog<Period> dialog = new Dialog<>();
        dialog.getDialogPane().setContent(new StackPane(Widgets.styled(new VBox(12, fields, picker), "dialog-fields")));
        dialog.getDialogPane().setPrefWidth(400);
        dialog.getDialogPane().getButtonTypes().addAll(ButtonType.OK, ButtonType.CANCEL);
        Widgets.named("confirm", dialog.getDialogPane().lookupButton(ButtonType.OK))
                .disableProperty()
                .bind(incomplete);
        ObservableValue<Optional<Period>> picked = picker.period();
        dialog.setResultConverter(
                button -> ButtonType.OK.equals(button) ? picked.getValue().orElse(null) : null);
        Dialogs.show(owner, title, dialog, then);
    }
}

package headroom.ui.part;

import static headroom.message.Messages.text;

import headroom.study.Period;
import headroom.table.Tables;
import headroom.ui.editing.EquipmentLabels;
import headroom.ui.widget.Dialogs;
import headroom.ui.widget.Widgets;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.controlsfx.control.SearchableComboBox;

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
        PeriodPicker picker = new PeriodPicker(views.charts.study());
        List<Period> steps = views.charts.study().steps();
        picker.offer(steps);
        picker.set(steps.get(views.charts.cursor().step()));
        Dialog<Period> dialog = new Dialog<>();
        DialogPane pane = dialog.getDialogPane();
        pane.setContent(new StackPane(Widgets.styled(new VBox(12, fields, picker), "dialog-fields")));
        pane.setPrefWidth(400);
        pane.getButtonTypes().addAll(ButtonType.OK, ButtonType.CANCEL);
        Node confirm = Widgets.named("confirm", pane.lookupButton(ButtonType.OK));
        confirm.disableProperty().bind(incomplete);
        ObservableValue<Optional<Period>> picked = picker.period();
        dialog.setResultConverter(
                button -> ButtonType.OK.equals(button) ? picked.getValue().orElse(null) : null);
        Dialogs.show(owner, title, dialog, then);
    }

    /** Asks for a piece of equipment too. */
    public static void showForOutage(
            ViewFactory views, Node owner, String title, String advice, BiConsumer<String, Period> then) {
        Tables tables = views.charts.study().tables();
        ComboBox<String> equipment = Widgets.named("equipment", new SearchableComboBox<>());
        equipment.setMaxWidth(Double.MAX_VALUE);
        equipment.setPromptText(text("window.chooseEquipment"));
        EquipmentLabels names = new EquipmentLabels(tables);
        equipment.getItems().setAll(names.ids());
        Widgets.nameChoices(equipment, names::of);
        Node fields = new VBox(6, Widgets.paragraph(advice, "muted"), equipment);
        Consumer<Period> confirm = period -> then.accept(equipment.getValue(), period);
        show(views, owner, title, fields, equipment.valueProperty().isNull(), confirm);
        equipment.requestFocus();
    }
}

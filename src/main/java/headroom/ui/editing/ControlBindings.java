package headroom.ui.editing;

import headroom.ui.figure.StatusMessage;
import headroom.ui.widget.Tone;
import headroom.ui.widget.Validation;
import headroom.ui.widget.Widgets;
import java.util.concurrent.atomic.AtomicBoolean;
import javafx.beans.property.BooleanProperty;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Labeled;
import javafx.scene.control.TextField;
import org.kordamp.ikonli.javafx.FontIcon;

/** Ties controls to the properties of view models. FX thread. */
public final class ControlBindings {
    private ControlBindings() {}

    public static <T> void choice(ComboBox<T> box, SingleChoice<T> choice) {
        Widgets.nameChoices(box, choice::nameOf);
        AtomicBoolean showing = new AtomicBoolean();
        Runnable show = () -> {
            showing.set(true);
            if (!box.getItems().equals(choice.items.get())) {
                // A list goes blank if its items are replaced under a value that stays the same.
                box.setValue(null);
                box.getItems().setAll(choice.items.get());
            }
            box.setValue(choice.get());
            showing.set(false);
        };
        choice.items.subscribe(items -> show.run());
        choice.value.subscribe(value -> show.run());
        box.valueProperty().subscribe((before, selected) -> {
            // A searchable list has no value while the user types in it.
            if (!showing.get() && selected != null && !selected.equals(choice.get())) {
                choice.select(selected);
            }
        });
    }

    /** The field is marked while its text has an error. */
    public static void text(TextField field, TypedValue<?> value) {
        field.textProperty().bindBidirectional(value.text);
        Validation.mark(field, value.error);
    }

    public static Labeled show(Labeled label, StatusMessage status) {
        label.setText(status.text());
        status.tone().applyTo(label);
        return label;
    }

    /** With its tone's sign before it, unless it is quiet. */
    public static void showSigned(Labeled label, StatusMessage status) {
        Tone tone = status.tone();
        show(label, status).setGraphic(tone == Tone.QUIET ? null : new FontIcon(tone.icon()));
    }

    public static CheckBox checkBox(String id, String text, BooleanProperty ticked) {
        CheckBox box = Widgets.named(id, new CheckBox(text));
        box.setMnemonicParsing(false);
        box.selectedProperty().bindBidirectional(ticked);
        return box;
    }
}

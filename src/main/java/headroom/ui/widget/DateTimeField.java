package headroom.ui.widget;

import headroom.message.Messages;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Objects;
import javafx.beans.property.StringProperty;
import javafx.scene.control.DatePicker;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;

/** A day, typed or picked from a calendar, and a time of day. FX thread. */
public final class DateTimeField extends HBox {
    private final DatePicker day = new DatePicker();
    private final TextField time = new TextField();

    /**
     * @param text such as {@code 2027-02-03 17:00}, or empty. It gives the first value, and then follows what is typed.
     * @param near the day that an empty calendar opens on
     * @param usualTime for a day that is given with no time
     */
    public DateTimeField(String id, StringProperty text, LocalDate near, String usualTime) {
        super(4);
        day.setId(id + "-day");
        time.setId(id + "-time");
        day.setPrefWidth(140);
        time.setPrefWidth(66);
        day.setPromptText(Messages.text("queue.dayPrompt"));
        time.setPromptText(usualTime);
        day.setConverter(new IsoDays());
        String[] parts = text.get().split(" ", 2);
        day.setValue(day.getConverter().fromString(parts[0]));
        time.setText(parts.length > 1 ? parts[1] : "");
        day.setOnShowing(event -> day.setValue(Objects.requireNonNullElse(day.getValue(), near)));
        Runnable tell = () -> {
            String typed = day.getEditor().getText().strip();
            text.set(
                    typed.isEmpty()
                            ? ""
                            : typed + " "
                                    + (time.getText().isBlank()
                                            ? usualTime
                                            : time.getText().strip()));
        };
        day.getEditor().textProperty().subscribe((before, after) -> tell.run());
        time.textProperty().subscribe((before, after) -> tell.run());
        getChildren().addAll(day, time);
    }

    /** Text that is no day stays as it was typed, for the form to refuse. */
    private static final class IsoDays extends StringConverter<LocalDate> {
        private String unread = "";

        @Override
        public String toString(@Nullable LocalDate value) {
            return value == null ? unread : value.toString();
        }

        @Override
        public @Nullable LocalDate fromString(String typed) {
            try {
                unread = "";
                return LocalDate.parse(typed.strip());
            } catch (DateTimeParseException e) {
                unread = typed;
                return null;
            }
        }
    }
}

package headroom.ui.editing;

import headroom.message.UserException;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.Observable;
import javafx.beans.binding.Bindings;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** A view model's side of a text field: its text, the value that it spells, and what is wrong with it. FX thread. */
public final class TypedValue<T> {
    public final StringProperty text;

    /** Empty while the text is blank or spells a value. */
    public final ObservableValue<String> error;

    private final Function<String, T> parser;

    /**
     * @param parser throws a {@link UserException} for text that will not do
     * @param others what else the parser reads
     */
    public TypedValue(String first, Function<String, T> parser, Observable... others) {
        this.parser = parser;
        text = new SimpleStringProperty(first);
        Observable[] inputs = Stream.concat(Stream.of(text), Stream.of(others)).toArray(Observable[]::new);
        error = Bindings.createStringBinding(this::check, inputs);
    }

    /** @throws UserException if the text will not do */
    public T get() {
        return parser.apply(text.get());
    }

    private String check() {
        try {
            if (!text.get().isBlank()) {
                get();
            }
            return "";
        } catch (UserException e) {
            return e.reason().text();
        }
    }
}

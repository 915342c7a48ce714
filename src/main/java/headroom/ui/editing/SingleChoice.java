package headroom.ui.editing;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;

/** A view model's side of a drop-down list: what is offered, and what is chosen. FX thread. */
public final class SingleChoice<T> {
    public final ObjectProperty<List<T>> items = new DistinctProperty<>(List.of());

    /** Null while nothing is chosen. */
    public final ObjectProperty<T> value = new SimpleObjectProperty<>();

    private final Consumer<T> onSelect;
    private Function<T, String> name = String::valueOf;

    public SingleChoice() {
        this(selected -> {});
    }

    /** @param onSelect told of what the user selects, but not of what the view model sets */
    public SingleChoice(Consumer<T> onSelect) {
        this.onSelect = onSelect;
    }

    /** Says how the list words each choice, where its {@code toString} will not do. */
    public SingleChoice<T> named(Function<T, String> wording) {
        name = wording;
        return this;
    }

    public String nameOf(T choice) {
        return name.apply(choice);
    }

    public T get() {
        return value.get();
    }

    /** Does nothing for an equal value, so that a refresh may call it. */
    public void set(@Nullable T chosen) {
        if (!Objects.equals(chosen, get())) {
            value.set(chosen);
        }
    }

    /** Keeps what is chosen if it is still offered, and otherwise chooses the first. */
    public void offer(List<T> choices) {
        items.set(choices);
        if (get() == null || !choices.contains(get())) {
            set(choices.isEmpty() ? null : choices.get(0));
        }
    }

    /** Chooses on the user's behalf. */
    public void select(T chosen) {
        set(chosen);
        onSelect.accept(chosen);
    }
}

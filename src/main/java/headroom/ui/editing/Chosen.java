package headroom.ui.editing;

import java.util.Objects;
import javafx.beans.property.SimpleObjectProperty;

/** What the user has chosen. Choosing an equal value is no change, so a refresh may set it. FX thread. */
public final class Chosen<T> extends SimpleObjectProperty<T> {
    public Chosen(T first) {
        super(first);
    }

    @Override
    public void set(T value) {
        if (!Objects.equals(value, get())) {
            super.set(value);
        }
    }
}

package headroom.ui.editing;

import java.util.Objects;
import javafx.beans.property.SimpleObjectProperty;

/** A property for which setting an equal value is no change, so that a refresh may set it. FX thread. */
public final class DistinctProperty<T> extends SimpleObjectProperty<T> {
    public DistinctProperty(T first) {
        super(first);
    }

    @Override
    public void set(T value) {
        if (!Objects.equals(value, get())) {
            super.set(value);
        }
    }
}

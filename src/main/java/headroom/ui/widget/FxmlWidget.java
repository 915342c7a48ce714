package headroom.ui.widget;

import javafx.util.Builder;

/**
 * A widget whose constructor takes arguments, and that FXML can still name. The loader gets it from a builder factory,
 * so it acts as its own builder.
 */
public interface FxmlWidget extends Builder<FxmlWidget> {
    @Override
    default FxmlWidget build() {
        return this;
    }
}

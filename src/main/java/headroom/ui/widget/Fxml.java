package headroom.ui.widget;

import headroom.message.Messages;
import java.io.IOException;
import java.io.UncheckedIOException;
import javafx.fxml.FXMLLoader;

/** Loads a layout from {@code fxml/}, with every message bundle at hand. FX thread. */
public final class Fxml {
    private Fxml() {}

    /** @param name without its extension */
    public static <T> T load(String name, Object controller, Class<T> rootType) {
        FXMLLoader loader = new FXMLLoader(Fxml.class.getResource("/fxml/" + name + ".fxml"), Messages.bundle());
        loader.setController(controller);
        try {
            return rootType.cast(loader.load());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

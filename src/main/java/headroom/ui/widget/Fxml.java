package headroom.ui.widget;

import headroom.message.Messages;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import javafx.fxml.FXMLLoader;
import javafx.scene.Node;
import javafx.util.BuilderFactory;

/** Loads a layout from {@code fxml/}, by its name without the extension, with every message bundle at hand. FX thread. */
@SuppressWarnings("TypeParameterUnusedInFormals") // Only the FXML knows the type of its root.
public final class Fxml {
    /** For each name the loader tries every wildcard import in turn, and a miss searches every jar. So misses are kept. */
    private static final ClassLoader CLASSES = new ClassLoader(Fxml.class.getClassLoader()) {
        private final Map<String, ClassNotFoundException> missing = new ConcurrentHashMap<>();

        @Override
        public Class<?> loadClass(String name) throws ClassNotFoundException {
            if (missing.containsKey(name)) {
                throw missing.get(name);
            }
            try {
                return getParent().loadClass(name);
            } catch (ClassNotFoundException e) {
                missing.put(name, e);
                throw e;
            }
        }
    };

    private Fxml() {}

    public static <T> T load(String name, Object controller) {
        return load(loader(name, controller));
    }

    /** @param widgets makes each {@link FxmlWidget} that the layout names */
    public static <T> T load(String name, Object controller, BuilderFactory widgets) {
        FXMLLoader loader = loader(name, controller);
        loader.setBuilderFactory(widgets);
        return load(loader);
    }

    /** Fills a node from a layout that begins with {@code fx:root}. The node is its controller too. */
    public static void loadInto(String name, Node root) {
        FXMLLoader loader = loader(name, root);
        loader.setRoot(root);
        load(loader);
    }

    private static FXMLLoader loader(String name, Object controller) {
        System.getLogger(Fxml.class.getName()).log(System.Logger.Level.DEBUG, name);
        FXMLLoader loader = new FXMLLoader(Fxml.class.getResource("/fxml/" + name + ".fxml"), Messages.bundle());
        loader.setClassLoader(CLASSES);
        loader.setController(controller);
        loader.getNamespace().put("model", ModelMember.modelOf(controller));
        loader.getNamespace().put("view", new ModelMember(controller));
        return loader;
    }

    private static <T> T load(FXMLLoader loader) {
        try {
            return loader.load();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

package headroom.ui;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import javafx.scene.control.skin.ButtonSkin;

/** Loads the classes of the views and their controls in the background, so that no first click waits for them. Any thread. */
final class ClassPreloader {
    private static final AtomicBoolean STARTED = new AtomicBoolean();

    private ClassPreloader() {}

    static void start() {
        if (!STARTED.getAndSet(true)) {
            Thread thread = new Thread(
                    () -> Stream.of(Shell.class, ButtonSkin.class).forEach(ClassPreloader::loadPackageOf),
                    "class-preloader");
            thread.setDaemon(true);
            thread.start();
        }
    }

    private static void loadPackageOf(Class<?> member) {
        CodeSource source = member.getProtectionDomain().getCodeSource();
        if (source == null) {
            return;
        }
        try {
            Path place = Path.of(source.getLocation().toURI());
            if (Files.isDirectory(place)) {
                load(place, member);
            } else {
                try (FileSystem jar = FileSystems.newFileSystem(place)) {
                    load(jar.getPath("/"), member);
                }
            }
        } catch (IOException | URISyntaxException | ClassNotFoundException | LinkageError e) {
            System.getLogger("window").log(System.Logger.Level.DEBUG, "The rest are loaded when they are needed", e);
        }
    }

    @SuppressWarnings("ReturnValueIgnored") // Loading is all that is wanted.
    private static void load(Path root, Class<?> member) throws IOException, ClassNotFoundException {
        try (Stream<Path> files =
                Files.walk(root.resolve(member.getPackageName().replace('.', '/')))) {
            for (Path file :
                    files.filter(each -> each.toString().endsWith(".class")).toList()) {
                String path = root.relativize(file).toString();
                String name = path.replaceFirst("\\.class$", "").replaceAll("[/\\\\]", ".");
                // Asking for the constructors verifies a class, and runs none of its code on this thread.
                Class.forName(name, false, member.getClassLoader()).getDeclaredConstructors();
            }
        }
    }
}

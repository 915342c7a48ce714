package headroom.ui;

import headroom.ui.workspace.FilePicker;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Application;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.FileChooser.ExtensionFilter;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/** The system's own file dialogs, which start where the last one ended. FX thread. */
final class NativePicker implements FilePicker {
    private final Stage owner;
    private @Nullable File folder;

    NativePicker(Stage owner) {
        this.owner = owner;
    }

    @Override
    public Optional<Path> toOpen(String title, String extension) {
        return remember(chooser(title, extension).showOpenDialog(owner));
    }

    @Override
    public Optional<Path> folder(String title) {
        DirectoryChooser chooser = new DirectoryChooser();
        chooser.setTitle(title);
        chooser.setInitialDirectory(start());
        return remember(chooser.showDialog(owner));
    }

    @Override
    public Optional<Path> toSave(String title, String name) {
        String extension = name.substring(name.lastIndexOf('.') + 1);
        FileChooser chooser = chooser(title, extension);
        chooser.setInitialFileName(name);
        return remember(chooser.showSaveDialog(owner)).map(file -> withExtension(file, "." + extension));
    }

    @Override
    public void browse(Path page) {
        // Only an application has the host's services, though it need not have been launched.
        Application host = new Application() {
            @Override
            public void start(Stage stage) {}
        };
        host.getHostServices().showDocument(page.toUri().toString());
    }

    /** The dialog has not asked about replacing a file of the longer name, so that name must be free. */
    private static Path withExtension(Path file, String extension) {
        if (file.toString().toLowerCase(Locale.ROOT).endsWith(extension)) {
            return file;
        }
        Path named = Path.of(file + extension);
        for (int copy = 2; Files.exists(named); copy++) {
            named = Path.of(file + "-" + copy + extension);
        }
        return named;
    }

    private FileChooser chooser(String title, String extension) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        chooser.setInitialDirectory(start());
        // GTK's patterns mind the letter case.
        List<String> patterns =
                Arrays.stream(extension.split(" ")).map(one -> "*." + one).toList();
        Stream<String> bothCases = patterns.stream().flatMap(one -> Stream.of(one, one.toUpperCase(Locale.ROOT)));
        chooser.getExtensionFilters().add(new ExtensionFilter(String.join(", ", patterns), bothCases.toList()));
        return chooser;
    }

    private @Nullable File start() {
        return folder != null && folder.isDirectory() ? folder : null;
    }

    private Optional<Path> remember(@Nullable File chosen) {
        if (chosen != null) {
            folder = chosen.getParentFile();
        }
        return Optional.ofNullable(chosen).map(File::toPath);
    }
}

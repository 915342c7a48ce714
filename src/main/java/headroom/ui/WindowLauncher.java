package headroom.ui;

import headroom.message.Language;
import headroom.message.Message;
import headroom.message.Messages;
import headroom.message.UserException;
import headroom.run.files.Sample;
import headroom.run.files.StudyFiles;
import headroom.run.session.StudySession;
import headroom.run.solve.SolverLibraries;
import headroom.system.NativeFolder;
import headroom.system.ThreadPriorities;
import headroom.system.VisualCppRuntime;
import headroom.ui.workspace.Preferences;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.scene.control.Alert;
import javafx.scene.layout.Region;
import javafx.stage.Screen;
import javafx.stage.Stage;

/** Starts the window. */
public final class WindowLauncher {
    /** A refusal closes by itself, so that a script is never left waiting. */
    private static final long READING_SECONDS = 20;

    private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

    private WindowLauncher() {}

    /**
     * Returns once the window is closed and the study's file with it.
     *
     * @param study a file or a folder of tables; empty for the user's copy of the winter sample
     * @throws UserException if the study cannot be opened, or there is no display
     */
    public static void launch(Optional<Path> study) {
        // Charts are drawn into images, and a second toolkit must not claim the display.
        System.setProperty("java.awt.headless", "true");
        // JavaFX warns of running from the class path, which is how it is meant to run here.
        JAVAFX_LOG.setLevel(Level.SEVERE);
        // JavaFX keeps its own libraries under the home folder, which may not let them run.
        Path libraries = NativeFolder.prepare().resolve("openjfx");
        System.getProperties().putIfAbsent("javafx.cachedir", libraries.toString());
        Optional<Message> runtimeFault = loadCppRuntime();
        ThreadPriorities.start();
        Preferences preferences = new Preferences(StudyFiles.dataFolder());
        preferences.language.get().ifPresent(Language::useByDefault);
        try {
            Platform.startup(() -> {});
        } catch (RuntimeException e) {
            throw new UserException(Message.of("window.noDisplay"), e);
        }
        try {
            Path source = study.orElseGet(Sample.WINTER::workingCopy);
            StudySession session = openOrExplain(source, preferences);
            Supplier<Shell> show = () -> {
                Stage stage = new Stage();
                Shell shell = new Shell(stage, preferences, new NativePicker(stage));
                Rectangle2D screen = Screen.getPrimary().getVisualBounds();
                stage.setWidth(Math.min(1680, screen.getWidth()));
                stage.setHeight(Math.min(1000, screen.getHeight()));
                stage.setMaximized(screen.getWidth() <= 1680 || screen.getHeight() <= 1000);
                runtimeFault.ifPresent(shell::warn);
                SolverLibraries.onFallback(warning -> Platform.runLater(() -> shell.warn(warning)));
                Thread.setDefaultUncaughtExceptionHandler(shell::showUncaught);
                shell.open(source, () -> session);
                return shell;
            };
            Shell shell =
                    CompletableFuture.supplyAsync(show, Platform::runLater).join();
            shell.closed.join();
        } finally {
            Platform.exit();
        }
    }

    /** Without it nothing can be solved, but a study can still be read and edited. */
    private static Optional<Message> loadCppRuntime() {
        try {
            VisualCppRuntime.load();
            return Optional.empty();
        } catch (UserException e) {
            return Optional.of(e.reason());
        }
    }

    /** Somebody who opened the file from the desktop never sees standard error. */
    private static StudySession openOrExplain(Path source, Preferences preferences) {
        try {
            return StudyMenu.sessionFor(source, preferences.folder);
        } catch (UserException e) {
            CompletableFuture<Boolean> read = new CompletableFuture<>();
            Platform.runLater(() -> {
                Alert alert = new Alert(Alert.AlertType.ERROR, e.getMessage());
                alert.setTitle(Messages.text("safety.cannotOpenTitle"));
                alert.setHeaderText(null);
                alert.getDialogPane().setPrefWidth(560);
                alert.getDialogPane().setMinHeight(Region.USE_PREF_SIZE);
                alert.setOnHidden(event -> read.complete(true));
                alert.show();
            });
            read.completeOnTimeout(false, READING_SECONDS, TimeUnit.SECONDS).join();
            throw e;
        }
    }
}

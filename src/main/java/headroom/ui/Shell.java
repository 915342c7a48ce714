package headroom.ui;

import static headroom.message.Messages.text;
import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import headroom.message.Faults;
import headroom.message.Language;
import headroom.message.Message;
import headroom.run.files.NetworkFiles;
import headroom.run.files.StudyFiles;
import headroom.run.session.StudySession;
import headroom.table.Problem;
import headroom.ui.chart.Typeface;
import headroom.ui.files.NetworkImportDialog;
import headroom.ui.files.ReadingDialog;
import headroom.ui.files.SeriesImportDialog;
import headroom.ui.widget.PageStack;
import headroom.ui.workspace.FilePicker;
import headroom.ui.workspace.Navigator.Question;
import headroom.ui.workspace.OpenStudy;
import headroom.ui.workspace.Preferences;
import headroom.ui.workspace.Preferences.Theme;
import headroom.ui.workspace.UserNotices.Notice;
import headroom.ui.workspace.Workspace;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.embed.swing.SwingFXUtils;
import javafx.scene.Scene;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/** The window: it holds one study at a time, and gives each a new {@link WindowController}. FX thread. */
public final class Shell {
    private static final int WARNINGS_SHOWN = 5;

    private final Stage stage;
    private final Preferences preferences;
    private final FilePicker files;
    private final Scene scene = new Scene(new StackPane());
    /** Completes, on any thread, once the window is closed and everything is in the file. */
    public final CompletableFuture<Void> closed = new CompletableFuture<>();

    private CompletableFuture<Void> earlierClosed = CompletableFuture.completedFuture(null);
    private @Nullable WindowController window;
    private boolean opening;
    private boolean quitting;
    private @Nullable Message warning;

    public Shell(Stage stage, Preferences preferences, FilePicker files) {
        this.stage = stage;
        this.preferences = preferences;
        this.files = files;
        Language.current().useByDefault();
        Typeface.install();
        ClassPreloader.start();
        // On the scene, a sheet is parsed once. On a node it is parsed again whenever the node comes back.
        for (String sheet : List.of("window", "data", "limits", "expression")) {
            URL css = requireNonNull(Shell.class.getResource("/css/" + sheet + ".css"));
            scene.getStylesheets().add(css.toExternalForm());
        }
        preferences.theme.subscribe((before, after) -> {
            Executor later = window == null ? Platform::runLater : window.workspace.workers::later;
            PageStack.restyle(scene.getRoot(), this::applyTheme, later);
        });
        // ControlsFX puts a root of its own over the window when it first marks a field.
        scene.rootProperty().subscribe(root -> applyTheme());
        scene.setOnDragOver(event -> {
            if (event.getDragboard().hasFiles()) {
                event.acceptTransferModes(TransferMode.COPY);
            }
        });
        scene.setOnDragDropped(event -> {
            event.getDragboard().getFiles().stream().findFirst().ifPresent(file -> drop(file.toPath()));
            event.setDropCompleted(event.getDragboard().hasFiles());
        });
        stage.setScene(scene);
        Logo.SIZES.forEach(pixels -> stage.getIcons().add(SwingFXUtils.toFXImage(Logo.image(pixels), null)));
        // Under GTK, a minimum set before the window is shown can become its size.
        stage.setOnShown(event -> {
            stage.setMinWidth(1100);
            stage.setMinHeight(640);
        });
        stage.setOnCloseRequest(event -> {
            event.consume();
            close();
        });
        stage.focusedProperty().addListener((property, before, focused) -> {
            if (focused) {
                workspace().ifPresent(open -> open.study.refresh());
            }
        });
    }

    /** Empty until a study is open. */
    public Optional<Workspace> workspace() {
        return Optional.ofNullable(window).map(shown -> shown.workspace);
    }

    /** A study is opened; any other table or workbook is offered for import as series. */
    void drop(Path file) {
        Workspace present = workspace().orElse(null);
        if (present != null) {
            present.workers.latestTask().compute(() -> StudyFiles.isStudy(file), isStudy -> {
                if (NetworkFiles.isNetworkFile(file)) {
                    NetworkImportDialog.show(
                            present.study,
                            present.workers,
                            present.notices,
                            present.exports.picker,
                            scene.getRoot(),
                            file);
                } else if (isStudy) {
                    open(file);
                } else {
                    SeriesImportDialog.show(present.study, present.workers, present.notices, scene.getRoot(), file);
                }
            });
        }
    }

    /** Says what is wrong with this computer's solvers, now and with each study that is opened. */
    void warn(Message fault) {
        warning = fault;
        workspace().ifPresent(open -> open.notices.tellToo(fault.text()));
    }

    /** Whether a study is on its way. */
    public boolean isOpening() {
        return opening;
    }

    /** Opens a study's file, or a new file made from a folder or a workbook. If that fails the present study stays. */
    public void open(Path source) {
        if (workspace()
                .filter(open -> open.study.path().equals(source.toAbsolutePath()))
                .isEmpty()) {
            open(source, () -> StudyMenu.sessionFor(source, preferences.folder));
        }
    }

    void open(Path source, Supplier<StudySession> opener) {
        leaveStudy("window.leaveAnyway", () -> openNow(source, opener));
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The last stage handles a failure.
    private void openNow(Path source, Supplier<StudySession> opener) {
        if (opening) {
            return;
        }
        opening = true;
        CompletableFuture<Void> earlier = earlierClosed;
        Supplier<Workspace> read = () -> {
            earlier.join();
            StudySession session = opener.get();
            try {
                return new Workspace(session, preferences, files, Platform::runLater);
            } catch (RuntimeException e) {
                session.close();
                throw e;
            }
        };
        CompletableFuture.supplyAsync(read, task -> new Thread(null, task, "study-open", 16L << 20).start())
                .thenAcceptAsync(workspace -> show(workspace, source), Platform::runLater)
                .whenCompleteAsync((done, failure) -> openingEnded(failure), Platform::runLater);
    }

    private void openingEnded(@Nullable Throwable failure) {
        opening = false;
        if (failure != null && window != null) {
            window.workspace.notices.fail(failure);
        } else if (failure != null) {
            closed.completeExceptionally(failure);
        }
    }

    /** Makes the views anew in a language, on the same workspace: runs go on, and undo is kept. */
    public void speak(Language language) {
        preferences.language.set(Optional.of(language));
        if (window == null || language == Language.current()) {
            language.choose();
            return;
        }
        WindowController.Position position = window.leave();
        language.choose();
        WindowController made = new WindowController(this, window.workspace);
        present(made);
        made.returnTo(position);
        made.takeFocus();
    }

    /** Closes the window once its edits and exports are written. Asked again meanwhile, it offers not to wait. */
    public void close() {
        if (quitting) {
            ask("window.stillWriting", text("window.stillWritingAdvice"), "window.quitAnyway", this::closeNow);
        } else {
            quitting = true;
            leaveStudy("window.quitAnyway", this::closeNow);
        }
    }

    /** A write that fails after its study has gone could tell nobody, so this waits for them all, and asks if one failed. */
    private void leaveStudy(String anywayKey, Runnable leave) {
        if (window == null) {
            leave.run();
            return;
        }
        window.workspace.study.finishWriting(failure -> {
            quitting = false;
            failure.ifPresentOrElse(why -> ask("window.notWritten", why.text(), anywayKey, leave), leave);
        });
    }

    private void ask(String titleKey, String reasons, String yesKey, Runnable onYes) {
        Question question = new Question(text(titleKey), reasons, text(yesKey), onYes);
        workspace().ifPresent(open -> open.navigator.ask(question));
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The last stage handles a failure.
    private void closeNow() {
        closeStudy();
        Platform.setImplicitExit(false);
        stage.hide();
        earlierClosed.whenComplete((done, failure) -> closed.complete(null));
    }

    private void show(Workspace workspace, Path source) {
        closeStudy();
        WindowController made = new WindowController(this, workspace);
        present(made);
        OpenStudy study = workspace.study;
        preferences.opened(study.path());
        if (StudyFiles.isImported(source)) {
            study.query(
                    (file, scenario) -> importNotice(study.path(), file.importWarnings()), workspace.notices::tellToo);
        }
        Optional.ofNullable(warning).ifPresent(this::warn);
        stage.show();
        made.takeFocus();
        ReadingDialog.offer(workspace.study, workspace.workers, workspace.notices, made.root);
    }

    private static String importNotice(Path file, List<Problem> warnings) {
        List<String> lines = new ArrayList<>(List.of(text("window.imported", file)));
        warnings.stream().limit(WARNINGS_SHOWN).map(Problem::text).forEach(lines::add);
        if (warnings.size() > WARNINGS_SHOWN) {
            lines.add(text("files.moreWarnings", warnings.size() - WARNINGS_SHOWN));
        }
        return String.join("\n", lines);
    }

    private void present(WindowController made) {
        window = made;
        scene.setRoot(made.root);
        stage.titleProperty().bind(made.title);
    }

    private void closeStudy() {
        if (window != null) {
            earlierClosed = CompletableFuture.allOf(earlierClosed, window.close());
            window = null;
        }
    }

    private void applyTheme() {
        boolean dark = preferences.theme.get() == Theme.DARK;
        String sheet = (dark ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheetBSS();
        if (!Objects.equals(sheet, Application.getUserAgentStylesheet())) {
            Application.setUserAgentStylesheet(sheet);
        }
        scene.getRoot().pseudoClassStateChanged(PseudoClass.getPseudoClass("dark"), dark);
    }

    /** Shows what no thread has caught, since a view that has failed may hold old figures. Any thread. */
    void showUncaught(Thread thread, Throwable fault) {
        // This logs it too.
        Optional<Notice> notice = Optional.of(new Notice(Faults.explain(fault), true));
        // Showing the same notice again could raise the same fault, without end.
        Platform.runLater(() -> workspace()
                .filter(workspace -> !workspace.notices.current.get().equals(notice))
                .ifPresent(workspace -> workspace.notices.current.set(notice)));
    }
}

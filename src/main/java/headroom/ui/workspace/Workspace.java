package headroom.ui.workspace;

import static java.util.Objects.requireNonNull;

import headroom.run.session.StudySession;
import headroom.run.solve.Solver;
import headroom.study.Period;
import headroom.table.edit.Batch;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;

/**
 * Makes and owns the parts that the views of one open study share. Only the shell and each {@link View} see it: a view
 * model is handed the parts that it needs.
 *
 * <p>FX thread, except for the constructor, which reads the file and belongs on another.
 */
public final class Workspace {
    private final StudySession session;
    private final Preferences preferences;
    private final UserNotices notices = new UserNotices();
    private final Workers workers;
    private final OpenStudy study;
    private final TimeCursor cursor;
    private final Navigator navigator;
    private final FileExports exports;
    private final RunQueue runs;
    private final WatchRunner watch;
    private final Map<Class<?>, Object> kept = new HashMap<>();

    /** @param fxThread {@code Platform::runLater}, or a test's own queue */
    public Workspace(StudySession session, Preferences preferences, FilePicker files, Executor fxThread) {
        this.session = session;
        this.preferences = preferences;
        workers = new Workers(fxThread, notices::fail);
        ResultCache results = new ResultCache(session);
        PendingWrites writes = new PendingWrites();
        Solver solver = new Solver();
        watch = new WatchRunner(session, results, workers, solver);
        study = new OpenStudy(session, results, workers, writes, notices, watch::follow);
        cursor = new TimeCursor(study);
        navigator = new Navigator(study);
        exports = new FileExports(files, workers, writes, notices);
        runs = new RunQueue(study, notices, preferences, session, results, workers, solver);
    }

    public OpenStudy study() {
        return study;
    }

    public TimeCursor timeCursor() {
        return cursor;
    }

    public UserNotices notices() {
        return notices;
    }

    public Navigator navigator() {
        return navigator;
    }

    public Workers workers() {
        return workers;
    }

    public FileExports exports() {
        return exports;
    }

    public Preferences preferences() {
        return preferences;
    }

    public RunQueue runs() {
        return runs;
    }

    public WatchRunner watch() {
        return watch;
    }

    /** The views are about to be made anew. What their editors hold is applied, and what they said is forgotten. */
    public void dropViews() {
        study.dropEditors();
        notices.clear();
        runs.forgetLastRun();
    }

    /** The one object of a class that a view keeps here, to outlive the view when the language changes. */
    public <T> T kept(Class<T> type, Supplier<T> maker) {
        if (!kept.containsKey(type)) {
            kept.put(type, maker.get());
        }
        return type.cast(requireNonNull(kept.get(type)));
    }

    /** Whether every edit, run and view's work has been finished and shown. */
    public boolean isIdle() {
        return workers.isIdle() && runs.queue().isEmpty();
    }

    /** As {@link #isIdle}, but a run may be going on. */
    public boolean isDrawn() {
        return workers.isIdle();
    }

    /** Commits open editors, stops any run and stores what it has. It completes, on any thread, once the file is closed. */
    public CompletableFuture<Void> close() {
        study.commitEditors();
        CompletableFuture<Void> closed = new CompletableFuture<>();
        runs.close(() -> {
            try (session) {
                watch.end();
            } finally {
                workers.close();
                closed.complete(null);
            }
        });
        return closed;
    }

    // Delegates, until every view takes the parts.

    public Path path() {
        return study.path();
    }

    public boolean isChangeable() {
        return study.isChangeable();
    }

    public Snapshot snapshot() {
        return study.snapshot();
    }

    public ReadOnlyObjectProperty<Snapshot> snapshotProperty() {
        return study.snapshotProperty();
    }

    public void addEditorHook(Runnable commit) {
        study.addEditorHook(commit);
    }

    public void commitEditors() {
        study.commitEditors();
    }

    public long newKey() {
        return study.newKey();
    }

    public void apply(Batch batch) {
        study.apply(batch);
    }

    public void change(BiConsumer<StudySession, String> change) {
        study.change(change);
    }

    public void change(BiConsumer<StudySession, String> change, Runnable then) {
        study.change(change, then);
    }

    public void finishWriting(Consumer<Optional<Notice>> then) {
        study.finishWriting(then);
    }

    public <T> void query(BiFunction<StudySession, String, T> question, Consumer<T> then) {
        study.query(question, then);
    }

    public void read(List<String> scenarios, Consumer<List<Snapshot>> then) {
        study.read(scenarios, then);
    }

    public void undo() {
        study.undo();
    }

    public void redo() {
        study.redo();
    }

    public void switchTo(String other) {
        study.switchTo(other);
    }

    public void switchTo(String other, BiConsumer<StudySession, String> making) {
        study.switchTo(other, making);
    }

    public void refresh() {
        study.refresh();
    }

    public ObjectProperty<Instant> cursor() {
        return cursor.time();
    }

    public int step() {
        return cursor.step();
    }

    public void moveTo(int step) {
        cursor.moveTo(step);
    }

    public void moveTo(Instant time) {
        cursor.moveTo(time);
    }

    public ObjectProperty<Optional<Period>> zoom() {
        return cursor.zoom();
    }

    public ObjectProperty<Optional<Notice>> notice() {
        return notices.current();
    }

    public void tell(String text) {
        notices.tell(text);
    }

    public void tellToo(String text) {
        notices.tellToo(text);
    }

    public void fail(Throwable failure) {
        notices.fail(failure);
    }

    public void attempt(Runnable action) {
        notices.attempt(action);
    }

    public void navigate(Target target) {
        navigator.navigate(target);
    }

    public void ask(Question question) {
        navigator.ask(question);
    }

    public void setNavigator(Consumer<Target> navigator) {
        this.navigator.setNavigator(navigator);
    }

    public void setAsker(Consumer<Question> asker) {
        navigator.setAsker(asker);
    }

    public void export(Path file, Runnable write) {
        exports.write(file, write);
    }

    public FilePicker files() {
        return exports.picker();
    }

    public void later(Runnable task) {
        workers.later(task);
    }

    public <T> BackgroundSolve<T> errand() {
        return workers.backgroundSolve();
    }

    public LatestTask latest() {
        return workers.latestTask();
    }

    public void whileShown(Node node, Runnable refresh, ObservableValue<?>... sources) {
        workers.whileShown(node, refresh, sources);
    }
}

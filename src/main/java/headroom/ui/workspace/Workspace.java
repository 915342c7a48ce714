package headroom.ui.workspace;

import static java.util.Objects.requireNonNull;

import headroom.run.session.StudySession;
import headroom.run.solve.Solver;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Supplier;

/**
 * Makes and owns the parts that the views of one open study share. Only the shell and each view see it: a view
 * model is handed the parts that it needs.
 *
 * <p>FX thread, except for the constructor, which reads the file and belongs on another.
 */
public final class Workspace {
    private final StudySession session;
    public final Preferences preferences;
    public final UserNotices notices = new UserNotices();
    public final Workers workers;
    public final OpenStudy study;
    public final TimeCursor cursor;
    public final Navigator navigator;
    public final FileExports exports;
    public final RunQueue runs;
    public final WatchRunner watch;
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
        exports = new FileExports(files, preferences.folder.resolve("reports"), workers, writes, notices);
        runs = new RunQueue(study, notices, preferences, results, workers, solver);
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
}

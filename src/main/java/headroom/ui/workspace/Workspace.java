package headroom.ui.workspace;

import static java.util.Objects.requireNonNull;

import headroom.message.Message;
import headroom.message.Messages;
import headroom.message.UserException;
import headroom.run.session.Approvals;
import headroom.run.session.StudySession;
import headroom.run.session.StudySnapshot;
import headroom.study.Period;
import headroom.table.edit.Batch;
import headroom.table.edit.Scenario;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;

/**
 * The view model of one open study: its present scenario, the time cursor and zoom that all views share, and the way
 * to change it. Changes are made off the FX thread, in the order asked, and come back as a new {@link Snapshot}.
 *
 * <p>FX thread, except for the constructor, which reads the file and belongs on another.
 */
public final class Workspace {
    private final StudySession session;
    private final Preferences preferences;
    private final FilePicker files;
    private final Workers workers;
    private final ResultShelf shelf;
    private final RunQueue runs;
    private final WatchDesk watch;
    private final ReadOnlyObjectWrapper<Snapshot> snapshot = new ReadOnlyObjectWrapper<>();
    private final ObjectProperty<Instant> cursor = new SimpleObjectProperty<>();
    private final ObjectProperty<Optional<Period>> zoom = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<Notice>> notice = new SimpleObjectProperty<>(Optional.empty());
    private final List<Runnable> editorHooks = new ArrayList<>();
    private final Map<Class<?>, Object> kept = new HashMap<>();
    private final PendingWrites writes = new PendingWrites();
    private Consumer<Target> navigator = target -> {};
    private Consumer<Question> asker = question -> {};

    private volatile boolean changeable;

    /** File thread. */
    private String scenario = Scenario.BASE;

    /** @param fxThread {@code Platform::runLater}, or a test's own queue */
    public Workspace(StudySession session, Preferences preferences, FilePicker files, Executor fxThread) {
        this.session = session;
        this.preferences = preferences;
        this.files = files;
        workers = new Workers(fxThread, failure -> notice.set(Optional.of(Notice.of(failure))));
        Optional<Message> unchangeable = session.whyUnchangeable();
        changeable = unchangeable.isEmpty();
        notice.set(unchangeable.map(reason -> new Notice(reason.text(), true)));
        shelf = new ResultShelf(session);
        shelf.followScenarios();
        Snapshot first = shelf.snapshot(scenario);
        snapshot.set(first);
        Instant now = Instant.now();
        cursor.set(first.steps().stream()
                .filter(step -> step.contains(now))
                .findFirst()
                .or(() -> first.steps().stream().findFirst())
                .map(Period::start)
                .orElse(Instant.EPOCH));
        runs = new RunQueue(this, session, shelf, workers);
        watch = new WatchDesk(session, shelf, workers);
    }

    public Path path() {
        return session.path();
    }

    /** As of the last snapshot: not while the file is read-only, or open in another Headroom. */
    public boolean isChangeable() {
        return changeable;
    }

    public Preferences preferences() {
        return preferences;
    }

    public FilePicker files() {
        return files;
    }

    public RunQueue runs() {
        return runs;
    }

    public WatchDesk watch() {
        return watch;
    }

    public Snapshot snapshot() {
        return snapshot.get();
    }

    /** Changes with every edit, change of scenario and new result, that of another scenario included. */
    public ReadOnlyObjectProperty<Snapshot> snapshotProperty() {
        return snapshot.getReadOnlyProperty();
    }

    /** Any time within the step that is being looked at. */
    public ObjectProperty<Instant> cursor() {
        return cursor;
    }

    /** The index of the cursor's step. */
    public int step() {
        return snapshot().stepAt(cursor.get());
    }

    /** Puts the cursor on a step, or on the nearest that there is. */
    public void moveTo(int step) {
        List<Period> steps = snapshot().steps();
        if (!steps.isEmpty()) {
            Instant start =
                    steps.get(Math.max(0, Math.min(step, steps.size() - 1))).start();
            if (!start.equals(cursor.get())) {
                cursor.set(start);
            }
            if (zoom.get().filter(shown -> !shown.overlaps(steps.get(step()))).isPresent()) {
                Period shown = zoom.get().orElseThrow();
                Duration half = Duration.between(shown.start(), shown.end()).dividedBy(2);
                zoom.set(Optional.of(new Period(start.minus(half), start.plus(half))));
            }
        }
    }

    public void moveTo(Instant time) {
        moveTo(snapshot().stepAt(time));
    }

    /** The period that time charts show; empty for all of it. */
    public ObjectProperty<Optional<Period>> zoom() {
        return zoom;
    }

    public ObjectProperty<Optional<Notice>> notice() {
        return notice;
    }

    public void tell(String text) {
        notice.set(Optional.of(new Notice(text, false)));
    }

    /** Adds to what is being told. */
    public void tellToo(String text) {
        notice.set(notice.get()
                .map(told -> new Notice(told.text() + "\n" + text, told.failure()))
                .or(() -> Optional.of(new Notice(text, false))));
    }

    public void fail(Throwable failure) {
        notice.set(Optional.of(Notice.of(failure)));
    }

    /** Does what the user asked for, or shows why what they typed will not do. */
    public void attempt(Runnable action) {
        try {
            notice.set(Optional.empty());
            action.run();
        } catch (UserException e) {
            fail(e);
        }
    }

    public void navigate(Target target) {
        commitEditors();
        navigator.accept(target);
    }

    public void setNavigator(Consumer<Target> navigator) {
        this.navigator = navigator;
    }

    public void ask(Question question) {
        asker.accept(question);
    }

    public void setAsker(Consumer<Question> asker) {
        this.asker = asker;
    }

    /**
     * @param commit applies what an open editor holds, if anything. It is called before a run, undo, redo, a change of
     *     view or scenario, a copy, and closing.
     */
    public void addEditorHook(Runnable commit) {
        editorHooks.add(commit);
    }

    public void commitEditors() {
        List.copyOf(editorHooks).forEach(Runnable::run);
    }

    /** The views are about to be made anew. What their editors hold is applied, and what they said is forgotten. */
    public void dropViews() {
        commitEditors();
        editorHooks.clear();
        notice.set(Optional.empty());
        runs.forgetLastRun();
    }

    /** The one object of a class that a view keeps here, to outlive the view when the language changes. */
    public <T> T kept(Class<T> type, Supplier<T> maker) {
        if (!kept.containsKey(type)) {
            kept.put(type, maker.get());
        }
        return type.cast(requireNonNull(kept.get(type)));
    }

    /** A key for a new row. Any thread. */
    public long newKey() {
        return session.newKey();
    }

    /** Edits the present scenario, as one undo step. */
    public void apply(Batch batch) {
        change((file, present) -> file.apply(present, batch));
    }

    /** Does anything to the file, on its thread, given the present scenario. The window shows a failure. */
    public void change(BiConsumer<StudySession, String> change) {
        change(change, () -> {});
    }

    /** @param then called if it worked, once {@link #snapshot()} shows it */
    public void change(BiConsumer<StudySession, String> change, Runnable then) {
        workers.onFile(writes.track(() -> {
            try {
                takeInChanges();
                String edited = scenario;
                StudySnapshot before = session.snapshot();
                change.accept(session, edited);
                tellOfWithdrawals(before, edited);
            } finally {
                publish();
            }
            workers.onFx(then);
        }));
    }

    /** Writes a file of the user's, off the FX thread, and says so. Closing waits for it. */
    public void export(Path file, Runnable write) {
        tell(Messages.text("chart.saving", file));
        workers.onView(writes.track(() -> {
            write.run();
            workers.onFx(() -> tell(Messages.text("chart.saved", file)));
        }));
    }

    /**
     * Commits open editors, and waits for every edit and export that is on its way to disk.
     *
     * @param then given the reason why one of them failed, if any did; called at once if there is none to wait for
     */
    public void finishWriting(Consumer<Optional<Notice>> then) {
        // A failure from before was shown when it came.
        writes.forgetEnded();
        commitEditors();
        writes.whenEnded(workers::onFx, failure -> then.accept(failure.map(Notice::of)));
    }

    /** Asks the file something, on its thread and after every change asked for so far. */
    public <T> void query(BiFunction<StudySession, String, T> question, Consumer<T> then) {
        workers.onFile(() -> {
            T answer = question.apply(session, scenario);
            workers.onFx(() -> then.accept(answer));
        });
    }

    /** The snapshots of those of some scenarios that exist. */
    public void read(List<String> scenarios, Consumer<List<Snapshot>> then) {
        query(
                (file, present) -> scenarios.stream()
                        .filter(file.snapshot()::has)
                        .map(shelf::snapshot)
                        .toList(),
                then);
    }

    public void undo() {
        commitEditors();
        change((file, present) -> file.undo());
    }

    public void redo() {
        commitEditors();
        change((file, present) -> file.redo());
    }

    public void switchTo(String other) {
        switchTo(other, (file, present) -> {});
    }

    /** @param making a change that makes the scenario */
    public void switchTo(String other, BiConsumer<StudySession, String> making) {
        commitEditors();
        change(making.andThen((file, present) -> scenario = other));
    }

    /** Takes in what another program has written to the file. */
    public void refresh() {
        workers.onFile(() -> {
            if (takeInChanges()) {
                publish();
            }
        });
    }

    /** Runs a task once the window has had time to draw. The workspace is not idle until then. */
    public void later(Runnable task) {
        workers.onFxAfterPause(task);
    }

    /** A view keeps one of these for each long question that it puts to the solver. */
    public <T> BackgroundSolve<T> errand() {
        return new BackgroundSolve<>(workers);
    }

    /** A view keeps one of these for each thing that it works out off the FX thread. */
    public Latest latest() {
        return new Latest(workers);
    }

    /**
     * Keeps a node up to date at no cost while it is out of the scene or on a hidden page: the refresh runs when it is
     * shown, and after any of the sources change while it is. Changes that come together cause one refresh.
     */
    public void whileShown(Node node, Runnable refresh, ObservableValue<?>... sources) {
        new Refresher(workers, node, refresh, List.of(sources)).start();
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
        commitEditors();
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

    /** File thread. */
    void publish() {
        changeable = session.whyUnchangeable().isEmpty();
        shelf.followScenarios();
        if (!session.snapshot().has(scenario)) {
            scenario = Scenario.BASE;
        }
        Snapshot next = shelf.snapshot(scenario);
        workers.onFx(() -> {
            snapshot.set(next);
            if (next.study().isPresent()) {
                String mended = Messages.text("window.cannotRun", Formats.scenario(next.scenario()));
                notice.set(notice.get().filter(told -> !told.text().equals(mended)));
            }
        });
        watch.follow();
    }

    /** A margin rises when an outage stops counting, and the user must know why. */
    private void tellOfWithdrawals(StudySnapshot before, String edited) {
        if (before.has(edited) && session.snapshot().has(edited)) {
            List<String> names = Approvals.withdrawn(before.tables(edited), session.tables(edited));
            if (!names.isEmpty()) {
                workers.onFx(() -> tell(Messages.text("outages.withdrawn", names.size(), names.get(0))));
            }
        }
    }

    private boolean takeInChanges() {
        AtomicBoolean written = new AtomicBoolean();
        StudySession.Listener listener = new StudySession.Listener() {
            @Override
            public void studyChanged(StudySnapshot changed) {
                written.set(true);
            }

            @Override
            public void resultsChanged(String changed) {
                written.set(true);
            }
        };
        session.addListener(listener);
        try {
            session.refresh();
        } finally {
            session.removeListener(listener);
        }
        if (written.get()) {
            shelf.forget();
        }
        return written.get();
    }
}

package headroom.ui.workspace;

import headroom.message.Message;
import headroom.message.Messages;
import headroom.run.session.Approvals;
import headroom.run.session.StudySession;
import headroom.run.session.StudySnapshot;
import headroom.study.Period;
import headroom.table.Tables;
import headroom.table.edit.Batch;
import headroom.table.edit.Scenario;
import headroom.ui.workspace.UserNotices.Notice;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

/**
 * The present scenario of the open study, and the way to change it. Changes are made off the FX thread, in the order
 * asked, and come back as a new {@link Snapshot}. FX thread.
 */
public final class OpenStudy {
    private final StudySession session;
    private final ResultCache cache;
    private final Workers workers;
    private final PendingWrites writes;
    private final UserNotices notices;
    private final Runnable afterPublishing;
    private final ReadOnlyObjectWrapper<Snapshot> snapshot = new ReadOnlyObjectWrapper<>();
    private final List<Runnable> editorHooks = new ArrayList<>();
    private volatile boolean changeable;

    /** File thread. */
    private String scenario = Scenario.BASE;

    /** @param afterPublishing run on the file thread after each new snapshot */
    OpenStudy(
            StudySession session,
            ResultCache cache,
            Workers workers,
            PendingWrites writes,
            UserNotices notices,
            Runnable afterPublishing) {
        this.session = session;
        this.cache = cache;
        this.workers = workers;
        this.writes = writes;
        this.notices = notices;
        this.afterPublishing = afterPublishing;
        Optional<Message> unchangeable = session.whyUnchangeable();
        changeable = unchangeable.isEmpty();
        notices.current.set(unchangeable.map(reason -> new Notice(reason.text(), true)));
        cache.followScenarios();
        snapshot.set(cache.snapshot(scenario));
    }

    public Path path() {
        return session.path();
    }

    /** As of the last snapshot: not while the file is read-only, or open in another Headroom. */
    public boolean isChangeable() {
        return changeable;
    }

    public Snapshot snapshot() {
        return snapshot.get();
    }

    public Tables tables() {
        return snapshot().tables();
    }

    public List<Period> steps() {
        return snapshot().steps();
    }

    public Formats formats() {
        return snapshot().formats();
    }

    /** Changes with every edit, change of scenario and new result, that of another scenario included. */
    public ReadOnlyObjectProperty<Snapshot> snapshotProperty() {
        return snapshot.getReadOnlyProperty();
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

    void dropEditors() {
        commitEditors();
        editorHooks.clear();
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
        Stream<String> names = scenarios.stream();
        query((file, present) -> names.filter(cache::has).map(cache::snapshot).toList(), then);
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

    /** File thread. */
    void publish() {
        changeable = session.whyUnchangeable().isEmpty();
        cache.followScenarios();
        if (!session.snapshot().has(scenario)) {
            scenario = Scenario.BASE;
        }
        Snapshot next = cache.snapshot(scenario);
        workers.onFx(() -> {
            snapshot.set(next);
            if (next.study().isPresent()) {
                String mended = Messages.text("window.cannotRun", Formats.scenario(next.scenario()));
                notices.current.set(
                        notices.current.get().filter(told -> !told.text().equals(mended)));
            }
        });
        afterPublishing.run();
    }

    /** A margin rises when an outage stops counting, and the user must know why. */
    private void tellOfWithdrawals(StudySnapshot before, String edited) {
        if (before.has(edited) && session.snapshot().has(edited)) {
            List<String> names = Approvals.withdrawn(before.tables(edited), session.tables(edited));
            if (!names.isEmpty()) {
                workers.onFx(() -> notices.tell(Messages.text("outages.withdrawn", names.size(), names.get(0))));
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
            cache.forget();
        }
        return written.get();
    }
}

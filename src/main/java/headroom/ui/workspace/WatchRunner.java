package headroom.ui.workspace;

import headroom.message.Message;
import headroom.message.UserException;
import headroom.result.Alarm;
import headroom.result.PlanStep;
import headroom.result.Schedule;
import headroom.run.session.StudySession;
import headroom.run.solve.Solver;
import headroom.watch.ReplayClock;
import headroom.watch.Watch;
import headroom.watch.WatchAlarms;
import headroom.watch.WatchSource;
import headroom.watch.WatchState;
import java.nio.file.Path;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.jspecify.annotations.Nullable;

/** The open study's watch and alarms. The watch goes on whichever view is shown, and follows edits. FX thread. */
public final class WatchRunner {
    private static final long LOOK_MILLIS = 250;

    /** @param replayFrom empty for the real clock */
    public record Setup(Optional<Instant> replayFrom, double speed, Optional<Path> folder) {}

    private final StudySession session;
    private final ResultCache cache;
    private final Workers workers;
    private final Solver solver;
    private final ReadOnlyObjectWrapper<Optional<WatchState>> state = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<List<Alarm>> alarms = new ReadOnlyObjectWrapper<>(List.of());
    private final ReadOnlyObjectWrapper<Boolean> following = new ReadOnlyObjectWrapper<>(true);
    private Setup setup = new Setup(Optional.empty(), 1, Optional.empty());

    /** Set on the file thread. */
    private volatile @Nullable Watch watch;

    WatchRunner(StudySession session, ResultCache cache, Workers workers, Solver solver) {
        this.solver = solver;
        this.session = session;
        this.cache = cache;
        this.workers = workers;
        alarms.set(liveAlarms());
    }

    /** Empty while there is no watch. */
    public ReadOnlyObjectProperty<Optional<WatchState>> state() {
        return state.getReadOnlyProperty();
    }

    /** Those of the watch or, while there is none, those that a live watch has logged. The oldest first. */
    public ReadOnlyObjectProperty<List<Alarm>> alarms() {
        return alarms.getReadOnlyProperty();
    }

    /** False while the watched scenario has errors or is gone, and the watch goes on with its last sound form. */
    public ReadOnlyObjectProperty<Boolean> following() {
        return following.getReadOnlyProperty();
    }

    /** Of the last watch that was started. */
    public Setup setup() {
        return setup;
    }

    public void start(String scenario, Setup chosen) {
        setup = chosen;
        workers.onFile(() -> {
            end();
            WatchSource source = source(scenario)
                    .orElseThrow(() -> new UserException(Message.of("window.cannotRun", Formats.scenario(scenario))));
            InstantSource clock = chosen.replayFrom()
                    .<InstantSource>map(start -> new ReplayClock(InstantSource.system(), start, chosen.speed()))
                    .orElse(InstantSource.system());
            WatchAlarms log =
                    new WatchAlarms(Optional.of(session), chosen.replayFrom().isPresent());
            Watch started = new Watch(source, clock, chosen.folder(), log, solver);
            watch = started;
            started.start();
            workers.onFx(() -> following.set(true));
            look(started);
        });
    }

    public void stop() {
        workers.onFile(() -> {
            try {
                end();
            } finally {
                workers.onFx(() -> state.set(Optional.empty()));
            }
            follow();
        });
    }

    public void refreshAll() {
        Optional.ofNullable(watch).ifPresent(Watch::refreshAll);
    }

    public void solveAllAgain() {
        Optional.ofNullable(watch).ifPresent(Watch::solveAllAgain);
    }

    public void acknowledge(List<Alarm> chosen) {
        workers.onFile(() -> {
            Watch running = watch;
            if (running != null) {
                running.acknowledge(chosen.stream().map(Alarm::id).toList());
                show(running);
            } else {
                session.logAlarms(chosen.stream()
                        .map(alarm -> alarm.acknowledgedAt(Instant.now()))
                        .toList());
                follow();
            }
        });
    }

    /** Takes in a change of the file. File thread. */
    void follow() {
        Watch running = watch;
        if (running == null) {
            List<Alarm> logged = liveAlarms();
            workers.onFx(() -> setAlarms(logged));
            return;
        }
        WatchSource watched = running.state().source();
        Optional<WatchSource> found = source(watched.scenario());
        found.filter(source -> !source.hasSameInputs(watched)).ifPresent(running::update);
        workers.onFx(() -> following.set(found.isPresent()));
    }

    /** File thread. */
    void end() {
        Watch running = watch;
        watch = null;
        if (running != null) {
            running.close();
        }
    }

    private Optional<WatchSource> source(String scenario) {
        if (!cache.has(scenario)) {
            return Optional.empty();
        }
        Snapshot found = cache.snapshot(scenario);
        List<PlanStep> plan = found.results().schedule().map(Schedule::plan).orElse(List.of());
        boolean older = found.results().scheduleOfOlderEngine();
        return found.study().map(study -> new WatchSource(scenario, found.tables(), study, plan, older));
    }

    private List<Alarm> liveAlarms() {
        return session.alarms().stream().filter(alarm -> !alarm.replay()).toList();
    }

    private void look(Watch running) {
        if (running.equals(watch)) {
            // The next look is arranged first, or one failure would freeze the watch's figures on the screen.
            CompletableFuture.delayedExecutor(LOOK_MILLIS, TimeUnit.MILLISECONDS, Runnable::run)
                    .execute(() -> look(running));
            show(running);
        }
    }

    private void show(Watch running) {
        WatchState now = running.state();
        workers.onFx(() -> {
            if (running.equals(watch)) {
                state.set(Optional.of(now));
                setAlarms(now.alarms());
            }
        });
    }

    private void setAlarms(List<Alarm> found) {
        if (!found.equals(alarms.get())) {
            alarms.set(found);
        }
    }
}

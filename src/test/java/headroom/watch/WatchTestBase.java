package headroom.watch;

import static headroom.table.Sketch.at;
import static org.assertj.core.api.Assertions.assertThat;

import headroom.result.Alarm;
import headroom.result.PlanStep;
import headroom.run.session.StudySession;
import headroom.run.solve.MarginBatchSolver;
import headroom.run.solve.Solver;
import headroom.study.WatchHorizon;
import headroom.table.Sketch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;

/**
 * On a fake clock. The plant has three units of 100 MW, and the one reserve needs 50 MW at once: with all of them to
 * hand, the margin is 250 MW less the load.
 */
abstract class WatchTestBase {
    @TempDir
    Path folder;

    final AtomicReference<Instant> now = new AtomicReference<>(at(1));
    final CountDownLatch farMayGoOn = new CountDownLatch(1);
    final Solver solver = new Solver(1);
    boolean holdFar;
    volatile UnaryOperator<MarginBatchSolver> realTimeSolver = UnaryOperator.identity();
    Path drops;
    Watch watch;
    private int dropped;

    static Sketch sketch() {
        double[] loadsMw = new double[12];
        Arrays.fill(loadsMw, 100);
        return Sketch.cityWithPlant()
                .loads(60, loadsMw)
                .set("units", "A.", "start_minutes", "5")
                .add("reserves", "id,direction,yield,minutes,requirement,restore", "R,up,max,0,50,yes")
                .add(
                        "horizons",
                        "id,kind,from_hours,to_hours,minutes,refresh_seconds,on_schedule",
                        "far,rolling,2,14,60,600,no",
                        "near,rolling,0,2,30,60,yes",
                        "real,instant,,,,30,yes");
    }

    void open(Sketch sketch, List<PlanStep> plan, Optional<StudySession> log) throws IOException {
        drops = Files.createDirectories(folder.resolve("drops"));
        WatchSource source = new WatchSource("", sketch.tables(), sketch.study(), plan);
        watch = new Watch(source, now::get, Optional.of(drops), new WatchAlarms(log, false), solver) {
            @Override
            CompletableFuture<Optional<HorizonResult>> solve(
                    WatchHorizon horizon, int rank, Runnable onStep, Function<MarginBatchSolver, HorizonResult> work) {
                return super.solve(
                        horizon,
                        rank,
                        holdFar && horizon.id().equals("far") ? WatchTestBase.this::hold : onStep,
                        horizon.id().equals("real") ? batches -> work.apply(realTimeSolver.apply(batches)) : work);
            }
        };
    }

    void open() throws IOException {
        open(sketch(), List.of(), Optional.empty());
        after(0);
    }

    @AfterEach
    void close() {
        farMayGoOn.countDown();
        watch.close();
        solver.close();
    }

    List<Alarm> alarms(Alarm.Cause cause) {
        return watch.state().alarms().stream()
                .filter(alarm -> alarm.cause() == cause)
                .toList();
    }

    List<Alarm> standingDeficits() {
        return alarms(Alarm.Cause.DEFICIT).stream().filter(Alarm::stands).toList();
    }

    Path drop(String text) throws IOException {
        Path file = Files.writeString(drops.resolve("drop-" + ++dropped + ".csv"), text);
        watch.look();
        watch.look();
        return file;
    }

    void after(int seconds) {
        now.set(now.get().plusSeconds(seconds));
        watch.tick();
        until(() -> watch.state().horizons().stream()
                .allMatch(each -> each.stepsDone().isEmpty()));
        watch.look();
    }

    WatchState.HorizonStatus standing(String id) {
        return watch.state().horizons().stream()
                .filter(each -> each.horizon().id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    HorizonResult result(String id) {
        return standing(id).result().orElseThrow();
    }

    double[] marginsMw(String id) {
        return result(id).steps().stream()
                .mapToDouble(
                        step -> Math.rint(1e3 * step.margins().get(0).marginMw().orElse(Double.NaN)) / 1e3)
                .toArray();
    }

    private void hold() {
        until(() -> farMayGoOn.getCount() == 0);
    }

    static void until(BooleanSupplier condition) {
        long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(1);
        while (!condition.getAsBoolean()) {
            assertThat(System.nanoTime()).as("the watch settles").isLessThan(deadline);
            LockSupport.parkNanos(1_000_000);
        }
    }
}

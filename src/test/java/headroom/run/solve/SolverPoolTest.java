package headroom.run.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import headroom.result.StepReserves;
import headroom.risk.RiskCase;
import headroom.risk.RiskGoal;
import headroom.risk.RiskQuestion;
import headroom.run.solve.SolverPool.Priority;
import headroom.study.Planning;
import headroom.study.Study;
import headroom.study.WatchHorizon;
import headroom.system.ThreadPriorities;
import headroom.table.Sketch;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Tasks hold their threads until the test lets them go, so a task that had to wait would never start. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SolverPoolTest {
    /** By hand, the margin is 250 MW less the load. */
    private static final Sketch SKETCH = Sketch.cityWithPlant()
            .loads(60, 100, 120)
            .add("reserves", "id,direction,yield,minutes,requirement,restore", "R,up,max,0,50,yes");

    private static final WatchHorizon REAL_TIME = WatchHorizon.DEFAULTS.get(0);
    private static final WatchHorizon AHEAD = WatchHorizon.DEFAULTS.get(1);

    private final SolverPool pool = new SolverPool(2);
    private final BlockingQueue<String> started = new LinkedBlockingQueue<>();
    private final Map<String, CompletableFuture<Boolean>> releases = new ConcurrentHashMap<>();

    @AfterEach
    void releaseAll() {
        releases.values().forEach(release -> release.complete(true));
        pool.close();
    }

    @ParameterizedTest
    @EnumSource(names = "REAL_TIME", mode = EnumSource.Mode.EXCLUDE)
    void everyPriorityStartsWhileAnyOtherHoldsEveryThread(Priority holding) throws InterruptedException {
        hold(holding, 0, "first", "second", "waiting");
        assertThat(List.of(started.take(), started.take())).containsExactlyInAnyOrder("first", "second");

        for (Priority other : EnumSet.complementOf(EnumSet.of(holding))) {
            hold(other, 0, other.name());
            assertThat(started.take()).isEqualTo(other.name());
        }
    }

    @Test
    void aScheduleGetsEveryThreadBesideRiskWhichKeepsOne() throws InterruptedException {
        hold(Priority.RISK, 0, "risk 1", "risk 2", "risk 3", "risk 4");
        assertThat(List.of(started.take(), started.take())).containsExactlyInAnyOrder("risk 1", "risk 2");
        hold(Priority.SCHEDULE, 0, "schedule 1", "schedule 2", "schedule 3");
        assertThat(List.of(started.take(), started.take())).containsExactlyInAnyOrder("schedule 1", "schedule 2");

        release("risk 1");
        release("risk 2");
        assertThat(started.take()).isEqualTo("risk 3");
        release("schedule 1");
        assertThat(started.take()).as("risk has its one thread already").isEqualTo("schedule 3");
    }

    @Test
    void withinAPriorityTheLowestRankGoesFirstAndThenTheEarliest() throws InterruptedException {
        hold(Priority.RESERVES, 0, "stays", "goes");
        assertThat(List.of(started.take(), started.take())).containsExactlyInAnyOrder("stays", "goes");
        hold(Priority.RESERVES, 1, "far");
        hold(Priority.RESERVES, 0, "near 1", "near 2");

        String last = "goes";
        for (String next : List.of("near 1", "near 2", "far")) {
            release(last);
            last = started.take();
            assertThat(last).isEqualTo(next);
        }
    }

    @Test
    void aTaskThatKillsItsThreadGivesUpItsPlace() throws InterruptedException {
        for (int task = 0; task < 2; task++) {
            pool.at(Priority.RISK, 0, lost -> {}).execute(() -> {
                Thread.currentThread().setUncaughtExceptionHandler((thread, fault) -> {});
                throw new IllegalStateException();
            });
        }
        hold(Priority.RISK, 0, "a", "b");

        assertThat(List.of(started.take(), started.take())).containsExactlyInAnyOrder("a", "b");
    }

    @Test
    void theWatchAndTheWindowsRunsEndWhileRiskAndAScheduleHoldTheOnlyThread() throws InterruptedException {
        Study study = SKETCH.study();
        ReserveRequest request = ReserveRequest.of(study);
        RiskQuestion question = RiskQuestion.of(
                study.steps().get(0), study.settings().timeZone(), 1, Optional.empty(), Planning.Reliability.PERFECT);
        try (Solver solver = new Solver(1)) {
            Job<?> risk = solver.risk(
                    new RiskCase(
                            Sketch.cityWithPlant()
                                    .loads(1440, 100, 120)
                                    .add(
                                            "reserves",
                                            "id,direction,yield,minutes,requirement,restore",
                                            "R,up,max,0,50,yes")
                                    .tables(),
                            question),
                    RiskGoal.of(3),
                    held("risk"));
            assertThat(started.take()).isEqualTo("risk");
            Runnable schedule = held("schedule");
            solver.schedule(ScheduleRequest.of(study), better -> schedule.run());
            assertThat(started.take()).isEqualTo("schedule");

            assertThat(marginMw(solver.reserves(request, step -> {}).await())).isCloseTo(150, within(1e-3));
            Job<?> ahead = solver.horizon(AHEAD, 1, held("ahead"), batches -> batches.solve(request));
            assertThat(started.take()).isEqualTo("ahead");
            assertThat(marginMw(solver.horizon(REAL_TIME, 0, () -> {}, batches -> batches.solve(request))
                            .await()
                            .orElseThrow()))
                    .isCloseTo(150, within(1e-3));
            assertThat(List.of(risk.result(), ahead.result())).noneMatch(CompletableFuture::isDone);
        }
    }

    @Test
    void aClosedSolverStopsTheWatchsWorkWithoutFailingIt() {
        Solver solver = new Solver(1);
        solver.close();

        for (WatchHorizon horizon : List.of(REAL_TIME, AHEAD)) {
            assertThat(solver.horizon(horizon, 0, () -> {}, batches -> batches.solve(ReserveRequest.of(SKETCH.study())))
                            .await())
                    .isEmpty();
        }
    }

    /** In another process, since no priority can be raised again. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void realTimeKeepsItsSystemPriorityEvenWhenALoweredThreadAsksForIt() throws Exception {
        int usual = Lowering.niceness();
        assumeTrue(usual < Lowering.LOWERED);
        Process child = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Lowering.class.getName())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();

        assertThat(new String(child.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip())
                .isEqualTo(Lowering.LOWERED + " " + usual);
    }

    /** Prints the niceness of a far horizon's work, then that of the real-time work that it starts. */
    static final class Lowering {
        static final int LOWERED = 12;

        public static void main(String[] arguments) {
            Solver solver = new Solver(1);
            ThreadPriorities.start();
            Supplier<Integer> lowered = () -> solver.horizon(AHEAD, 0, () -> {}, any -> untilLowered())
                    .await()
                    .orElseThrow();
            // The second thread is lowered by a later look, so one whole look has passed over the real-time thread.
            lowered.get();
            System.out.println(solver.horizon(
                            AHEAD,
                            0,
                            () -> {},
                            any -> untilLowered() + " "
                                    + solver.horizon(REAL_TIME, 0, () -> {}, none -> niceness())
                                            .await()
                                            .orElseThrow())
                    .await()
                    .orElseThrow());
        }

        private static int untilLowered() {
            for (int look = 0; look < 6000 && niceness() < LOWERED; look++) {
                LockSupport.parkNanos(10_000_000);
            }
            return niceness();
        }

        static int niceness() {
            try {
                String fields = Files.readString(Path.of("/proc/thread-self/stat"));
                return Integer.parseInt(
                        fields.substring(fields.lastIndexOf(')') + 2).split(" ", -1)[16]);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    private void hold(Priority priority, int rank, String... names) {
        Stream.of(names).forEach(name -> pool.at(priority, rank, lost -> {}).execute(held(name)));
    }

    private Runnable held(String name) {
        CompletableFuture<Boolean> release = releases.computeIfAbsent(name, any -> new CompletableFuture<>());
        return () -> {
            started.add(name);
            release.join();
        };
    }

    private void release(String name) {
        releases.get(name).complete(true);
    }

    private static double marginMw(List<StepReserves> steps) {
        return steps.get(0).margins().get(0).marginOrLeastMw();
    }
}

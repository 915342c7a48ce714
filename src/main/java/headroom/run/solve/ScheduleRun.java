package headroom.run.solve;

import headroom.milp.Budget;
import headroom.result.Schedule;
import headroom.schedule.Scheduler;
import headroom.study.step.Horizon;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs one schedule request, and ends on time. Some work cannot be interrupted, such as building a large model or
 * SCIP's first linear program. It is left to end by itself, and the best plan so far is the answer.
 */
final class ScheduleRun {
    /** How long the search may take to wind up, after its time limit and after a stop. */
    private static final double LATE_SECONDS = 0.2;

    private static final double STOPPING_SECONDS = 2;
    private static final long TICK_MILLISECONDS = 50;

    private final ScheduleRequest request;
    private final Budget budget;
    private final Consumer<Schedule> onBetter;
    private final long startNanos = System.nanoTime();
    private volatile @Nullable Scheduler scheduler;
    private boolean answered;

    private ScheduleRun(ScheduleRequest request, Budget budget, Consumer<Schedule> onBetter) {
        this.request = request;
        this.budget = budget;
        this.onBetter = onBetter;
    }

    static Schedule run(ScheduleRequest request, JobTasks tasks, Consumer<Schedule> onBetter) {
        ScheduleRun run = new ScheduleRun(request, tasks.budget().atMost(request.seconds()), onBetter);
        run.await(CompletableFuture.runAsync(
                () -> run.search(tasks.threads()),
                task -> SolverPool.thread(task, "schedule-search").start()));
        return run.answer();
    }

    private void search(Executor threads) {
        Horizon horizon = Horizon.of(request.study(), request.steps());
        Scheduler.SearchOptions options = new Scheduler.SearchOptions(
                request.formulation() == Formulation.PAPER,
                request.guidance() == ScheduleRequest.Guidance.REPAIR,
                request.startFrom(),
                request.rounds());
        Horizon solved = request.guidance() == ScheduleRequest.Guidance.CHECK ? horizon.withGuidelineFixed() : horizon;
        String inputHash = horizon.inputHash(request.guidance() != ScheduleRequest.Guidance.IGNORE);
        Scheduler started = new Scheduler(solved, inputHash, options, threads, budget, this::tell);
        scheduler = started;
        started.run();
    }

    private void await(CompletableFuture<Void> search) {
        while (!search.isDone() && !budget.isSpent()) {
            waitFor(search, TICK_MILLISECONDS);
        }
        waitFor(search, (long) (1000 * (budget.isStopped() ? STOPPING_SECONDS : LATE_SECONDS)));
    }

    /** Throws what the search threw. */
    private static void waitFor(CompletableFuture<Void> search, long milliseconds) {
        search.thenApply(done -> true)
                .completeOnTimeout(false, milliseconds, TimeUnit.MILLISECONDS)
                .join();
    }

    private synchronized void tell(Schedule better) {
        if (!answered) {
            onBetter.accept(better.withPurpose(purpose()));
        }
    }

    private synchronized Schedule answer() {
        answered = true;
        Scheduler started = scheduler;
        double seconds = (System.nanoTime() - startNanos) / 1e9;
        Schedule best =
                started == null ? Schedule.none(seconds, "", List.of(Scheduler.whyNoPlan(budget))) : started.answer();
        return best.withPurpose(purpose());
    }

    private Schedule.Purpose purpose() {
        return switch (request.guidance()) {
            case IGNORE -> Schedule.Purpose.FREE;
            case CHECK -> Schedule.Purpose.GUIDELINE_CHECK;
            case REPAIR -> Schedule.Purpose.GUIDELINE_REPAIR;
        };
    }
}

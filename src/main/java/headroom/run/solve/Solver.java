package headroom.run.solve;

import headroom.milp.Budget;
import headroom.reserve.MarginSolver;
import headroom.result.Bottleneck;
import headroom.result.GeodeStep;
import headroom.result.Schedule;
import headroom.result.StepReserves;
import headroom.risk.RiskCase;
import headroom.risk.RiskResult;
import headroom.study.Reserve;
import headroom.study.step.StepState;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.logging.Level;
import java.util.logging.Logger;

/** Runs ALFRED and RALPH in the background. Its methods return at once; listeners are called on its threads. Any thread. */
public final class Solver implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(Solver.class.getName());
    private static final AtomicLong RUNS = new AtomicLong();

    private final SolverPool pool;
    private final Set<Job<?>> running = ConcurrentHashMap.newKeySet();
    private volatile boolean closed;

    public Solver(int threads) {
        pool = new SolverPool(threads, this::failAll);
    }

    /** With a thread for each core. */
    public Solver() {
        this(Runtime.getRuntime().availableProcessors());
    }

    public int threads() {
        return pool.size();
    }

    /**
     * The result has the steps in order; after a stop, only those that were finished.
     *
     * @param onStep told of each step as it finishes, in any order, one call at a time
     */
    public Job<List<StepReserves>> reserves(ReserveRequest request, Consumer<StepReserves> onStep) {
        return start(
                "Reserves, " + request.steps().size() + " steps",
                budget -> new ReserveRun(
                                request,
                                pool.at(SolverPool.Priority.RESERVES),
                                budget,
                                UnaryOperator.identity(),
                                step -> {
                                    RunMemory.requireSpare();
                                    onStep.accept(step);
                                })
                        .run());
    }

    /**
     * Does work that solves one reserve request after another. Its result is empty after a stop.
     *
     * @param rank steps of a lower rank are solved first; those of {@link #reserves} have 0
     * @param onStep told as each step finishes
     */
    public <T> Job<Optional<T>> marginBatches(int rank, Runnable onStep, Function<MarginBatchSolver, T> work) {
        return marginBatches("Outage margins", rank, onStep, work);
    }

    /** @param description for the log */
    public <T> Job<Optional<T>> marginBatches(
            String description, int rank, Runnable onStep, Function<MarginBatchSolver, T> work) {
        return start(description, budget -> {
            try {
                return Optional.of(work.apply(request -> {
                    List<StepReserves> steps = new ReserveRun(
                                    request,
                                    pool.at(SolverPool.Priority.RESERVES, rank),
                                    budget,
                                    StepReserves::withoutDispatches,
                                    step -> {
                                        RunMemory.requireSpare();
                                        onStep.run();
                                    })
                            .run();
                    if (steps.size() < request.steps().size()) {
                        throw new CancellationException();
                    }
                    return steps;
                }));
            } catch (CancellationException e) {
                return Optional.empty();
            }
        });
    }

    /**
     * What GÉODE answers in at most so many rounds, beside the true margins.
     *
     * @param onStep told as each step finishes, one call at a time
     */
    public Job<List<GeodeStep>> geode(ReserveRequest request, int rounds, Runnable onStep) {
        return start(
                "GÉODE, " + request.steps().size() + " steps",
                budget -> GeodeRun.run(request, rounds, pool, budget, onStep));
    }

    /** @param onBetter told of each validated plan that beats those before it, one call at a time */
    public Job<Schedule> schedule(ScheduleRequest request, Consumer<Schedule> onBetter) {
        return start(
                "Schedule, " + request.steps().size() + " steps, " + RunLog.options(request),
                budget -> ScheduleRun.run(request, pool, budget, onBetter));
    }

    /**
     * How many MW of a margin are bottled up: first behind all limits and links together, then behind each that holds
     * any back. Empty if there is no margin, or after a stop.
     */
    public Job<List<Bottleneck>> bottlenecks(StepState step, Reserve reserve) {
        return start(
                "Bottlenecks of " + reserve.id(),
                budget -> CompletableFuture.supplyAsync(
                                () -> {
                                    try {
                                        return new MarginSolver(false, budget).bottlenecks(step, reserve);
                                    } catch (CancellationException e) {
                                        return List.<Bottleneck>of();
                                    }
                                },
                                pool.at(SolverPool.Priority.INTERACTIVE))
                        .join());
    }

    /**
     * Empty after a stop that came before the first sample's end.
     *
     * @param onDay told as each sample finishes a day
     */
    public Job<Optional<RiskResult>> risk(RiskCase riskCase, int samples, Runnable onDay) {
        return start(
                "Risk, " + samples + " samples",
                budget -> RiskRun.run(riskCase, samples, pool.at(SolverPool.Priority.SCHEDULE), budget, onDay));
    }

    /** Stops all work. */
    @Override
    public void close() {
        closed = true;
        running.forEach(Job::stop);
        if (running.isEmpty()) {
            pool.close();
        }
    }

    /** Each job has a thread that only hands work to the pool and waits for it. */
    private <T> Job<T> start(String description, Function<Budget, T> work) {
        Budget budget = Budget.unlimited();
        Job<T> job = new Job<>(budget, new CompletableFuture<>());
        String name = "Run " + RUNS.incrementAndGet() + " (" + description + ")";
        running.add(job);
        try {
            SolverPool.thread(() -> run(name, job, () -> work.apply(budget)), "solver-job")
                    .start();
        } catch (OutOfMemoryError noThread) {
            fail(name, job, noThread);
        }
        return job;
    }

    private <T> void run(String name, Job<T> job, Supplier<T> work) {
        long startNanos = System.nanoTime();
        try {
            LOG.info(name + " started");
            T result = work.get();
            LOG.info(name + (job.wasStopped() ? " was stopped after " : " ended after ")
                    + (System.nanoTime() - startNanos) / 1_000_000 + " ms");
            forget(job);
            job.result().complete(result);
        } catch (RuntimeException | Error e) {
            fail(name, job, e);
        }
    }

    /** The rest of its work is stopped, or it would hold the threads and the memory that the next run needs. */
    private void fail(String name, Job<?> job, Throwable failure) {
        job.stop();
        try {
            forget(job);
            LOG.log(Level.WARNING, name + " failed", failure);
        } finally {
            job.result().completeExceptionally(failure);
        }
    }

    /** With no memory left, a task may be unable even to hand over its failure, and its run would wait for ever. */
    private void failAll(Throwable failure) {
        running.forEach(job -> fail("A solver thread", job, failure));
    }

    private void forget(Job<?> job) {
        running.remove(job);
        if (closed && running.isEmpty()) {
            pool.close();
        }
    }
}

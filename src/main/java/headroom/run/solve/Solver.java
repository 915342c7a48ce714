package headroom.run.solve;

import headroom.batch.BatchRunner;
import headroom.message.Message;
import headroom.milp.Budget;
import headroom.network.security.ContingencyAnalysis;
import headroom.network.security.StepCase;
import headroom.reserve.MarginSolver;
import headroom.result.Bottleneck;
import headroom.result.GeodeStep;
import headroom.result.Schedule;
import headroom.result.StepReserves;
import headroom.result.StepSecurity;
import headroom.risk.RiskCase;
import headroom.risk.RiskGoal;
import headroom.risk.RiskResult;
import headroom.risk.RiskRun;
import headroom.run.solve.SolverPool.Priority;
import headroom.season.Season;
import headroom.season.SeasonGoal;
import headroom.season.SeasonPlanner;
import headroom.simulation.adapter.AllowedCommands;
import headroom.simulation.campaign.Campaign;
import headroom.simulation.campaign.CampaignResults;
import headroom.simulation.campaign.SimulationRun;
import headroom.spark.SparkConnection;
import headroom.study.Period;
import headroom.study.Reserve;
import headroom.study.Study;
import headroom.study.WatchHorizon;
import headroom.study.step.StepState;
import headroom.table.Tables;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Runs ALFRED and RALPH in the background, on one {@linkplain SolverPool pool}. Its methods return at once; listeners are
 * called on its threads. Any thread.
 */
public final class Solver implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(Solver.class.getName());
    private static final AtomicLong RUNS = new AtomicLong();

    private final SolverPool pool;
    private final Set<Job<?>> running = ConcurrentHashMap.newKeySet();
    private volatile boolean closed;
    private volatile @Nullable SparkConnection spark;

    public Solver(int threads) {
        pool = new SolverPool(threads);
    }

    /** With a thread for each core. */
    public Solver() {
        this(Runtime.getRuntime().availableProcessors());
    }

    /**
     * The result has the steps in order; after a stop, only those that were finished.
     *
     * @param onStep told of each step as it finishes, in any order, one call at a time
     */
    public Job<List<StepReserves>> reserves(ReserveRequest request, Consumer<StepReserves> onStep) {
        String name = "Reserves, " + request.steps().size() + " steps";
        return start(name, Priority.RESERVES, 0, tasks -> new ReserveRun(request, tasks).run(true, onStep));
    }

    /**
     * The lowest restored margin, and no other, at a few steps that a user is waiting for. They start in their order. The
     * result is empty after a stop.
     *
     * @param onStep told of each step as it finishes, on any thread
     */
    public Job<Optional<List<StepReserves>>> lowestMargins(
            Study study, List<Period> steps, LowestMarginCache cache, Consumer<StepReserves> onStep) {
        return start("Lowest margins", Priority.INTERACTIVE, 0, tasks -> {
            List<StepReserves> solved = tasks.solveAll(steps, step -> {
                StepReserves found = cache.solve(StepState.of(study, step), tasks.budget());
                onStep.accept(found);
                return found;
            });
            return Optional.of(solved).filter(all -> all.size() == steps.size());
        });
    }

    /**
     * Does work that solves one reserve request after another. Its result is empty after a stop.
     *
     * @param rank steps of a lower rank are solved first; those of {@link #reserves} have 0
     * @param onStep told as each step finishes
     */
    public <T> Job<Optional<T>> marginBatches(int rank, Runnable onStep, Function<MarginBatchSolver, T> work) {
        return start("Outage margins", Priority.RESERVES, rank, tasks -> inBatches(tasks, onStep, work));
    }

    /** As {@link #marginBatches}, for a horizon of the watch. It waits for no run, and real time for no other horizon. */
    public <T> Job<Optional<T>> horizon(
            WatchHorizon horizon, int rank, Runnable onStep, Function<MarginBatchSolver, T> work) {
        Priority priority = horizon.kind() == WatchHorizon.Cadence.INSTANT ? Priority.REAL_TIME : Priority.HORIZONS;
        return start("Horizon " + horizon.id(), priority, rank, tasks -> inBatches(tasks, onStep, work));
    }

    /**
     * What GÉODE answers in at most so many rounds, beside the true margins.
     *
     * @param onStep told as each step finishes, one call at a time
     */
    public Job<List<GeodeStep>> geode(ReserveRequest request, int rounds, Runnable onStep) {
        String name = "GÉODE, " + request.steps().size() + " steps";
        ReserveRequest truth = request.withRestore(false);
        return start(name, Priority.RESERVES, 0, tasks -> new ReserveRun(truth, tasks).runBesideGeode(rounds, onStep));
    }

    /** @param onBetter told of each validated plan that beats those before it, one call at a time */
    public Job<Schedule> schedule(ScheduleRequest request, Consumer<Schedule> onBetter) {
        String name = "Schedule, " + request.steps().size() + " steps, " + RunLog.options(request);
        return start(name, Priority.SCHEDULE, 0, tasks -> ScheduleRun.run(request, tasks, onBetter));
    }

    /**
     * How many MW of a margin are bottled up: first behind all limits and links together, then behind each that holds
     * any back. Empty if there is no margin, or after a stop.
     */
    public Job<List<Bottleneck>> bottlenecks(StepState step, Reserve reserve) {
        return start("Bottlenecks of " + reserve.id(), Priority.INTERACTIVE, 0, tasks -> {
            MarginSolver solver = new MarginSolver(false, tasks.budget());
            return tasks.solveEach(List.of(step), state -> solver.bottlenecks(state, reserve))
                    .get(0)
                    .orElse(List.of());
        });
    }

    /** See {@link RiskRun#run}. */
    public Job<Optional<RiskResult>> risk(RiskCase riskCase, RiskGoal goal, Runnable onSample) {
        return batches("Risk, " + goal.samples() + " samples", runner -> RiskRun.run(riskCase, goal, runner, onSample));
    }

    /**
     * ÉPOPÉ. After a stop, the result has only the periods that were finished.
     *
     * @param onStep told as each period ends
     */
    public Job<List<StepSecurity>> contingencies(NetworkRequest request, Runnable onStep) {
        String name = "Contingencies, " + request.steps().size() + " steps";
        return start(name, Priority.RESERVES, 0, tasks -> request.analyse(tasks.runner(), onStep));
    }

    /** As {@link #contingencies(NetworkRequest, Runnable)}, for other cases than the request's own. */
    public Job<List<StepSecurity>> contingencies(NetworkRequest request, Stream<StepCase> cases, Runnable onStep) {
        return start(
                "Contingencies",
                Priority.RESERVES,
                0,
                tasks -> new ContingencyAnalysis(request.study(), request.criteria(), request.known())
                        .run(cases.iterator(), tasks.runner(), onStep));
    }

    /**
     * Plans, and plans again with a limit for each overload, until the plan is secure or the reason is known.
     *
     * @param tables those that the study was read from
     * @param planning whose time limit is that of each round
     */
    public Job<SecurePlan> secure(
            Tables tables,
            ScheduleRequest planning,
            NetworkRequest analysis,
            int mostRounds,
            Consumer<Message> onProgress) {
        return start(
                "Secure plan",
                Priority.SCHEDULE,
                0,
                tasks -> SecuringLoop.run(tables, planning, analysis, mostRounds, tasks, onProgress));
    }

    /** Places the open requests together. The result is empty after a stop. */
    public Job<Optional<Season>> season(Study study, SeasonGoal goal, Consumer<Message> onProgress) {
        return start("Season", Priority.SCHEDULE, 0, tasks -> {
            try {
                return Optional.of(SeasonPlanner.place(study, goal, tasks.budget(), tasks.threads(), onProgress));
            } catch (CancellationException e) {
                return Optional.empty();
            }
        });
    }

    /** Does long work in independent pieces, after all that is more urgent. */
    public <T> Job<T> batches(String description, Function<BatchRunner, T> work) {
        return start(description, Priority.RISK, 0, tasks -> work.apply(tasks.runner()));
    }

    /** From now on, batches run on this cluster. It is closed with the solver. */
    public Solver using(SparkConnection cluster) {
        spark = cluster;
        return this;
    }

    /** @param onRun told of each simulation once it is stored, one call at a time */
    public Job<Optional<CampaignResults>> simulations(
            Campaign campaign, AllowedCommands allowed, Consumer<SimulationRun> onRun) {
        return batches("Stability simulations", runner -> Optional.of(campaign.run(runner, allowed, onRun)));
    }

    /** Stops all work, and any that is asked for later. */
    @Override
    public void close() {
        closed = true;
        running.forEach(Job::stop);
        pool.close();
        Optional.ofNullable(spark).ifPresent(SparkConnection::close);
    }

    private static <T> Optional<T> inBatches(JobTasks tasks, Runnable onStep, Function<MarginBatchSolver, T> work) {
        try {
            return Optional.of(work.apply(MarginBatchSolver.of(
                    request -> whole(new ReserveRun(request, tasks).run(false, step -> onStep.run()), request.steps()),
                    request -> whole(request.analyse(tasks.runner(), onStep), request.periods()))));
        } catch (CancellationException e) {
            return Optional.empty();
        }
    }

    private static <T> List<T> whole(List<T> finished, List<?> asked) {
        if (finished.size() < asked.size()) {
            throw new CancellationException();
        }
        return finished;
    }

    /**
     * Each job has a thread that only hands tasks to the pool and waits for them. Real time does all its work on the
     * pool's own thread, since a new one would inherit a lowered priority.
     */
    private <T> Job<T> start(String description, Priority priority, int rank, Function<JobTasks, T> work) {
        Budget budget = Budget.unlimited();
        Job<T> job = new Job<>(budget, new CompletableFuture<>());
        String name = "Run " + RUNS.incrementAndGet() + " (" + description + ")";
        Executor threads = pool.at(priority, rank, lost -> fail(name, job, lost));
        running.add(job);
        if (closed) {
            job.stop();
        }
        try {
            if (priority == Priority.REAL_TIME) {
                threads.execute(() -> run(name, job, new JobTasks(budget, Runnable::run, null), work));
            } else {
                SolverPool.thread(() -> run(name, job, new JobTasks(budget, threads, spark), work), "solver-job")
                        .start();
            }
        } catch (OutOfMemoryError noThread) {
            fail(name, job, noThread);
        }
        return job;
    }

    private <T> void run(String name, Job<T> job, JobTasks tasks, Function<JobTasks, T> work) {
        long startNanos = System.nanoTime();
        try {
            LOG.info(name + " started");
            T result = work.apply(tasks);
            LOG.info(name + (job.wasStopped() ? " was stopped after " : " ended after ")
                    + (System.nanoTime() - startNanos) / 1_000_000 + " ms");
            running.remove(job);
            job.result().complete(result);
        } catch (RuntimeException | Error e) {
            fail(name, job, e);
        }
    }

    /** The rest of its work is stopped, or it would hold the threads and the memory that the next run needs. */
    private void fail(String name, Job<?> job, Throwable failure) {
        job.stop();
        try {
            running.remove(job);
            LOG.log(Level.WARNING, name + " failed", failure);
        } finally {
            job.result().completeExceptionally(failure);
        }
    }
}

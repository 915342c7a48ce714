package headroom.run;

import headroom.milp.Budget;
import headroom.reserve.MarginSolver;
import headroom.result.Bottleneck;
import headroom.result.GeodeStep;
import headroom.result.Schedule;
import headroom.result.StepReserves;
import headroom.study.Reserve;
import headroom.study.StepState;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** Runs ALFRED and RALPH in the background. Its methods return at once; listeners are called on its threads. Any thread. */
public final class Solver implements AutoCloseable {
    private final SolverPool pool;
    private final Set<Budget> running = ConcurrentHashMap.newKeySet();
    private volatile boolean closed;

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
        return start(budget -> new ReserveRun(request, pool, budget, onStep).run());
    }

    /**
     * What GÉODE answers in at most so many rounds, beside the true margins.
     *
     * @param onStep told as each step finishes, one call at a time
     */
    public Job<List<GeodeStep>> geode(ReserveRequest request, int rounds, Runnable onStep) {
        return start(budget -> GeodeRun.run(request, rounds, pool, budget, onStep));
    }

    /** @param onBetter told of each validated plan that beats those before it, one call at a time */
    public Job<Schedule> schedule(ScheduleRequest request, Consumer<Schedule> onBetter) {
        return start(budget -> ScheduleRun.run(request, pool, budget, onBetter));
    }

    /**
     * How many MW of a margin are bottled up: first behind all limits and links together, then behind each that holds
     * any back. Empty if there is no margin, or after a stop.
     */
    public Job<List<Bottleneck>> bottlenecks(StepState step, Reserve reserve) {
        return start(budget -> CompletableFuture.supplyAsync(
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

    /** Stops all work. */
    @Override
    public void close() {
        closed = true;
        running.forEach(Budget::stop);
        if (running.isEmpty()) {
            pool.close();
        }
    }

    /** Each job has a thread that only hands work to the pool and waits for it. */
    private <T> Job<T> start(Function<Budget, T> work) {
        Budget budget = Budget.unlimited();
        running.add(budget);
        Supplier<T> tracked = () -> {
            try {
                return work.apply(budget);
            } finally {
                running.remove(budget);
                if (closed && running.isEmpty()) {
                    pool.close();
                }
            }
        };
        return new Job<>(
                budget,
                CompletableFuture.supplyAsync(
                        tracked, task -> SolverPool.thread(task, "solver-job").start()));
    }
}

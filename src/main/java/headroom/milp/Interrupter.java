package headroom.milp;

import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

/** Runs a solver of OR-Tools, and stops it once its budget is spent. Any thread. */
final class Interrupter {
    private static final long LOOK_MILLIS = 50;

    private static final ScheduledExecutorService WATCH = Executors.newSingleThreadScheduledExecutor(task -> {
        Thread thread = new Thread(task, "solver-watch");
        thread.setDaemon(true);
        return thread;
    });

    private Interrupter() {}

    /** Once this returns, the solver is left alone and may be deleted. */
    static MPSolver.ResultStatus solve(MPSolver solver, MPSolverParameters parameters, Budget budget) {
        solver.setTimeLimit(Math.max(1, (long) (1000 * budget.secondsLeft())));
        AtomicBoolean solving = new AtomicBoolean(true);
        // Repeated, because an interrupt that comes before the search has started is lost.
        ScheduledFuture<?> watch = WATCH.scheduleWithFixedDelay(
                () -> {
                    synchronized (solving) {
                        if (solving.get() && budget.isSpent()) {
                            solver.interruptSolve();
                        }
                    }
                },
                LOOK_MILLIS,
                LOOK_MILLIS,
                TimeUnit.MILLISECONDS);
        try {
            return solver.solve(parameters);
        } finally {
            watch.cancel(false);
            synchronized (solving) {
                solving.set(false);
            }
        }
    }
}

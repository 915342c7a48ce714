package headroom.run.solve;

import headroom.result.StepReserves;
import java.util.List;
import java.util.concurrent.CancellationException;

/** Solves reserves for work that needs many margins, and none of the dispatches behind them. See {@link Solver#marginBatches}. */
@FunctionalInterface
public interface MarginBatchSolver {
    /** Waits for every step, and gives them in order. After a stop it throws a {@link CancellationException}. */
    List<StepReserves> solve(ReserveRequest request);
}

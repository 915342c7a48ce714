package headroom.run;

import headroom.result.StepReserves;
import java.util.List;

/** Solves reserves for work that needs many margins, and none of the dispatches behind them. See {@link Solver#headlines}. */
@FunctionalInterface
public interface Headlines {
    /**
     * Waits for every step, and gives them in order.
     *
     * @throws CancellationException after a stop
     */
    List<StepReserves> solve(ReserveRequest request);
}

package headroom.run.solve;

import headroom.batch.LocalRunner;
import headroom.result.StepReserves;
import headroom.result.StepSecurity;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Function;

/** Solves reserves for work that needs many margins, and none of the dispatches behind them. See {@link Solver#marginBatches}. */
@FunctionalInterface
public interface MarginBatchSolver {
    /** Waits for every step, and gives them in order. After a stop it throws a {@link CancellationException}. */
    List<StepReserves> solve(ReserveRequest request);

    /** The contingency analysis of every period, likewise. By default it runs on the caller's thread. */
    default List<StepSecurity> analyse(NetworkRequest request) {
        return request.analyse(LocalRunner.inline(), () -> {});
    }

    /** This solver, with another way to solve reserves. */
    default MarginBatchSolver solvingBy(Function<ReserveRequest, List<StepReserves>> other) {
        return of(other, this::analyse);
    }

    static MarginBatchSolver of(
            Function<ReserveRequest, List<StepReserves>> reserves,
            Function<NetworkRequest, List<StepSecurity>> contingencies) {
        return new MarginBatchSolver() {
            @Override
            public List<StepReserves> solve(ReserveRequest request) {
                return reserves.apply(request);
            }

            @Override
            public List<StepSecurity> analyse(NetworkRequest request) {
                return contingencies.apply(request);
            }
        };
    }
}

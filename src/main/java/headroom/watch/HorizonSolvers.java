package headroom.watch;

import headroom.run.solve.MarginBatchSolver;
import headroom.run.solve.Solver;
import headroom.study.WatchHorizon;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;

/** Where a watch's refreshes are solved. Real time has a thread of its own, so no other step is ever in its way. Any thread. */
class HorizonSolvers implements AutoCloseable {
    private final Solver realTime = new Solver(1);
    private final Solver ahead;

    HorizonSolvers(int threads) {
        ahead = new Solver(threads);
    }

    /**
     * @param rank steps of a lower rank are solved first
     * @return empty once these are closed
     */
    CompletableFuture<Optional<HorizonResult>> solve(
            WatchHorizon horizon, int rank, Runnable onStep, Function<MarginBatchSolver, HorizonResult> work) {
        return (horizon.kind() == WatchHorizon.Cadence.INSTANT ? realTime : ahead)
                .marginBatches("Horizon " + horizon.id(), rank, onStep, work)
                .result();
    }

    @Override
    public void close() {
        realTime.close();
        ahead.close();
    }
}

package headroom.watch;

import headroom.run.Headlines;
import headroom.run.Solver;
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
            WatchHorizon horizon, int rank, Runnable onStep, Function<Headlines, HorizonResult> work) {
        return (horizon.kind() == WatchHorizon.Kind.INSTANT ? realTime : ahead)
                .headlines("Horizon " + horizon.id(), rank, onStep, work)
                .result();
    }

    @Override
    public void close() {
        realTime.close();
        ahead.close();
    }
}

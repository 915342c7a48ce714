package headroom.network.security;

import headroom.batch.BatchWork;
import headroom.milp.Budget;
import headroom.network.flow.NetworkModel;
import headroom.network.flow.OperatingCase;
import headroom.network.flow.OperatingLimits;
import headroom.network.flow.SolvedNetwork;
import headroom.network.flow.Trip;
import headroom.result.Finding;
import headroom.result.PowerFlow;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Function;

/** Judges some contingencies of one case, on this machine or another. */
record ContingencyWork(NetworkModel model) implements BatchWork<ContingencyWork.TripShare, ContingencyWork.Judged> {
    /**
     * @param first whether it also reports the case before any contingency
     * @param normal holds before a contingency, and {@code after} holds after one
     */
    record TripShare(
            String hash,
            boolean first,
            OperatingCase operating,
            OperatingLimits normal,
            OperatingLimits after,
            List<Trip> trips,
            boolean screen)
            implements Serializable {}

    record Judged(List<Finding> findings, int contingencies, int solved) implements Serializable {}

    @Override
    public Function<TripShare, Judged> prepare(Budget budget) {
        return share -> model.solve(share.operating, network -> judge(share, network, budget));
    }

    private static Judged judge(TripShare share, SolvedNetwork network, Budget budget) {
        PowerFlow before = network.before();
        List<Finding> findings =
                new ArrayList<>(share.first ? share.normal.findings("", before, share.normal) : List.of());
        if (!before.converged()) {
            return new Judged(findings, 0, 0);
        }
        OperatingLimits threshold = share.after.beyond(before);
        Map<Trip, PowerFlow.Island> harmless = share.screen ? network.screen(share.trips, threshold) : Map.of();
        for (Trip trip : share.trips) {
            if (budget.isSpent()) {
                throw new CancellationException();
            }
            PowerFlow.Island island = harmless.get(trip);
            findings.addAll(
                    island == null
                            ? share.after.findings(trip.id(), network.after(trip), threshold)
                            : OperatingLimits.island(trip.id(), island));
        }
        return new Judged(findings, share.trips.size(), share.trips.size() - harmless.size());
    }
}

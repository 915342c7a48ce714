package headroom.run.solve;

import headroom.milp.Budget;
import headroom.reserve.LowestMargin;
import headroom.result.Margin;
import headroom.result.StepReserves;
import headroom.study.Study;
import headroom.study.step.InputHashes;
import headroom.study.step.StepState;
import headroom.study.warning.StepWarnings;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * What {@link Solver#lowestMargins} keeps from one question to the next: the steps that it has solved, and dispatches that
 * may spare a like step some solves. It serves studies that have one fingerprint. Any thread.
 */
public final class LowestMarginCache {
    private static final int MOST_STEPS = 5000;

    private final String fingerprint;
    private final LowestMargin finder = new LowestMargin(Budget.unlimited());
    private final Map<String, StepReserves> byInputHash = new ConcurrentHashMap<>();

    public LowestMarginCache(Study study) {
        fingerprint = study.fingerprint();
    }

    public boolean serves(Study study) {
        return fingerprint.equals(study.fingerprint());
    }

    /** The step with its lowest restored margin alone. */
    StepReserves solve(StepState state, Budget budget) {
        String hash = InputHashes.ofReserves(state);
        StepReserves earlier = byInputHash.get(hash);
        if (earlier != null) {
            return earlier;
        }
        LowestMargin own = finder.within(budget);
        List<Margin> lowest = List.of(own.overEveryHour(state, own.atPeak(state)));
        StepReserves solved = new StepReserves(
                        state.period().start(),
                        state.period().end(),
                        hash,
                        lowest,
                        null,
                        StepWarnings.ofReserves(state))
                .withoutDispatches();
        if (byInputHash.size() >= MOST_STEPS) {
            byInputHash.clear();
        }
        if (solved.isVerified()) {
            byInputHash.put(hash, solved);
        }
        return solved;
    }
}

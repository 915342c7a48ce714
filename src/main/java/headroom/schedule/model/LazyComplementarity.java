package headroom.schedule.model;

import headroom.milp.ComplementaryPair;
import headroom.milp.Linear;
import headroom.milp.Model;
import headroom.milp.RestrictedMasterLp;
import headroom.milp.Solution;
import headroom.schedule.instance.ActiveSet;
import headroom.schedule.instance.ActiveSet.PairKey;

/**
 * Two opposed quantities of one step: a link's two directions, or a move up and a move down. A linear program may use
 * both until it does; one is then held at 0, and the hold changes sides if that would pay.
 */
final class LazyComplementarity {
    private static final double TOLERANCE = 1e-6;
    private static final int MOST_HOLDS = 3;

    private final Model model;
    private final PairKey key;
    private final ComplementaryPair pair;
    private boolean firstHeld;
    private boolean exact;
    private int row = -1;
    private int timesHeld;

    LazyComplementarity(Model model, PairKey key, ComplementaryPair pair) {
        this.model = model.about(key.ids().get(0));
        this.key = key;
        this.pair = pair;
    }

    void holdExactly() {
        pair.exclude(model);
        exact = true;
    }

    void resume(ActiveSet earlier) {
        Boolean first = earlier.sides().get(key);
        if (first != null) {
            hold(first);
        }
    }

    void remember(Solution solution, ActiveSet later) {
        if (exact || row >= 0) {
            later.sides().put(key, exact ? solution.value(pair.first()) < solution.value(pair.second()) : firstHeld);
        }
    }

    boolean separate(Solution solution, RestrictedMasterLp lp) {
        double first = solution.value(pair.first());
        double second = solution.value(pair.second());
        if (row < 0 && Math.min(first, second) > TOLERANCE) {
            hold(first < second);
            return true;
        }
        // With both at 0 the solution fits the other side too, so changing can only gain.
        if (row >= 0 && timesHeld < MOST_HOLDS && Math.max(first, second) <= TOLERANCE && lp.binds(row)) {
            lp.release(row);
            hold(!firstHeld);
            return true;
        }
        return false;
    }

    private void hold(boolean first) {
        row = model.atMost("one_side", first ? pair.first() : pair.second(), new Linear());
        firstHeld = first;
        timesHeld++;
    }
}

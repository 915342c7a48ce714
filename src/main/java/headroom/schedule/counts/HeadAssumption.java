package headroom.schedule.counts;

import headroom.expression.Interval;
import headroom.milp.Linear;
import headroom.milp.Model;
import headroom.study.Unit;
import headroom.study.Yield;

/** What the count model takes a plant's head to be at one step: a draft's, or anything that a valid plan could have. */
interface HeadAssumption {
    /** What a unit gives at a yield, when it runs. */
    Interval mw(Unit unit, Yield point);

    /**
     * A new form: the most that the plant gives.
     *
     * @param ratedMw of its running units, at rated head
     * @param mostMw the sum of the most that each of them gives
     */
    Linear plantMw(Model model, Linear ratedMw, Linear m3s, Linear mostMw);

    /** How far a unit at a yield can be from that yield's power, because the paper's tetrahedra have a thickness. */
    default double thicknessMw(Unit unit, Yield point) {
        return 0;
    }

    /** How far a unit at a yield is taken to be from the next forbidden zone: above it for a sign of 1, below it for -1. */
    default double toZoneMw(Unit unit, Yield point, int sign) {
        return Double.POSITIVE_INFINITY;
    }
}

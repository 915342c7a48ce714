package headroom.study;

import headroom.expression.Interval;
import java.util.List;

/**
 * A hydro generator. Its MW are at rated head, and its ramp is infinite where it has no such limit.
 *
 * @param forbiddenMw in order; while it runs it is never strictly inside one
 */
public record Unit(
        String id,
        String plant,
        double order,
        Value minMw,
        Value optMw,
        Value maxMw,
        Value stabMw,
        double minM3s,
        double optM3s,
        double maxM3s,
        Value startMinutes,
        boolean sfc,
        Value maneuverCost,
        Value setpointCost,
        double minUpMinutes,
        double minDownMinutes,
        double rampMwPerMinute,
        List<Interval> forbiddenMw,
        InitialState.UnitState initial) {

    /** The weight of water: MW for 1 m³/s falling 1 m. */
    public static final double MW_PER_M3S_M = 997 * 9.81 / 1e6;

    public Value mw(Yield point) {
        return switch (point) {
            case MIN -> minMw;
            case OPT -> optMw;
            case MAX -> maxMw;
            case STAB -> stabMw;
        };
    }

    public double m3s(Yield point) {
        return switch (point) {
            case MIN -> minM3s;
            case OPT -> optM3s;
            case MAX, STAB -> maxM3s;
        };
    }

    public boolean hasForbiddenZone() {
        return !forbiddenMw.isEmpty();
    }
}

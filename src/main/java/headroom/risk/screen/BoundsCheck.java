package headroom.risk.screen;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Checks a dispatch against the rules of units, plants, resources, links and zones. It repeats the validator's arithmetic
 * on arrays, with a far smaller tolerance. One thread.
 */
final class BoundsCheck {
    private static final double TOLERANCE_MW = 1e-7;

    private final SampledHour at;
    private final GridIndex grid;
    private final double[] zoneMw;
    private final int[] acLinks;
    private final int[] hops;

    BoundsCheck(SampledHour at) {
        this.at = at;
        grid = at.grid;
        zoneMw = new double[grid.zones.size()];
        hops = new int[zoneMw.length];
        acLinks = IntStream.range(0, grid.links.size())
                .filter(link -> !grid.links.get(link).dc())
                .toArray();
    }

    boolean holds(IndexedDispatch dispatch) {
        for (int plant = 0; plant < dispatch.plantMw.length; plant++) {
            if (!unitsHold(dispatch, plant)) {
                return false;
            }
        }
        return at.isKnown()
                && plantsHold(dispatch)
                && resourcesHold(dispatch)
                && flowsHold(dispatch)
                && !circulates(dispatch);
    }

    /** For a dispatch that holds for another reserve of this hour. Only the ranges of sources and plants can differ. */
    boolean alsoHolds(IndexedDispatch dispatch, ReserveRanges held) {
        return at.ranges.allowsUnitsOf(held)
                ? at.isKnown() && plantsHold(dispatch) && resourcesHold(dispatch)
                : holds(dispatch);
    }

    private boolean unitsHold(IndexedDispatch dispatch, int plant) {
        double totalMw = 0;
        int running = 0;
        for (int unit = grid.firstUnit[plant]; unit < grid.firstUnit[plant + 1]; unit++) {
            double mw = dispatch.mw[unit];
            boolean holds = dispatch.runs[unit]
                    ? at.mayRun(unit)
                            && within(mw, at.ranges.lowMw[unit], at.ranges.highMw[unit])
                            && !isForbidden(unit, mw)
                    : mw == 0 && !at.mustRun(unit);
            if (!holds) {
                return false;
            }
            totalMw += mw;
            running += dispatch.runs[unit] ? 1 : 0;
        }
        return running == dispatch.running[plant] && within(dispatch.plantMw[plant], totalMw, totalMw);
    }

    private boolean plantsHold(IndexedDispatch dispatch) {
        for (int plant = 0; plant < dispatch.plantMw.length; plant++) {
            if (!within(dispatch.running[plant], at.fewestUnits[plant], at.hour.mostUnits[plant])
                    || !within(dispatch.plantMw[plant], at.plantLowMw[plant], at.hour.plantHighMw[plant])) {
                return false;
            }
        }
        return true;
    }

    private boolean isForbidden(int unit, double mw) {
        double[] ends = grid.forbiddenMw[unit];
        for (int end = 0; end < ends.length; end += 2) {
            if (mw > ends[end] + TOLERANCE_MW && mw < ends[end + 1] - TOLERANCE_MW) {
                return true;
            }
        }
        return false;
    }

    private boolean resourcesHold(IndexedDispatch dispatch) {
        Arrays.fill(zoneMw, 0);
        for (int source = dispatch.runs.length; source < grid.sourceCount; source++) {
            if (!within(dispatch.mw[source], at.lowMw(source), at.highMw(source))) {
                return false;
            }
            zoneMw[grid.sourceZone[source]] += grid.interruptible[source] ? dispatch.mw[source] : 0;
        }
        for (int zone = 0; zone < zoneMw.length; zone++) {
            if (zoneMw[zone] > Math.max(0, at.hour.loadMw[zone]) + TOLERANCE_MW) {
                return false;
            }
        }
        return true;
    }

    private boolean flowsHold(IndexedDispatch dispatch) {
        for (int link = 0; link < dispatch.flowMw.length; link++) {
            if (!within(dispatch.flowMw[link], at.linkLowMw(link), at.linkHighMw(link))) {
                return false;
            }
        }
        at.surplusMw(dispatch, zoneMw);
        zoneMw[grid.centre] -= dispatch.extraLoadMw;
        for (double surplusMw : zoneMw) {
            if (!within(surplusMw, 0, 0)) {
                return false;
            }
        }
        return true;
    }

    /** The longest path along the flows stops growing, unless they run in a circle. */
    private boolean circulates(IndexedDispatch dispatch) {
        Arrays.fill(hops, 0);
        boolean grew = true;
        for (int round = 0; grew && round <= hops.length; round++) {
            grew = false;
            for (int link : acLinks) {
                double flowMw = dispatch.flowMw[link];
                int sender = flowMw > 0 ? grid.linkFrom[link] : grid.linkTo[link];
                int receiver = flowMw > 0 ? grid.linkTo[link] : grid.linkFrom[link];
                if (Math.abs(flowMw) > TOLERANCE_MW && hops[receiver] <= hops[sender]) {
                    hops[receiver] = hops[sender] + 1;
                    grew = true;
                }
            }
        }
        return grew;
    }

    /** False for NaN. */
    private static boolean within(double value, double low, double high) {
        return value >= low - TOLERANCE_MW && value <= high + TOLERANCE_MW;
    }
}

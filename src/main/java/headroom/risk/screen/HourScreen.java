package headroom.risk.screen;

import headroom.check.DispatchCheck;
import headroom.result.Dispatch;
import headroom.result.Violation;
import java.util.Arrays;

/**
 * Proves margins without a solver. A margin is the best over all valid dispatches, so any one dispatch that holds every
 * rule proves a lower bound. Nothing is assumed of how a limit moves with the load or with the units that run. One thread.
 */
public final class HourScreen {
    /** With room to spare, a dispatch that keeps well inside the known flows holds at the first try. */
    private static final double[] FLOW_SHARES = {0.85, 0.96};

    private final GridIndex grid;
    private final SampledHour at;
    private final IndexedDispatch dispatch;
    private final LimitCheck limits;
    private final BoundsCheck bounds;
    private final DispatchRepair repair;
    private HourlyStudy year;
    private int hour;
    private int[] failed = new int[0];

    /** Whether the dispatch has been made for this hour. */
    private boolean fresh;

    public HourScreen(GridIndex grid, HourlyStudy year) {
        this.grid = grid;
        this.year = year;
        at = new SampledHour(grid, year.ranges(0), year.rules(year.ranges(0), failed));
        dispatch = new IndexedDispatch(grid);
        limits = new LimitCheck(at);
        bounds = new BoundsCheck(at);
        repair = new DispatchRepair(at, limits, dispatch);
    }

    /** Turns to an hour, and returns its rows. */
    @SuppressWarnings("ReferenceEquality") // Hours that are alike share these objects, and the rest are looked up.
    public IndexedRules moveTo(HourlyStudy nextYear, int nextHour, int[] nextFailed) {
        HourRanges ranges = nextYear.ranges(nextHour);
        boolean same = ranges.switching == at.hour.switching && Arrays.equals(nextFailed, failed);
        year = nextYear;
        hour = nextHour;
        failed = nextFailed;
        fresh = false;
        at.moveTo(ranges, same ? at.rules : year.rules(ranges, failed), failed);
        return at.rules;
    }

    /** Whether the dispatch that was last made for this hour, for any reserve, proves a margin of this one. */
    public boolean provesAsItIs(int reserve, double goalMw) {
        if (!fresh) {
            return false;
        }
        at.select(reserve);
        return holds(goalMw);
    }

    /** Whether a known dispatch, once repaired, proves a margin. */
    public boolean proves(int reserve, IndexedDispatch known, double goalMw) {
        at.select(reserve);
        fresh = true;
        for (double share : FLOW_SHARES) {
            if (repair.follow(known, share) && holds(goalMw)) {
                return true;
            }
        }
        if (!repair.follow(known, 1)) {
            return false;
        }
        repair.improve(goalMw);
        return holds(goalMw);
    }

    /** The dispatch of the last proof. */
    public Dispatch dispatch() {
        return dispatch.named(grid);
    }

    private boolean holds(double goalMw) {
        limits.read(dispatch);
        return limits.marginMw(dispatch) >= goalMw
                && limits.breach(dispatch) == 0
                && bounds.holds(dispatch)
                && (!at.ranges.shortOfWater || hasWater());
    }

    /** Few hours need this rule, so it is left to the validator. */
    private boolean hasWater() {
        return DispatchCheck.run(year.state(hour, failed), grid.reserves.get(at.reserve), dispatch())
                .violations()
                .stream()
                .noneMatch(violation -> violation.rule() == Violation.Rule.SUSTAIN);
    }
}

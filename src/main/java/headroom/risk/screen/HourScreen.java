package headroom.risk.screen;

import headroom.check.DispatchCheck;
import headroom.result.Dispatch;
import headroom.result.Violation;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Proves margins without a solver. A margin is the best over all valid dispatches, so any one dispatch that holds every
 * rule proves a lower bound. Nothing is assumed of how a limit moves with the load or with the units that run. One thread.
 */
public final class HourScreen {
    /** With room to spare, a dispatch that keeps well inside the known flows holds at the first try. */
    private static final double[] FLOW_SHARES = {0.85, 0.96};

    /** @param boundMw no valid dispatch has a larger margin */
    public record Optimum(Dispatch dispatch, double boundMw) {}

    private final GridIndex grid;
    private final SampledHour at;
    private final IndexedDispatch dispatch;
    private final LimitCheck limits;
    private final BoundsCheck bounds;
    private final DispatchRepair repair;
    private HourlyStudy year;
    private int hour;
    private int[] failed = new int[0];

    /** The reserve for which the dispatch holds every rule of this hour; -1 for none. */
    private int heldFor = -1;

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
        heldFor = -1;
        at.moveTo(ranges, same ? at.rules : year.rules(ranges, failed), failed);
        return at.rules;
    }

    /** Whether the dispatch of this hour's last proof also proves a margin of this reserve. */
    public boolean provesAsItIs(int reserve, double goalMw) {
        if (heldFor < 0) {
            return false;
        }
        at.select(reserve);
        limits.read(dispatch);
        return limits.marginMw(dispatch) >= goalMw
                && (at.rows().equals(at.rules.reserves[heldFor]) || limits.breach(dispatch) == 0)
                && bounds.alsoHolds(dispatch, at.hour.reserves[heldFor])
                && hasWater();
    }

    /** Whether a known dispatch, once repaired, proves a margin. */
    public boolean proves(int reserve, IndexedDispatch known, double goalMw) {
        at.select(reserve);
        boolean proven = false;
        for (int tried = 0; tried < FLOW_SHARES.length && !proven; tried++) {
            proven = repair.follow(known, FLOW_SHARES[tried]) && holds(goalMw);
        }
        if (!proven && repair.follow(known, 1)) {
            repair.improve(goalMw);
            proven = holds(goalMw);
        }
        heldFor = proven ? reserve : -1;
        return proven;
    }

    /**
     * Solves the hour's compact model. If the validator accepts the dispatch with the margin of the bound, that margin
     * is exact. Empty if the model has no solution, if the search gives up, or if the study has pumps, which it lacks.
     */
    public Optional<Optimum> optimum(int reserve) {
        at.select(reserve);
        if (!grid.study.pumps().isEmpty() || !at.isKnown()) {
            return Optional.empty();
        }
        IndexedRules cautious = at.rules;
        // An upper bound needs a network's true sets, where a proof could do with larger ones.
        at.rules = grid.study.network().isEmpty() ? cautious : new IndexedRules(grid, year.state(hour, failed));
        Optional<Optimum> found = optimum(at.detailedPlants());
        at.rules = cautious;
        return found;
    }

    /** A zone whose plants cannot give their shared output has them modelled one by one in a second try. */
    private Optional<Optimum> optimum(BitSet detailed) {
        CompactModel model = new CompactModel(at, limits, detailed);
        IndexedDispatch solved = new IndexedDispatch(grid);
        return new CompactSearch(model)
                .run()
                .filter(lp -> model.fill(lp, solved))
                .flatMap(lp -> {
                    int zone = model.units.fill(lp, solved);
                    if (zone < 0) {
                        return Optional.of(new Optimum(solved.named(grid), lp.objective()));
                    }
                    BitSet more = (BitSet) detailed.clone();
                    IntStream.range(0, grid.plants.size())
                            .filter(plant -> grid.plantZone[plant] == zone)
                            .forEach(more::set);
                    return more.equals(detailed) ? Optional.empty() : optimum(more);
                });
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
                && hasWater();
    }

    /** Few hours need this rule, so it is left to the validator. */
    private boolean hasWater() {
        return !at.ranges.shortOfWater
                || DispatchCheck.run(year.state(hour, failed), grid.reserves.get(at.reserve), dispatch())
                        .violations()
                        .stream()
                        .noneMatch(violation -> violation.rule() == Violation.Rule.SUSTAIN);
    }
}

package headroom.risk.screen;

import headroom.expression.Interval;
import headroom.expression.Term;
import headroom.milp.Linear;
import headroom.milp.SmallLp;
import headroom.study.Reserve;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A relaxation of one reserve's problem, in about a hundred columns. Every valid dispatch is one of its solutions, so its
 * optimum bounds the margin from above. It leaves out forbidden zones, water and the rule against circles. One thread.
 */
final class CompactModel {
    /** Stands for a missing bound. A solution that comes near it is not trusted. */
    private static final double BOUNDLESS_MW = 1e6;

    final SmallLp lp;
    final UnitColumns units;

    /** Each must be 0 or more. */
    final List<SlackTree> slacks = new ArrayList<>();

    private final SampledHour at;
    private final GridIndex grid;
    private final Linear[] resourceMw;
    private final Linear[] flowMw;
    private final Linear[] deliveredMw;
    private final Linear[] terms;
    private final Linear[] lostUnitsMw;
    private final Linear extraLoadMw;
    private final int worst;
    private final int second;

    CompactModel(SampledHour at, LimitCheck meanings, BitSet detailed) {
        this.at = at;
        grid = at.grid;
        List<Interval> columns = new ArrayList<>();
        units = new UnitColumns(at, detailed, columns);
        resourceMw = new Linear[grid.sourceCount - grid.units.size()];
        Arrays.setAll(
                resourceMw,
                index -> column(columns, at.lowMw(grid.units.size() + index), at.highMw(grid.units.size() + index)));
        flowMw = new Linear[grid.links.size()];
        deliveredMw = new Linear[flowMw.length];
        IntStream.range(0, flowMw.length).forEach(link -> addLink(link, columns));
        worst = column(columns, 0, BOUNDLESS_MW).variable(0);
        second = column(columns, 0, BOUNDLESS_MW).variable(0);
        Linear requiredMw = column(columns, 0, BOUNDLESS_MW);
        lp = new SmallLp(columns);
        extraLoadMw = addZones();
        lp.addRow(Linear.of(worst).add(second, -1), 0, Double.POSITIVE_INFINITY);
        terms = new Linear[grid.terms.size()];
        Arrays.setAll(terms, term -> form(meanings, term));
        lostUnitsMw = Stream.of(at.rows().lostUnits).map(units::mw).toArray(Linear[]::new);
        Reserve reserve = grid.reserves.get(at.reserve);
        if (!at.ranges.waived) {
            slacks.add(SlackTree.sum(
                    requiredMw, new SlackTree[] {SlackTree.of(meanings.requirement(), -1, terms, lp)}, lp));
        }
        for (IndexedRules.Bound bound : at.rows().bounds) {
            slacks.add(slack(bound));
        }
        lp.maximise(extraLoadMw.times(reserve.up() ? 1 : -1).add(requiredMw, -1));
    }

    /** A form that must be 0 or more for the worst and second loss to be true, and is not in this solution. */
    Optional<Linear> brokenLossRow(SmallLp solved) {
        Linear largest = new Linear();
        Linear next = new Linear();
        for (int event = 0; event < lostUnitsMw.length; event++) {
            Linear lossMw = lostUnitsMw[event];
            for (int term : at.rows().lostImports[event]) {
                lossMw = solved.value(terms[term]) > 0 ? lossMw.plus(terms[term]) : lossMw;
            }
            if (solved.value(lossMw) > solved.value(largest)) {
                next = largest;
                largest = lossMw;
            } else if (solved.value(lossMw) > solved.value(next)) {
                next = lossMw;
            }
        }
        Linear row = Linear.of(worst).add(largest, -1);
        if (solved.value(row) >= -CompactSearch.TOLERANCE
                && grid.reserves.get(at.reserve).requirement().terms().contains(Term.SECOND)) {
            row.add(second, 1).add(next, -1);
        }
        return solved.value(row) < -CompactSearch.TOLERANCE ? Optional.of(row) : Optional.empty();
    }

    /** Fills in all but the units. Returns whether the solution keeps clear of the bounds that stand for none. */
    boolean fill(SmallLp solved, IndexedDispatch dispatch) {
        for (int index = 0; index < resourceMw.length; index++) {
            dispatch.mw[grid.units.size() + index] = solved.value(resourceMw[index]);
        }
        Arrays.setAll(dispatch.flowMw, link -> solved.value(flowMw[link]));
        dispatch.extraLoadMw = solved.value(extraLoadMw);
        return Stream.of(resourceMw, flowMw)
                .flatMap(Stream::of)
                .allMatch(form -> Math.abs(solved.value(form)) < BOUNDLESS_MW / 2);
    }

    /** A link with losses that can flow either way has a column for each. */
    private void addLink(int link, List<Interval> columns) {
        double low = at.linkLowMw(link);
        double high = at.linkHighMw(link);
        double keep = at.hour.linkKeep[link];
        if (low >= 0 || high <= 0 || keep == 1) {
            flowMw[link] = column(columns, low, high);
            deliveredMw[link] = flowMw[link].times(low >= 0 ? keep : 1 / keep);
        } else {
            Linear forward = column(columns, 0, high);
            Linear backward = column(columns, low, 0);
            flowMw[link] = forward.plus(backward);
            deliveredMw[link] = forward.times(keep).add(backward, 1 / keep);
        }
    }

    /** Returns the load centre's surplus. */
    private Linear addZones() {
        Linear[] supplyMw =
                Stream.generate(Linear::new).limit(grid.zones.size()).toArray(Linear[]::new);
        Linear[] interruptedMw =
                Stream.generate(Linear::new).limit(supplyMw.length).toArray(Linear[]::new);
        units.addRows(lp, supplyMw);
        for (int index = 0; index < resourceMw.length; index++) {
            int source = grid.units.size() + index;
            supplyMw[grid.sourceZone[source]].add(resourceMw[index]);
            interruptedMw[grid.sourceZone[source]].add(resourceMw[index], grid.interruptible[source] ? 1 : 0);
        }
        for (int link = 0; link < flowMw.length; link++) {
            supplyMw[grid.linkFrom[link]].add(flowMw[link], -1);
            supplyMw[grid.linkTo[link]].add(deliveredMw[link]);
        }
        for (int zone = 0; zone < supplyMw.length; zone++) {
            if (zone != grid.centre) {
                double restMw = at.hour.netLoadMw[zone] - supplyMw[zone].offset();
                lp.addRow(supplyMw[zone], restMw, restMw);
            }
            if (interruptedMw[zone].merged().size() > 0) {
                lp.addRow(
                        interruptedMw[zone],
                        Double.NEGATIVE_INFINITY,
                        Math.max(0, at.hour.loadMw[zone]) - interruptedMw[zone].offset());
            }
        }
        return supplyMw[grid.centre].add(-at.hour.netLoadMw[grid.centre]);
    }

    private SlackTree slack(IndexedRules.Bound bound) {
        double sign = bound.upper ? 1 : -1;
        Linear form = units.mw(bound.units).times(-1).add(bound.rule < 0 ? 0 : at.hour.easedMw[bound.rule]);
        SlackTree limit = SlackTree.of(bound.limit, sign, terms, lp);
        SlackTree[] parts = bound.quantity == null
                ? new SlackTree[] {limit}
                : new SlackTree[] {limit, SlackTree.of(bound.quantity, -sign, terms, lp)};
        return SlackTree.sum(form, parts, lp);
    }

    private Linear form(LimitCheck meanings, int term) {
        int subject = meanings.subjects[term];
        return switch (meanings.kinds[term]) {
            case DATA ->
                term == grid.term(Term.WORST)
                        ? Linear.of(worst)
                        : term == grid.term(Term.SECOND) ? Linear.of(second) : Linear.constant(at.hour.terms[term]);
            case OUT -> Linear.constant(at.out[subject] ? 1 : 0);
            case PLANT_MW -> Linear.of(units.plantMw(subject));
            case SOURCE_MW ->
                subject < grid.units.size() ? units.mw(new int[] {subject}) : resourceMw[subject - grid.units.size()];
            case RUNNING -> Linear.of(units.plantCount(subject));
            case STOPPED ->
                Linear.constant(grid.plants.get(subject).units().size()).add(units.plantCount(subject), -1);
            case FLOW -> flowMw[subject];
            case DELIVERED -> deliveredMw[subject];
            case DC_IN -> overDcLinks(grid.linkFrom, subject, flowMw);
            case DC_OUT -> overDcLinks(grid.linkTo, subject, deliveredMw);
        };
    }

    private Linear overDcLinks(int[] ends, int zone, Linear[] mw) {
        Linear sum = new Linear();
        IntStream.range(0, ends.length)
                .filter(link -> ends[link] == zone && grid.links.get(link).dc())
                .forEach(link -> sum.add(mw[link]));
        return sum;
    }

    /** Or just the number, where the range is one. */
    private static Linear column(List<Interval> columns, double low, double high) {
        if (low == high) {
            return Linear.constant(low);
        }
        columns.add(new Interval(Math.max(low, -BOUNDLESS_MW), Math.min(high, BOUNDLESS_MW)));
        return Linear.of(columns.size() - 1);
    }
}

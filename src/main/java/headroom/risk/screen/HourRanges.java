package headroom.risk.screen;

import headroom.check.ActionsTaken;
import headroom.expression.Interval;
import headroom.study.BusBranchModel;
import headroom.study.Period;
import headroom.study.Unit;
import headroom.study.Value;
import headroom.study.step.StepState;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One hour as it is planned, with no breakdown, in arrays that follow a {@link GridIndex}. Any thread. */
public final class HourRanges {
    /**
     * All that the rows in force follow from.
     *
     * @param ratingsMw the figures from which a network's sets are derived, as far as they follow a series
     */
    record Switching(Set<String> out, List<Double> ratingsMw) {}

    final Period period;
    final double[] netLoadMw;
    final double totalNetLoadMw;
    final double[] loadMw;
    final double[] linkLowMw;
    final double[] linkHighMw;

    /** The share of each link's flow that arrives. */
    final double[] linkKeep;

    final double[] plantLowMw;
    final double[] plantHighMw;
    final double[] fewestUnits;
    final double[] mostUnits;

    /** 0 for the terms that the dispatch decides. */
    final double[] terms;

    final double[] easedMw;
    final BitSet out;
    final Switching switching;
    final ReserveRanges[] reserves;

    /** Whether no action lowers a margin that has a closed form. */
    private final boolean actionsOnlyHelp;

    HourRanges(GridIndex grid, StepState state, ArrayPool pool) {
        period = state.period();
        loadMw = each(grid.zones, zone -> ActionsTaken.loadMw(state, zone));
        netLoadMw = each(grid.zones, zone -> ActionsTaken.loadMw(state, zone) - state.of(zone.fixedMw()));
        totalNetLoadMw = Arrays.stream(netLoadMw).sum();
        linkLowMw = pool.shared(each(grid.links, link -> state.flowMw(link).low()));
        linkHighMw = pool.shared(each(grid.links, link -> state.flowMw(link).high()));
        linkKeep = pool.shared(each(grid.links, link -> 1 - state.of(link.loss())));
        List<Interval> plantMw = grid.plants.stream().map(state::plantMw).toList();
        plantLowMw = pool.shared(each(plantMw, Interval::low));
        plantHighMw = pool.shared(each(plantMw, Interval::high));
        List<Interval> counts = grid.plants.stream().map(state::unitCount).toList();
        fewestUnits = pool.shared(each(counts, Interval::low));
        mostUnits = pool.shared(each(counts, Interval::high));
        terms = each(grid.terms, term -> state.data(term).orElse(0));
        easedMw = pool.shared(each(grid.ruleIds, id -> ActionsTaken.easedMw(state, id)));
        BitSet planned = new BitSet();
        for (int element = 0; element < grid.elements.size(); element++) {
            planned.set(element, state.isOut(grid.id(element)));
        }
        out = pool.shared(planned, planned.size() / 8);
        Switching switched = switching(grid, state);
        switching = pool.shared(switched, 32L * (switched.out.size() + switched.ratingsMw.size()));
        reserves = new ReserveRanges[grid.reserves.size()];
        Arrays.setAll(reserves, at -> new ReserveRanges(grid, state, grid.reserves.get(at), pool));
        actionsOnlyHelp = hasClosedForm() && ClosedForm.actionsOnlyHelp(state);
        pool.charge(250 + 8L * (terms.length + 2L * loadMw.length + 8L * reserves.length));
    }

    /** Whether {@link #marginMw} is known for every reserve. */
    public boolean hasClosedForm() {
        for (ReserveRanges reserve : reserves) {
            if (reserve.closedForm == null) {
                return false;
            }
        }
        return true;
    }

    /** Whether the margins have a closed form, which no action lowers. */
    public boolean actionsOnlyHelp() {
        return actionsOnlyHelp;
    }

    /** The exact margin with some elements broken down; NaN where it has no closed form. */
    public double marginMw(int reserve, int[] failed) {
        ClosedForm form = reserves[reserve].closedForm;
        return form == null ? Double.NaN : form.marginMw(failed);
    }

    private static Switching switching(GridIndex grid, StepState state) {
        BusBranchModel network = grid.study.network();
        Stream<Value> ratings = network.isEmpty()
                ? Stream.empty()
                : Stream.concat(
                        network.branches().stream().map(BusBranchModel.Branch::ratingMw),
                        grid.units.stream().map(Unit::stabMw));
        return new Switching(
                grid.switching.stream().filter(state::isOut).collect(Collectors.toUnmodifiableSet()),
                ratings.filter(value -> !value.expression().isConstant())
                        .map(state::of)
                        .toList());
    }

    private static <T> double[] each(List<T> things, ToDoubleFunction<T> number) {
        double[] numbers = new double[things.size()];
        Arrays.setAll(numbers, at -> number.applyAsDouble(things.get(at)));
        return numbers;
    }
}

package headroom.study.network;

import static java.util.Objects.requireNonNull;

import headroom.study.BusBranchModel.Branch;
import headroom.study.Contingency;
import headroom.study.Study;
import headroom.study.Unit;
import headroom.study.Value;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;

/**
 * What the topology processor derives from the network at one step. Only units in service are named.
 *
 * @param cutOff the units that the outages leave with no path to the grid; they count as out
 */
public record NetworkSets(List<String> cutOff, List<LossSet> losses, List<OverloadSet> overloads) {
    /** In place of a row's key, for a rule that no row holds. */
    public static final long DERIVED_KEY = -2;

    static final NetworkSets NONE = new NetworkSets(List.of(), List.of(), List.of());

    private static final double TOLERANCE_MW = 1e-6;

    /**
     * Units that are lost together.
     *
     * @param causes the lines, transformers, buses or units, of which any one takes exactly these
     * @param within the id of a contingency that takes them all too, and counts in its place; otherwise empty
     */
    public record LossSet(List<String> causes, List<String> units, String within) {
        /** No typed id has a colon. */
        public String id() {
            return "loss:" + causes.get(0);
        }

        public boolean counts() {
            return within.isEmpty();
        }
    }

    /**
     * Units whose whole output must cross some branches, and could exceed their summed rating.
     *
     * @param mostMw what the units could give, at their stab power and the highest head
     */
    public record OverloadSet(List<String> branches, List<String> units, double ratingMw, double mostMw) {
        public String id() {
            return "rating:" + String.join("+", branches);
        }

        private boolean implies(OverloadSet other) {
            return ratingMw <= other.ratingMw && units.containsAll(other.units);
        }
    }

    /**
     * @param out what the step's outages name
     * @param valueAtStep gives a value cell's number
     */
    public static NetworkSets of(Study study, Set<String> out, ToDoubleFunction<Value> valueAtStep) {
        if (study.network().isEmpty()) {
            return NONE;
        }
        Connectivity connectivity = Connectivity.of(study.network(), out);
        UnaryOperator<List<String>> inService =
                units -> units.stream().filter(unit -> !out.contains(unit)).toList();
        ToDoubleFunction<Unit> unitMw =
                unit -> valueAtStep.applyAsDouble(unit.stabMw()) * CutSets.highestHeadRatio(study, unit);
        List<OverloadSet> overloads = new ArrayList<>();
        for (CutSets.Cut cut : connectivity.cuts(study)) {
            List<String> units = inService.apply(cut.units());
            List<Branch> branches = cut.branches();
            double ratingMw = branches.stream()
                    .map(Branch::ratingMw)
                    .mapToDouble(valueAtStep)
                    .sum();
            double mostMw = units.stream().map(study::unit).mapToDouble(unitMw).sum();
            OverloadSet set = new OverloadSet(branches.stream().map(Branch::id).toList(), units, ratingMw, mostMw);
            if (set.mostMw > set.ratingMw + TOLERANCE_MW && overloads.stream().noneMatch(other -> other.implies(set))) {
                overloads.removeIf(set::implies);
                overloads.add(set);
            }
        }
        Map<List<String>, List<String>> causes = new LinkedHashMap<>();
        Map<String, List<String>> losses = connectivity.losses();
        losses.forEach((cause, units) -> causes.computeIfAbsent(inService.apply(units), any -> new ArrayList<>())
                .add(cause));
        causes.remove(List.<String>of());
        return new NetworkSets(inService.apply(connectivity.cutOff()), nested(causes), List.copyOf(overloads));
    }

    /** The largest first. Two such sets are apart or one inside the other, so one unit tells which set holds another. */
    private static List<LossSet> nested(Map<List<String>, List<String>> causes) {
        Map<String, String> largest = new HashMap<>();
        List<List<String>> bySize = new ArrayList<>(causes.keySet());
        bySize.sort(Comparator.comparingInt(units -> -units.size()));
        List<LossSet> sets = new ArrayList<>();
        for (List<String> units : bySize) {
            LossSet set = new LossSet(
                    List.copyOf(requireNonNull(causes.get(units))), units, largest.getOrDefault(units.get(0), ""));
            String id = set.id();
            units.forEach(unit -> largest.putIfAbsent(unit, id));
            sets.add(set);
        }
        return List.copyOf(sets);
    }

    /** The losses beside some typed contingencies. Counting one that a row already takes would make it its own second. */
    public List<LossSet> lossesBeside(List<Contingency> rows) {
        List<LossSet> beside = new ArrayList<>(losses);
        for (Contingency row : rows) {
            boolean typed = row.condition().place().rowKey() != DERIVED_KEY;
            Predicate<LossSet> takes =
                    set -> typed && set.counts() && row.units().containsAll(set.units);
            beside.replaceAll(set -> takes.test(set) ? new LossSet(set.causes, set.units, row.id()) : set);
        }
        return beside;
    }
}

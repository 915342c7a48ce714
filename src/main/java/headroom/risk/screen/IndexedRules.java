package headroom.risk.screen;

import headroom.study.Limit;
import headroom.study.TopologyConstraint;
import headroom.study.step.AlikeUnits;
import headroom.study.step.LimitsInForce;
import headroom.study.step.StepState;
import headroom.study.warning.UnstudiedTopology;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The rows in force while some lines and other equipment are out. The sets of a network are derived with every other unit
 * in service. A breakdown only takes units out of a set, or a set out of the count, so this errs on the safe side. Any thread.
 */
public final class IndexedRules {
    /** A limit, or a topology constraint. */
    static final class Bound {
        /** Absent for a topology constraint, whose quantity is the output of its units. */
        final @Nullable IndexedTree quantity;

        final int[] units;
        final IndexedTree limit;
        final boolean upper;

        /** Its place among the rules that actions may ease; -1 for a derived one. */
        final int rule;

        Bound(GridIndex grid, Limit row) {
            quantity = grid.tree(row.quantity());
            units = new int[0];
            limit = grid.tree(row.expression());
            upper = row.upper();
            rule = grid.ruleIds.indexOf(row.id());
        }

        Bound(GridIndex grid, TopologyConstraint row) {
            quantity = null;
            units = row.units().stream().mapToInt(grid::element).toArray();
            limit = grid.tree(row.limit());
            upper = true;
            rule = grid.ruleIds.indexOf(row.id());
        }
    }

    /** The rows of one reserve. */
    static final class ReserveRules {
        final Bound[] bounds;

        /** For each contingency, its units and the terms of its imports. */
        final int[][] lostUnits;

        final int[][] lostImports;

        /** Units have the same number if they lie in the same sets, and no term names either. It is 0 for those in none. */
        final int[] setsOfUnit;

        ReserveRules(GridIndex grid, LimitsInForce rows) {
            List<List<String>> sets = new ArrayList<>(rows.unitSets());
            grid.terms.stream()
                    .filter(term -> term.function().equals("P"))
                    .forEach(term -> sets.add(List.of(term.name())));
            Map<List<Integer>, Integer> numbers = new HashMap<>(Map.of(List.of(), 0));
            setsOfUnit = grid.units.stream()
                    .map(AlikeUnits.memberships(sets))
                    .mapToInt(own -> numbers.computeIfAbsent(own, any -> numbers.size()))
                    .toArray();
            bounds = Stream.concat(
                            rows.topology().stream().map(row -> new Bound(grid, row)),
                            rows.limits().stream().map(row -> new Bound(grid, row)))
                    .toArray(Bound[]::new);
            lostUnits = rows.contingencies().stream()
                    .map(event -> event.units().stream().mapToInt(grid::element).toArray())
                    .toArray(int[][]::new);
            lostImports = rows.contingencies().stream()
                    .map(event -> event.imports().stream().mapToInt(grid::term).toArray())
                    .toArray(int[][]::new);
        }
    }

    /** Reserves with the same rows share one object. */
    final ReserveRules[] reserves;

    /** With the units that are cut off. */
    final int[] out;

    private final boolean unstudied;

    IndexedRules(GridIndex grid, StepState state) {
        Map<LimitsInForce, ReserveRules> distinct = new HashMap<>();
        reserves = grid.reserves.stream()
                .map(reserve -> distinct.computeIfAbsent(state.rules(reserve), rows -> new ReserveRules(grid, rows)))
                .toArray(ReserveRules[]::new);
        out = IntStream.range(0, grid.elements.size())
                .filter(element -> state.isOut(grid.id(element)))
                .toArray();
        unstudied = !UnstudiedTopology.ofReserves(state).isEmpty();
    }

    /** Whether the study has no limit for this topology. */
    public boolean isUnstudied() {
        return unstudied;
    }
}

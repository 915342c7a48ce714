package headroom.reserve;

import headroom.expression.Interval;
import headroom.expression.Term;
import headroom.grid.Enforcement;
import headroom.grid.TermRanges;
import headroom.grid.UnitRange;
import headroom.milp.Linear;
import headroom.milp.Model;
import headroom.milp.Solution;
import headroom.result.Violation;
import headroom.study.Plant;
import headroom.study.Reserve;
import headroom.study.Rules;
import headroom.study.StepState;
import headroom.study.Unit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The hydro units of one reserve problem. Units that no row can tell apart form one block, with a count and a total
 * output, which spares the search every reordering of them.
 */
final class Fleet {
    private record Block(List<Unit> units, Interval runningMw, Linear count, Linear mw) {}

    private static final double TOLERANCE = 1e-6;

    private final StepState state;
    private final Map<String, List<Block>> byPlant = new LinkedHashMap<>();
    private final Map<String, Block> byUnit = new HashMap<>();

    /** @param merge whether like units form blocks; the paper has a binary for each unit */
    Fleet(Model model, TermRanges ranges, Reserve reserve, boolean merge, Enforcement enforcement) {
        state = ranges.state();
        Set<Term> terms = Stream.concat(ranges.rules().formulas(), Stream.of(reserve.requirement()))
                .flatMap(formula -> formula.terms().stream())
                .collect(Collectors.toCollection(LinkedHashSet::new));
        Map<String, List<Object>> marks = marks(ranges.rules(), terms);
        for (Plant plant : ranges.state().study().plants().values()) {
            int first = model.variableCount();
            Map<Object, List<Unit>> alike = new LinkedHashMap<>();
            for (Unit unit : plant.units()) {
                Object key = merge ? List.of(ranges.unit(unit), marks.getOrDefault(unit.id(), List.of())) : unit.id();
                alike.computeIfAbsent(key, any -> new ArrayList<>()).add(unit);
            }
            byPlant.put(
                    plant.id(),
                    alike.values().stream()
                            .map(units -> block(model, units, ranges.unit(units.get(0)), enforcement))
                            .toList());
            enforcement.hold(
                    Violation.Rule.PLANT_UNITS, running(plant), ranges.state().unitCount(plant));
            enforcement.hold(Violation.Rule.PLANT_MW, mw(plant), ranges.state().plantMw(plant));
            if (!terms.contains(new Term("N", plant.id())) && !terms.contains(new Term("Noff", plant.id()))) {
                model.excuse(first, solution -> counts(plant, solution).isPresent());
            }
        }
    }

    Linear mw(Plant plant) {
        return sum(blocks(plant).stream().map(Block::mw));
    }

    Linear running(Plant plant) {
        return sum(blocks(plant).stream().map(Block::count));
    }

    /** Of units that make up whole blocks, as those of any set or term in force do. */
    Linear mw(List<String> units) {
        return sum(units.stream().map(byUnit::get).filter(Objects::nonNull).map(Block::mw));
    }

    /** The running units, each block's output shared evenly over the first in commitment order. */
    Map<String, Double> unitMw(Solution solution) {
        Map<String, Double> unitMw = new HashMap<>();
        for (Plant plant : state.study().plants().values()) {
            int[] counts = counts(plant, solution).orElseGet(() -> rounded(plant, solution));
            for (int b = 0; b < counts.length; b++) {
                Block block = blocks(plant).get(b);
                for (Unit unit : block.units.subList(0, counts[b])) {
                    unitMw.put(unit.id(), solution.value(block.mw) / counts[b]);
                }
            }
        }
        return unitMw;
    }

    /** Whole numbers of units that can give each block's output: the solution's own if they are whole, else the fewest. */
    private Optional<int[]> counts(Plant plant, Solution solution) {
        List<Block> blocks = blocks(plant);
        int[] counts = rounded(plant, solution);
        boolean whole = true;
        for (int b = 0; b < counts.length; b++) {
            whole &= Math.abs(solution.value(blocks.get(b).count) - counts[b]) < TOLERANCE;
        }
        if (whole) {
            return Optional.of(counts);
        }
        int total = 0;
        for (int b = 0; b < counts.length; b++) {
            Block block = blocks.get(b);
            double mw = solution.value(block.mw);
            counts[b] = block.count.size() == 0
                    ? counts[b]
                    : mw <= TOLERANCE
                            ? 0
                            : Math.min(block.units.size(), (int) Math.ceil(mw / block.runningMw.high() - TOLERANCE));
            if (counts[b] * block.runningMw.low() > mw + TOLERANCE && counts[b] > 0) {
                return Optional.empty();
            }
            total += counts[b];
        }
        return state.unitCount(plant).excess(total) == 0 ? Optional.of(counts) : Optional.empty();
    }

    private int[] rounded(Plant plant, Solution solution) {
        List<Block> blocks = blocks(plant);
        int[] counts = new int[blocks.size()];
        Arrays.setAll(counts, b -> (int) Math.round(solution.value(blocks.get(b).count)));
        return counts;
    }

    private List<Block> blocks(Plant plant) {
        return byPlant.getOrDefault(plant.id(), List.of());
    }

    private Block block(Model model, List<Unit> units, UnitRange range, Enforcement enforcement) {
        Interval counts = range.count().times(units.size());
        Linear count = counts.isPoint()
                ? Linear.constant(counts.low())
                : Linear.of(model.integer("running", counts.low(), counts.high()));
        Linear mw = model.quantity("output", range.mw().times(units.size()));
        if (!counts.isPoint()) {
            model.atMost("unit_min", new Linear().add(count, range.runningMw().low()), mw);
            model.atMost(
                    "unit_max", mw, new Linear().add(count, range.runningMw().high()));
        }
        if (range.must() && !range.isOperable()) {
            enforcement.hold(Violation.Rule.UNIT_STATE, count, Interval.of(units.size()));
        }
        Block block = new Block(units, range.runningMw(), count, mw);
        byUnit.put(units.get(0).id(), block);
        return block;
    }

    /** For each unit, the sets that it lies in and the terms that name it. */
    private static Map<String, List<Object>> marks(Rules rules, Set<Term> terms) {
        Map<String, List<Object>> marks = new HashMap<>();
        List<List<String>> sets = new ArrayList<>(rules.unitSets());
        terms.stream().filter(term -> term.function().equals("P")).forEach(term -> sets.add(List.of(term.name())));
        for (int i = 0; i < sets.size(); i++) {
            for (String unit : sets.get(i)) {
                marks.computeIfAbsent(unit, any -> new ArrayList<>()).add(i);
            }
        }
        return marks;
    }

    private static Linear sum(Stream<Linear> forms) {
        Linear sum = new Linear();
        forms.forEach(sum::add);
        return sum;
    }
}

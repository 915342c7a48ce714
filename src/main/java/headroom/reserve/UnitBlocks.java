package headroom.reserve;

import static java.util.Objects.requireNonNull;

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
import headroom.study.Unit;
import headroom.study.step.AlikeUnits;
import headroom.study.step.StepState;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The hydro units of one reserve problem. Units that no row can tell apart form one block, with a total output, which
 * spares the search every reordering of them.
 */
final class UnitBlocks {
    private static final double TOLERANCE = 1e-6;

    /** @param count absent where nothing depends on it, and the search itself keeps the output to whole units */
    record Block(
            List<Unit> units, Interval runningMw, @Nullable Linear count, Linear mw) {}

    private record Station(List<Block> blocks, Interval unitCount) {}

    private final Map<String, Station> stations = new LinkedHashMap<>();
    private final Map<String, Block> byFirstUnit = new HashMap<>();

    UnitBlocks(
            Model model,
            TermRanges ranges,
            Reserve reserve,
            ReserveMethod search,
            Enforcement enforcement,
            SustainRows water) {
        StepState state = ranges.state();
        Set<Term> terms = Stream.concat(ranges.rules().formulas(), Stream.of(reserve.requirement()))
                .flatMap(formula -> formula.terms().stream())
                .collect(Collectors.toCollection(LinkedHashSet::new));
        List<List<String>> sets = new ArrayList<>(ranges.rules().unitSets());
        terms.stream().filter(term -> term.function().equals("P")).forEach(term -> sets.add(List.of(term.name())));
        Function<Unit, List<Integer>> memberships = AlikeUnits.memberships(sets);
        for (Plant plant : state.study().plants().values()) {
            int first = model.variableCount();
            AlikeUnits alike = AlikeUnits.of(plant.units())
                    .apart(unit -> search == ReserveMethod.PAPER || unit.hasForbiddenZone() || water.needsAlone(unit))
                    .by(water::trait)
                    .by(ranges::unit)
                    .by(memberships);
            Interval unitCount = state.unitCount(plant);
            Interval possible = ranges.of(new Term("N", plant.id()));
            boolean named = terms.contains(new Term("N", plant.id()))
                    || terms.contains(new Term("Noff", plant.id()))
                    || water.isShort(plant.reservoir())
                    || state.study().pumps().values().stream()
                            .anyMatch(pump -> pump.plant().equals(plant.id()));
            boolean counted = search != ReserveMethod.BRANCH_AND_BOUND
                    || named
                    || !possible.within(unitCount).equals(possible);
            Station station = new Station(
                    alike.groups().stream()
                            .map(units -> block(model, units, ranges.unit(units.get(0)), counted, enforcement))
                            .toList(),
                    unitCount);
            stations.put(plant.id(), station);
            enforcement.hold(Violation.Rule.PLANT_MW, plant.id(), mw(plant), state.plantMw(plant));
            if (counted) {
                enforcement.hold(Violation.Rule.PLANT_UNITS, plant.id(), running(plant), unitCount);
            }
            if (counted && !named) {
                model.waiveIntegrality(first, solution -> isWhole(station, solution) || fits(station, solution));
            }
        }
    }

    Linear mw(Plant plant) {
        return sum(blocks(plant).map(Block::mw));
    }

    Linear running(Plant plant) {
        return sum(blocks(plant).map(block -> requireNonNull(block.count)));
    }

    /** Of units that make up whole blocks, as those of any set or term in force do. */
    Linear mw(List<String> units) {
        return sum(units.stream().map(byFirstUnit::get).filter(Objects::nonNull).map(Block::mw));
    }

    /** The running units, each block's output shared evenly over the first in commitment order. */
    Map<String, Double> unitMw(Solution solution) {
        Map<String, Double> unitMw = new HashMap<>();
        for (Station station : stations.values()) {
            boolean whole = isWhole(station, solution);
            for (Block block : station.blocks) {
                int count = whole && block.count != null
                        ? (int) Math.round(solution.value(block.count))
                        : fewest(block, solution);
                block.units.subList(0, count).forEach(unit -> unitMw.put(unit.id(), solution.value(block.mw) / count));
            }
        }
        return unitMw;
    }

    private static boolean isWhole(Station station, Solution solution) {
        return station.blocks.stream()
                .allMatch(block -> block.count == null
                        || Math.abs(Math.IEEEremainder(solution.value(block.count), 1)) < TOLERANCE);
    }

    /** Whether the fewest units that can give each block's output will do, whatever the solution's own counts are. */
    private static boolean fits(Station station, Solution solution) {
        int total = 0;
        for (Block block : station.blocks) {
            int count = fewest(block, solution);
            if (count > 0 && count * block.runningMw.low() > solution.value(block.mw) + TOLERANCE) {
                return false;
            }
            total += count;
        }
        return station.unitCount.excess(total) == 0;
    }

    private static int fewest(Block block, Solution solution) {
        if (block.count != null && block.count.size() == 0) {
            return (int) Math.round(block.count.offset());
        }
        double mw = solution.value(block.mw);
        return mw <= TOLERANCE
                ? 0
                : Math.min(block.units.size(), (int) Math.ceil((mw - TOLERANCE) / block.runningMw.high()));
    }

    Stream<Block> blocks(Plant plant) {
        return requireNonNull(stations.get(plant.id())).blocks.stream();
    }

    private Block block(Model model, List<Unit> units, UnitRange range, boolean counted, Enforcement enforcement) {
        Interval counts = range.count().times(units.size());
        Linear mw = model.quantity("output", range.mw().times(units.size()));
        Linear count = null;
        String first = units.get(0).id();
        if (counts.isPoint()) {
            count = Linear.constant(counts.low());
            Interval needed = range.must() ? Interval.of(units.size()) : Interval.ALL;
            enforcement.hold(Violation.Rule.UNIT_STATE, first, count, needed);
        } else if (counted) {
            count = Linear.of(model.integer("running", counts.low(), counts.high()));
            model.about(first).atMost("unit_min", count.times(range.runningMw().low()), mw);
            model.about(first)
                    .atMost("unit_max", mw, count.times(range.runningMw().high()));
        } else if (mw.size() > 0) {
            model.multipleOf(mw.variable(0), range.runningMw());
        }
        Block block = new Block(units, range.runningMw(), count, mw);
        byFirstUnit.put(first, block);
        return block;
    }

    private static Linear sum(Stream<Linear> forms) {
        Linear sum = new Linear();
        forms.forEach(sum::add);
        return sum;
    }
}

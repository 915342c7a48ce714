package headroom.schedule.instance;

import headroom.study.Plant;
import headroom.study.Unit;
import headroom.study.step.Horizon;
import headroom.study.step.StepState;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The paper's Algorithm 1: a plant's configurations over a horizon. Each grows from a smaller one by the next unit in
 * commitment order, and also by the few later units that stand in for it where it is out, restricted or constrained.
 */
public final class ConfigurationGenerator {
    /** Every stand-in can double the list. Past this size, configurations with many stand-ins are left out. */
    private static final int MOST_CONFIGURATIONS = 250;

    private final Plant plant;
    private final List<StepState> steps;
    private final int size;
    /** For each unit, the steps at which it is in service, unrestricted too, and forced on. */
    private final List<BitSet> available = new ArrayList<>();

    private final List<BitSet> unrestricted = new ArrayList<>();
    private final List<BitSet> forced = new ArrayList<>();
    /** For each contingency or topology set that splits the plant, the steps at which it is in force. */
    private final Map<Configuration, BitSet> sets = new LinkedHashMap<>();

    private ConfigurationGenerator(Plant plant, List<StepState> steps) {
        this.plant = plant;
        this.steps = steps;
        size = plant.units().size();
        for (Unit unit : plant.units()) {
            available.add(when(step -> !step.isOut(unit.id())));
            unrestricted.add(when(step -> !step.isOut(unit.id()) && !step.isRestricted(unit)));
            forced.add(when(step -> step.isForcedOn(unit)));
        }
        // Units that give no SFC need stand-ins that do, and the other way round, as the members of a set do.
        for (boolean sfc : List.of(true, false)) {
            Configuration members = Configuration.of(plant, unit -> unit.sfc() == sfc);
            if (members.count() > 0 && members.count() < size) {
                sets.put(members, when(step -> true));
            }
        }
        for (int t = 0; t < steps.size(); t++) {
            for (List<String> set : steps.get(t).rules().unitSets()) {
                Configuration members = Configuration.of(plant, unit -> set.contains(unit.id()));
                if (members.count() > 0 && members.count() < size) {
                    sets.computeIfAbsent(members, any -> new BitSet()).set(t);
                }
            }
        }
    }

    /** The configurations that a plant may take at one step of a horizon, smallest first. Its override is left aside. */
    public static List<List<Unit>> at(Horizon horizon, Plant plant, StepState step) {
        Configuration must = Configuration.of(plant, step::isForcedOn);
        Configuration may = Configuration.of(plant, unit -> !step.isOut(unit.id()));
        return generate(horizon, plant).stream()
                .map(configuration -> configuration.between(must, may))
                .distinct()
                .filter(configuration -> step.unitCount(plant).excess(configuration.count()) == 0)
                .sorted(Comparator.comparingInt(Configuration::count))
                .map(configuration -> configuration.units(plant))
                .toList();
    }

    /** With the forced set, the initial state and every override, and the ways up and down from the initial state. */
    static Set<Configuration> generate(Horizon horizon, Plant plant) {
        ConfigurationGenerator generator = new ConfigurationGenerator(plant, horizon.steps());
        Set<Configuration> all = generator.withStandIns(0);
        for (int standIns = 1; standIns <= generator.size; standIns++) {
            Set<Configuration> more = generator.withStandIns(standIns);
            if (more.size() > MOST_CONFIGURATIONS || more.size() == all.size()) {
                break;
            }
            all = more;
        }
        Configuration initial =
                Configuration.of(plant, unit -> horizon.initial().unit(unit).running());
        all.add(initial);
        Configuration up = initial;
        Configuration down = initial;
        for (int i = 0; i < generator.size; i++) {
            up = up.with(i, up.runs(i) || !generator.available.get(i).isEmpty());
            down = down.with(generator.size - 1 - i, false);
            all.add(up);
            all.add(down);
        }
        for (StepState step : horizon.steps()) {
            if (step.fixedUnits(plant.id()).isPresent()) {
                all.add(Configuration.of(plant, step::mustRun));
            }
        }
        return all;
    }

    private Set<Configuration> withStandIns(int standIns) {
        Configuration always = Configuration.of(plant, unit -> steps.stream().allMatch(step -> step.isForcedOn(unit)));
        Set<Configuration> found = new LinkedHashSet<>(List.of(always));
        extend(always, 0, standIns, found);
        return found;
    }

    private void extend(Configuration base, int from, int standIns, Set<Configuration> found) {
        List<Integer> candidates = IntStream.range(from, size)
                .filter(i -> !base.runs(i) && !available.get(i).isEmpty())
                .boxed()
                .toList();
        if (candidates.isEmpty()) {
            return;
        }
        int next = candidates.get(0);
        Set<Integer> added = new TreeSet<>(List.of(next));
        if (standIns > 0 && found.size() <= MOST_CONFIGURATIONS) {
            candidates.stream().filter(i -> !forced.get(i).isEmpty()).forEach(added::add);
            cover(candidates, available::get, added);
            cover(candidates, unrestricted::get, added);
            sets.forEach((members, inForce) -> {
                if (members.runs(next)) {
                    cover(
                            candidates,
                            i -> members.runs(i) ? without(available.get(i), inForce) : available.get(i),
                            added);
                }
            });
        }
        for (int unit : added) {
            Configuration larger = base.with(unit, true);
            found.add(larger);
            extend(larger, unit + 1, unit == next ? standIns : standIns - 1, found);
        }
    }

    /** Takes candidates in order, each only if it serves a step that those before it leave unserved. */
    private static void cover(List<Integer> candidates, IntFunction<BitSet> serves, Set<Integer> added) {
        BitSet served = new BitSet();
        for (int unit : candidates) {
            if (!without(serves.apply(unit), served).isEmpty()) {
                added.add(unit);
                served.or(serves.apply(unit));
            }
        }
    }

    private static BitSet without(BitSet all, BitSet some) {
        BitSet rest = (BitSet) all.clone();
        rest.andNot(some);
        return rest;
    }

    private BitSet when(Predicate<StepState> holds) {
        BitSet found = new BitSet();
        IntStream.range(0, steps.size()).filter(t -> holds.test(steps.get(t))).forEach(found::set);
        return found;
    }
}

package headroom.study.step;

import headroom.study.Unit;
import headroom.study.Yield;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Groups units that a model cannot tell apart. All start in one group, and each trait that matters to the model splits
 * the groups further. Any thread.
 */
public final class AlikeUnits {

    private record GroupAndTrait<T>(int group, T trait) {}

    private final List<Unit> units;

    /** By unit. Groups are numbered in the order of their first units. */
    private final int[] groupOf;

    private AlikeUnits(List<Unit> units, int[] groupOf) {
        this.units = units;
        this.groupOf = groupOf;
    }

    public static AlikeUnits of(List<Unit> units) {
        return new AlikeUnits(units, new int[units.size()]);
    }

    /** The trait of lying in the same sets: for a unit, the indices of those that hold its id. */
    public static Function<Unit, List<Integer>> memberships(List<List<String>> sets) {
        Map<String, List<Integer>> byUnit = new HashMap<>();
        for (int i = 0; i < sets.size(); i++) {
            for (String unit : Set.copyOf(sets.get(i))) {
                byUnit.computeIfAbsent(unit, any -> new ArrayList<>()).add(i);
            }
        }
        return unit -> byUnit.getOrDefault(unit.id(), List.of());
    }

    /** Units stay together only if their traits are equal. */
    public <T> AlikeUnits by(Function<Unit, T> trait) {
        Map<GroupAndTrait<T>, Integer> numbers = new HashMap<>();
        int[] refined = new int[units.size()];
        for (int i = 0; i < refined.length; i++) {
            GroupAndTrait<T> key = new GroupAndTrait<>(groupOf[i], trait.apply(units.get(i)));
            refined[i] = numbers.computeIfAbsent(key, any -> numbers.size());
        }
        return new AlikeUnits(units, refined);
    }

    /** Each of these units stands alone. */
    public AlikeUnits apart(Predicate<Unit> alone) {
        return by(unit -> alone.test(unit) ? unit.id() : "");
    }

    /** By their power and flow at each yield, their SFC and their cost of a start or a stop. */
    public AlikeUnits byRatings() {
        AlikeUnits alike = by(Unit::sfc).by(unit -> unit.maneuverCost().expression());
        for (Yield point : Yield.values()) {
            alike = alike.by(unit -> unit.mw(point).expression()).by(unit -> unit.m3s(point));
        }
        return alike;
    }

    /** Of two units, by their places in the list. */
    public boolean areAlike(int unit, int other) {
        return groupOf[unit] == groupOf[other];
    }

    /** Each group as places in the list, in order. */
    public List<List<Integer>> indices() {
        return List.copyOf(IntStream.range(0, units.size())
                .boxed()
                .collect(Collectors.groupingBy(i -> groupOf[i], TreeMap::new, Collectors.toList()))
                .values());
    }

    public List<List<Unit>> groups() {
        return indices().stream()
                .map(group -> group.stream().map(units::get).toList())
                .toList();
    }
}

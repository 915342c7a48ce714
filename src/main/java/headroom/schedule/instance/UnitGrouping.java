package headroom.schedule.instance;

import headroom.expression.Term;
import headroom.study.Study;
import headroom.study.Unit;
import headroom.study.step.AlikeUnits;
import headroom.study.step.LimitsInForce;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Which units the rules of a horizon tell apart. Plants are known by their index, and units by their place in the plant. Any thread. */
public final class UnitGrouping {
    private final Set<Term> terms;
    private final Map<String, Double> longestMinimumMinutes = new HashMap<>();
    private final List<AlikeUnits> interchangeable;
    private final List<List<List<Integer>>> classes;

    /**
     * @param instance with its steps already
     * @param terms of every expression
     */
    UnitGrouping(Instance instance, Set<Term> terms) {
        this.terms = terms;
        instance.plants.forEach(plant -> plant.units().forEach(unit -> noteMinimumTimes(instance, unit)));
        interchangeable = interchangeable(instance);
        // A ramp ties a unit to what it gave before.
        classes = interchangeable.stream()
                .map(alike -> alike.apart(unit -> isHeldByRamp(instance, unit)).indices())
                .toList();
    }

    /** Whether some expression uses the unit's own output. */
    public boolean isNamed(Unit unit) {
        return terms.contains(new Term("P", unit.id()));
    }

    /** The longest that a unit is ever held running or stopped; 0 if that can never bind, as steps are longer. */
    public double longestMinimumMinutes(Unit unit) {
        return longestMinimumMinutes.getOrDefault(unit.id(), 0.0);
    }

    /** Whether two units of a plant could trade places in any plan. */
    public boolean alike(int h, int unit, int other) {
        return interchangeable.get(h).areAlike(unit, other);
    }

    /** A plant's units in classes, of which only the count and the total output matter. */
    public List<List<Integer>> classes(int h) {
        return classes.get(h);
    }

    private static boolean isHeldByRamp(Instance instance, Unit unit) {
        int h = instance.plantIndex(unit.plant());
        IntToDoubleFunction rampMw = t -> instance.at(Math.max(0, t), h).rampMw(unit);
        return IntStream.range(0, instance.stepCount())
                .anyMatch(t -> Math.min(rampMw.applyAsDouble(t - 1), rampMw.applyAsDouble(t))
                        < instance.largestMoveMw(t, unit));
    }

    private void noteMinimumTimes(Instance instance, Unit unit) {
        double longest = unit.minUpMinutes();
        double shortestStay = instance.initial(unit).minutes();
        for (int t = 0; t < instance.stepCount(); t++) {
            longest = Math.max(
                    longest, instance.at(t, instance.plantIndex(unit.plant())).minimumMinutes(unit, false));
            shortestStay = Math.min(shortestStay, instance.period(t).minutes());
        }
        longestMinimumMinutes.put(unit.id(), longest > shortestStay ? longest : 0);
    }

    private List<AlikeUnits> interchangeable(Instance instance) {
        Study study = instance.study;
        LimitsInForce all = new LimitsInForce(study.limits(), study.topology(), study.contingencies());
        Set<List<String>> sets = new LinkedHashSet<>(all.unitSets());
        instance.horizon.steps().forEach(step -> sets.addAll(step.rules().unitSets()));
        Stream.concat(study.overrides().stream(), study.guideline().stream()).forEach(row -> sets.add(row.units()));
        Function<Unit, List<Integer>> memberships = AlikeUnits.memberships(List.copyOf(sets));
        Set<String> singledOut = new HashSet<>();
        instance.horizon.steps().forEach(step -> step.outages().forEach(outage -> singledOut.add(outage.equipment())));
        study.parameters().keySet().stream()
                .filter(cell -> cell.table().equals("units"))
                .forEach(cell -> singledOut.add(cell.id()));
        return instance.plants.stream()
                .map(plant -> AlikeUnits.of(plant.units())
                        .apart(unit ->
                                longestMinimumMinutes(unit) > 0 || isNamed(unit) || singledOut.contains(unit.id()))
                        .byRatings()
                        .by(unit -> unit.setpointCost().expression())
                        .by(Unit::rampMwPerMinute)
                        .by(Unit::forbiddenMw)
                        .by(unit -> study.network().unitBuses().getOrDefault(unit.id(), ""))
                        .by(memberships))
                .toList();
    }
}

package headroom.schedule.counts;

import headroom.expression.Interval;
import headroom.milp.Linear;
import headroom.milp.Model;
import headroom.result.Violation;
import headroom.schedule.instance.Configuration;
import headroom.schedule.instance.Draft;
import headroom.schedule.instance.Instance;
import headroom.schedule.instance.PlantStep;
import headroom.schedule.model.ScheduleRows;
import headroom.study.River;
import headroom.study.Unit;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A whole horizon in counts of running units. Each start or stop that a change of count needs is paid, and the share of
 * {@code change_cost} that it proves. Setpoint costs are left out.
 */
final class CountModel {
    private CountModel() {}

    static ScheduleRows<UnitClassRows> of(
            Model whole, Instance instance, Draft reference, ScheduleRows.PlantFactory<UnitClassRows> plants) {
        ScheduleRows<UnitClassRows> rows =
                new ScheduleRows<>(whole, instance, instance.wholeHorizon(), reference, instance.breachPrice, plants);
        rows.tieSteps();
        for (int h = 0; h < instance.plants.size(); h++) {
            for (int t = 0; t < instance.stepCount(); t++) {
                priceSwitching(rows, t, h);
            }
        }
        for (River river : instance.study.rivers().values()) {
            for (int t = 0; t < instance.stepCount(); t++) {
                roundRiverMinimum(rows, t, river);
            }
        }
        return rows;
    }

    /** How many of a class run in a configuration. */
    static int count(Configuration configuration, List<Integer> members) {
        return (int) members.stream().filter(configuration::runs).count();
    }

    private static void priceSwitching(ScheduleRows<UnitClassRows> rows, int t, int h) {
        PlantStep at = rows.instance.at(t, h);
        Linear changed = rows.model.quantity("changed", new Interval(0, at.changeCost > 0 ? 1 : 0));
        rows.model.addCost(changed, at.changeCost);
        List<List<Integer>> classes = rows.instance.units.classes(h);
        for (int c = 0; c < classes.size(); c++) {
            Unit unit = at.plant.units().get(classes.get(c).get(0));
            double cost = at.cost(unit.maneuverCost());
            if (cost > 0 || at.changeCost > 0) {
                Model model = rows.model(t).about(unit.id());
                Linear before = t > 0
                        ? rows.plant(t - 1, h).running(c)
                        : Linear.constant(count(rows.instance.initial(h), classes.get(c)));
                Linear starts = model.quantity("starts", Model.NON_NEGATIVE);
                Linear stops = model.quantity("stops", Model.NON_NEGATIVE);
                model.equal(
                        "switched",
                        Linear.difference(rows.plant(t, h).running(c), before),
                        Linear.difference(starts, stops));
                model.addCost(starts.plus(stops), cost);
                if (at.changeCost > 0) {
                    model.atMost(
                            "changed",
                            starts.plus(stops),
                            changed.times(classes.get(c).size()));
                }
            }
        }
    }

    /**
     * A part of a unit cannot pass a river's minimum: either a whole one more runs, or the rest is spilled. This is the mixed-integer
     * rounding cut of Σ max_m3s · y + spill ≥ min_m3s, divided by the largest unit's flow.
     */
    private static void roundRiverMinimum(ScheduleRows<UnitClassRows> rows, int t, River river) {
        Instance instance = rows.instance;
        double leastM3s = instance.horizon.step(t).riverM3s(river).low();
        int[] plants = IntStream.range(0, instance.plants.size())
                .filter(h -> instance.plants.get(h).river().equals(river.id()))
                .toArray();
        Linear otherM3s = rows.water.enteringM3s(t, river).times(1);
        Arrays.stream(plants).forEach(h -> otherM3s.add(rows.plant(t, h).m3s(), -1));
        double largestM3s = Arrays.stream(plants)
                .mapToObj(instance.plants::get)
                .flatMap(plant -> plant.units().stream())
                .mapToDouble(Unit::maxM3s)
                .max()
                .orElse(0);
        double restM3s = largestM3s > 0 ? leastM3s % largestM3s : 0;
        if (restM3s < 1e-6) {
            return;
        }
        for (int h : plants) {
            List<Unit> units = instance.plants.get(h).units();
            for (int i = 0; i < units.size(); i++) {
                otherM3s.add(
                        rows.plant(t, h).runs(i), Math.min(restM3s, units.get(i).maxM3s()));
            }
        }
        double wholeUnits = Math.ceil(leastM3s / largestM3s);
        rows.enforcement(t)
                .atMost(Violation.Rule.RIVER_FLOW, river.id(), Linear.constant(restM3s * wholeUnits), otherM3s);
    }
}

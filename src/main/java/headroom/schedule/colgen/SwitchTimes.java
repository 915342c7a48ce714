package headroom.schedule.colgen;

import headroom.result.Violation;
import headroom.schedule.instance.Configuration;
import headroom.schedule.instance.Draft;
import headroom.schedule.instance.Instance;
import headroom.study.Period;
import headroom.study.Unit;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * When each unit of a plant last started or stopped, along one path. It steers a shortest path clear of minimum times;
 * the rows of {@code MinimumTimesRule} are what enforce them.
 */
final class SwitchTimes {
    private final Instance instance;
    private final int plant;
    /** In minutes from the horizon's start. */
    private final double[] switchedAt;

    private SwitchTimes(Instance instance, int plant, double[] switchedAt) {
        this.instance = instance;
        this.plant = plant;
        this.switchedAt = switchedAt;
    }

    /** As a draft leaves it before a step; empty for a plant with no minimum times. */
    static Optional<SwitchTimes> before(Instance instance, Draft draft, int step, int plant) {
        List<Unit> units = instance.plants.get(plant).units();
        if (units.stream().allMatch(unit -> instance.units.longestMinimumMinutes(unit) == 0)) {
            return Optional.empty();
        }
        double[] switchedAt = units.stream()
                .mapToDouble(unit -> -instance.initial(unit).minutes())
                .toArray();
        SwitchTimes clock = new SwitchTimes(instance, plant, switchedAt);
        for (int t = 0; t < step; t++) {
            clock = clock.after(t, draft.before(instance, t, plant), draft.configuration(t, plant));
        }
        return Optional.of(clock);
    }

    SwitchTimes after(int t, Configuration from, Configuration to) {
        if (from.equals(to)) {
            return this;
        }
        double[] later = switchedAt.clone();
        Arrays.setAll(later, i -> from.runs(i) == to.runs(i) ? later[i] : minutes(t));
        return new SwitchTimes(instance, plant, later);
    }

    /** The price of the minutes by which a change at a step comes too soon. */
    double breachCost(int t, Configuration from, Configuration to) {
        List<Unit> units = instance.plants.get(plant).units();
        double early = 0;
        for (int i = 0; i < switchedAt.length; i++) {
            Unit unit = units.get(i);
            if (from.runs(i) != to.runs(i) && !instance.horizon.step(t).isOut(unit.id())) {
                early += Math.max(
                        0, switchedAt[i] + instance.at(t, plant).minimumMinutes(unit, from.runs(i)) - minutes(t));
            }
        }
        return early * instance.breachPrice * Violation.Rule.MIN_UP.weight();
    }

    private double minutes(int t) {
        return new Period(instance.period(0).start(), instance.period(t).start()).minutes();
    }
}

package headroom.schedule;

import headroom.grid.Enforcement;
import headroom.result.Violation;
import headroom.study.Unit;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * When each unit of a plant last started or stopped, along one path. It steers a shortest path clear of minimum times;
 * the rows of {@link UnitDynamics} are what enforce them.
 */
final class SwitchClock {
    private final Instance problem;
    private final int plant;
    /** In minutes from the horizon's start. */
    private final double[] switchedAt;

    private SwitchClock(Instance problem, int plant, double[] switchedAt) {
        this.problem = problem;
        this.plant = plant;
        this.switchedAt = switchedAt;
    }

    /** As a draft leaves it before a step; empty for a plant with no minimum times. */
    static Optional<SwitchClock> before(Instance problem, Solved draft, int step, int plant) {
        List<Unit> units = problem.plants.get(plant).units();
        if (units.stream().allMatch(unit -> problem.longestMinimumMinutes(unit) == 0)) {
            return Optional.empty();
        }
        SwitchClock clock = new SwitchClock(
                problem,
                plant,
                units.stream()
                        .mapToDouble(
                                unit -> -problem.horizon.initial().unit(unit).minutes())
                        .toArray());
        for (int t = 0; t < step; t++) {
            clock = clock.after(t, draft.before(problem, t, plant), draft.configuration(t, plant));
        }
        return Optional.of(clock);
    }

    SwitchClock after(int t, Configuration from, Configuration to) {
        if (from.equals(to)) {
            return this;
        }
        double[] later = switchedAt.clone();
        Arrays.setAll(later, i -> from.runs(i) == to.runs(i) ? later[i] : minutes(t));
        return new SwitchClock(problem, plant, later);
    }

    /** The price of the minutes by which a change at a step comes too soon. */
    double breachCost(int t, Configuration from, Configuration to) {
        List<Unit> units = problem.plants.get(plant).units();
        double early = 0;
        for (int i = 0; i < switchedAt.length; i++) {
            Unit unit = units.get(i);
            if (from.runs(i) != to.runs(i) && !problem.horizon.step(t).isOut(unit.id())) {
                early += Math.max(
                        0, switchedAt[i] + problem.at(t, plant).minimumMinutes(unit, from.runs(i)) - minutes(t));
            }
        }
        return early * problem.breachPrice * Enforcement.weight(Violation.Rule.MIN_UP);
    }

    private double minutes(int t) {
        return (problem.horizon.step(t).period().start().toEpochMilli()
                        - problem.horizon.step(0).period().start().toEpochMilli())
                / 60_000.0;
    }
}

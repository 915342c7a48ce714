package headroom.schedule.instance;

import headroom.result.PlanStep;
import headroom.study.FixedUnits;
import headroom.study.Period;
import headroom.study.Plant;
import headroom.study.step.Horizon;
import headroom.study.step.StepState;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A price on leaving some wished-for configurations: a guideline's, or an earlier plan's. */
public record Preference(@Nullable Configuration[][] wished, double price) {
    static Preference guideline(Horizon horizon, List<Plant> plants, double price) {
        Configuration[][] wished = new Configuration[horizon.size()][plants.size()];
        for (int t = 0; t < horizon.size(); t++) {
            StepState step = horizon.step(t);
            Map<String, FixedUnits> overrides = Horizon.guideline(step);
            StepState fixed = step.withFixedUnits(overrides.values());
            for (int h = 0; h < plants.size(); h++) {
                if (overrides.containsKey(plants.get(h).id())) {
                    wished[t][h] = Configuration.of(plants.get(h), fixed::mustRun);
                }
            }
        }
        return new Preference(wished, price);
    }

    /** At each step that starts within the plan. */
    static Preference plan(Horizon horizon, List<Plant> plants, List<PlanStep> plan, double price) {
        Configuration[][] wished = new Configuration[horizon.size()][plants.size()];
        for (int t = 0; t < horizon.size(); t++) {
            Configuration[] step = wished[t];
            covering(plan, horizon.step(t).period())
                    .ifPresent(planned -> Arrays.setAll(
                            step,
                            h -> Configuration.of(
                                    plants.get(h), unit -> planned.running().containsKey(unit.id()))));
        }
        return new Preference(wished, price);
    }

    /** The step of a plan within which a period starts. */
    public static Optional<PlanStep> covering(List<PlanStep> plan, Period period) {
        return plan.stream()
                .filter(step -> new Period(step.start(), step.end()).contains(period.start()))
                .findFirst();
    }

    public Optional<Configuration> at(int t, int h) {
        return Optional.ofNullable(wished[t][h]);
    }

    double cost(int t, int h, Configuration configuration) {
        return wished[t][h] == null || configuration.equals(wished[t][h]) ? 0 : price;
    }
}

package headroom.run.solve;

import headroom.result.Schedule;
import headroom.study.Period;
import headroom.study.Study;
import headroom.study.step.StepState;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The most that any valid schedule could save on one. A water value or an export can bring a cost near 0 or below it, so the
 * gap is measured against the load, and never against the cost.
 *
 * @param amount the cost less the lower bound
 * @param loadMwh of all zones over the schedule's steps; 0 if the study no longer has those steps
 */
public record CostGap(double amount, double loadMwh) {
    /** Empty unless the schedule is valid and has a bound. */
    public static Optional<CostGap> of(Study study, Schedule schedule) {
        Double bound = schedule.bound();
        if (bound == null
                || !Double.isFinite(bound)
                || schedule.plan().isEmpty()
                || !schedule.assessment().violations().isEmpty()) {
            return Optional.empty();
        }
        List<Period> periods = schedule.plan().stream()
                .map(step -> new Period(step.start(), step.end()))
                .toList();
        double loadMwh = Set.copyOf(study.steps()).containsAll(periods)
                ? periods.stream()
                        .mapToDouble(period -> loadMwh(StepState.of(study, period)))
                        .sum()
                : 0;
        return Optional.of(new CostGap(Math.max(0, schedule.assessment().cost() - bound), loadMwh));
    }

    /** Empty where there is no load. */
    public Optional<Double> perMwh() {
        return loadMwh > 0 ? Optional.of(amount / loadMwh) : Optional.empty();
    }

    private static double loadMwh(StepState step) {
        return step.period().hours()
                * step.study().zones().values().stream()
                        .mapToDouble(zone -> step.of(zone.loadMw()))
                        .sum();
    }
}

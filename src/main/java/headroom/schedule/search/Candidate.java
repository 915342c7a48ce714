package headroom.schedule.search;

import static java.util.Objects.requireNonNull;

import headroom.check.ScheduleCheck;
import headroom.result.Assessment;
import headroom.result.PlanStep;
import headroom.result.StepPrices;
import headroom.result.Violation;
import headroom.schedule.instance.Draft;
import headroom.schedule.instance.Draft.DraftStep;
import headroom.schedule.instance.Instance;
import java.time.Instant;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A whole plan with the validator's verdict on it.
 *
 * @param breach the weighted size of its broken rules
 * @param objective its cost, with the price of leaving any guideline or earlier plan
 * @param prices empty unless it holds every rule, and they have been worked out
 */
public record Candidate(
        Draft draft,
        List<PlanStep> plan,
        Assessment assessment,
        double breach,
        double objective,
        List<StepPrices> prices) {
    /** @param draft with every step dispatched */
    public static Candidate of(Instance instance, Draft draft) {
        List<PlanStep> plan = draft.steps().stream()
                .map(step -> requireNonNull(step.planned()))
                .toList();
        Assessment assessment = ScheduleCheck.run(instance.horizon, plan);
        double objective = assessment.cost();
        for (int t = 0; t < instance.stepCount(); t++) {
            for (int h = 0; h < instance.plants.size(); h++) {
                objective += instance.preferenceCost(t, h, draft.configuration(t, h));
            }
        }
        double breach = assessment.violations().stream()
                .mapToDouble(each -> each.size() * each.rule().weight())
                .sum();
        List<StepPrices> prices = draft.steps().stream()
                .map(DraftStep::prices)
                .filter(Objects::nonNull)
                .toList();
        return new Candidate(
                draft,
                plan,
                assessment,
                breach,
                objective,
                breach == 0 && prices.size() == plan.size() ? prices : List.of());
    }

    BitSet brokenSteps() {
        Set<Instant> times =
                assessment.violations().stream().map(Violation::time).collect(Collectors.toSet());
        BitSet broken = new BitSet();
        IntStream.range(0, plan.size())
                .filter(t -> times.contains(plan.get(t).start()))
                .forEach(broken::set);
        return broken;
    }

    Candidate withPrices(List<StepPrices> others) {
        return new Candidate(draft, plan, assessment, breach, objective, others);
    }

    public boolean isValid() {
        return assessment.violations().isEmpty();
    }

    /** Rules come first; cost decides between plans that break them alike. */
    boolean beats(Candidate other) {
        double tie = isValid() || other.isValid() ? 0 : 1e-4 * other.breach;
        return breach < other.breach - tie
                || (breach <= other.breach + tie
                        && objective < other.objective - 1e-6 * Math.abs(other.objective) - 1e-9);
    }
}

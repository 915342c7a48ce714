package headroom.result;

import java.util.Arrays;
import java.util.List;

/** The validator's verdict on a plan: one outcome for each of its steps, every broken rule, and every spill that could wait. */
public record Assessment(List<StepOutcome> steps, List<Violation> violations, List<EarlySpill> spills) {
    public Assessment {
        steps = List.copyOf(steps);
        violations = List.copyOf(violations);
        spills = List.copyOf(spills);
    }

    /** With no spill. */
    public Assessment(List<StepOutcome> steps, List<Violation> violations) {
        this(steps, violations, List.of());
    }

    public double cost(CostTerm term) {
        return steps.stream()
                .mapToDouble(step -> step.costs().getOrDefault(term, 0.0))
                .sum();
    }

    public double cost() {
        return Arrays.stream(CostTerm.values()).mapToDouble(this::cost).sum();
    }
}

package headroom.milp;

import java.util.List;
import java.util.function.Function;

/** What a solver gave back. */
public final class Solution {
    public enum SolutionStatus {
        /** Within the gap that was asked for. */
        OPTIMAL,
        /** Stopped early, with an answer. */
        FEASIBLE,
        INFEASIBLE,
        /** Stopped or failed, with no answer. */
        NONE
    }

    private final SolutionStatus status;
    private final double[] values;
    private final double objective;
    private final double bound;

    Solution(SolutionStatus status, double[] values, double objective, double bound) {
        this.status = status;
        this.values = values;
        this.objective = objective;
        this.bound = bound;
    }

    public static Solution without(SolutionStatus status) {
        return new Solution(status, new double[0], Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);
    }

    public SolutionStatus status() {
        return status;
    }

    public boolean exists() {
        return status == SolutionStatus.OPTIMAL || status == SolutionStatus.FEASIBLE;
    }

    public double value(int variable) {
        return values[variable];
    }

    public double value(Linear form) {
        return form.value(values);
    }

    public <T> double[] values(List<T> items, Function<? super T, Linear> form) {
        return items.stream().map(form).mapToDouble(this::value).toArray();
    }

    public double objective() {
        return objective;
    }

    /** No answer of the model costs less. */
    public double bound() {
        return bound;
    }
}

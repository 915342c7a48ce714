package headroom.milp;

import java.util.Optional;

/** Two bounded quantities, neither negative, of which only one may be above 0. */
public record Opposed(Linear first, Linear second) {
    /** Enforces it with a binary. */
    public void exclude(Model model) {
        double firstMost = model.range(first).high();
        double secondMost = model.range(second).high();
        int isFirst = model.binary("side");
        model.atMost("one_side", first, new Linear().add(isFirst, firstMost));
        model.atMost("one_side", second, Linear.constant(secondMost).add(isFirst, -secondMost));
    }

    /** The quantity that is the smaller at a solution, if both are in use there. */
    public Optional<Linear> lesser(Solution solution, double tolerance) {
        double a = solution.value(first);
        double b = solution.value(second);
        return Math.min(a, b) > tolerance ? Optional.of(a < b ? first : second) : Optional.empty();
    }
}

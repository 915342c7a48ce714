package headroom.milp;

/** Two bounded quantities, neither negative, of which only one may be above 0. */
public record ComplementaryPair(Linear first, Linear second) {
    /** Enforces it with a binary. */
    public void exclude(Model model) {
        double firstMost = model.range(first).high();
        double secondMost = model.range(second).high();
        int isFirst = model.binary("side");
        model.waiveIntegrality(isFirst, solution -> Math.min(solution.value(first), solution.value(second)) < 1e-7);
        model.atMost("one_side", first, new Linear().add(isFirst, firstMost));
        model.atMost("one_side", second, Linear.constant(secondMost).add(isFirst, -secondMost));
    }
}

package headroom.milp;

/** What the models ask of a solver. {@link SolverChoice} says which one answers. Any thread. */
public interface MilpSolver {
    /** Solves by branch and bound. When the budget runs out, the answer is the best that was found by then. */
    Solution solve(Model model, MilpSettings settings, Budget budget);

    /** A new linear program, whose costs are multiplied by the unit on their way in, and divided on their way out. */
    LpSolver emptyLp(double costUnit);

    /** Loads a model, with its integers relaxed. */
    default LpSolver relaxation(Model model) {
        return emptyLp(model.costUnit()).load(model);
    }
}

package headroom.milp;

import headroom.milp.Solution.SolutionStatus;
import java.util.Optional;

/** The solver that the whole process uses, as {@code --solver} names it. Any thread. */
public enum SolverChoice implements MilpSolver {
    /** Each solver for what it does best: HiGHS for linear programs, and SCIP for mixed-integer ones. */
    AUTO,
    HIGHS,
    SCIP;

    private static volatile SolverChoice current = AUTO;

    public static SolverChoice current() {
        return current;
    }

    /** Runs that are going on change solver too, so it is called before any starts. */
    public void choose() {
        current = this;
    }

    @Override
    public Solution solve(Model model, MilpSettings settings, Budget budget) {
        if (budget.isSpent()) {
            return Solution.without(SolutionStatus.NONE);
        }
        model.requireRowsAlone();
        return solver(this == HIGHS).solve(model, settings, budget);
    }

    @Override
    public LpSolver emptyLp(double costUnit) {
        return solver(this != SCIP).emptyLp(costUnit);
    }

    boolean solvesLpsOnHighs() {
        return solver(this != SCIP) instanceof HighsSolver;
    }

    /** SCIP stands in where HiGHS does not load, and {@link HighsLibrary} warns of that. */
    private static MilpSolver solver(boolean highs) {
        OrTools.load();
        Optional<HighsApi> api = highs ? HighsLibrary.api() : Optional.empty();
        return api.isPresent() ? new HighsSolver(api.get()) : new ScipSolver();
    }
}

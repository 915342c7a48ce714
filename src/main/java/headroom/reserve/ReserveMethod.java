package headroom.reserve;

import headroom.expression.Interval;
import headroom.message.Message;
import headroom.milp.BranchAndBound;
import headroom.milp.Budget;
import headroom.milp.LpSolver;
import headroom.milp.Model;
import headroom.milp.ScipSolver;
import headroom.milp.Solution;
import headroom.milp.Solution.SolutionStatus;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;

/** The ways to solve a reserve problem to optimality. */
enum ReserveMethod {
    /** Enough for nearly every problem, and several times faster than starting SCIP. */
    BRANCH_AND_BOUND,
    QUICK,
    PAPER,
    /** The second try, when the validator rejects the first. */
    STRICT;

    private static final double OWN_GAP = 1e-7;
    private static final int OWN_NODES = 400;

    /** Each is tried if those before it give no answer that stands. */
    static List<ReserveMethod> inTurn(boolean paper) {
        return paper ? List.of(PAPER, STRICT) : List.of(BRANCH_AND_BOUND, QUICK, STRICT);
    }

    Model newModel() {
        return new Model(this == PAPER);
    }

    /**
     * Gives no solution once the time is up.
     *
     * @throws CancellationException once the budget is stopped
     */
    Solution run(Model model, Budget budget) {
        if (budget.isSpent()) {
            return unlessSpent(Solution.without(SolutionStatus.NONE), budget);
        }
        Solution solution = switch (this) {
            case BRANCH_AND_BOUND -> BranchAndBound.solve(model, OWN_GAP, OWN_NODES, budget);
            case QUICK -> ScipSolver.solve(model, ScipSolver.Tuning.QUICK, 0, budget);
            case PAPER -> ScipSolver.solve(model, ScipSolver.Tuning.DEFAULTS, 0, budget);
            case STRICT -> ScipSolver.solve(model, ScipSolver.Tuning.STRICT, 0, budget);
        };
        return unlessSpent(solution, budget);
    }

    /** Solves again with the integers exactly whole: a big-M turns their tolerance into real MW. */
    static Solution polish(Model model, Solution found, Budget budget) {
        Map<Integer, Interval> whole = new HashMap<>();
        for (int variable : model.integerVariables()) {
            whole.put(variable, Interval.of(Math.rint(found.value(variable))));
        }
        try (LpSolver solver = LpSolver.of(model)) {
            solver.setRanges(whole);
            return unlessSpent(solver.solve(LpSolver.LpMethod.DUAL, budget), budget);
        }
    }

    private static Solution unlessSpent(Solution solution, Budget budget) {
        if (budget.isStopped()) {
            throw new CancellationException();
        }
        return budget.isSpent() ? Solution.without(SolutionStatus.NONE) : solution;
    }

    /** Why there is no answer. */
    static Message failure(Budget budget) {
        return Message.of(budget.isSpent() ? "solve.outOfTime" : "solve.unverified");
    }
}

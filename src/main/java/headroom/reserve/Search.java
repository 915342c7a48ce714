package headroom.reserve;

import headroom.expression.Interval;
import headroom.message.Message;
import headroom.milp.BranchAndBound;
import headroom.milp.Budget;
import headroom.milp.LpSolver;
import headroom.milp.Model;
import headroom.milp.Scip;
import headroom.milp.Solution;
import headroom.milp.Solution.SolutionStatus;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;

/** The ways to solve a reserve problem to optimality. */
enum Search {
    /** Enough for nearly every problem, and several times faster than starting SCIP. */
    OWN,
    QUICK,
    PAPER,
    /** The second try, when the validator rejects the first. */
    STRICT;

    private static final double OWN_GAP = 1e-7;
    private static final int OWN_NODES = 400;

    /** Each is tried if those before it give no answer that stands. */
    static List<Search> inTurn(boolean paper) {
        return paper ? List.of(PAPER, STRICT) : List.of(OWN, QUICK, STRICT);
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
            case OWN -> BranchAndBound.solve(model, OWN_GAP, OWN_NODES, budget);
            case QUICK -> Scip.solve(model, Scip.Tuning.QUICK, 0, budget);
            case PAPER -> Scip.solve(model, Scip.Tuning.DEFAULTS, 0, budget);
            case STRICT -> Scip.solve(model, Scip.Tuning.STRICT, 0, budget);
        };
        return unlessSpent(solution, budget);
    }

    /** Solves again with the integers exactly whole: a big-M turns their tolerance into real MW. */
    static Solution settle(Model model, Solution found, Budget budget) {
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

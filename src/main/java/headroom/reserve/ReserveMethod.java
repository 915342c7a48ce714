package headroom.reserve;

import headroom.expression.Interval;
import headroom.message.Message;
import headroom.milp.BranchAndBound;
import headroom.milp.Budget;
import headroom.milp.LpSolver;
import headroom.milp.MilpSettings;
import headroom.milp.Model;
import headroom.milp.Solution;
import headroom.milp.Solution.SolutionStatus;
import headroom.milp.SolverChoice;
import headroom.study.step.StepState;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;

/** The ways to solve a reserve problem to optimality. */
enum ReserveMethod {
    /** Enough for nearly every problem, and several times faster than starting SCIP. */
    BRANCH_AND_BOUND(MilpSettings.Tuning.DEFAULTS),
    QUICK(MilpSettings.Tuning.QUICK),
    PAPER(MilpSettings.Tuning.DEFAULTS),
    /** The second try, when the validator rejects the first. */
    STRICT(MilpSettings.Tuning.STRICT);

    private static final double OWN_GAP = 1e-7;
    private static final int OWN_NODES = 400;

    private final MilpSettings.Tuning tuning;

    ReserveMethod(MilpSettings.Tuning tuning) {
        this.tuning = tuning;
    }

    /** Each is tried if those before it give no answer that stands. */
    static List<ReserveMethod> inTurn(boolean paper) {
        return paper ? List.of(PAPER, STRICT) : List.of(BRANCH_AND_BOUND, QUICK, STRICT);
    }

    Model newModel(StepState step) {
        return new Model(this == PAPER).at(step.period().start());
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
        Solution solution = this == BRANCH_AND_BOUND
                ? BranchAndBound.solve(model, OWN_GAP, OWN_NODES, budget)
                : new MilpSettings(tuning, 0).solve(model, budget);
        return unlessSpent(solution, budget);
    }

    /** Solves again with the integers exactly whole: a big-M turns their tolerance into real MW. */
    static Solution polish(Model model, Solution found, Budget budget) {
        Map<Integer, Interval> whole = new HashMap<>();
        for (int variable : model.integerVariables()) {
            whole.put(variable, Interval.of(Math.rint(found.value(variable))));
        }
        try (LpSolver solver = SolverChoice.current().relaxation(model)) {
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

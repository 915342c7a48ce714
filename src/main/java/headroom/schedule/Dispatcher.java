package headroom.schedule;

import headroom.milp.Budget;
import headroom.milp.RestrictedMasterLp;
import headroom.milp.SolverFailure;
import java.util.Optional;
import java.util.concurrent.CancellationException;

/** Dispatches a draft's configurations in the exact two-head model, and has the validator judge the plan. */
final class Dispatcher {
    private Dispatcher() {}

    /** Empty if the budget runs out first, or the solver fails, which the problem counts. */
    static Optional<Candidate> dispatch(Instance problem, Solved draft, Budget budget) {
        Optional<Solved> dispatched = Optional.of(draft);
        for (StepRange.Overlap stretch : StepRange.stretches(problem)) {
            dispatched = dispatched.flatMap(earlier -> dispatch(problem, earlier, stretch.solved(), budget));
        }
        return dispatched.map(whole -> Candidate.of(problem, whole));
    }

    /**
     * With every rule hard, so that no cost can outbid one. Empty where the rules cannot hold, and for a study that is
     * solved in stretches.
     */
    static Optional<Candidate> dispatchHard(Instance problem, Solved draft, Budget budget) {
        try {
            return StepRange.stretches(problem).size() > 1
                    ? Optional.empty()
                    : Optional.of(Candidate.of(
                            problem,
                            solve(
                                    problem,
                                    draft,
                                    new StepRange(0, problem.stepCount()),
                                    Double.POSITIVE_INFINITY,
                                    budget)));
        } catch (SolverFailure | CancellationException e) {
            return Optional.empty();
        }
    }

    /** The steps before the window have their dispatch already. */
    static Optional<Solved> dispatch(Instance problem, Solved draft, StepRange window, Budget budget) {
        if (budget.isSpent()) {
            return Optional.empty();
        }
        try {
            return Optional.of(solve(problem, draft, window, problem.breachPrice, budget));
        } catch (SolverFailure e) {
            problem.failedSolves.incrementAndGet();
            return Optional.empty();
        } catch (CancellationException e) {
            return Optional.empty();
        }
    }

    private static Solved solve(Instance problem, Solved draft, StepRange window, double breachPrice, Budget budget) {
        ExactModel model = ExactModel.fixed(problem, window, draft, breachPrice);
        try (RestrictedMasterLp lp = new RestrictedMasterLp(model.rows.model)) {
            return model.planned(model.rows.settle(lp, budget));
        }
    }
}

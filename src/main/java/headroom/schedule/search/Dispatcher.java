package headroom.schedule.search;

import headroom.milp.Budget;
import headroom.milp.RestrictedMasterLp;
import headroom.milp.SolverFailure;
import headroom.schedule.instance.Draft;
import headroom.schedule.instance.Instance;
import headroom.schedule.instance.StepRange;
import java.util.Optional;
import java.util.concurrent.CancellationException;

/** Dispatches a draft's configurations in the exact two-head model, and has the validator judge the plan. */
public final class Dispatcher {
    private Dispatcher() {}

    /** Empty if the budget runs out first, or the solver fails, which the problem counts. */
    public static Optional<Candidate> dispatch(Instance instance, Draft draft, Budget budget) {
        Optional<Draft> dispatched = Optional.of(draft);
        for (StepRange.RollingWindow stretch : StepRange.rollingWindows(instance)) {
            dispatched = dispatched.flatMap(earlier -> dispatch(instance, earlier, stretch.solved(), budget));
        }
        return dispatched.map(whole -> Candidate.of(instance, whole));
    }

    /**
     * With every rule hard, so that no cost can outbid one. Empty where the rules cannot hold, and for a study that is
     * solved in stretches.
     */
    static Optional<Candidate> dispatchHard(Instance instance, Draft draft, Budget budget) {
        try {
            return StepRange.rollingWindows(instance).size() > 1
                    ? Optional.empty()
                    : Optional.of(Candidate.of(
                            instance,
                            solve(
                                    instance,
                                    draft,
                                    new StepRange(0, instance.stepCount()),
                                    Double.POSITIVE_INFINITY,
                                    budget)));
        } catch (SolverFailure | CancellationException e) {
            return Optional.empty();
        }
    }

    /** The steps before the window have their dispatch already. */
    static Optional<Draft> dispatch(Instance instance, Draft draft, StepRange window, Budget budget) {
        if (budget.isSpent()) {
            return Optional.empty();
        }
        try {
            return Optional.of(solve(instance, draft, window, instance.breachPrice, budget));
        } catch (SolverFailure e) {
            instance.failedSolves.incrementAndGet();
            return Optional.empty();
        } catch (CancellationException e) {
            return Optional.empty();
        }
    }

    private static Draft solve(Instance instance, Draft draft, StepRange window, double breachPrice, Budget budget) {
        ExactModel model = ExactModel.fixed(instance, window, draft, breachPrice);
        try (RestrictedMasterLp lp = new RestrictedMasterLp(model.rows.model)) {
            return model.planned(model.rows.solveLazily(lp, budget));
        }
    }
}

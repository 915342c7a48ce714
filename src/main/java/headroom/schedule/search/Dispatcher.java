package headroom.schedule.search;

import headroom.milp.Budget;
import headroom.milp.SolverFailure;
import headroom.schedule.instance.Draft;
import headroom.schedule.instance.Instance;
import headroom.schedule.instance.StepRange;
import java.util.Optional;
import java.util.concurrent.CancellationException;

/** Dispatches a draft's configurations in the exact two-head model, and has the validator judge the plan. */
public final class Dispatcher {
    private Dispatcher() {}

    /** Empty if the budget runs out first, or if the solver fails, which the instance counts. */
    public static Optional<Candidate> dispatch(Instance instance, Draft draft, Budget budget) {
        Optional<Draft> dispatched = Optional.of(draft);
        for (StepRange.RollingWindow window : StepRange.rollingWindows(instance)) {
            dispatched = dispatched.flatMap(
                    earlier -> dispatch(instance, earlier, window.solved(), instance.breachPrice, budget));
        }
        return dispatched.map(whole -> Candidate.of(instance, whole));
    }

    /**
     * With every rule hard, so that no cost can outbid one. It is also empty where the rules cannot hold, and for a study
     * that is solved in rolling windows.
     */
    static Optional<Candidate> dispatchHard(Instance instance, Draft draft, Budget budget) {
        return StepRange.rollingWindows(instance).size() > 1
                ? Optional.empty()
                : dispatch(instance, draft, instance.wholeHorizon(), Double.POSITIVE_INFINITY, budget)
                        .map(whole -> Candidate.of(instance, whole));
    }

    /** The steps before the window have their dispatch already. */
    static Optional<Draft> dispatch(
            Instance instance, Draft draft, StepRange window, double breachPrice, Budget budget) {
        if (budget.isSpent()) {
            return Optional.empty();
        }
        ExactModel model = ExactModel.fixed(instance, window, draft, breachPrice);
        try {
            return Optional.of(model.planned(model.rows.solveLazily(budget)));
        } catch (SolverFailure e) {
            if (Double.isFinite(breachPrice) || !e.isInfeasible()) {
                instance.failedSolves.incrementAndGet();
            }
            return Optional.empty();
        } catch (CancellationException e) {
            return Optional.empty();
        }
    }
}

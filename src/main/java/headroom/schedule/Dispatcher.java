package headroom.schedule;

import headroom.milp.Budget;
import headroom.milp.GrowingLp;
import headroom.milp.SolverFailure;
import java.util.Optional;
import java.util.concurrent.CancellationException;

/** Dispatches a draft's configurations in the exact two-head model, and has the validator judge the plan. */
final class Dispatcher {
    private Dispatcher() {}

    /** Empty if the budget runs out first, or the solver fails, which the problem counts. */
    static Optional<Candidate> dispatch(Problem problem, Draft draft, Budget budget) {
        Optional<Draft> dispatched = Optional.of(draft);
        for (Window.Stretch stretch : Window.stretches(problem)) {
            dispatched = dispatched.flatMap(earlier -> dispatch(problem, earlier, stretch.solved(), budget));
        }
        return dispatched.map(whole -> Candidate.of(problem, whole));
    }

    /** The steps before the window have their dispatch already. */
    static Optional<Draft> dispatch(Problem problem, Draft draft, Window window, Budget budget) {
        if (budget.isSpent()) {
            return Optional.empty();
        }
        ExactModel model = ExactModel.fixed(problem, window, draft, problem.breachPrice);
        try (GrowingLp lp = new GrowingLp(model.rows.model)) {
            return Optional.of(model.planned(model.rows.settle(lp, budget)));
        } catch (SolverFailure e) {
            problem.failedSolves.incrementAndGet();
            return Optional.empty();
        } catch (CancellationException e) {
            return Optional.empty();
        }
    }
}

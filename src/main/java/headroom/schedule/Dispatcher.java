package headroom.schedule;

import headroom.milp.Budget;
import headroom.milp.GrowingLp;
import java.util.Optional;
import java.util.concurrent.CancellationException;

/** Dispatches a draft's configurations in the exact two-head model, and has the validator judge the plan. */
final class Dispatcher {
    private Dispatcher() {}

    /** Empty if the budget runs out first, or the solver fails. */
    static Optional<Candidate> attempt(Problem problem, Draft draft, Budget budget) {
        try {
            return Optional.of(dispatch(problem, draft, budget));
        } catch (CancellationException e) {
            return Optional.empty();
        }
    }

    /** @throws CancellationException if the budget runs out first */
    static Candidate dispatch(Problem problem, Draft draft, Budget budget) {
        Draft dispatched = draft;
        for (Window.Stretch stretch : Window.stretches(problem)) {
            ExactModel model = ExactModel.fixed(problem, stretch.solved(), dispatched, problem.breachPrice);
            try (GrowingLp lp = new GrowingLp(model.rows.model)) {
                dispatched = model.planned(model.rows.settle(lp, budget));
                Tune.log(2, "dispatch %s %s", stretch, lp);
            }
        }
        return Candidate.of(problem, dispatched);
    }
}

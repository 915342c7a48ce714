package headroom.schedule;

import headroom.milp.Budget;
import headroom.milp.GrowingLp;
import headroom.milp.Linear;
import headroom.milp.Opposed;
import headroom.milp.Solution;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Dispatches a draft's configurations over the whole horizon, in the exact two-head model. */
final class Dispatcher {
    private static final int MOST_ROUNDS = 40;

    private Dispatcher() {}

    /** Empty if the budget ran out first. */
    static Optional<Candidate> dispatch(Problem problem, Draft draft, Budget budget) {
        ScheduleRows<TetrahedraRows> rows = rows(problem, draft);
        List<Opposed> pairs = Stream.concat(rows.linkDirections().stream(), rows.moves().stream())
                .toList();
        Tune.log(3, "built dispatch");
        try (GrowingLp lp = new GrowingLp(rows.model)) {
            Solution solution = lp.solve(budget);
            for (int round = 0;
                    round < MOST_ROUNDS && solution.exists() && rows.tighten(solution, lp, pairs);
                    round++) {
                Tune.log(3, "dispatch %.1f %s", solution.objective(), lp);
                solution = lp.solve(budget);
            }
            Tune.log(2, "dispatch %.1f %s", solution.objective(), lp);
            return solution.exists() ? Optional.of(Candidate.of(rows, solution)) : Optional.empty();
        }
    }

    private static ScheduleRows<TetrahedraRows> rows(Problem problem, Draft draft) {
        ScheduleRows<TetrahedraRows> rows = new ScheduleRows<>(
                problem,
                new Window(0, problem.stepCount()),
                draft,
                problem.breachPrice,
                (model, enforcement, t, h, water) -> new TetrahedraRows(
                        model,
                        problem.at(t, h),
                        Choice.fixed(draft.configuration(t, h)),
                        water.levelM(t, problem.plants.get(h)), draft.levelM(problem, t, problem.plants.get(h)),
                        enforcement));
        for (int t = 0; t < problem.stepCount(); t++) {
            for (int h = 0; h < problem.plants.size(); h++) {
                Configuration before = draft.before(problem, t, h);
                rows.model.addCost(
                        Linear.constant(problem.at(t, h).transitionCost(before, draft.configuration(t, h))), 1);
                if (before.equals(draft.configuration(t, h))) {
                    UnitDynamics.priceSetpoints(rows, t, h, new Linear());
                }
                UnitDynamics.ramps(rows, t, h);
            }
        }
        return rows;
    }
}

package headroom.schedule;

import headroom.milp.Budget;
import headroom.milp.RestrictedMasterLp;
import headroom.milp.Scip;
import headroom.milp.Solution;
import java.util.List;

/**
 * Solves one step as a MILP, with every branch of every rule. The linear programs only ever see the branches near
 * their own answer, so this is what finds a gate worth opening.
 */
final class StepSearch {

    private StepSearch() {}

    static MoveResult improve(Instance problem, Solved draft, int t, Budget budget) {
        double before;
        ScheduleRows<CompactRows> present = rows(problem, draft, t, false);
        try (RestrictedMasterLp lp = new RestrictedMasterLp(present.model)) {
            before = present.settle(lp, budget).objective();
        }
        ScheduleRows<CompactRows> rows = rows(problem, draft.released(step -> step == t), t, true);
        rows.holdExactly();
        Solution solution = Scip.solve(rows.model, Scip.Tuning.BRIEF, 1e-4, budget.share(ExactSearch.TIME_SHARE));
        return MoveResult.ofMilp(problem, draft, rows, before, solution);
    }

    private static ScheduleRows<CompactRows> rows(Instance problem, Solved draft, int step, boolean choose) {
        double price = problem.breachPrice * Neighbourhood.URGENT_PRICE;
        ScheduleRows<CompactRows> rows = new ScheduleRows<>(
                problem, new StepRange(step, step + 1), draft, price, (model, enforcement, t, h, water) -> {
                    UnitChoice choice = UnitChoice.binary(
                            model,
                            UnitChoice.withPresent(
                                    draft.configuration(t, h), choose ? problem.configurations(t, h) : List.of()));
                    model.addCost(
                            choice.select(k -> problem.at(t, h)
                                            .transitionCost(draft.before(problem, t, h), choice.get(k))
                                    + (t + 1 < problem.stepCount()
                                            ? problem.at(t + 1, h)
                                                    .transitionCost(choice.get(k), draft.configuration(t + 1, h))
                                            : 0)),
                            1);
                    return CommitmentMaster.priced(model, problem, t, h, choice, draft, price);
                });
        for (int h = 0; h < problem.plants.size(); h++) {
            UnitDynamics.minimumTimes(rows, h);
        }
        return rows;
    }
}

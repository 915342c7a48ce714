package headroom.schedule;

import headroom.expression.Interval;
import headroom.milp.Budget;
import headroom.milp.GrowingLp;
import headroom.milp.Scip;
import headroom.milp.Solution;
import java.util.List;

/**
 * Solves one step as a MILP, with every branch of every rule. The linear programs only ever see the branches near
 * their own answer, so this is what finds a gate worth opening.
 */
final class StepSearch {
    /** SCIP's effort cannot be read back, so a solve counts as a typical one. */
    private static final double WORK = 3e6;

    private StepSearch() {}

    static Gain improve(Problem problem, Draft draft, int t, Budget budget) {
        double before;
        ScheduleRows<CompactRows> present = rows(problem, draft, t, false);
        try (GrowingLp lp = new GrowingLp(present.model)) {
            Solution solution = lp.solve(budget);
            while (present.tighten(solution, lp, present.linkDirections())) {
                solution = lp.solve(budget);
            }
            before = solution.objective();
        }
        ScheduleRows<CompactRows> rows = rows(problem, draft.releasedAt(t), t, true);
        rows.guards.forEach(Guard::holdExactly);
        rows.linkDirections().forEach(pair -> pair.exclude(rows.model));
        Solution solution = Scip.solve(rows.model, Scip.Tuning.BRIEF, 1e-4, budget);
        double saving = before - solution.objective();
        Tune.log(2, "step %d gain %.1f %s", t, saving, rows.model.size());
        return saving > 0.01 * problem.costScale
                ? new Gain(rows.draft(solution), saving, WORK)
                : new Gain(draft, 0, WORK);
    }

    private static ScheduleRows<CompactRows> rows(Problem problem, Draft draft, int step, boolean choose) {
        double price = problem.breachPrice * Neighbourhood.URGENT_PRICE;
        ScheduleRows<CompactRows> rows = new ScheduleRows<>(
                problem, new Window(step, step + 1), draft, price, (model, enforcement, t, h, water) -> {
                    Choice choice = Choice.among(
                            draft.configuration(t, h),
                            choose ? problem.configurations(t, h) : List.of(),
                            () -> model.binary("configuration"));
                    if (choice.size() > 1) {
                        model.row("one_configuration", choice.select(k -> 1), Interval.of(1));
                    }
                    model.addCost(
                            choice.select(k -> problem.at(t, h)
                                            .transitionCost(draft.before(problem, t, h), choice.get(k))
                                    + (t + 1 < problem.stepCount()
                                            ? problem.at(t + 1, h)
                                                    .transitionCost(choice.get(k), draft.configuration(t + 1, h))
                                            : 0)),
                            1);
                    return Commitment.priced(model, problem, t, h, choice, draft, price);
                });
        for (int h = 0; h < problem.plants.size(); h++) {
            UnitDynamics.minimumTimes(rows, h);
        }
        return rows;
    }
}

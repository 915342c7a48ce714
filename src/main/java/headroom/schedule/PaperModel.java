package headroom.schedule;

import headroom.expression.Interval;
import headroom.milp.Budget;
import headroom.milp.Linear;
import headroom.milp.Model;
import headroom.milp.Scip;
import headroom.milp.Solution;
import headroom.study.Plant;
import java.util.stream.Stream;

/** The paper's formulation, whole: every configuration, both heads and every branch, in one MILP for SCIP. */
final class PaperModel {
    private static final double GAP = 1e-4;

    private final ScheduleRows<TetrahedraRows> rows;

    /** @param breachPrice infinite to make every rule hard, as the paper has them */
    PaperModel(Problem problem, double breachPrice) {
        Draft rest = Draft.atRest(problem);
        rows = new ScheduleRows<>(
                problem, new Window(0, problem.stepCount()), rest, breachPrice, (model, enforcement, t, h, water) -> {
                    Choice choice = Choice.among(problem.configurations(t, h), () -> model.binary("configuration"));
                    if (choice.size() > 1) {
                        model.row("one_configuration", choice.select(k -> 1), Interval.of(1));
                    }
                    model.addCost(choice.select(k -> problem.preferenceCost(t, h, choice.get(k))), 1);
                    Plant plant = problem.plants.get(h);
                    return new TetrahedraRows(
                            model,
                            problem.at(t, h),
                            choice,
                            water.levelM(t, plant),
                            rest.levelM(problem, t, plant),
                            enforcement);
                });
        rows.guards.forEach(Guard::holdExactly);
        Stream.concat(rows.linkDirections().stream(), rows.moves().stream()).forEach(pair -> pair.exclude(rows.model));
        for (int h = 0; h < problem.plants.size(); h++) {
            for (int t = 0; t < problem.stepCount(); t++) {
                UnitDynamics.priceSetpoints(rows, t, h, changes(t, h));
                UnitDynamics.ramps(rows, t, h);
            }
            UnitDynamics.minimumTimes(rows, h);
        }
    }

    Model model() {
        return rows.model;
    }

    Solution solve(Budget budget) {
        return Scip.solve(rows.model, Scip.Tuning.DEFAULTS, GAP, budget);
    }

    Draft draft(Solution solution) {
        return Dispatcher.planned(rows, solution);
    }

    /** Prices each start, stop and change. Returns the form that is 1 where the configuration changes. */
    private Linear changes(int t, int h) {
        Model model = rows.model;
        PlantStep at = rows.problem.at(t, h);
        Choice now = rows.plant(t, h).choice();
        Choice before = t == 0
                ? Choice.fixed(rows.problem.initial(h))
                : rows.plant(t - 1, h).choice();
        Linear changed = model.quantity("changed", new Interval(0, 1));
        model.addCost(changed, at.changeCost);
        for (int k = 0; k < now.size(); k++) {
            int same = before.configurations().indexOf(now.get(k));
            Linear earlier = same < 0 ? new Linear() : before.shares().get(same);
            model.atMost("changed", Linear.difference(now.shares().get(k), earlier), changed);
            // Or a change could be bought, to escape the setpoint cost.
            model.atMost(
                    "changed",
                    new Linear().add(changed).add(now.shares().get(k)).add(earlier),
                    Linear.constant(2));
        }
        for (int i = 0; i < at.plant.units().size(); i++) {
            UnitDynamics.priceMove(
                    model,
                    Linear.difference(now.runs(i), before.runs(i)),
                    at.state.of(at.plant.units().get(i).maneuverCost()),
                    new Linear(),
                    0);
        }
        return changed;
    }
}

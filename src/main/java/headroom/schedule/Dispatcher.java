package headroom.schedule;

import headroom.milp.Budget;
import headroom.milp.GrowingLp;
import headroom.milp.Linear;
import headroom.milp.Opposed;
import headroom.milp.Solution;
import headroom.result.PlanStep;
import headroom.result.UnitOutput;
import headroom.study.Period;
import headroom.study.Unit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Dispatches a draft's configurations in the exact two-head model. */
final class Dispatcher {
    private static final int MOST_ROUNDS = 60;

    private Dispatcher() {}

    /** @throws CancellationException if the budget runs out first */
    static Candidate dispatch(Problem problem, Draft draft, Budget budget) {
        Draft dispatched = draft;
        for (Window.Stretch stretch : Window.stretches(problem)) {
            dispatched = dispatch(problem, dispatched, stretch.solved(), budget);
        }
        return Candidate.of(problem, dispatched);
    }

    /** The reference with a solution's steps in it, unit by unit. */
    static Draft planned(ScheduleRows<TetrahedraRows> rows, Solution solution) {
        Draft draft = rows.draft(solution);
        List<Draft.Step> steps = new ArrayList<>(draft.steps());
        for (int t = rows.window.from(); t < rows.window.to(); t++) {
            steps.set(t, steps.get(t).with(step(rows, solution, draft, t)));
        }
        return new Draft(steps, draft.gainedHm3());
    }

    private static Draft dispatch(Problem problem, Draft draft, Window window, Budget budget) {
        ScheduleRows<TetrahedraRows> rows = new ScheduleRows<>(
                problem,
                window,
                draft,
                problem.breachPrice,
                (model, enforcement, t, h, water) -> new TetrahedraRows(
                        model,
                        problem.at(t, h),
                        Choice.fixed(draft.configuration(t, h)),
                        water.levelM(t, problem.plants.get(h)),
                        draft.levelM(problem, t, problem.plants.get(h)),
                        enforcement));
        for (int t = window.from(); t < window.to(); t++) {
            for (int h = 0; h < problem.plants.size(); h++) {
                if (draft.before(problem, t, h).equals(draft.configuration(t, h))) {
                    UnitDynamics.priceSetpoints(rows, t, h, new Linear());
                }
                UnitDynamics.ramps(rows, t, h);
            }
        }
        List<Opposed> pairs = Stream.concat(rows.linkDirections().stream(), rows.moves().stream())
                .toList();
        try (GrowingLp lp = new GrowingLp(rows.model)) {
            Solution solution = lp.solve(budget);
            for (int round = 0; round < MOST_ROUNDS && rows.tighten(solution, lp, pairs); round++) {
                solution = lp.solve(budget);
            }
            Tune.log(2, "dispatch %s %s", window, lp);
            return planned(rows, solution);
        }
    }

    private static PlanStep step(ScheduleRows<TetrahedraRows> rows, Solution solution, Draft draft, int t) {
        Problem problem = rows.problem;
        Map<String, UnitOutput> running = new HashMap<>();
        for (int h = 0; h < problem.plants.size(); h++) {
            TetrahedraRows plant = rows.plant(t, h);
            for (Unit unit : draft.configuration(t, h).units(problem.plants.get(h))) {
                running.put(
                        unit.id(),
                        new UnitOutput(
                                Math.max(0, solution.value(plant.mw(unit))),
                                Math.max(0, solution.value(plant.m3s(unit)))));
            }
        }
        problem.study.units().forEach((id, unit) -> {
            if (!problem.study.plant(unit.plant()).controllable()
                    && problem.ranges(t).unit(unit).must()) {
                running.put(id, new UnitOutput(problem.ranges(t).unit(unit).mw().low(), 0));
            }
        });
        Map<String, Double> flowMw = new HashMap<>();
        problem.study
                .links()
                .forEach((id, link) ->
                        flowMw.put(id, solution.value(rows.network(t).flow(link))));
        Map<String, Double> spillM3s = new HashMap<>();
        for (int s = 0; s < problem.spillways.size(); s++) {
            spillM3s.put(
                    problem.spillways.get(s).id(),
                    Math.max(0, draft.steps().get(t).spillM3s()[s]));
        }
        Period period = problem.horizon.step(t).period();
        return new PlanStep(period.start(), period.end(), running, flowMw, spillM3s);
    }
}

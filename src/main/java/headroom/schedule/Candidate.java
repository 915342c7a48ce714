package headroom.schedule;

import headroom.check.ScheduleCheck;
import headroom.grid.Enforcement;
import headroom.milp.Solution;
import headroom.result.Assessment;
import headroom.result.PlanStep;
import headroom.result.UnitOutput;
import headroom.study.Period;
import headroom.study.Unit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A whole plan with the validator's verdict on it.
 *
 * @param breach the weighted size of its broken rules
 * @param merit its cost, with the price of leaving any guideline or earlier plan
 */
record Candidate(Draft draft, List<PlanStep> plan, Assessment assessment, double breach, double merit) {
    static Candidate of(ScheduleRows<TetrahedraRows> rows, Solution solution) {
        Problem problem = rows.problem;
        Draft draft = rows.draft(solution);
        List<PlanStep> plan = IntStream.range(0, problem.stepCount())
                .mapToObj(t -> step(rows, solution, draft, t))
                .toList();
        Assessment assessment = ScheduleCheck.run(problem.horizon, plan);
        double merit = assessment.cost();
        for (int t = 0; t < problem.stepCount(); t++) {
            for (int h = 0; h < problem.plants.size(); h++) {
                merit += problem.preferenceCost(t, h, draft.configuration(t, h));
            }
        }
        double breach = assessment.violations().stream()
                .mapToDouble(each -> each.size() * Enforcement.weight(each.rule()))
                .sum();
        return new Candidate(draft, plan, assessment, breach, merit);
    }

    boolean isValid() {
        return assessment.violations().isEmpty();
    }

    /** Rules come first; cost decides between plans that break them alike. */
    boolean beats(@Nullable Candidate other) {
        if (other == null) {
            return true;
        }
        double tie = isValid() || other.isValid() ? 0 : 1e-4 * other.breach;
        return breach < other.breach - tie
                || (breach <= other.breach + tie && merit < other.merit - 1e-7 * Math.abs(other.merit) - 1e-9);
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

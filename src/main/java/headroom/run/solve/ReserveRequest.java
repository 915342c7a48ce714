package headroom.run.solve;

import headroom.milp.Budget;
import headroom.reserve.MarginSolver;
import headroom.result.PlanStep;
import headroom.result.StepReserves;
import headroom.study.FixedUnits;
import headroom.study.Period;
import headroom.study.Plant;
import headroom.study.Study;
import headroom.study.Unit;
import headroom.study.step.InputHashes;
import headroom.study.step.PlannedState;
import headroom.study.step.StepState;
import headroom.table.Place;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Which reserves to solve.
 *
 * @param restore whether to look for actions where there is a deficit
 * @param known earlier results; a step whose inputs have not changed is taken from them
 * @param plan if not empty, each step that it covers is judged as if the plan fixed every plant's units
 * @param offPlan the plants that are known to be doing something else, which the plan does not fix
 * @param stepSeconds how long one step may take, with its restoration; empty for the default
 */
public record ReserveRequest(
        Study study,
        List<Period> steps,
        boolean restore,
        Formulation formulation,
        List<StepReserves> known,
        List<PlanStep> plan,
        Set<String> offPlan,
        OptionalDouble stepSeconds) {
    /** The paper's formulation is that much slower, and has that much longer for a step. */
    private static final double PAPER_TIME_FACTOR = 30;

    /** Every step of the study, monitored and restored. */
    public static ReserveRequest of(Study study) {
        return new ReserveRequest(
                study, study.steps(), true, Formulation.TUNED, List.of(), List.of(), Set.of(), OptionalDouble.empty());
    }

    public ReserveRequest withSteps(List<Period> others) {
        return new ReserveRequest(study, others, restore, formulation, known, plan, offPlan, stepSeconds);
    }

    public ReserveRequest withRestore(boolean other) {
        return new ReserveRequest(study, steps, other, formulation, known, plan, offPlan, stepSeconds);
    }

    public ReserveRequest withFormulation(Formulation other) {
        return new ReserveRequest(study, steps, restore, other, known, plan, offPlan, stepSeconds);
    }

    public ReserveRequest withKnown(List<StepReserves> others) {
        return new ReserveRequest(study, steps, restore, formulation, others, plan, offPlan, stepSeconds);
    }

    public ReserveRequest withPlan(List<PlanStep> other) {
        return new ReserveRequest(study, steps, restore, formulation, known, other, offPlan, stepSeconds);
    }

    public ReserveRequest withOffPlan(Set<String> plants) {
        return new ReserveRequest(study, steps, restore, formulation, known, plan, plants, stepSeconds);
    }

    public ReserveRequest withStepSeconds(OptionalDouble other) {
        return new ReserveRequest(study, steps, restore, formulation, known, plan, offPlan, other);
    }

    /** What one step may spend, from now. */
    Budget stepBudget(Budget whole, Period step) {
        return whole.atMost(stepSeconds.orElse(Math.max(1, Math.rint(step.hours() / 24))
                * MarginSolver.STEP_SECONDS
                * (formulation == Formulation.PAPER ? PAPER_TIME_FACTOR : 1)));
    }

    /** What a step is solved from. A result is current while it has this state's {@linkplain InputHashes hash}. */
    public StepState state(Period step) {
        StepState state = StepState.of(study, step);
        List<PlanStep> begun = plan.stream()
                .filter(planned -> !planned.start().isAfter(step.start()))
                .toList();
        if (begun.isEmpty()) {
            return state;
        }
        List<FixedUnits> fixed = new ArrayList<>();
        Map<String, Double> mw = new HashMap<>();
        PlanStep planned = plannedAt(step.start()).orElse(null);
        for (Plant plant : study.plants().values()) {
            if (planned != null && !offPlan.contains(plant.id())) {
                Stream<String> running = plant.units().stream().map(Unit::id).filter(planned.running()::containsKey);
                fixed.add(new FixedUnits(plant.id(), step, running.toList(), Place.SCHEDULE));
                plant.units().forEach(unit -> mw.put(unit.id(), planned.mw(unit.id())));
            }
        }
        Map<String, Double> stoppedMinutes = new HashMap<>();
        study.units().forEach((id, unit) -> stoppedMinutes.put(id, stoppedMinutes(unit, begun, state)));
        Map<String, Double> m3s = new HashMap<>();
        if (planned != null) {
            mw.putAll(planned.resourceMw());
            m3s.putAll(planned.spillM3s());
            m3s.putAll(planned.pumpM3s());
        }
        PlanStep last = begun.get(begun.size() - 1);
        PlanStep.Stored before = begun.size() > 1 ? begun.get(begun.size() - 2).stored() : initiallyStored(state);
        double hours = new Period(last.start(), last.end()).hours();
        PlannedState atItsStart = new PlannedState(
                mw,
                stoppedMinutes,
                m3s,
                fillings(before.hm3(), last.stored().hm3(), hours),
                fillings(before.mwh(), last.stored().mwh(), hours));
        return state.withFixedUnits(fixed).withPlan(atItsStart.after(new Period(last.start(), step.start()).hours()));
    }

    private PlanStep.Stored initiallyStored(StepState state) {
        Map<String, Double> hm3 = new HashMap<>();
        Map<String, Double> mwh = new HashMap<>();
        study.reservoirs()
                .forEach((id, each) -> hm3.put(id, each.gainHm3(each.minLevelM(), state.of(each.initialLevelM()))));
        study.batteries().forEach((id, battery) -> mwh.put(id, battery.initialMwh()));
        return new PlanStep.Stored(hm3, mwh);
    }

    private static Map<String, PlannedState.Filling> fillings(
            Map<String, Double> before, Map<String, Double> after, double hours) {
        Map<String, PlannedState.Filling> fillings = new HashMap<>();
        before.forEach((id, amount) ->
                fillings.put(id, new PlannedState.Filling(amount, after.getOrDefault(id, amount), hours)));
        return fillings;
    }

    public Optional<PlanStep> plannedAt(Instant time) {
        return plan.stream()
                .filter(planned -> new Period(planned.start(), planned.end()).contains(time))
                .findFirst();
    }

    /** A unit that is running when the plan ends is not known to stop. */
    private static double stoppedMinutes(Unit unit, List<PlanStep> begun, StepState unplanned) {
        int first = begun.size();
        while (first > 0 && !begun.get(first - 1).running().containsKey(unit.id())) {
            first--;
        }
        if (first == begun.size()) {
            return Double.POSITIVE_INFINITY;
        }
        return first == 0 && !unit.initial().running()
                ? unplanned.stoppedMinutes(unit)
                : new Period(begun.get(first).start(), unplanned.period().start()).seconds() / 60;
    }
}

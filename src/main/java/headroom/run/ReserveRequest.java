package headroom.run;

import headroom.result.PlanStep;
import headroom.result.StepReserves;
import headroom.study.Period;
import headroom.study.Pin;
import headroom.study.Plant;
import headroom.study.StepState;
import headroom.study.Study;
import headroom.study.Unit;
import headroom.table.Place;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * Which reserves to solve.
 *
 * @param restore whether to look for actions where there is a deficit
 * @param known earlier results; a step whose inputs have not changed is taken from them
 * @param plan if not empty, each step that it covers is judged as if the plan pinned every plant
 */
public record ReserveRequest(
        Study study,
        List<Period> steps,
        boolean restore,
        Formulation formulation,
        List<StepReserves> known,
        List<PlanStep> plan) {
    /** Every step of the study, monitored and restored. */
    public static ReserveRequest of(Study study) {
        return new ReserveRequest(study, study.steps(), true, Formulation.TUNED, List.of(), List.of());
    }

    public ReserveRequest withSteps(List<Period> others) {
        return new ReserveRequest(study, others, restore, formulation, known, plan);
    }

    public ReserveRequest withRestore(boolean other) {
        return new ReserveRequest(study, steps, other, formulation, known, plan);
    }

    public ReserveRequest withFormulation(Formulation other) {
        return new ReserveRequest(study, steps, restore, other, known, plan);
    }

    public ReserveRequest withKnown(List<StepReserves> others) {
        return new ReserveRequest(study, steps, restore, formulation, others, plan);
    }

    public ReserveRequest withPlan(List<PlanStep> other) {
        return new ReserveRequest(study, steps, restore, formulation, known, other);
    }

    /** What a step is solved from. A result is current while its hash is this state's {@code reserveHash()}. */
    public StepState state(Period step) {
        StepState state = StepState.of(study, step);
        return plannedAt(step.start())
                .map(planned -> state.withPins(study.plants().values().stream()
                        .map(plant -> pin(plant, step, planned))
                        .toList()))
                .orElse(state);
    }

    public Optional<PlanStep> plannedAt(Instant time) {
        return plan.stream()
                .filter(planned -> new Period(planned.start(), planned.end()).contains(time))
                .findFirst();
    }

    private static Pin pin(Plant plant, Period step, PlanStep planned) {
        List<String> units = plant.units().stream()
                .map(Unit::id)
                .filter(planned.running()::containsKey)
                .toList();
        return new Pin(plant.id(), step, units, Place.SCHEDULE);
    }
}

package headroom.run.solve;

import headroom.result.PlanStep;
import headroom.result.Schedule;
import headroom.study.Period;
import headroom.study.Study;
import headroom.study.step.Horizon;
import java.util.List;

/**
 * Which schedule to look for.
 *
 * @param steps the first steps of the study, or all of them
 * @param seconds of wall time, after which the best plan so far is the answer
 * @param startFrom an earlier plan, which is left only for a real gain; empty to start afresh
 * @param rounds the most rounds of improvement after the first plan
 */
public record ScheduleRequest(
        Study study,
        List<Period> steps,
        double seconds,
        Formulation formulation,
        Guidance guidance,
        List<PlanStep> startFrom,
        int rounds) {
    public static final double DEFAULT_SECONDS = 60;

    /** What to do with the study's {@code guideline} table. An override always beats it. */
    public enum Guidance {
        IGNORE,
        /** Run its units as they stand, and name every rule that they break. */
        CHECK,
        /** Hold every rule, departing from it in as few plant-steps as can be found. */
        REPAIR
    }

    public static ScheduleRequest of(Study study) {
        List<Period> steps = study.steps();
        return new ScheduleRequest(
                study, steps, DEFAULT_SECONDS, Formulation.TUNED, Guidance.IGNORE, List.of(), Integer.MAX_VALUE);
    }

    public ScheduleRequest withStudy(Study other) {
        return new ScheduleRequest(other, steps, seconds, formulation, guidance, startFrom, rounds);
    }

    public ScheduleRequest withSteps(List<Period> others) {
        return new ScheduleRequest(study, others, seconds, formulation, guidance, startFrom, rounds);
    }

    public ScheduleRequest withSeconds(double other) {
        return new ScheduleRequest(study, steps, other, formulation, guidance, startFrom, rounds);
    }

    public ScheduleRequest withFormulation(Formulation other) {
        return new ScheduleRequest(study, steps, seconds, other, guidance, startFrom, rounds);
    }

    public ScheduleRequest withGuidance(Guidance other) {
        return new ScheduleRequest(study, steps, seconds, formulation, other, startFrom, rounds);
    }

    public ScheduleRequest withStartFrom(List<PlanStep> other) {
        return new ScheduleRequest(study, steps, seconds, formulation, guidance, other, rounds);
    }

    /** A limit on work in place of the one on time: the same input then gives the same plan, on any number of threads. */
    public ScheduleRequest withWork(int otherRounds) {
        return new ScheduleRequest(
                study, steps, Double.POSITIVE_INFINITY, formulation, guidance, startFrom, otherRounds);
    }

    /** Whether a schedule was solved from what the study now holds. */
    public static boolean isCurrent(Schedule schedule, Study study) {
        List<Period> periods = study.steps()
                .subList(0, Math.min(schedule.plan().size(), study.steps().size()));
        boolean guided = schedule.purpose() == Schedule.Purpose.GUIDELINE_CHECK
                || schedule.purpose() == Schedule.Purpose.GUIDELINE_REPAIR;
        return !periods.isEmpty()
                && Horizon.of(study, periods).inputHash(guided).equals(schedule.inputHash());
    }
}

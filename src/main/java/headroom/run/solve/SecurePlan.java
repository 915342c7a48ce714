package headroom.run.solve;

import headroom.message.Message;
import headroom.network.security.OverloadLimit;
import headroom.result.Finding;
import headroom.result.Schedule;
import headroom.result.StepSecurity;
import headroom.study.Period;
import headroom.study.Study;
import headroom.study.read.StudyReader;
import headroom.study.step.Horizon;
import headroom.table.Tables;
import headroom.table.edit.Batch;
import java.time.Instant;
import java.util.List;

/**
 * Where planning again and again against overloads has ended.
 *
 * @param limits those that were added, in order
 * @param study with them
 * @param security of the schedule; empty unless that is valid, and not whole after a stop
 * @param whole whether every step of the schedule was analysed
 * @param costBefore of the first round's plan, which has none of the limits
 * @param left each violation that remains, at its worst step
 */
public record SecurePlan(
        Study study,
        List<OverloadLimit> limits,
        Schedule schedule,
        List<StepSecurity> security,
        boolean whole,
        List<Unresolved> left,
        int rounds,
        double costBefore) {
    /** The defaults: how long each round may plan for, and how many there may be. */
    public static final double ROUND_SECONDS = 20;

    public static final int MOST_ROUNDS = 10;

    public record Unresolved(Instant time, Finding finding, Message reason) {}

    public boolean isSecure() {
        return whole && left.isEmpty();
    }

    /**
     * The schedule to store along with the edit that adds the limits. That edit gives their rows other keys, which would
     * outdate it.
     *
     * @param tables the study's own, without the limits
     */
    public Schedule scheduleAfter(Batch edit, Tables tables) {
        if (limits.isEmpty()) {
            return schedule;
        }
        Study edited = StudyReader.read(edit.applyTo(tables)).orThrow();
        List<Period> steps = edited.steps().subList(0, schedule.plan().size());
        return schedule.withInputHash(Horizon.of(edited, steps).inputHash());
    }

    /** As a sentence. */
    public Message verdict() {
        if (!whole) {
            return Message.of(
                    schedule.status() == Schedule.ScheduleStatus.VIOLATED
                            ? "security.noValidPlan"
                            : "security.unfinished");
        }
        return Message.of(
                left.isEmpty() ? "security.planSecure" : "security.planInsecure", limits.size(), rounds, left.size());
    }
}

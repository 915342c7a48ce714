package headroom.run.solve;

import headroom.message.Message;
import headroom.network.security.OverloadLimit;
import headroom.result.Finding;
import headroom.result.Schedule;
import headroom.result.StepSecurity;
import headroom.study.Study;
import java.time.Instant;
import java.util.List;

/**
 * Where planning again and again against overloads has ended.
 *
 * @param limits those that were added, in order
 * @param study with them
 * @param security of the schedule; empty unless that is valid, and not whole after a stop
 * @param whole whether every step of the schedule was analysed
 * @param left each violation that remains, at its worst step
 */
public record SecurePlan(
        Study study,
        List<OverloadLimit> limits,
        Schedule schedule,
        List<StepSecurity> security,
        boolean whole,
        List<Unresolved> left,
        int rounds) {
    /** The defaults: how long each round may plan for, and how many there may be. */
    public static final double ROUND_SECONDS = 20;

    public static final int MOST_ROUNDS = 10;

    public record Unresolved(Instant time, Finding finding, Message reason) {}

    public boolean isSecure() {
        return whole && left.isEmpty();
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

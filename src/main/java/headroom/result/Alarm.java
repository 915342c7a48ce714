package headroom.result;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A deficit that the watch had not seen before.
 *
 * @param id short, for an operator to type
 * @param marginMw the lowest from {@code start} to {@code end}; absent where there is no dispatch at all
 * @param replay whether the clock was not the real one
 * @param acknowledged absent while the alarm stands
 */
public record Alarm(
        String id,
        String scenario,
        Instant raisedAt,
        String horizon,
        String reserve,
        Instant start,
        Instant end,
        @Nullable Double marginMw,
        boolean replay,
        @Nullable Acknowledgement acknowledged) {

    /** The most that a log keeps. The oldest acknowledged ones go first. */
    public static final int MOST_KEPT = 5000;

    public record Acknowledgement(Instant time, String user) {}

    public boolean stands() {
        return acknowledged == null;
    }

    /** By the user who runs this program. */
    public Alarm acknowledgedAt(Instant time) {
        Acknowledgement given = new Acknowledgement(time, System.getProperty("user.name", ""));
        return new Alarm(id, scenario, raisedAt, horizon, reserve, start, end, marginMw, replay, given);
    }
}

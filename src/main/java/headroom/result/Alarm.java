package headroom.result;

import headroom.message.Message;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A deficit or a violation that the watch had not seen before, or a fault that may hide one.
 *
 * @param id short, for an operator to type
 * @param horizon empty for a fault of the whole watch
 * @param reserve for a violation, its branch or bus, or else its contingency; empty for a fault
 * @param marginMw the lowest from {@code start} to {@code end}; absent for all but a deficit, and where there is no dispatch at all
 * @param replay whether the clock was not the real one
 * @param acknowledged absent while the alarm stands
 */
public record Alarm(
        String id,
        String scenario,
        Instant raisedAt,
        Cause cause,
        String horizon,
        String reserve,
        Instant start,
        Instant end,
        @Nullable Double marginMw,
        boolean replay,
        @Nullable Acknowledgement acknowledged) {

    /** The most that a log keeps. The oldest acknowledged ones go first. */
    public static final int MOST_KEPT = 5000;

    /** Of the faults, the gravest first. */
    public enum Cause {
        DEFICIT,
        FAILED,
        /** A whole refresh has been missed. */
        STALE,
        OLD_UNIT_STATES,
        /** The folder in which files arrive cannot be read. */
        NO_FOLDER,
        /** Some step has a margin that the solver could not give. */
        UNKNOWN,
        /** Some step lies outside the series. */
        NO_DATA,
        /** These four are the violations that a contingency analysis finds. */
        DIVERGED,
        OVERLOAD,
        VOLTAGE,
        ISLAND;

        /** Whether it is a fault of the watch, and not of the grid. */
        public boolean isFault() {
            return this != DEFICIT && compareTo(DIVERGED) < 0;
        }
    }

    public record Acknowledgement(Instant time, String user) {}

    /** Of an alarm from a contingency analysis, such as "L1 is overloaded". */
    public Message violation() {
        return Message.of("security.alarm." + cause + (reserve.isEmpty() ? ".intact" : ""), reserve);
    }

    public boolean stands() {
        return acknowledged == null;
    }

    /** By the user who runs this program. */
    public Alarm acknowledgedAt(Instant time) {
        Acknowledgement given = new Acknowledgement(time, System.getProperty("user.name", ""));
        return new Alarm(id, scenario, raisedAt, cause, horizon, reserve, start, end, marginMw, replay, given);
    }
}

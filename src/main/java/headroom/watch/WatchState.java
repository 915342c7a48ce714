package headroom.watch;

import headroom.message.Messages;
import headroom.result.Alarm;
import headroom.study.WatchHorizon;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * A watch at one moment. It never changes, and any thread may read it.
 *
 * @param horizons the nearest first
 * @param alarms the oldest first
 * @param events the latest ones, the oldest first
 */
public record WatchState(
        Instant now, WatchSource source, List<HorizonStatus> horizons, List<Alarm> alarms, List<Event> events) {
    /**
     * @param result the last good one
     * @param failure why the refresh after that failed
     * @param behind whether the study, a forecast or an outage has changed since the result's inputs were taken
     * @param stepsDone of the refresh that is going on
     */
    public record HorizonStatus(
            WatchHorizon horizon,
            Optional<HorizonResult> result,
            Optional<String> failure,
            boolean behind,
            OptionalInt stepsDone) {

        public boolean isStale(Instant now) {
            return failure.isPresent()
                    || result.filter(found -> found.isStale(now)).isPresent();
        }
    }

    /**
     * Something that arrived or went wrong.
     *
     * @param number counts up from 1
     * @param subject a file or a horizon
     */
    public record Event(long number, Instant time, String subject, String text, boolean failure) {
        public String line() {
            return subject.isEmpty() ? text : Messages.text("watch.about", subject, text);
        }
    }

    public List<Alarm> standingAlarms() {
        return alarms.stream().filter(Alarm::stands).toList();
    }
}

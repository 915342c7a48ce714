package headroom.run;

import headroom.run.SeriesRequest.Stamp;
import headroom.store.Failures;
import headroom.study.Period;
import headroom.study.Times;
import headroom.table.TimeSpelling;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns a file's stamps, in order, into the periods that they stand for. One thread. */
final class StampedPeriods {
    private final List<TimeSpelling> stamps;
    private final @Nullable ZoneId zone;
    private final Stamp kind;
    private final Duration interval;
    private Instant previous = Instant.MIN;

    StampedPeriods(List<TimeSpelling> stamps, @Nullable ZoneId zone, Stamp kind) {
        this.stamps = stamps;
        this.zone = zone;
        this.kind = kind;
        // The commonest spacing on the clock, which missing rows and clock changes leave as it is.
        this.interval = IntStream.range(1, stamps.size())
                .mapToObj(i -> Duration.between(local(stamps.get(i - 1)), local(stamps.get(i))))
                .filter(gap -> gap.compareTo(Duration.ZERO) > 0)
                .collect(Collectors.groupingBy(gap -> gap, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(Duration.ofHours(1));
    }

    static LocalDateTime local(TimeSpelling stamp) {
        return stamp.on(stamp.readings().get(0));
    }

    Duration interval() {
        return interval;
    }

    /**
     * To be asked of each stamp in turn.
     *
     * @throws UserException if the clocks never show it, or it is not after the one before
     */
    Period period(int index) {
        Instant time = instant(index);
        if (!time.isAfter(previous)) {
            throw Failures.of("series.outOfOrder");
        }
        previous = time;
        Instant start = switch (kind) {
            case START -> time;
            case MIDDLE -> moved(time, interval.dividedBy(-2));
            case END -> moved(time, interval.negated());
        };
        return new Period(start, moved(start, interval));
    }

    private Instant instant(int index) {
        TimeSpelling stamp = stamps.get(index);
        LocalDateTime local = local(stamp);
        if (zone != null && stamp.offset() == null && kind == Stamp.END) {
            // Some files end an hour on the clock that it ran on: 02:00 in spring, and 02:00 twice in autumn.
            List<ZoneOffset> before = zone.getRules().getValidOffsets(local.minusSeconds(1));
            boolean skipped = zone.getRules().getValidOffsets(local).isEmpty();
            boolean changes = !before.isEmpty() && (skipped || before.size() > 1);
            if (changes && (skipped || comesAgain(index))) {
                Instant first = local.toInstant(before.get(0));
                if (first.isAfter(previous)) {
                    return first;
                }
            }
        }
        return Times.parse(stamp.text(stamp.readings().get(0)), zone, previous);
    }

    private boolean comesAgain(int index) {
        LocalDateTime local = local(stamps.get(index));
        return index + 1 < stamps.size() && !local(stamps.get(index + 1)).isAfter(local);
    }

    /** Days go by the clock, and hours by the time that passes. */
    private Instant moved(Instant time, Duration by) {
        return zone != null && interval.equals(Duration.ofDays(interval.toDays()))
                ? LocalDateTime.ofInstant(time, zone).plus(by).atZone(zone).toInstant()
                : time.plus(by);
    }
}

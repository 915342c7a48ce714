package headroom.study;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.Stream;

/** From {@code start}, included, to {@code end}, excluded. */
public record Period(Instant start, Instant end) {
    /** Calendar days, which a clock change makes 23 or 25 hours long. */
    public static List<Period> days(LocalDate first, LocalDate until, ZoneId zone) {
        return first.datesUntil(until)
                .map(day -> new Period(
                        day.atStartOfDay(zone).toInstant(),
                        day.plusDays(1).atStartOfDay(zone).toInstant()))
                .toList();
    }

    /** From the start of the first to the end of the last. */
    public static Period span(List<Period> steps) {
        return new Period(steps.get(0).start, steps.get(steps.size() - 1).end);
    }

    /** Equal steps from its start. The last may reach past its end. */
    public List<Period> steps(Duration length) {
        return Stream.iterate(start, end::isAfter, time -> time.plus(length))
                .map(time -> new Period(time, time.plus(length)))
                .toList();
    }

    public boolean overlaps(Period other) {
        return start.isBefore(other.end) && other.start.isBefore(end);
    }

    public boolean contains(Instant time) {
        return !time.isBefore(start) && time.isBefore(end);
    }

    public double seconds() {
        return Duration.between(start, end).toMillis() / 1000.0;
    }

    public double minutes() {
        return seconds() / 60;
    }

    public double hours() {
        return seconds() / 3600;
    }

    /** The volume that 1 m³/s carries in this time. */
    public double hm3PerM3s() {
        return seconds() / 1e6;
    }

    /** Moved by a number of its own lengths. */
    public Period shifted(long lengths) {
        Duration by = Duration.between(start, end).multipliedBy(lengths);
        return new Period(start.plus(by), end.plus(by));
    }

    /** The part that another period, which overlaps it, has too. */
    public Period within(Period other) {
        return new Period(start.isAfter(other.start) ? start : other.start, end.isBefore(other.end) ? end : other.end);
    }
}

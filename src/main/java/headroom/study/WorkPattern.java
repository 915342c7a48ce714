package headroom.study;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * When a request's equipment is out, from any start.
 *
 * @param hours of each occurrence
 * @param daily whether the equipment is given back outside the working hours, and on weekends and holidays
 * @param everyDays from the start of one occurrence to that of the next
 */
public record WorkPattern(
        double hours,
        boolean daily,
        LocalTime dayStart,
        Duration dayLength,
        int occurrences,
        int everyDays,
        ZoneId zone,
        Set<LocalDate> holidays) {
    /** In order and apart. Daily work begins in the first working hours from the start. */
    public List<Period> periods(Instant start) {
        List<Period> periods = new ArrayList<>();
        Instant free = start;
        for (int turn = 0; turn < occurrences; turn++) {
            Instant due = start.atZone(zone).plusDays((long) turn * everyDays).toInstant();
            Instant from = due.isAfter(free) ? due : free;
            periods.addAll(daily ? workingHours(from, length()) : List.of(new Period(from, from.plus(length()))));
            free = periods.get(periods.size() - 1).end();
        }
        return periods;
    }

    /** When work that is placed at a time begins. */
    public Instant firstWork(Instant start) {
        return daily ? workingHours(start, Duration.ofSeconds(1)).get(0).start() : start;
    }

    private Duration length() {
        return Duration.ofSeconds(Math.max(1, Math.round(3600 * hours)));
    }

    private List<Period> workingHours(Instant from, Duration length) {
        List<Period> periods = new ArrayList<>();
        Duration left = length;
        for (LocalDate day = from.atZone(zone).toLocalDate(); !left.isZero(); day = day.plusDays(1)) {
            Instant opens = day.atTime(dayStart).atZone(zone).toInstant();
            Instant closes = day.atTime(dayStart).plus(dayLength).atZone(zone).toInstant();
            Instant start = opens.isAfter(from) ? opens : from;
            if (start.isBefore(closes)
                    && day.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) < 0
                    && !holidays.contains(day)) {
                Period worked = new Period(start, closes).within(new Period(start, start.plus(left)));
                periods.add(worked);
                left = left.minus(Duration.between(worked.start(), worked.end()));
            }
        }
        return periods;
    }
}

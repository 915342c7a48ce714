package headroom.run.series;

import headroom.message.UserException;
import headroom.table.spelling.DateOrder;
import headroom.table.spelling.TimeSpelling;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.zone.ZoneOffsetTransition;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Turns a day's numbered hours, or shorter periods, into times. When the clocks change, some files count on from
 * midnight, to 23 or 25, and others go by the clock, and skip or repeat a number. One thread.
 */
final class HourNumbers {
    private static final Duration DAY = Duration.ofDays(1);
    private static final Duration HOUR = Duration.ofHours(1);

    private final List<LocalDate> days;
    private final List<Integer> numbers;
    private final ZoneId zone;
    private final Duration length;

    /** That of the last period of an ordinary day: 24, or 23 in a file that counts from 0. */
    private final long lastNumber;

    private final Set<LocalDate> countedOn = new HashSet<>();
    private final Set<LocalDate> fullOnShortDay = new HashSet<>();

    /** @throws UserException if the numbers do not show how long a period is */
    HourNumbers(List<LocalDate> days, List<Integer> numbers, ZoneId zone) {
        this.days = days;
        this.numbers = numbers;
        this.zone = zone;
        int highest = Collections.max(numbers);
        length = IntStream.of(60, 30, 15, 10, 5)
                .mapToObj(Duration::ofMinutes)
                .filter(period ->
                        (period.equals(HOUR) || highest >= DAY.minus(HOUR).dividedBy(period))
                                && highest <= DAY.plus(HOUR).dividedBy(period))
                .findFirst()
                .orElseThrow(() -> new UserException("series.periodLength", highest));
        lastNumber = DAY.dividedBy(length) - (numbers.contains(0) ? 1 : 0);
        Map<LocalDate, List<Integer>> byDay = new HashMap<>();
        for (int i = 0; i < days.size(); i++) {
            byDay.computeIfAbsent(days.get(i), day -> new ArrayList<>()).add(numbers.get(i));
        }
        byDay.forEach((day, own) -> {
            if (countsOn(day, own)) {
                countedOn.add(day);
            } else if (lengthOf(day, zone).compareTo(DAY) < 0 && Set.copyOf(own).size() >= DAY.dividedBy(length)) {
                fullOnShortDay.add(day);
            }
        });
    }

    static Duration lengthOf(LocalDate day, ZoneId zone) {
        return Duration.between(day.atStartOfDay(zone), day.plusDays(1).atStartOfDay(zone));
    }

    /** Whether a day runs to its last hour, which shows that the periods are hours. */
    boolean fillsADay() {
        return Collections.max(numbers) >= lastNumber - HOUR.dividedBy(length);
    }

    /** Whether the periods are numbered from 1 to the end of the day, as by their ends. */
    boolean runsToMidnight() {
        return !numbers.contains(0) && Collections.max(numbers) >= lastNumber;
    }

    /** @throws UserException if its day has no such period */
    TimeSpelling time(int index) {
        LocalDate day = days.get(index);
        int number = numbers.get(index);
        boolean longDay = lengthOf(day, zone).compareTo(DAY) > 0;
        if (countedOn.contains(day)) {
            ZonedDateTime time = day.atStartOfDay(zone).plus(length.multipliedBy(number));
            Duration clock = Duration.between(day.atStartOfDay(), time.toLocalDateTime());
            return new TimeSpelling(Map.of(DateOrder.YMD, day), clock, time.getOffset());
        }
        if (fullOnShortDay.contains(day)) {
            Instant midnight = day.atStartOfDay(zone).toInstant();
            ZoneOffset standard = zone.getRules().getStandardOffset(midnight);
            throw new UserException("series.noClockChange", day, zone, standard);
        }
        if (number > DAY.dividedBy(length)) {
            if (!longDay || index == 0) {
                throw new UserException("series.noSuchHour", day.toString(), number, zone);
            }
            // As in 1, 2, 25, 3.
            number = numbers.get(index - 1);
        }
        return new TimeSpelling(Map.of(DateOrder.YMD, day), length.multipliedBy(number), null);
    }

    private boolean countsOn(LocalDate day, List<Integer> own) {
        long extra = lengthOf(day, zone).minus(DAY).dividedBy(length);
        int highest = Collections.max(own);
        if (extra >= 0) {
            return extra > 0
                    && highest > lastNumber
                    && own.stream().sorted().distinct().toList().equals(own);
        }
        ZoneOffsetTransition change = zone.getRules()
                .nextTransition(day.atStartOfDay(zone).toInstant().minusSeconds(1));
        long skippedFrom =
                Duration.between(day.atStartOfDay(), change.getDateTimeBefore()).dividedBy(length);
        return highest <= lastNumber + extra
                && LongStream.rangeClosed(Math.max(1, skippedFrom), skippedFrom - extra)
                        .allMatch(number -> own.contains((int) number));
    }
}

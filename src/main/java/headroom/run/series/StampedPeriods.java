package headroom.run.series;

import headroom.run.series.SeriesRequest.Stamp;
import headroom.study.Period;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Turns a file's stamps, in order, into the periods that they stand for. A row is as long as the rows around it are
 * apart, so the spacing may change along a file, while a lone longer one is a gap. Any thread.
 */
final class StampedPeriods {
    private final List<ZonedDateTime> times;
    private final Stamp kind;

    /** From each row to the next. */
    private final List<RowInterval> spacings;

    /** By index, those that come again and again. */
    private final NavigableMap<Integer, RowInterval> steady = new TreeMap<>();

    StampedPeriods(List<ZonedDateTime> stamps, ZoneId zone, Stamp kind) {
        this.kind = kind;
        times = withWholeMonths(onOneClock(stamps, zone), kind);
        spacings = IntStream.range(1, times.size())
                .mapToObj(i -> RowInterval.between(times.get(i - 1), times.get(i), kind == Stamp.MIDDLE))
                .toList();
        int from = 0;
        for (int to = 1; to <= spacings.size(); to++) {
            if (to == spacings.size() || !spacings.get(to).equals(spacings.get(from))) {
                if (isSteady(from, to)) {
                    IntStream.range(from, to).forEach(i -> steady.put(i, spacings.get(i)));
                }
                from = to;
            }
        }
        if (steady.isEmpty()) {
            steady.put(0, commonest());
        }
    }

    Period period(int index) {
        ZonedDateTime time = times.get(index);
        RowInterval length = length(index);
        return switch (kind) {
            case START -> period(time, reaches(length, index) ? times.get(index + 1) : length.after(time));
            case END -> period(reaches(length, index - 1) ? times.get(index - 1) : length.before(time), time);
            case MIDDLE -> period(length.startAround(time), length.after(length.startAround(time)));
        };
    }

    /** Whether a row is of another length than the one before. */
    boolean changesLengthAt(int i) {
        boolean cutShort = i > 0
                && kind == Stamp.END
                && length(i).isLongerThan(spacings.get(i - 1))
                && !length(i).separates(times.get(i - 1), times.get(i));
        return cutShort || (i > 0 && !length(i).equals(length(i - 1)));
    }

    /** The nearest steady spacing, first on the side of the stamp where the row's period lies. */
    private RowInterval length(int index) {
        RowInterval nearest = (kind == Stamp.START
                        ? Optional.ofNullable(steady.floorEntry(index)).orElseGet(steady::firstEntry)
                        : Optional.ofNullable(steady.ceilingEntry(index - 1)).orElseGet(steady::lastEntry))
                .getValue();
        boolean first = index == 0 && kind != Stamp.START && !spacings.isEmpty();
        return first && nearest.isLongerThan(spacings.get(0)) ? spacings.get(0) : nearest;
    }

    /** Whether a row of that length leaves no gap between this stamp and the next. */
    private boolean reaches(RowInterval length, int index) {
        return index >= 0
                && index < spacings.size()
                && (!spacings.get(index).isLongerThan(length)
                        || length.separates(times.get(index), times.get(index + 1)));
    }

    /** Two equal spacings between shorter ones are more likely two missing rows. */
    private boolean isSteady(int from, int to) {
        RowInterval own = spacings.get(from);
        boolean amongShorter = from > 0
                && to < spacings.size()
                && own.isLongerThan(spacings.get(from - 1))
                && own.isLongerThan(spacings.get(to));
        return to - from > (amongShorter ? 2 : 1);
    }

    /** Of those that are as common, the shortest. */
    private RowInterval commonest() {
        Map<RowInterval, Long> counts =
                spacings.stream().collect(Collectors.groupingBy(each -> each, Collectors.counting()));
        Comparator<RowInterval> order = Comparator.<RowInterval, Long>comparing(counts::get)
                .thenComparing(RowInterval::usual, Comparator.reverseOrder());
        return counts.keySet().stream().max(order).orElse(RowInterval.HOUR);
    }

    /** The zone's days may be stamped in UTC, at 05:00 in winter and 04:00 in summer. */
    private static List<ZonedDateTime> onOneClock(List<ZonedDateTime> stamps, ZoneId zone) {
        List<ZonedDateTime> local =
                stamps.stream().map(time -> time.withZoneSameInstant(zone)).toList();
        return local.stream().map(ZonedDateTime::toLocalTime).distinct().count() == 1 ? local : stamps;
    }

    /** A month that is said to end on 31 January takes in that day. */
    private static List<ZonedDateTime> withWholeMonths(List<ZonedDateTime> stamps, Stamp kind) {
        boolean lastDays = kind == Stamp.END
                && stamps.size() > 1
                && stamps.stream()
                        .allMatch(time -> time.toLocalTime().equals(LocalTime.MIDNIGHT)
                                && RowInterval.endsMonth(time.toLocalDate()));
        return lastDays ? stamps.stream().map(time -> time.plusDays(1)).toList() : stamps;
    }

    private static Period period(ZonedDateTime start, ZonedDateTime end) {
        return new Period(start.toInstant(), end.toInstant());
    }
}

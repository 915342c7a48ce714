package headroom.run.series;

import static java.util.Objects.requireNonNull;

import headroom.run.series.ImportedSeries.ImportedRow;
import headroom.study.Period;
import headroom.study.Series;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.TemporalAdjusters;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Imported series of past years, read at the hour that stands for one of a study's hours. Any thread. */
final class History {
    /** A value holds through a gap of up to this length. */
    private static final Duration LONGEST_GAP = Duration.ofHours(3);

    private static final int FURTHEST_DAYS = 3;

    private final ZoneId zone;
    private final Period span;
    private final Map<String, Series> byName = new LinkedHashMap<>();

    History(ImportedSeries imported, ZoneId zone) {
        this.zone = zone;
        span = imported.span();
        imported.names().forEach(name -> byName.put(name, series(imported, name)));
    }

    /** Every calendar year that it reaches into. */
    List<Integer> years() {
        int last = span.end().minusMillis(1).atZone(zone).getYear();
        return IntStream.rangeClosed(span.start().atZone(zone).getYear(), last)
                .boxed()
                .toList();
    }

    /**
     * The same time on the clock, on the day of a past year that has the same weekday and is nearest to the same date,
     * or some weeks from that. An hour that the clocks skipped on that day gives way to the next.
     */
    Period matching(Instant hour, int year, int weeksLater) {
        ZonedDateTime now = hour.atZone(zone);
        LocalDate day = now.toLocalDate()
                .withYear(year)
                .minusDays(FURTHEST_DAYS)
                .with(TemporalAdjusters.nextOrSame(now.getDayOfWeek()))
                .plusWeeks(weeksLater);
        ZonedDateTime then = day.atTime(now.toLocalTime()).atZone(zone);
        boolean repeats = !now.equals(now.withEarlierOffsetAtOverlap());
        Instant start = (repeats ? then.withLaterOffsetAtOverlap() : then).toInstant();
        return new Period(start, start.plus(Duration.ofHours(1)));
    }

    /** For an hour that it lacks: that of the week before, or else of the week after, or else NaN. */
    double substitute(String name, Instant hour, int year) {
        double before = mean(name, matching(hour, year, -1));
        return Double.isNaN(before) ? mean(name, matching(hour, year, 1)) : before;
    }

    boolean spans(Period hour) {
        return span.overlaps(hour);
    }

    /** NaN unless there are data throughout. */
    double mean(String name, Period period) {
        Series series = requireNonNull(byName.get(name));
        return series.covers(period.start())
                ? requireNonNull(series.means(period).get(name))
                : Double.NaN;
    }

    private static Series series(ImportedSeries imported, String name) {
        NavigableMap<Instant, Double> values = new TreeMap<>();
        Instant known = null;
        for (ImportedRow line : imported.lines()) {
            Double value = line.values().get(name);
            if (value != null) {
                if (known != null
                        && known.plus(LONGEST_GAP).isBefore(line.period().start())) {
                    values.put(known, Double.NaN);
                }
                values.put(line.period().start(), value);
                known = line.period().end();
            }
        }
        values.put(requireNonNull(known), Double.NaN);
        double[] column =
                values.values().stream().mapToDouble(Double::doubleValue).toArray();
        return new Series(List.copyOf(values.keySet()), Map.of(name, column));
    }
}

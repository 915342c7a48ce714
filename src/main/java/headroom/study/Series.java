package headroom.study;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Named time series on one time axis. A row holds until the next, and the last holds on. */
public final class Series {
    public static final Series NONE = new Series(List.of(), Map.of());

    private static final long HOUR_MILLIS = 3_600_000;

    private final long[] millis;
    private final Map<String, double[]> columns;

    /** For each series, 1 while a row is only held on for want of another, and otherwise 0. */
    private final @Nullable Series held;

    public Series(List<Instant> times, Map<String, double[]> columns) {
        this.millis = times.stream().mapToLong(Instant::toEpochMilli).toArray();
        this.columns = new LinkedHashMap<>(columns);
        held = held(millis, columns.keySet());
    }

    private Series(long[] millis, Map<String, double[]> columns, @Nullable Series held) {
        this.millis = millis;
        this.columns = columns;
        this.held = held;
    }

    public Set<String> names() {
        return Collections.unmodifiableSet(columns.keySet());
    }

    public List<Instant> times() {
        return Arrays.stream(millis).mapToObj(Instant::ofEpochMilli).toList();
    }

    public double value(String name, int row) {
        return requireNonNull(columns.get(name))[row];
    }

    /** Whether there are values from this time on. */
    public boolean covers(Instant time) {
        return columns.isEmpty() || (millis.length > 0 && millis[0] <= time.toEpochMilli());
    }

    /** The time-weighted mean of every series over a period that they cover. */
    public Map<String, Double> means(Period period) {
        long start = period.start().toEpochMilli();
        long end = period.end().toEpochMilli();
        int first = rowAt(start);
        Map<String, Double> means = new TreeMap<>();
        columns.forEach((name, values) -> {
            double mean = 0;
            for (int i = first; i < millis.length && millis[i] < end; i++) {
                long until = i + 1 < millis.length ? Math.min(millis[i + 1], end) : end;
                mean += values[i] * ((double) (until - Math.max(millis[i], start)) / (end - start));
            }
            means.put(name, mean);
        });
        return means;
    }

    /**
     * The gaps that a period reaches into, in order of time, with the series that have each. A gap is the time past the
     * end, which lasts until {@link Instant#MAX}, or the part beyond the usual spacing of rows that lie over three times as far apart.
     */
    public Map<Period, Set<String>> gaps(Period period) {
        Map<Period, Set<String>> gaps =
                new TreeMap<>(Comparator.comparing(Period::start).thenComparing(Period::end));
        if (held != null) {
            held.columns.forEach((name, flags) -> held.runsOfOnes(flags, period)
                    .forEach(gap ->
                            gaps.computeIfAbsent(gap, any -> new TreeSet<>()).add(name)));
        }
        return gaps;
    }

    /**
     * The same series, but the last row holds only as long as the one before it, or an hour if it is alone. After that
     * every value is NaN.
     */
    public Series ended() {
        int rows = millis.length;
        if (rows == 0) {
            return this;
        }
        long last = millis[rows - 1];
        return endedAt(last + (rows > 1 ? last - millis[rows - 2] : HOUR_MILLIS));
    }

    /** Whether every series has a number throughout the period. See {@link #ended}. */
    public boolean hasData(Period period) {
        return covers(period.start()) && means(period).values().stream().noneMatch(mean -> mean.isNaN());
    }

    /** Takes the newer values wherever there are any, and forgets the rows that have ended by a time. */
    public Series overlaid(Series newer, Instant since) {
        Set<String> names = new LinkedHashSet<>(names());
        names.addAll(newer.names());
        BiFunction<String, Long, Double> value = (name, time) -> {
            double fresh = newer.at(name, time);
            return Double.isNaN(fresh) ? at(name, time) : fresh;
        };
        long first = since.toEpochMilli();
        long[] times = LongStream.concat(Arrays.stream(millis), Arrays.stream(newer.millis))
                .map(time -> Math.max(time, first))
                .sorted()
                .distinct()
                .toArray();
        // A row that changes nothing goes, or the times of every forecast ever taken would pile up.
        long[] changes = IntStream.range(0, times.length)
                .filter(i -> i == 0
                        || names.stream()
                                .anyMatch(name -> !value.apply(name, times[i]).equals(value.apply(name, times[i - 1]))))
                .mapToLong(i -> times[i])
                .toArray();
        return sampled(
                changes, names, value, held == null || newer.held == null ? null : held.overlaid(newer.held, since));
    }

    public Series only(Set<String> names) {
        Map<String, double[]> kept = new LinkedHashMap<>(columns);
        kept.keySet().retainAll(names);
        return new Series(millis, kept, held == null ? null : held.only(names));
    }

    /** With some series replaced by arithmetic on these. */
    public Series replaced(Map<String, Value> values) {
        BiFunction<String, Long, Double> replaced = (name, time) -> {
            Value value = values.get(name);
            return value == null ? at(name, time) : value.expression().evaluate(term -> at(term.name(), time));
        };
        return sampled(millis, names(), replaced, held);
    }

    private static Series held(long[] millis, Set<String> names) {
        long[] times = SeriesCoverage.changes(millis);
        double[] flags =
                IntStream.range(0, times.length).mapToDouble(i -> i % 2).toArray();
        Map<String, double[]> columns = new LinkedHashMap<>();
        names.forEach(name -> columns.put(name, flags));
        return new Series(times, columns, null);
    }

    private List<Period> runsOfOnes(double[] flags, Period period) {
        List<Period> runs = new ArrayList<>();
        int row = Math.max(0, rowAt(period.start().toEpochMilli()));
        while (row > 0 && flags[row] == 1 && flags[row - 1] == 1) {
            row--;
        }
        for (; row < millis.length && millis[row] < period.end().toEpochMilli(); row++) {
            int first = row;
            while (row < millis.length && flags[row] == 1) {
                row++;
            }
            if (row > first) {
                Instant end = row < millis.length ? Instant.ofEpochMilli(millis[row]) : Instant.MAX;
                runs.add(new Period(Instant.ofEpochMilli(millis[first]), end));
            }
        }
        return runs;
    }

    private Series endedAt(long end) {
        long[] times = LongStream.concat(Arrays.stream(millis).filter(time -> time < end), LongStream.of(end))
                .toArray();
        Series ended = held == null ? null : held.endedAt(end);
        return sampled(times, names(), (name, time) -> time == end ? Double.NaN : at(name, time), ended);
    }

    private static Series sampled(
            long[] times, Set<String> names, BiFunction<String, Long, Double> value, @Nullable Series held) {
        Map<String, double[]> sampled = new LinkedHashMap<>();
        for (String name : names) {
            DoubleStream values = Arrays.stream(times).mapToDouble(time -> value.apply(name, time));
            sampled.put(name, values.toArray());
        }
        return new Series(times, sampled, held);
    }

    private double at(String name, long time) {
        double[] values = columns.get(name);
        int row = rowAt(time);
        return values == null || row < 0 ? Double.NaN : values[row];
    }

    /** Below 0 before the first row. */
    private int rowAt(long time) {
        int found = Arrays.binarySearch(millis, time);
        return found >= 0 ? found : -found - 2;
    }
}

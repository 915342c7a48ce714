package headroom.study;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Named time series on one time axis. A row holds until the next, and the last holds on. */
public final class Series {
    private final long[] millis;
    private final Map<String, double[]> columns;

    Series(List<Instant> times, Map<String, double[]> columns) {
        this.millis = times.stream().mapToLong(Instant::toEpochMilli).toArray();
        this.columns = new LinkedHashMap<>(columns);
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
        int found = Arrays.binarySearch(millis, start);
        int first = found >= 0 ? found : -found - 2;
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
}

package headroom.study;

import java.time.Duration;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Tells from the times of a series' rows where it has data, and where a row is only held on. */
final class SeriesCoverage {
    private static final int SPACINGS_IN_A_GAP = 3;
    private static final long LONE_ROW_MILLIS = Duration.ofHours(1).toMillis();
    private static final long SHORTEST_MONTH_MILLIS =
            Duration.ofDays(28).minusHours(1).toMillis();
    private static final long LONGEST_MONTH_MILLIS =
            Duration.ofDays(31).plusHours(1).toMillis();

    private SeriesCoverage() {}

    /** The times at which data starts and stops in turn, the first row's first. The usual spacing is the median. */
    static long[] changes(long[] millis) {
        if (millis.length == 0) {
            return millis;
        }
        long[] spacings = IntStream.range(1, millis.length)
                .mapToLong(i -> millis[i] - millis[i - 1])
                .toArray();
        long usual = spacings.length == 0
                ? LONE_ROW_MILLIS
                : Arrays.stream(spacings).sorted().toArray()[(spacings.length - 1) / 2];
        LongStream.Builder changes = LongStream.builder().add(millis[0]);
        long lastLasts = usual;
        for (int i = 0; i < spacings.length; i++) {
            boolean gap = spacings[i] > SPACINGS_IN_A_GAP * usual;
            if (gap) {
                changes.add(millis[i] + usual).add(millis[i + 1]);
            }
            lastLasts = gap ? usual : Math.max(usual, spacings[i]);
        }
        // The last of some monthly rows may stand for a longer month than those before it.
        boolean monthly = usual >= SHORTEST_MONTH_MILLIS && usual <= LONGEST_MONTH_MILLIS;
        return changes.add(millis[millis.length - 1] + (monthly ? LONGEST_MONTH_MILLIS : lastLasts))
                .build()
                .toArray();
    }
}

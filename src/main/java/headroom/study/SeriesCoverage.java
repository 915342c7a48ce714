package headroom.study;

import java.util.Arrays;
import java.util.stream.LongStream;

/** Tells from the times of a series' rows where it has data, and where a row is only held on. */
final class SeriesCoverage {
    private static final int SPACINGS_IN_A_GAP = 3;
    private static final long HOUR_MILLIS = 3_600_000;
    private static final long SHORTEST_MONTH_MILLIS = (28 * 24 - 1) * HOUR_MILLIS;
    private static final long LONGEST_MONTH_MILLIS = (31 * 24 + 1) * HOUR_MILLIS;

    private SeriesCoverage() {}

    /** The times at which data starts and stops in turn, the first row's first. The usual spacing is the median. */
    static long[] changes(long[] millis) {
        if (millis.length == 0) {
            return millis;
        }
        long[] spacings = new long[millis.length - 1];
        Arrays.setAll(spacings, i -> millis[i + 1] - millis[i]);
        long[] sorted = Arrays.stream(spacings).sorted().toArray();
        long usual = sorted.length == 0 ? HOUR_MILLIS : sorted[(sorted.length - 1) / 2];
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
        changes.add(millis[millis.length - 1] + (monthly ? LONGEST_MONTH_MILLIS : lastLasts));
        return changes.build().toArray();
    }
}

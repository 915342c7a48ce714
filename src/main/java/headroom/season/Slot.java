package headroom.season;

import headroom.study.Period;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;

/**
 * One way to place a request.
 *
 * @param periods in order
 * @param steps the numbers of those that they touch, in order
 * @param shiftHours how far it is from the preferred start; 0 where there is none
 */
record Slot(List<Period> periods, int[] steps, double shiftHours) {
    Instant start() {
        return periods.get(0).start();
    }

    Instant end() {
        return periods.get(periods.size() - 1).end();
    }

    boolean overlaps(List<Period> others) {
        if (others.isEmpty()
                || !start().isBefore(others.get(others.size() - 1).end())
                || !others.get(0).start().isBefore(end())) {
            return false;
        }
        return periods.stream().anyMatch(own -> others.stream().anyMatch(own::overlaps));
    }

    boolean touches(int step) {
        return Arrays.binarySearch(steps, step) >= 0;
    }
}

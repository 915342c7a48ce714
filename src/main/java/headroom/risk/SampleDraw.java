package headroom.risk;

import headroom.study.Planning;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.UUID;

/** The weather year and the breakdowns of one sample. */
record SampleDraw(int year, List<Breakdown> breakdowns) {
    /** An element is broken down from one hour until another, which is excluded. */
    record Breakdown(int element, int from, int until) {}

    static SampleDraw of(SampleSpace space, int index) {
        List<Breakdown> breakdowns = new ArrayList<>();
        space.reliability.forEach((id, reliability) -> addHistory(
                space.grid.element(id), reliability, space.hours.size(), random(space, index, id), breakdowns));
        return new SampleDraw(random(space, index, "").nextInt(space.years.size()), breakdowns);
    }

    /** The elements that are broken down in each hour. Hours with the same ones share an array. */
    int[][] failedByHour(int hours) {
        long[] changes = new long[2 * breakdowns.size()];
        for (int at = 0; at < breakdowns.size(); at++) {
            Breakdown each = breakdowns.get(at);
            changes[2 * at] = (long) each.from << 32 | each.element;
            changes[2 * at + 1] = (long) each.until << 32 | each.element;
        }
        Arrays.sort(changes);
        int[][] byHour = new int[hours][];
        int[] failed = {};
        int next = 0;
        for (int hour = 0; hour < hours; hour++) {
            for (; next < changes.length && changes[next] >> 32 == hour; next++) {
                failed = toggled(failed, (int) changes[next]);
            }
            byHour[hour] = failed;
        }
        return byHour;
    }

    /**
     * A two-state Markov process in continuous time, read at the start of each hour. Its runs are then geometric, and each
     * hour finds it broken down with exactly its forced outage rate.
     */
    private static void addHistory(
            int element,
            Planning.Reliability reliability,
            int hours,
            SplittableRandom random,
            List<Breakdown> breakdowns) {
        double rate = reliability.forcedOutageRate();
        double forgotten = -StrictMath.expm1(-1 / (reliability.repairHours() * (1 - rate)));
        double logStaysOut = StrictMath.log1p(-(1 - rate) * forgotten);
        double logStaysIn = StrictMath.log1p(-rate * forgotten);
        boolean out = random.nextDouble() < rate;
        for (int hour = 0; hour < hours; out = !out) {
            double more = StrictMath.log1p(-random.nextDouble()) / (out ? logStaysOut : logStaysIn);
            int until = more < hours - hour ? hour + 1 + (int) more : hours;
            if (out) {
                breakdowns.add(new Breakdown(element, hour, until));
            }
            hour = until;
        }
    }

    private static int[] toggled(int[] sorted, int element) {
        int found = Arrays.binarySearch(sorted, element);
        int place = found >= 0 ? found : -found - 1;
        int[] changed = Arrays.copyOf(sorted, sorted.length + (found >= 0 ? -1 : 1));
        if (found >= 0) {
            System.arraycopy(sorted, place + 1, changed, place, changed.length - place);
        } else {
            System.arraycopy(sorted, place, changed, place + 1, sorted.length - place);
            changed[place] = element;
        }
        return changed;
    }

    /** A stream for each element, so that adding or changing one leaves the others' draws as they were. */
    private static SplittableRandom random(SampleSpace space, int index, String id) {
        String key = space.question.seed() + " " + index + " " + id;
        UUID hash = UUID.nameUUIDFromBytes(key.getBytes(StandardCharsets.UTF_8));
        return new SplittableRandom(hash.getMostSignificantBits() ^ hash.getLeastSignificantBits());
    }
}

package headroom.risk;

import headroom.result.Margin;
import headroom.risk.SampleOutcome.HourDeficits;
import headroom.risk.SampleOutcome.ShortHour;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Finds the firm capacity that brings LOLE to a target. Capacity at the load centre that never fails raises every up
 * margin by its own MW, so the samples need not be judged again. One thread.
 */
final class FirmCapacity {
    /** What the days that need just so many MW add to the sum of the samples' short days, and to the sum of their squares. */
    private static final class Added {
        long days;
        long squares;
    }

    private final SampleSpace space;

    /** By whole MW, the largest first. */
    private final NavigableMap<Double, Added> byNeed = new TreeMap<>(Comparator.reverseOrder());

    FirmCapacity(SampleSpace space) {
        this.space = space;
    }

    void add(List<ShortHour> shortHours) {
        Map<Integer, Double> needMw = new HashMap<>();
        shortHours.forEach(each -> needMw.merge(space.dayOf(each.hour()), needMw(each.before()), Math::max));
        long rank = 0;
        for (double mw :
                needMw.values().stream().sorted(Comparator.reverseOrder()).toList()) {
            Added added = byNeed.computeIfAbsent(mw, any -> new Added());
            added.days++;
            added.squares += 2 * rank++ + 1;
        }
    }

    /** In whole MW; infinite where no capacity would do. The ends are where those of LOLE's interval meet the target. */
    Estimate mw(int samples, double targetDays) {
        double student = SampleMean.student(samples);
        return new Estimate(
                least(samples, targetDays, 0),
                least(samples, targetDays, -student),
                least(samples, targetDays, student));
    }

    private double least(int samples, double targetDays, double errors) {
        double days = 0;
        double squares = 0;
        for (Map.Entry<Double, Added> need : byNeed.entrySet()) {
            days += need.getValue().days;
            squares += need.getValue().squares;
            if (days / samples + errors * SampleMean.standardError(days, squares, samples) > targetDays) {
                return need.getKey();
            }
        }
        return 0;
    }

    private double needMw(HourDeficits deficits) {
        boolean curable = !deficits.unknown()
                && !deficits.noDispatch()
                && deficits.mw().keySet().stream()
                        .allMatch(id -> space.study.reserve(id).up());
        return curable ? Math.ceil(deficits.largestMw() + Margin.DEFICIT_MW) : Double.POSITIVE_INFINITY;
    }
}

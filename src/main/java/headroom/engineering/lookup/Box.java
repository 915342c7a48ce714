package headroom.engineering.lookup;

import headroom.expression.Interval;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** A band of each parameter. */
record Box(List<Interval> bands) {
    Interval band(int axis) {
        return bands.get(axis);
    }

    Box with(int axis, Interval band) {
        List<Interval> changed = new ArrayList<>(bands);
        changed.set(axis, band);
        return new Box(changed);
    }

    /** Whether the two share more than an edge. */
    boolean overlaps(Box other) {
        for (int axis = 0; axis < bands.size(); axis++) {
            if (!overlap(band(axis), other.band(axis))) {
                return false;
            }
        }
        return true;
    }

    static boolean overlap(Interval one, Interval other) {
        return one.low() < other.high() && other.low() < one.high();
    }

    boolean covers(Box other) {
        for (int axis = 0; axis < bands.size(); axis++) {
            if (band(axis).low() > other.band(axis).low()
                    || band(axis).high() < other.band(axis).high()) {
                return false;
            }
        }
        return true;
    }

    Box within(Box other) {
        return combine(other, Interval::within);
    }

    Box hull(Box other) {
        return combine(other, Interval::hull);
    }

    /** Whether the two make one box, side by side. */
    boolean adjoins(Box other) {
        IntPredicate differs = axis -> !band(axis).equals(other.band(axis));
        int[] differing = IntStream.range(0, bands.size()).filter(differs).toArray();
        return differing.length == 1 && band(differing[0]).gap(other.band(differing[0])) == 0;
    }

    /** The box that reaches across the face that two boxes share, if they share one. */
    Optional<Box> bridge(Box other) {
        IntPredicate parted = axis -> !overlap(band(axis), other.band(axis));
        int[] apart = IntStream.range(0, bands.size()).filter(parted).toArray();
        return apart.length == 1 && band(apart[0]).gap(other.band(apart[0])) == 0
                ? Optional.of(within(other).with(apart[0], band(apart[0]).hull(other.band(apart[0]))))
                : Optional.empty();
    }

    private Box combine(Box other, BiFunction<Interval, Interval, Interval> how) {
        return new Box(IntStream.range(0, bands.size())
                .mapToObj(axis -> how.apply(band(axis), other.band(axis)))
                .toList());
    }
}

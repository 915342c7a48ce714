package headroom.engineering.lookup;

import headroom.expression.Interval;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A step function as a decision tree: a constant, or a function for each band of one parameter. The first and the last
 * band go on for ever.
 *
 * @param edges between the bands, rising
 * @param bands none for a constant
 * @param rangeMw from its least value to its greatest
 */
record StepFunction(int axis, List<Double> edges, List<StepFunction> bands, Interval rangeMw) {
    static StepFunction constant(double mw) {
        return new StepFunction(0, List.of(), List.of(), Interval.of(mw));
    }

    /** Neighbours that are the same become one band, and a band that is cut along the same parameter becomes several. */
    static StepFunction of(int axis, List<Double> edges, List<StepFunction> bands) {
        List<Double> keptEdges = new ArrayList<>();
        List<StepFunction> kept = new ArrayList<>();
        for (int i = 0; i < bands.size(); i++) {
            StepFunction band = bands.get(i);
            List<StepFunction> parts = !band.isConstant() && band.axis == axis ? band.bands : List.of(band);
            for (int part = 0; part < parts.size(); part++) {
                if (kept.isEmpty()) {
                    kept.add(parts.get(part));
                } else if (!kept.get(kept.size() - 1).equals(parts.get(part))) {
                    keptEdges.add(part == 0 ? edges.get(i - 1) : band.edges.get(part - 1));
                    kept.add(parts.get(part));
                }
            }
        }
        return kept.size() == 1 ? kept.get(0) : new StepFunction(axis, keptEdges, kept, rangeOf(kept));
    }

    static Interval rangeOf(List<StepFunction> functions) {
        Stream<Interval> ranges = functions.stream().map(StepFunction::rangeMw);
        return ranges.reduce(Interval::hull).orElseThrow();
    }

    boolean isConstant() {
        return bands.isEmpty();
    }

    Interval band(int index) {
        return new Interval(
                index == 0 ? Double.NEGATIVE_INFINITY : edges.get(index - 1),
                index == edges.size() ? Double.POSITIVE_INFINITY : edges.get(index));
    }

    /** Whether this is nowhere in a box above another. */
    boolean isAtMost(StepFunction other, Box box) {
        if (rangeMw.high() <= other.rangeMw.low()) {
            return true;
        }
        if (rangeMw.low() > other.rangeMw.high()) {
            return false;
        }
        StepFunction cut = isConstant() ? other : this;
        Interval span = box.band(cut.axis);
        int found = Collections.binarySearch(cut.edges, span.low());
        for (int i = Math.abs(found + 1); i < cut.bands.size() && cut.band(i).low() < span.high(); i++) {
            Box part = box.with(cut.axis, cut.band(i).within(span));
            if (!(isConstant() ? isAtMost(cut.bands.get(i), part) : bands.get(i).isAtMost(other, part))) {
                return false;
            }
        }
        return true;
    }

    StepFunction plus(double mw) {
        return isConstant()
                ? constant(rangeMw.low() + mw)
                : of(axis, edges, bands.stream().map(band -> band.plus(mw)).toList());
    }

    /** What to add to the first band to get each of the others, if they differ from it by just a constant. */
    Optional<StepFunction> offsets() {
        List<StepFunction> offsets = new ArrayList<>();
        for (StepFunction band : bands) {
            double offsetMw = band.rangeMw.low() - bands.get(0).rangeMw.low();
            if (band.isConstant() || !bands.get(0).plus(offsetMw).equals(band)) {
                return Optional.empty();
            }
            offsets.add(constant(offsetMw));
        }
        return Optional.of(of(axis, edges, offsets));
    }
}

package headroom.engineering.lookup;

import headroom.engineering.draft.Trees;
import headroom.expression.Expr;
import headroom.expression.Expr.Op;
import headroom.expression.Interval;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Writes a step function as a min/max tree.
 *
 * <p>The tree is the {@code min} of each band's function. Outside its band, a function is lifted out of the way by a
 * {@code max} with a steep line, its gate. A gate starts at the band's edge, so a ramp always lies in the higher cell.
 * A band needs no gate towards bands that are nowhere above it, which leaves about one gate, and one binary, to a step.
 */
final class RampWriter {
    /** Up to this many bands may be nested one in another, which bounds the tree's depth. */
    private static final int MOST_NESTED = 24;

    private static final MathContext SLOPE_DIGITS = new MathContext(3, RoundingMode.UP);

    private final List<String> parameters;
    private final double[] widths;
    private final Box everywhere;

    /** @param widths the widest ramp along each parameter */
    RampWriter(List<String> parameters, double[] widths) {
        this.parameters = parameters;
        this.widths = widths.clone();
        everywhere = new Box(Collections.nCopies(parameters.size(), Interval.ALL));
    }

    Expr write(StepFunction steps) {
        return Trees.join(Op.MIN, ceilings(steps, everywhere, List.of()));
    }

    /**
     * A line that is at most {@code baseMw} at an edge, even after rounding, and has gained {@code riseMw} a ramp away.
     *
     * @param side 1 if it rises above the edge, -1 if below
     */
    Expr gate(int axis, double edge, int side, double baseMw, double riseMw) {
        BigDecimal steepness = BigDecimal.valueOf(riseMw).divide(BigDecimal.valueOf(widths[axis]), SLOPE_DIGITS);
        BigDecimal exactSlope = side > 0 ? steepness : steepness.negate();
        double slope = exactSlope.doubleValue();
        double constant = BigDecimal.valueOf(baseMw)
                .subtract(exactSlope.multiply(BigDecimal.valueOf(edge)))
                .doubleValue();
        while (slope * edge + constant > baseMw) {
            constant -= Math.max(Math.ulp(constant), Math.ulp(baseMw));
        }
        return Trees.line(parameters.get(axis), slope, constant);
    }

    /**
     * Trees whose {@code min} is the function.
     *
     * @param box where they matter
     * @param held functions that the whole tree stays below there anyway; what they imply is left out
     */
    private List<Expr> ceilings(StepFunction steps, Box box, List<StepFunction> held) {
        if (held.stream().anyMatch(known -> known.isAtMost(steps, box))) {
            return List.of();
        }
        if (steps.isConstant()) {
            return List.of(Expr.constant(steps.rangeMw().low()));
        }
        Optional<StepFunction> offsets = steps.offsets();
        if (offsets.isPresent()) {
            // Not flattened, so that it is added up in the order in which it was found exact.
            return List.of(Expr.of(Op.SUM, write(steps.bands().get(0)), write(offsets.get())));
        }
        return new Bands(steps, box, held).ceilings(0, steps.bands().size());
    }

    /** The bands of one function. A run of them, {@code from} up to {@code to}, goes on for ever at both ends. */
    private final class Bands {
        private final StepFunction steps;
        private final Box box;
        private final List<StepFunction> held;

        Bands(StepFunction steps, Box box, List<StepFunction> held) {
            this.steps = steps;
            this.box = box;
            this.held = held;
        }

        List<Expr> ceilings(int first, int end) {
            Deque<Expr> found = new ArrayDeque<>();
            int from = first;
            int to = end;
            while (to - from > 1) {
                int count = lowEnd(from, to);
                if (count > 0) {
                    gated(to - count, to, -1, from, true).ifPresent(found::addFirst);
                    to -= count;
                } else if (count < 0) {
                    gated(from, from - count, 1, to, true).ifPresent(found::addFirst);
                    from -= count;
                } else {
                    int middle = (from + to) / 2;
                    gated(middle, to, -1, from, false).ifPresent(found::addFirst);
                    gated(from, middle, 1, to, false).ifPresent(found::addFirst);
                    return List.copyOf(found);
                }
            }
            return Stream.concat(RampWriter.this.ceilings(steps.bands().get(from), box, held).stream(), found.stream())
                    .toList();
        }

        /** The fewest bands at an end of a run that are nowhere above the next one in: negative at its start, 0 if none. */
        private int lowEnd(int from, int to) {
            int most = to - from > MOST_NESTED ? (to - from) / 2 : to - from - 1;
            for (int count = 1; count <= most; count++) {
                if (areBelow(to - count, to, to - count - 1)) {
                    return count;
                }
                if (areBelow(from, from + count, from + count)) {
                    return -count;
                }
            }
            return 0;
        }

        private boolean areBelow(int from, int to, int top) {
            List<StepFunction> bands = steps.bands();
            return bands.subList(from, to).stream().allMatch(band -> band.isAtMost(bands.get(top), box));
        }

        /**
         * A run, lifted on one side above the bands as far as {@code reach}.
         *
         * @param underNeighbour whether the next band on that side goes on over the run
         */
        private Optional<Expr> gated(int from, int to, int side, int reach, boolean underNeighbour) {
            int axis = steps.axis();
            double edge = steps.edges().get(side > 0 ? to - 1 : from - 1);
            Interval half = side > 0
                    ? new Interval(Double.NEGATIVE_INFINITY, edge)
                    : new Interval(edge, Double.POSITIVE_INFINITY);
            List<StepFunction> known = new ArrayList<>(held);
            if (underNeighbour) {
                known.add(steps.bands().get(side > 0 ? to : from - 1));
            }
            List<Expr> inner = new Bands(steps, box.with(axis, half.within(box.band(axis))), known).ceilings(from, to);
            if (inner.isEmpty()) {
                return Optional.empty();
            }
            double baseMw =
                    StepFunction.rangeOf(steps.bands().subList(from, to)).low();
            double riseMw = 0;
            for (int i = side > 0 ? to : reach; i < (side > 0 ? reach : from); i++) {
                // A band further off leaves the gate more room to rise.
                double ramps = Math.max(1, steps.band(i).excess(edge) / widths[axis]);
                riseMw = Math.max(riseMw, (steps.bands().get(i).rangeMw().high() - baseMw) / ramps);
            }
            Expr run = Trees.join(Op.MIN, inner);
            return Optional.of(
                    riseMw == 0 ? run : Trees.join(Op.MAX, List.of(run, gate(axis, edge, side, baseMw, riseMw))));
        }
    }
}

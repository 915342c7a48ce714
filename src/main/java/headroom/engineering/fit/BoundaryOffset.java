package headroom.engineering.fit;

import headroom.engineering.draft.Trees;
import headroom.engineering.fit.ScaledPoints.Scale;
import headroom.expression.Expr;
import headroom.expression.Expr.Op;
import headroom.expression.Interval;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Makes a limit of a boundary: in the file's units, with short numbers, under every unstable point, and further down
 * by as much as the boundary is uncertain. Any thread.
 */
final class BoundaryOffset {
    /** Uncertainty never costs so much that less than this share of the stable points is kept. */
    static final double LEAST_KEPT = 0.925;

    /** A fit can be wrong by about one point for each number that it chose, so it steps back from several times as many. */
    private static final int POINTS_PER_WEIGHT = 4;

    /** Corners can poke through a curved boundary where no point shows it, so a bent fit steps back further. */
    private static final int POINTS_PER_BENT_WEIGHT = 7;

    private BoundaryOffset() {}

    /**
     * @param points those that the boundary was fitted to
     * @param repeats how many stable points there are to each that tells of the binding contingency
     */
    static Expr limit(Boundary boundary, Scale scale, List<String> parameters, List<Simulation> points, int repeats) {
        double halfMw = Scale.half(scale.transferMw());
        int decimals = decimals(halfMw);
        PiecewiseLinear shape = boundary.shape();
        Expr centred = tree(shape, halfMw / boundary.sharpness(), scale, parameters);
        Expr middle = lifted(centred, Scale.middle(scale.transferMw()), decimals);
        double[] stable = heightsAbove(middle, parameters, points, true);
        double lowestUnstable = heightsAbove(middle, parameters, points, false)[0];
        int overlapping =
                (int) Arrays.stream(stable).filter(mw -> mw >= lowestUnstable).count();
        int doubtful = (shape.isPlane() ? POINTS_PER_WEIGHT : POINTS_PER_BENT_WEIGHT) * repeats * shape.freeWeights();
        int spared = Math.min((int) ((1 - LEAST_KEPT) * stable.length + 1e-9), overlapping + doubtful);
        // It rests on a stable point: nothing is known of the room between that and the first unstable one.
        int resting = stable.length - 1 - spared;
        while (resting > 0 && stable[resting] >= lowestUnstable) {
            resting--;
        }
        double grain = Math.pow(10, -decimals);
        Expr limit = lifted(middle, Math.rint(stable[resting] / grain) * grain, decimals);
        if (heightsAbove(limit, parameters, points, true)[resting] > 0) {
            limit = lifted(limit, grain, decimals);
        }
        for (double least = grain; ; least *= 2) {
            double clearMw = heightsAbove(limit, parameters, points, false)[0];
            if (!(clearMw < grain / 100)) {
                return limit;
            }
            limit = lifted(limit, Math.min(0, clearMw) - least, decimals);
        }
    }

    /** Whether there are enough stable points to step back as far as a fit of so many numbers should. */
    static boolean hasRoom(int stablePoints, int numbers) {
        return (1 - LEAST_KEPT) * stablePoints >= POINTS_PER_WEIGHT * numbers;
    }

    /** A limit less a margin, worked into its constants. */
    static Expr lowered(Expr limit, double marginMw) {
        return marginMw == 0 ? limit : lifted(limit, -marginMw, 12);
    }

    /** The decimals that tell a size to four or five digits. */
    private static int decimals(double size) {
        return 4 - (int) Math.floor(Math.log10(size));
    }

    /** Rising. */
    private static double[] heightsAbove(Expr limit, List<String> parameters, List<Simulation> points, boolean stable) {
        Stream<Simulation> ofKind = points.stream().filter(point -> point.stable() == stable);
        return ofKind.mapToDouble(point -> point.transferMw() - Trees.valueAt(limit, parameters, point.values()))
                .sorted()
                .toArray();
    }

    private static Expr tree(PiecewiseLinear shape, double mwPerUnit, Scale scale, List<String> parameters) {
        if (!shape.isPlane()) {
            Stream<Expr> parts = shape.children().stream().map(child -> tree(child, mwPerUnit, scale, parameters));
            return Trees.join(shape.op(), parts.toList());
        }
        double[] weights = shape.weights();
        double halfMw = Scale.half(scale.transferMw());
        double[] slopes = new double[parameters.size()];
        double constant = weights[slopes.length] * mwPerUnit;
        for (int axis = 0; axis < slopes.length; axis++) {
            Interval range = scale.ranges().get(axis);
            slopes[axis] = rounded(weights[axis] * mwPerUnit / Scale.half(range), decimals(halfMw / Scale.half(range)));
            constant -= slopes[axis] * Scale.middle(range);
        }
        return Trees.plane(parameters, slopes, rounded(constant, decimals(halfMw)));
    }

    /** A plane's constant stands last in it, and the rest of any other sum is hinges. */
    private static Expr lifted(Expr tree, double mw, int decimals) {
        if (tree.isConstant()) {
            BigDecimal sum = BigDecimal.valueOf(tree.value()).add(BigDecimal.valueOf(mw));
            return Expr.constant(sum.setScale(decimals, RoundingMode.HALF_EVEN).doubleValue());
        }
        if (tree.op().isExtremum()) {
            return tree.mapChildren(part -> lifted(part, mw, decimals));
        }
        List<Expr> parts = new ArrayList<>(tree.children());

        for (int i = 0; tree.op() == Op.SUM && i < parts.size(); i++) {
            if (parts.get(i).isConstant() || parts.get(i).op().isExtremum()) {
                parts.set(i, lifted(parts.get(i), mw, decimals));
                return tree.withChildren(parts);
            }
        }
        return Trees.join(Op.SUM, List.of(tree, Expr.constant(rounded(mw, decimals))));
    }

    private static double rounded(double value, int decimals) {
        BigDecimal exact = BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN);
        return exact.doubleValue();
    }
}

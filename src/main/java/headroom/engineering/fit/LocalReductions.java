package headroom.engineering.fit;

import headroom.engineering.draft.Trees;
import headroom.engineering.fit.ScaledPoints.Scale;
import headroom.expression.Expr;
import headroom.expression.Expr.Op;
import headroom.expression.Interval;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.util.MathArrays;

/** Lets a limit dip under a lone unstable point, where lowering all of it would give up far more. Any thread. */
record LocalReductions(List<String> parameters, List<Simulation> points, Scale scale) {
    private static final int MOST = 20;
    private static final int NEIGHBOURS = 8;
    private static final int STABLE_NEIGHBOURS = 6;
    /** A notch is as wide as the distance to this many of the stable points that are higher than its own. */
    private static final int WITNESSES = 3;

    private static final double NARROWEST = 0.01;

    double clearanceMw() {
        return 0.005 * Scale.half(scale.transferMw());
    }

    /** The unstable points that have mostly stable ones just above them; none if they are too many to be lone. */
    List<Simulation> lonePoints() {
        if (scale.ranges().stream().allMatch(Interval::isPoint)) {
            return List.of();
        }
        ScaledPoints cloud = scale.cloud(points);
        List<Simulation> lone = IntStream.range(0, points.size())
                .filter(i -> !cloud.stable()[i] && isLone(cloud, i))
                .limit(MOST + 1)
                .mapToObj(points::get)
                .toList();
        return lone.size() > MOST ? List.of() : lone;
    }

    private static boolean isLone(ScaledPoints cloud, int point) {
        double[] distances = new double[cloud.size()];
        double nearestStable = Double.POSITIVE_INFINITY;
        for (int other = 0; other < distances.length; other++) {
            double rise = cloud.heights()[other] - cloud.heights()[point];
            double across = MathArrays.distance(cloud.places()[point], cloud.places()[other]);
            distances[other] = rise > 0 ? across * across + rise * rise : Double.POSITIVE_INFINITY;
            nearestStable = cloud.stable()[other] ? Math.min(nearestStable, distances[other]) : nearestStable;
        }
        double reach = nearestStable;
        // Most points are ruled out without sorting.
        if (Arrays.stream(distances).filter(distance -> distance < reach).count() > NEIGHBOURS - STABLE_NEIGHBOURS) {
            return false;
        }
        IntStream above = IntStream.range(0, distances.length).filter(other -> Double.isFinite(distances[other]));
        Stream<Integer> nearest = above.boxed().sorted(Comparator.comparingDouble(other -> distances[other]));
        return nearest.limit(NEIGHBOURS).filter(other -> cloud.stable()[other]).count() >= STABLE_NEIGHBOURS;
    }

    Expr cutInto(Expr limit, List<Simulation> lone) {
        Stream<Expr> notches = lone.stream().map(point -> notch(limit, point));
        return Trees.join(Op.MIN, Stream.concat(Stream.of(limit), notches).toList());
    }

    /** An upturned pyramid with its tip just under a point. */
    private Expr notch(Expr limit, Simulation point) {
        double[] place = scale.place(point.values());
        double reach = points.stream()
                .filter(other -> other.stable() && other.transferMw() > point.transferMw())
                .mapToDouble(other -> MathArrays.distanceInf(place, scale.place(other.values())))
                .sorted()
                .limit(WITNESSES)
                .reduce(NARROWEST, Math::max);
        double tipMw = point.transferMw() - clearanceMw();
        // Steep enough to be above the limit everywhere else, even where that rises away from the point.
        double depthMw = Math.max(
                Trees.valueAt(limit, parameters, point.values()) - tipMw,
                reach * scale.transferMw().width());
        List<Expr> faces = new ArrayList<>();
        for (int axis = 0; axis < parameters.size(); axis++) {
            Interval range = scale.ranges().get(axis);
            double steepness = new BigDecimal(depthMw / reach / Scale.half(range), new MathContext(2)).doubleValue();
            for (double slope : range.isPoint() ? new double[0] : new double[] {-steepness, steepness}) {
                faces.add(Trees.line(parameters.get(axis), slope, Math.floor(tipMw - slope * point.values()[axis])));
            }
        }
        return Trees.join(Op.MAX, faces);
    }
}

package headroom.schedule.counts;

import headroom.expression.Interval;
import headroom.study.TabulatedCurve;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The least concave function that lies on or above some points: their upper hull, from the first x to the last. */
final class ConcaveEnvelope {
    record HullPoint(double x, double y) {}

    record HullEdge(HullPoint from, double length, double slope) {
        double at(double x) {
            return from.y + slope * (x - from.x);
        }
    }

    private final HullPoint start;
    private final List<HullEdge> edges = new ArrayList<>();

    ConcaveEnvelope(List<HullPoint> points) {
        List<HullPoint> hull = new ArrayList<>();
        Comparator<HullPoint> order = Comparator.comparingDouble(HullPoint::x).thenComparingDouble(point -> -point.y);
        for (HullPoint point : points.stream().sorted(order).toList()) {
            int size = hull.size();
            if (size > 0 && point.x - hull.get(size - 1).x < 1e-9) {
                continue;
            }
            while (size > 1
                    && slope(hull.get(size - 2), hull.get(size - 1)) <= slope(hull.get(size - 1), point) + 1e-13) {
                hull.remove(--size);
            }
            hull.add(point);
        }
        start = hull.get(0);
        for (int i = 1; i < hull.size(); i++) {
            edges.add(new HullEdge(
                    hull.get(i - 1), hull.get(i).x - hull.get(i - 1).x, slope(hull.get(i - 1), hull.get(i))));
        }
    }

    /** The most that several functions can give together, each taking its own part of x. */
    static TabulatedCurve combined(List<ConcaveEnvelope> parts) {
        List<HullEdge> all = parts.stream()
                .flatMap(part -> part.edges.stream())
                .sorted(Comparator.comparingDouble(edge -> -edge.slope))
                .toList();
        double[] xs = new double[all.size() + 1];
        double[] ys = new double[xs.length];
        ys[0] = parts.stream().mapToDouble(part -> part.start.y).sum();
        for (int i = 0; i < all.size(); i++) {
            xs[i + 1] = xs[i] + all.get(i).length;
            ys[i + 1] = ys[i] + all.get(i).length * all.get(i).slope;
        }
        return new TabulatedCurve(xs, ys);
    }

    /** A concave function of few pieces that is never below this one, and at most about the tolerance above it. */
    List<HullEdge> coarse(double tolerance) {
        List<HullEdge> coarse = new ArrayList<>();
        if (edges.isEmpty()) {
            return List.of(new HullEdge(start, 0, 0));
        }
        HullEdge last = edges.get(edges.size() - 1);
        HullPoint from = start;
        int kept = 0;
        while (kept < edges.size() - 1) {
            int next = kept + 1;
            while (next + 1 < edges.size() && excess(kept, next + 1) <= tolerance) {
                next++;
            }
            double x = crossing(kept, next);
            coarse.add(new HullEdge(from, x - from.x, edges.get(kept).slope));
            from = new HullPoint(x, edges.get(kept).at(x));
            kept = next;
        }
        coarse.add(new HullEdge(from, last.from.x + last.length - from.x, last.slope));
        return coarse;
    }

    /** How far two edges, extended until they cross, stand above those between them. */
    private double excess(int first, int second) {
        double x = crossing(first, second);
        return edges.get(first).at(x)
                - edges.subList(first, second + 1).stream()
                        .mapToDouble(edge -> edge.at(x))
                        .min()
                        .orElseThrow();
    }

    private double crossing(int first, int second) {
        HullEdge a = edges.get(first);
        HullEdge b = edges.get(second);
        double x = b.from.x - (a.at(b.from.x) - b.from.y) / (a.slope - b.slope);
        return new Interval(a.from.x + a.length, b.from.x).clamp(x);
    }

    private static double slope(HullPoint a, HullPoint b) {
        return (b.y - a.y) / (b.x - a.x);
    }
}

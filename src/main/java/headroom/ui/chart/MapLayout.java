package headroom.ui.chart;

import static java.util.Objects.requireNonNull;

import headroom.ui.chart.MapFigure.Area;
import headroom.ui.chart.MapFigure.MapLink;
import java.awt.geom.Point2D;
import java.awt.geom.QuadCurve2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds room on the map for zones, links and labels. It is used by one thread, for one drawing. */
final class MapLayout {
    private static final double GAP_X = 34;
    private static final double GAP_Y = 26;
    private static final int SAMPLES = 24;

    private final Rectangle2D area;
    private final Map<String, Rectangle2D> boxes = new LinkedHashMap<>();
    private final Map<String, Route> routes = new LinkedHashMap<>();
    private final List<Rectangle2D> taken = new ArrayList<>();

    record Route(QuadCurve2D curve) {
        Point2D at(double share) {
            double rest = 1 - share;
            return new Point2D.Double(
                    rest * rest * curve.getX1() + 2 * rest * share * curve.getCtrlX() + share * share * curve.getX2(),
                    rest * rest * curve.getY1() + 2 * rest * share * curve.getCtrlY() + share * share * curve.getY2());
        }

        long samplesIn(Rectangle2D box) {
            IntPredicate inside = sample -> box.contains(at((sample + 0.5) / SAMPLES));
            return IntStream.range(0, SAMPLES).filter(inside).count();
        }
    }

    MapLayout(List<Area> zones, List<MapLink> links, Rectangle2D area, ToDoubleFunction<Area> width, double height) {
        this.area = area;
        List<Point2D> places = places(zones, links);
        DoubleSummaryStatistics across =
                places.stream().mapToDouble(Point2D::getX).summaryStatistics();
        DoubleSummaryStatistics down =
                places.stream().mapToDouble(Point2D::getY).summaryStatistics();
        // A few zones are not pushed into the corners.
        double edge = zones.size() < 6 ? 0.12 : 0.01;
        for (int index = 0; index < zones.size(); index++) {
            double wide = width.applyAsDouble(zones.get(index));
            double left = area.getX() + share(places.get(index).getX(), across, edge) * (area.getWidth() - wide);
            double top = area.getY() + share(places.get(index).getY(), down, edge) * (area.getHeight() - height);
            boxes.put(zones.get(index).id(), new Rectangle2D.Double(left, top, wide, height));
        }
        separate();
        taken.addAll(boxes.values());
        links.forEach(link -> routes.put(
                link.id(),
                DoubleStream.of(0, 50, -50, 100, -100, 160, -160)
                        .mapToObj(bend -> bent(link, bend))
                        .min(Comparator.comparingDouble(route -> clutter(link, route)))
                        .orElseThrow()));
    }

    Rectangle2D box(String zone) {
        return requireNonNull(boxes.get(zone));
    }

    Route route(MapLink link) {
        return requireNonNull(routes.get(link.id()));
    }

    /** On its link if there is room, and else beside it. */
    Rectangle2D placeLabel(MapLink link, double width, double height) {
        Rectangle2D best = area;
        double least = Double.POSITIVE_INFINITY;
        for (double share : new double[] {0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74}) {
            for (double lift : new double[] {0, -1, 1, -2.3, 2.3}) {
                Point2D middle = route(link).at(share);
                double top = middle.getY() - height / 2 + lift * height;
                Rectangle2D box = inside(middle.getX() - width / 2, top, width, height);
                ToDoubleFunction<Rectangle2D> shared = other -> overlap(grown(box, 3), other);
                double covered = taken.stream().mapToDouble(shared).sum();
                long crossed = routes.values().stream()
                                .mapToLong(any -> any.samplesIn(box))
                                .sum()
                        - route(link).samplesIn(box);
                double cost = 25 * Math.abs(lift) + 40 * Math.abs(share - 0.5) + covered + 25.0 * crossed;
                if (cost < least) {
                    least = cost;
                    best = box;
                }
            }
        }
        taken.add(best);
        return best;
    }

    /** Zones with no place start on a circle, and then links pull them together while zones push each other apart. */
    private static List<Point2D> places(List<Area> zones, List<MapLink> links) {
        Map<String, Point2D> places = new LinkedHashMap<>();
        List<String> free = new ArrayList<>();
        for (Area zone : zones) {
            double angle = 2 * Math.PI * places.size() / zones.size() + 0.3;
            if (Double.isNaN(zone.x() + zone.y())) {
                places.put(zone.id(), new Point2D.Double(50 + 40 * Math.sin(angle), 50 - 40 * Math.cos(angle)));
                free.add(zone.id());
            } else {
                places.put(zone.id(), new Point2D.Double(zone.x(), zone.y()));
            }
        }
        double ideal = 70 / Math.sqrt(zones.size());
        for (double stride = 8; stride > 0.05; stride *= 0.97) {
            for (String id : free) {
                Point2D own = requireNonNull(places.get(id));
                Set<String> neighbours = links.stream()
                        .filter(link -> link.from().equals(id) || link.to().equals(id))
                        .flatMap(link -> Stream.of(link.from(), link.to()))
                        .collect(Collectors.toSet());
                double x = (50 - own.getX()) / 2;
                double y = (50 - own.getY()) / 2;
                for (Map.Entry<String, Point2D> other : places.entrySet()) {
                    double distance = Math.max(0.1, own.distance(other.getValue()));
                    double push = ideal * ideal / distance
                            - (neighbours.contains(other.getKey()) ? distance * distance / ideal : 0);
                    x += push * (own.getX() - other.getValue().getX()) / distance;
                    y += push * (own.getY() - other.getValue().getY()) / distance;
                }
                double scale = stride / Math.max(stride, Math.hypot(x, y));
                own.setLocation(own.getX() + x * scale, own.getY() + y * scale);
            }
        }
        return List.copyOf(places.values());
    }

    private static double share(double value, DoubleSummaryStatistics all, double edge) {
        double span = all.getMax() - all.getMin();
        return span < 1 ? 0.5 : edge + (1 - 2 * edge) * (value - all.getMin()) / span;
    }

    private void separate() {
        List<Rectangle2D> all = List.copyOf(boxes.values());
        for (int round = 0; round < 40; round++) {
            for (int first = 0; first < all.size(); first++) {
                for (int second = 0; second < first; second++) {
                    pushApart(all.get(first), all.get(second));
                }
            }
        }
    }

    private void pushApart(Rectangle2D one, Rectangle2D other) {
        double x = one.getCenterX() - other.getCenterX();
        double y = one.getCenterY() - other.getCenterY();
        double lackX = (one.getWidth() + other.getWidth()) / 2 + GAP_X - Math.abs(x);
        double lackY = one.getHeight() + GAP_Y - Math.abs(y);
        if (lackX > 0 && lackY > 0) {
            double moveX = lackX < lackY ? Math.copySign(lackX / 2, x) : 0;
            double moveY = lackX < lackY ? 0 : Math.copySign(lackY / 2, y);
            one.setRect(inside(one.getX() + moveX, one.getY() + moveY, one.getWidth(), one.getHeight()));
            other.setRect(inside(other.getX() - moveX, other.getY() - moveY, other.getWidth(), other.getHeight()));
        }
    }

    private Route bent(MapLink link, double bend) {
        Rectangle2D from = box(link.from());
        Rectangle2D to = box(link.to());
        double x = to.getCenterX() - from.getCenterX();
        double y = to.getCenterY() - from.getCenterY();
        double length = Math.max(1, Math.hypot(x, y));
        double bendX = from.getCenterX() + x / 2 - bend * y / length;
        double bendY = from.getCenterY() + y / 2 + bend * x / length;
        return new Route(new QuadCurve2D.Double(
                from.getCenterX(), from.getCenterY(), bendX, bendY, to.getCenterX(), to.getCenterY()));
    }

    /** How badly a route runs through other zones, along another link or off the map. */
    private double clutter(MapLink link, Route route) {
        double through = boxes.entrySet().stream()
                .filter(zone ->
                        !zone.getKey().equals(link.from()) && !zone.getKey().equals(link.to()))
                .mapToDouble(zone -> (double) route.samplesIn(grown(zone.getValue(), 10)))
                .sum();
        long along = routes.values().stream()
                .filter(other -> other.at(0.5).distance(route.at(0.5)) < 20)
                .count();
        return through + 3.0 * along + (SAMPLES - route.samplesIn(area));
    }

    private Rectangle2D inside(double x, double y, double width, double height) {
        double left = Math.max(area.getX() + 1, Math.min(x, area.getMaxX() - width - 2));
        double top = Math.max(area.getY() + 1, Math.min(y, area.getMaxY() - height - 2));
        return new Rectangle2D.Double(left, top, width, height);
    }

    private static Rectangle2D grown(Rectangle2D box, double by) {
        return new Rectangle2D.Double(
                box.getX() - by, box.getY() - by, box.getWidth() + 2 * by, box.getHeight() + 2 * by);
    }

    private static double overlap(Rectangle2D one, Rectangle2D other) {
        Rectangle2D both = one.createIntersection(other);
        return both.isEmpty() ? 0 : both.getWidth() * both.getHeight();
    }
}

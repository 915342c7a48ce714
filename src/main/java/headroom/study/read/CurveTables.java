package headroom.study.read;

import headroom.expression.Interval;
import headroom.study.TabulatedCurve;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;

/** Reads the tables of level and tailwater curves. A curve's rows may come in any order. */
final class CurveTables {
    private record CurvePoint(double x, double y, RowReader row) {}

    /** A level that was rounded may miss a hard level by this much. */
    private static final double TOLERANCE_M = 1e-6;

    private final Map<String, List<CurvePoint>> levels;
    private final Map<String, List<CurvePoint>> tailwaters;

    CurveTables(ReadContext reading) {
        levels = read(reading.rows("level_curves"), "reservoir", "level_m", "hm3");
        tailwaters = read(reading.rows("tailwater_curves"), "plant", "m3s", "level_m");
        levels.values()
                .forEach(points -> eachPair(points, (lower, upper) -> {
                    if (upper.y <= lower.y) {
                        upper.row.error("hm3", "study.volumeFalls", upper.y, lower.y, lower.x);
                    }
                }));
        tailwaters.forEach((plant, points) -> {
            points.stream()
                    .filter(point -> point.x < 0)
                    .forEach(point -> point.row.error("m3s", "study.negative", point.x));
            eachPair(points, (lower, upper) -> {
                if (upper.y < lower.y) {
                    reading.warning(upper.row.place().at("level_m"), "study.tailwaterFalls", plant, lower.x);
                }
            });
        });
    }

    boolean hasLevels(String reservoir) {
        return levels.containsKey(reservoir);
    }

    /** Level against the volume above the minimum level; empty if the reservoir has no sound curve. */
    Optional<TabulatedCurve> levels(RowReader reservoir, Interval hardM) {
        List<CurvePoint> points = levels.getOrDefault(reservoir.raw("id"), List.of());
        if (points.isEmpty()
                || !reservoir.isSound("min_level_m", "max_level_m")
                || !points.stream().allMatch(point -> point.row.isSound("level_m", "hm3"))) {
            return Optional.empty();
        }
        Interval spanM = new Interval(points.get(0).x, points.get(points.size() - 1).x);
        if (Math.max(spanM.excess(hardM.low()), spanM.excess(hardM.high())) > TOLERANCE_M) {
            CurvePoint nearest = spanM.low() > hardM.low() ? points.get(0) : points.get(points.size() - 1);
            nearest.row.error(
                    "level_m",
                    "study.curveTooShort",
                    reservoir.raw("id"),
                    spanM.low(),
                    spanM.high(),
                    hardM.low(),
                    hardM.high());
            return Optional.empty();
        }
        return Optional.of(curve(points, curve(points, 0).at(hardM.low())).inverse());
    }

    Optional<TabulatedCurve> tailwater(String plant) {
        return Optional.ofNullable(tailwaters.get(plant)).map(points -> curve(points, 0));
    }

    private static TabulatedCurve curve(List<CurvePoint> points, double origin) {
        double[] xs = points.stream().mapToDouble(CurvePoint::x).toArray();
        return new TabulatedCurve(
                xs, points.stream().mapToDouble(point -> point.y - origin).toArray());
    }

    private static Map<String, List<CurvePoint>> read(List<RowReader> rows, String owner, String x, String y) {
        Map<String, List<CurvePoint>> curves = new LinkedHashMap<>();
        for (RowReader row : rows) {
            CurvePoint point = new CurvePoint(row.number(x, 0), row.number(y, 0), row);
            curves.computeIfAbsent(row.reference(owner), id -> new ArrayList<>())
                    .add(point);
        }
        curves.remove("");
        for (List<CurvePoint> points : curves.values()) {
            points.sort(Comparator.comparingDouble(CurvePoint::x));
            eachPair(points, (lower, upper) -> {
                if (upper.x == lower.x) {
                    upper.row.error(
                            x, "study.repeatedPoint", upper.x, lower.row.place().message());
                }
            });
        }
        return curves;
    }

    /** Neighbours among the points that were read without fault. */
    private static void eachPair(List<CurvePoint> points, BiConsumer<CurvePoint, CurvePoint> check) {
        List<CurvePoint> sound = points.stream()
                .filter(point -> point.row.isSound("level_m", "hm3", "m3s"))
                .toList();
        for (int i = 1; i < sound.size(); i++) {
            check.accept(sound.get(i - 1), sound.get(i));
        }
    }
}

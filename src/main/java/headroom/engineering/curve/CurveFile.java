package headroom.engineering.curve;

import headroom.engineering.curve.EfficiencyCurve.Point;
import headroom.message.Message;
import headroom.message.UserException;
import headroom.study.Cells;
import headroom.table.Place;
import headroom.table.Problem;
import headroom.table.Row;
import headroom.table.Table;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads efficiency curves from a table of {@code flow_m3s}, {@code efficiency} and, for several curves, {@code unit}. */
public final class CurveFile {
    private static final String FLOW = "flow_m3s";
    private static final String EFFICIENCY = "efficiency";

    private static final int MOST_PROBLEMS = 8;

    /** No turbine runs at this many per cent, and no slip in a fraction reaches it. */
    private static final double LEAST_PERCENT = 2;

    private final List<Problem> problems = new ArrayList<>();

    private CurveFile() {}

    /**
     * @param name of the file, for messages
     * @throws UserException with the row, column and cause of the first faults
     */
    public static List<EfficiencyCurve> read(String name, Table table) {
        CurveFile file = new CurveFile();
        Stream.of(FLOW, EFFICIENCY)
                .filter(column -> !table.columns().contains(column))
                .forEach(column -> file.error(Place.of(name).at(column), "study.missingColumn"));
        if (table.rows().isEmpty()) {
            file.error(Place.of(name), "curve.tooFew");
        }
        file.stopAtErrors();
        Map<String, List<Point>> byUnit = new LinkedHashMap<>();
        boolean named = table.rows().stream().anyMatch(row -> !row.get("unit").isEmpty());
        for (int i = 0; i < table.rows().size(); i++) {
            Row row = table.rows().get(i);
            Place place = new Place(name, table.rowNumber(i), row.key(), "");
            if (named && row.get("unit").isEmpty()) {
                file.error(place.at("unit"), "study.empty");
            }
            String efficiency = row.get(EFFICIENCY).replaceFirst("\\h*%$", "");
            byUnit.computeIfAbsent(row.get("unit"), any -> new ArrayList<>())
                    .add(new Point(
                            file.number(place.at(FLOW), row.get(FLOW)),
                            file.number(place.at(EFFICIENCY), efficiency),
                            place));
        }
        file.stopAtErrors();
        List<EfficiencyCurve> curves = byUnit.entrySet().stream()
                .map(each -> file.curve(each.getKey(), each.getValue()))
                .toList();
        file.stopAtErrors();
        return curves;
    }

    static UserException refusal(List<Problem> problems) {
        return new UserException(Message.of(
                "study.plain",
                problems.stream().limit(MOST_PROBLEMS).map(Problem::text).collect(Collectors.joining("\n"))));
    }

    private EfficiencyCurve curve(String unit, List<Point> typed) {
        boolean percent = 2
                        * typed.stream()
                                .filter(point -> point.efficiency() >= LEAST_PERCENT)
                                .count()
                > typed.size();
        List<Point> points = new ArrayList<>();
        for (Point point :
                typed.stream().sorted(Comparator.comparingDouble(Point::m3s)).toList()) {
            double efficiency = point.efficiency() / (percent ? 100 : 1);
            if (efficiency > 1 || (percent && efficiency > 0 && point.efficiency() <= 1)) {
                error(
                        point.place().at(EFFICIENCY),
                        percent ? "curve.notPercent" : "curve.notFraction",
                        point.efficiency());
            }
            if (!points.isEmpty() && points.get(points.size() - 1).m3s() == point.m3s()) {
                error(point.place().at(FLOW), "curve.repeatedFlow", point.m3s());
            }
            points.add(new Point(point.m3s(), efficiency, point.place()));
        }
        if (points.size() < 2) {
            error(points.get(0).place().at(FLOW), "curve.tooFew");
        }
        return new EfficiencyCurve(unit, List.copyOf(points));
    }

    private double number(Place place, String text) {
        try {
            if (text.isEmpty()) {
                throw new UserException(Message.of("study.empty"));
            }
            double number = Cells.number(text);
            if (number < 0) {
                throw new UserException(Message.of("study.negative", number));
            }
            return number;
        } catch (UserException e) {
            problems.add(Problem.error(place, e.reason()));
            return 0;
        }
    }

    private void error(Place place, String key, Object... arguments) {
        problems.add(Problem.error(place, Message.of(key, arguments)));
    }

    private void stopAtErrors() {
        if (!problems.isEmpty()) {
            throw refusal(problems);
        }
    }
}

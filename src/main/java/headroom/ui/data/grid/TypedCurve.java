package headroom.ui.data.grid;

import static headroom.message.Messages.text;

import headroom.table.Row;
import headroom.table.Tables;
import headroom.ui.chart.ChartColour;
import headroom.ui.chart.XyFigure;
import headroom.ui.chart.XyFigure.Curve;
import headroom.ui.chart.XyFigure.CurveStyle;
import headroom.ui.data.edit.ScenarioTable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** A table whose rows are the points of curves, and how one such curve is drawn from the cells as they stand. Any thread. */
enum TypedCurve {
    LEVEL("level_curves", "reservoir", "hm3"),
    TAILWATER("tailwater_curves", "plant", "m3s");

    private record DrawnPoint(Row row, double x, double levelM) {}

    /** The column that says whose curve a row belongs to. */
    final String owner;

    private final String table;
    private final String across;

    TypedCurve(String table, String owner, String across) {
        this.table = table;
        this.owner = owner;
        this.across = across;
    }

    static Optional<TypedCurve> of(String table) {
        return Stream.of(values()).filter(kind -> kind.table.equals(table)).findFirst();
    }

    /**
     * A row that lacks a number is left out, and one that has a problem is marked.
     *
     * @param current the row that the user is in, with what has been typed in it so far
     */
    XyFigure figure(ScenarioTable points, Row current) {
        String id = current.get(owner);
        // Each curve is joined in the order in which the study reads it.
        Comparator<DrawnPoint> order = Comparator.comparingDouble(this == LEVEL ? DrawnPoint::levelM : DrawnPoint::x);
        List<DrawnPoint> own = points.rows().stream()
                .map(row -> row.key() == current.key() ? current : row)
                .filter(row -> row.get(owner).equals(id))
                .map(row -> new DrawnPoint(
                        row,
                        points.cell(row, across).number(),
                        points.cell(row, "level_m").number()))
                .filter(point -> Double.isFinite(point.x + point.levelM))
                .sorted(order)
                .toList();
        List<Curve> curves = new ArrayList<>();
        if (!own.isEmpty()) {
            curves.addAll(this == LEVEL ? hardLevels(points.tables, id, own) : flatEnds(points.tables, id, own));
        }
        curves.add(curve("data.points.curve", CurveStyle.LINE, ChartColour.BLUE, own.stream()));
        curves.add(curve("data.points.rows", CurveStyle.DOTS, ChartColour.BLUE, own.stream()));
        curves.add(curve(
                "data.points.current",
                CurveStyle.POINTS,
                ChartColour.ORANGE,
                own.stream().filter(point -> point.row.key() == current.key())));
        curves.add(curve(
                "data.points.faulty",
                CurveStyle.POINTS,
                ChartColour.DANGER,
                own.stream().filter(point -> points.hasProblem(point.row))));
        curves.removeIf(curve -> curve.x().length == 0);
        return new XyFigure(
                text("data.points." + table), text("data.points." + across), text("data.points.level_m"), curves);
    }

    /** The curve must reach both. */
    private static List<Curve> hardLevels(Tables tables, String reservoir, List<DrawnPoint> own) {
        DoubleSummaryStatistics hm3 = own.stream().mapToDouble(DrawnPoint::x).summaryStatistics();
        List<Curve> curves = new ArrayList<>();
        for (String column : List.of("max_level_m", "min_level_m")) {
            numbers(tables, "reservoirs", "id", reservoir, column)
                    .findFirst()
                    .ifPresent(levelM -> curves.add(new Curve(
                            text("data.points." + column),
                            CurveStyle.DASHED,
                            curves.isEmpty() ? ChartColour.TEAL : ChartColour.SAND,
                            new double[] {hm3.getMin(), hm3.getMax()},
                            new double[] {levelM, levelM})));
        }
        return curves;
    }

    /** Where the plant's own flows reach past the last point, the tailwater stays level. */
    private static List<Curve> flatEnds(Tables tables, String plant, List<DrawnPoint> own) {
        DrawnPoint last = own.get(own.size() - 1);
        double fullM3s = numbers(tables, "units", "plant", plant, "max_m3s").sum();
        if (fullM3s <= last.x) {
            return List.of();
        }
        double[] m3s = {last.x, fullM3s};
        double[] levelsM = {last.levelM, last.levelM};
        return List.of(new Curve(text("data.points.flat"), CurveStyle.DASHED, ChartColour.MUTED, m3s, levelsM));
    }

    private static DoubleStream numbers(Tables tables, String name, String keyColumn, String key, String column) {
        ScenarioTable table = new ScenarioTable(name, tables, null, List.of());
        return table.rows().stream()
                .filter(row -> row.get(keyColumn).equals(key))
                .mapToDouble(row -> table.cell(row, column).number())
                .filter(Double::isFinite);
    }

    private static Curve curve(String key, CurveStyle style, ChartColour colour, Stream<DrawnPoint> points) {
        List<DrawnPoint> all = points.toList();
        double[] x = all.stream().mapToDouble(DrawnPoint::x).toArray();
        return new Curve(
                text(key),
                style,
                colour,
                x,
                all.stream().mapToDouble(DrawnPoint::levelM).toArray());
    }
}

package headroom.ui.engineering.curve;

import static headroom.message.Messages.text;

import headroom.engineering.curve.Turbine;
import headroom.engineering.curve.UnitCurve;
import headroom.engineering.curve.Vertices;
import headroom.engineering.curve.WaterSplit;
import headroom.expression.Interval;
import headroom.message.UserException;
import headroom.study.Plant;
import headroom.study.Unit;
import headroom.study.step.StepState;
import headroom.ui.chart.ChartColour;
import headroom.ui.chart.XyFigure;
import headroom.ui.chart.XyFigure.Curve;
import headroom.ui.chart.XyFigure.CurveStyle;
import headroom.ui.figure.Sheet;
import headroom.ui.figure.Sheet.Heading;
import headroom.ui.figure.Sheet.Line;
import headroom.ui.figure.SheetColumns;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The charts and tables of a unit's curve and of a plant's split. Any thread. */
final class CurveFigures {
    private static final int SAMPLES = 160;

    private CurveFigures() {}

    static XyFigure power(UnitCurve unit) {
        Vertices lines = unit.vertices();
        double[] all = samples(unit, unit.efficiency().rangeM3s());
        double[] corners = lines.cornersM3s().stream().mapToDouble(m3s -> m3s).toArray();
        double[] vertices = DoubleStream.concat(Arrays.stream(corners), DoubleStream.of(unit.stabM3s()))
                .toArray();
        return againstFlow(
                text("curve.powerTitle", unit.headM()),
                curve("curve.true", CurveStyle.LINE, ChartColour.QUIET, all, unit::mw),
                curve("curve.lines", CurveStyle.DASHED, ChartColour.ACCENT, corners, lines::mw),
                curve("curve.vertices", CurveStyle.POINTS, ChartColour.ACCENT, vertices, unit::mw),
                largestError(unit, lines::mw));
    }

    static XyFigure error(UnitCurve unit) {
        Vertices lines = unit.vertices();
        UnitCurve.Deviation error = unit.largestError();
        DoubleUnaryOperator excess = m3s -> lines.mw(m3s) - unit.mw(m3s);
        double[] flows = samples(unit, new Interval(unit.minM3s(), unit.maxM3s()));
        return againstFlow(
                text("curve.errorTitle", error.mw(), error.share(), error.m3s()),
                curve("curve.excess", CurveStyle.LINE, ChartColour.ACCENT, flows, excess),
                largestError(unit, excess));
    }

    static Sheet vertices(Optional<UnitCurve> curve) {
        record LabelledPoint(String name, double m3s) {}
        List<LabelledPoint> all = new ArrayList<>();
        curve.ifPresent(unit -> {
            all.add(new LabelledPoint("min", unit.vertices().min().m3s()));
            all.add(new LabelledPoint("opt", unit.vertices().opt().m3s()));
            all.add(new LabelledPoint("max", unit.vertices().max().m3s()));
            all.add(new LabelledPoint("stab", unit.stabM3s()));
        });
        DoubleUnaryOperator percent =
                m3s -> 100 * curve.orElseThrow().efficiency().at(m3s);
        return new SheetColumns<LabelledPoint>()
                .words("curve.vertex", 1, LabelledPoint::name)
                .number("curve.mw", 1, vertex -> figure(curve.orElseThrow().mw(vertex.m3s)))
                .number("curve.m3s", 1, vertex -> figure(vertex.m3s))
                .number("curve.efficiency", 1.3, vertex -> figure(percent.applyAsDouble(vertex.m3s)))
                .sheet(text("curve.vertices"), all, text("curve.noVertices"));
    }

    /** The chosen units are on the true curve, and the plant's others on their vertices. */
    static Sheet split(StepState state, CurveForm form, Optional<UnitCurve> curve) {
        List<Heading> headings = List.of(
                Heading.words("curve.unit", 1.5),
                Heading.number("curve.mw", 1),
                Heading.number("curve.m3s", 1),
                Heading.words("curve.basis", 1.5));
        try {
            OptionalDouble mw = CurveForm.number("curve.splitMw", form.splitMw());
            Plant plant = state.study().plants().get(form.plant());
            if (mw.isEmpty() || plant == null) {
                return new Sheet(text("curve.split"), headings, List.of(), text("curve.noSplit"));
            }
            List<Unit> units = plant.units().stream()
                    .filter(unit -> !state.isOut(unit.id()))
                    .toList();
            List<Turbine> turbines = units.stream()
                    .<Turbine>map(unit -> curve.isPresent() && form.units().contains(unit.id())
                            ? curve.get()
                            : Vertices.of(state, unit))
                    .toList();
            double levelM = plant.hasReservoir()
                    ? state.of(state.study().reservoir(plant.reservoir()).levelM())
                    : 0;
            List<WaterSplit.Share> shares =
                    WaterSplit.of(turbines, m3s -> plant.headRatio(levelM, m3s), mw.getAsDouble());
            List<Line> lines = new ArrayList<>();
            for (int u = 0; u < units.size(); u++) {
                WaterSplit.Share share = shares.get(u);
                String curveKey = turbines.get(u) instanceof UnitCurve ? "curve.true" : "curve.own";
                String basis = text(share.m3s() == 0 ? "curve.stopped" : curveKey);
                lines.add(Line.of(units.get(u).id(), figure(share.mw()), figure(share.m3s()), basis));
            }
            double m3s = shares.stream().mapToDouble(WaterSplit.Share::m3s).sum();
            String title = text(plant.hasReservoir() ? "curve.splitAtLevel" : "curve.splitTitle", m3s, levelM);
            return new Sheet(title, headings, lines, "");
        } catch (UserException e) {
            return new Sheet(
                    text("curve.split"), headings, List.of(), e.reason().text());
        }
    }

    private static String figure(double value) {
        return text("curve.figure", value);
    }

    private static XyFigure againstFlow(String title, Curve... curves) {
        return new XyFigure(title, text("curve.flowAxis"), text("curve.mw"), List.of(curves));
    }

    private static Curve largestError(UnitCurve unit, DoubleUnaryOperator value) {
        double[] flow = {unit.largestError().m3s()};
        return curve("curve.largest", CurveStyle.POINTS, ChartColour.ORANGE, flow, value);
    }

    private static Curve curve(
            String key, CurveStyle style, ChartColour ink, double[] flows, DoubleUnaryOperator value) {
        return new Curve(
                text(key), style, ink, flows, Arrays.stream(flows).map(value).toArray());
    }

    private static double[] samples(UnitCurve unit, Interval range) {
        DoubleStream even =
                IntStream.rangeClosed(0, SAMPLES).mapToDouble(i -> range.low() + range.width() * i / SAMPLES);
        DoubleStream corners = unit.cornersM3s().stream().mapToDouble(m3s -> m3s);
        return DoubleStream.concat(even, corners).sorted().toArray();
    }
}

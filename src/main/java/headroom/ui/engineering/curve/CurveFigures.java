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
        UnitCurve.Deviation error = unit.largestError();
        double[] corners = lines.cornersM3s().stream().mapToDouble(m3s -> m3s).toArray();
        return new XyFigure(
                text("curve.powerTitle", unit.headM()),
                text("curve.flowAxis"),
                text("curve.mw"),
                List.of(
                        curve(
                                "curve.true",
                                CurveStyle.LINE,
                                ChartColour.QUIET,
                                samples(unit, unit.efficiency().rangeM3s()),
                                unit::mw),
                        curve("curve.lines", CurveStyle.DASHED, ChartColour.ACCENT, corners, lines::mw),
                        curve(
                                "curve.vertices",
                                CurveStyle.POINTS,
                                ChartColour.ACCENT,
                                DoubleStream.concat(Arrays.stream(corners), DoubleStream.of(unit.stabM3s()))
                                        .toArray(),
                                unit::mw),
                        curve(
                                "curve.largest",
                                CurveStyle.POINTS,
                                ChartColour.ORANGE,
                                new double[] {error.m3s()},
                                lines::mw)));
    }

    static XyFigure error(UnitCurve unit) {
        Vertices lines = unit.vertices();
        UnitCurve.Deviation error = unit.largestError();
        DoubleUnaryOperator excess = m3s -> lines.mw(m3s) - unit.mw(m3s);
        return new XyFigure(
                text("curve.errorTitle", error.mw(), error.share(), error.m3s()),
                text("curve.flowAxis"),
                text("curve.mw"),
                List.of(
                        curve(
                                "curve.excess",
                                CurveStyle.LINE,
                                ChartColour.ACCENT,
                                samples(unit, new Interval(unit.minM3s(), unit.maxM3s())),
                                excess),
                        curve(
                                "curve.largest",
                                CurveStyle.POINTS,
                                ChartColour.ORANGE,
                                new double[] {error.m3s()},
                                excess)));
    }

    static Sheet vertices(Optional<UnitCurve> curve) {
        List<Line> lines = new ArrayList<>();
        curve.ifPresent(unit -> {
            Vertices vertices = unit.vertices();
            List<String> names = List.of("min", "opt", "max", "stab");
            double[] flows = {
                vertices.min().m3s(), vertices.opt().m3s(), vertices.max().m3s(), unit.stabM3s()
            };
            for (int i = 0; i < flows.length; i++) {
                lines.add(Line.of(
                        names.get(i),
                        figure(unit.mw(flows[i])),
                        figure(flows[i]),
                        figure(100 * unit.efficiency().at(flows[i]))));
            }
        });
        return new Sheet(
                text("curve.vertices"),
                List.of(
                        Heading.words("curve.vertex", 1),
                        Heading.number("curve.mw", 1),
                        Heading.number("curve.m3s", 1),
                        Heading.number("curve.efficiency", 1.3)),
                lines,
                text("curve.noVertices"));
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
            List<Line> lines = IntStream.range(0, units.size())
                    .mapToObj(u -> Line.of(
                            units.get(u).id(),
                            figure(shares.get(u).mw()),
                            figure(shares.get(u).m3s()),
                            text(
                                    shares.get(u).m3s() == 0
                                            ? "curve.stopped"
                                            : turbines.get(u) instanceof UnitCurve ? "curve.true" : "curve.own")))
                    .toList();
            double m3s = shares.stream().mapToDouble(WaterSplit.Share::m3s).sum();
            return new Sheet(
                    text(plant.hasReservoir() ? "curve.splitAtLevel" : "curve.splitTitle", m3s, levelM),
                    headings,
                    lines,
                    "");
        } catch (UserException e) {
            return new Sheet(
                    text("curve.split"), headings, List.of(), e.reason().text());
        }
    }

    private static String figure(double value) {
        return text("curve.figure", value);
    }

    private static Curve curve(
            String key, CurveStyle style, ChartColour ink, double[] flows, DoubleUnaryOperator value) {
        return new Curve(
                text(key), style, ink, flows, Arrays.stream(flows).map(value).toArray());
    }

    private static double[] samples(UnitCurve unit, Interval range) {
        return DoubleStream.concat(
                        IntStream.rangeClosed(0, SAMPLES).mapToDouble(i -> range.low() + range.width() * i / SAMPLES),
                        unit.cornersM3s().stream().mapToDouble(m3s -> m3s))
                .sorted()
                .toArray();
    }
}

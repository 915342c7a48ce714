package headroom.ui.data.plant;

import static headroom.message.Messages.text;

import headroom.study.Plant;
import headroom.study.Reservoir;
import headroom.study.Study;
import headroom.study.Unit;
import headroom.study.Yield;
import headroom.study.step.StepState;
import headroom.ui.chart.ChartColour;
import headroom.ui.chart.XyFigure;
import headroom.ui.chart.XyFigure.Curve;
import headroom.ui.chart.XyFigure.CurveStyle;
import headroom.ui.workspace.Formats;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/** A unit's power against its flow. Any thread. */
final class PowerCurve {
    private static final List<Yield> POINTS = List.of(Yield.MIN, Yield.OPT, Yield.MAX);

    /** The head falls with the flow, which bends the straight pieces between the unit's points. */
    private static final int SAMPLES_A_PIECE = 8;

    private PowerCurve() {}

    /** At rated head and, for the unit running alone, at the two ends of its reservoir; with its forbidden zones. */
    static XyFigure of(Study study, int step, Unit unit) {
        StepState state = StepState.of(study, study.steps().get(step));
        Plant plant = study.plant(unit.plant());
        double[] mw =
                POINTS.stream().mapToDouble(point -> state.of(unit.mw(point))).toArray();
        boolean hasFlows = unit.maxM3s() > 0;
        double[] x = new double[mw.length];
        Arrays.setAll(x, i -> hasFlows ? unit.m3s(POINTS.get(i)) : mw[2] > 0 ? 100 * mw[i] / mw[2] : 0);
        List<Curve> curves = new ArrayList<>();
        boolean hasHead = plant.hasReservoir() && plant.controllable();
        if (hasHead) {
            Reservoir reservoir = study.reservoir(plant.reservoir());
            for (double levelM : List.of(reservoir.maxLevelM(), reservoir.minLevelM())) {
                String name = text("data.curve.level", Formats.quantity(levelM, "m"));
                ChartColour colour = curves.isEmpty() ? ChartColour.TEAL : ChartColour.SAND;
                DoubleUnaryOperator ratio = flow -> plant.headRatio(levelM, hasFlows ? flow : 0);
                curves.add(
                        atHead(name, CurveStyle.DASHED, colour, x, mw, plant.truePower() ? SAMPLES_A_PIECE : 1, ratio));
            }
        }
        double bestMw = mw[1];
        if (hasHead && plant.truePower() && hasFlows) {
            double levelM = state.of(study.reservoir(plant.reservoir()).levelM());
            double othersM3s = plant.fullM3s() - unit.maxM3s();
            curves.add(new Curve(text("data.curve.rated"), CurveStyle.DASHED, ChartColour.MUTED, x, mw));
            if (othersM3s > 0) {
                DoubleUnaryOperator ratio = m3s -> plant.headRatio(levelM, m3s + othersM3s);
                curves.add(atHead(
                        text("data.curve.fullPlant"),
                        CurveStyle.LINE,
                        ChartColour.PURPLE,
                        x,
                        mw,
                        SAMPLES_A_PIECE,
                        ratio));
            }
            String name = text("data.curve.trueHead", Formats.quantity(levelM, "m"));
            curves.add(atHead(
                    name,
                    CurveStyle.LINE,
                    ChartColour.BLUE,
                    x,
                    mw,
                    SAMPLES_A_PIECE,
                    m3s -> plant.headRatio(levelM, m3s)));
            bestMw *= plant.headRatio(levelM, x[1]);
        } else {
            curves.add(new Curve(text("data.curve.rated"), CurveStyle.LINE, ChartColour.BLUE, x, mw));
        }
        double[] bestX = {x[1]};
        curves.add(
                new Curve(text("data.curve.best"), CurveStyle.POINTS, ChartColour.BLUE, bestX, new double[] {bestMw}));
        if (unit.hasForbiddenZone()) {
            double[] edgesMw = unit.forbiddenMw().stream()
                    .flatMapToDouble(zone -> DoubleStream.of(zone.low(), zone.high()))
                    .toArray();
            double[] anyX = new double[edgesMw.length];
            Arrays.fill(anyX, Double.NaN);
            curves.add(new Curve(text("data.curve.forbidden"), CurveStyle.BANDS, ChartColour.WARNING, anyX, edgesMw));
        }
        return new XyFigure(
                text("data.curve"), text(hasFlows ? "data.curve.flow" : "data.curve.loading"), "MW", curves);
    }

    /** @param ratio net head over rated head, against the unit's own flow */
    private static Curve atHead(
            String name,
            CurveStyle style,
            ChartColour colour,
            double[] x,
            double[] ratedMw,
            int samples,
            DoubleUnaryOperator ratio) {
        double[] flows = sampled(x, samples);
        double[] mw = sampled(ratedMw, samples);
        Arrays.setAll(mw, i -> mw[i] * ratio.applyAsDouble(flows[i]));
        return new Curve(name, style, colour, flows, mw);
    }

    /** Some points, with evenly spaced ones between each two. */
    private static double[] sampled(double[] points, int samplesAPiece) {
        double[] all = new double[(points.length - 1) * samplesAPiece + 1];
        Arrays.setAll(all, i -> {
            int piece = i / samplesAPiece;
            double way = i % samplesAPiece / (double) samplesAPiece;
            return way == 0 ? points[piece] : points[piece] + way * (points[piece + 1] - points[piece]);
        });
        return all;
    }
}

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

/** A unit's power against its flow. Any thread. */
final class PowerCurve {
    private static final List<Yield> POINTS = List.of(Yield.MIN, Yield.OPT, Yield.MAX);

    private PowerCurve() {}

    /** At rated head and, for the unit running alone, at the two ends of its reservoir. */
    static XyFigure of(Study study, int step, Unit unit) {
        StepState state = StepState.of(study, study.steps().get(step));
        Plant plant = study.plant(unit.plant());
        double[] mw =
                POINTS.stream().mapToDouble(point -> state.of(unit.mw(point))).toArray();
        boolean hasFlows = unit.maxM3s() > 0;
        double[] x = new double[mw.length];
        Arrays.setAll(x, i -> hasFlows ? unit.m3s(POINTS.get(i)) : mw[2] > 0 ? 100 * mw[i] / mw[2] : 0);
        List<Curve> curves = new ArrayList<>();
        if (plant.hasReservoir() && plant.controllable()) {
            Reservoir reservoir = study.reservoir(plant.reservoir());
            for (double levelM : List.of(reservoir.maxLevelM(), reservoir.minLevelM())) {
                double[] atLevel = new double[mw.length];
                Arrays.setAll(atLevel, i -> mw[i] * plant.headRatio(levelM, x[i]));
                String name = text("data.curve.level", Formats.quantity(levelM, "m"));
                ChartColour colour = curves.isEmpty() ? ChartColour.TEAL : ChartColour.SAND;
                curves.add(new Curve(name, CurveStyle.DASHED, colour, x, atLevel));
            }
        }
        curves.add(new Curve(text("data.curve.rated"), CurveStyle.LINE, ChartColour.BLUE, x, mw));
        double[] bestX = {x[1]};
        curves.add(
                new Curve(text("data.curve.best"), CurveStyle.POINTS, ChartColour.BLUE, bestX, new double[] {mw[1]}));
        return new XyFigure(
                text("data.curve"), text(hasFlows ? "data.curve.flow" : "data.curve.loading"), "MW", curves);
    }
}

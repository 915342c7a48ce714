package headroom.schedule.plant;

import headroom.expression.Interval;
import headroom.milp.Linear;
import headroom.result.PlanStep;
import headroom.schedule.instance.Configuration;
import headroom.schedule.instance.Draft;
import headroom.schedule.instance.Draft.DraftStep;
import headroom.schedule.instance.Instance;
import headroom.schedule.instance.PlantStep;
import headroom.schedule.model.WaterFlows;
import headroom.study.Reservoir;
import headroom.study.TabulatedCurve;
import headroom.study.Unit;
import headroom.study.Yield;
import headroom.study.step.StepState;
import java.util.Arrays;
import java.util.List;

/**
 * One plant with curves, at one step of a draft: where its units stand, and the power that they truly give there. This is the
 * rule {@code true_power}, and by its sum over the plan {@code true_energy}. G is a unit's MW at rated head, read between its
 * points.
 *
 * <pre>P_u = G_u(Q_u) · (level(V) − tailwater(Q_h + S) − head_loss · Q_h²) / rated_head_m</pre>
 */
public final class TruePower {
    public final PlantStep at;
    public final Configuration configuration;
    public final double levelM;
    public final double spillM3s;
    public final double m3s;
    /** By unit; 0 for a stopped one. */
    private final double[] unitM3s;

    /** Where the draft has no dispatch yet, the units share its flow by going the same part of their way. */
    public TruePower(Instance instance, Draft draft, int t, int h) {
        at = instance.at(t, h);
        DraftStep step = draft.steps().get(t);
        configuration = step.configurations()[h];
        levelM = draft.levelM(instance, t, at.plant);
        spillM3s = draft.spillM3s(instance, t, at.plant);
        List<Unit> running = configuration.units(at.plant);
        double optimalM3s = running.stream().mapToDouble(Unit::optM3s).sum();
        double movedM3s = step.m3s()[h] > 0 ? step.m3s()[h] - optimalM3s : 0;
        Yield end = movedM3s > 0 ? Yield.MAX : Yield.MIN;
        double spanM3s = running.stream().mapToDouble(unit -> unit.m3s(end)).sum() - optimalM3s;
        double way = spanM3s == 0 ? 0 : Math.min(1, movedM3s / spanM3s);
        PlanStep planned = step.planned();
        unitM3s = new double[at.plant.units().size()];
        for (int i = 0; i < unitM3s.length; i++) {
            Unit unit = at.plant.units().get(i);
            double shared = unit.optM3s() + way * (unit.m3s(end) - unit.optM3s());
            Interval range = configuration.runs(i) ? new Interval(unit.minM3s(), unit.maxM3s()) : Interval.of(0);
            unitM3s[i] = range.clamp(planned == null ? shared : planned.m3s(unit.id()));
        }
        m3s = Arrays.stream(unitM3s).sum();
    }

    /** A unit's MW at rated head, against its flow. */
    public static TabulatedCurve ratedMw(StepState state, Unit unit) {
        double[] flows = {unit.minM3s(), unit.optM3s(), unit.maxM3s()};
        return new TabulatedCurve(
                flows, new double[] {state.of(unit.minMw()), state.of(unit.optMw()), state.of(unit.maxMw())});
    }

    public double m3s(int unit) {
        return unitM3s[unit];
    }

    /** With so much more flow through the plant. */
    public double headRatio(double moreM3s) {
        return at.plant.headRatio(levelM, m3s + moreM3s, spillM3s);
    }

    /** At rated head; 0 for a stopped unit. */
    public double ratedMw(int unit) {
        return configuration.runs(unit)
                ? ratedMw(at.state, at.plant.units().get(unit)).at(unitM3s[unit])
                : 0;
    }

    /** How the head ratio follows the reservoir's volume, by the tangent here: a form that is 0 at the draft. */
    public Linear byVolume(Instance instance, int t, WaterFlows water) {
        Reservoir reservoir = instance.study.reservoir(at.plant.reservoir());
        double gainedHm3 = reservoir.gainHm3(instance.levelM(reservoir, 0), levelM);
        Linear moreHm3 =
                water.meanGainHm3(t, instance.reservoirIndex(reservoir.id())).add(-gainedHm3);
        return moreHm3.times(reservoir.mPerHm3(levelM) / at.plant.ratedHeadM());
    }

    /** The same for its spill. */
    public Linear bySpill(int t, WaterFlows water) {
        return bySpill(t, water, at.plant.tailwaterM().slope(m3s + spillM3s));
    }

    public Linear bySpill(int t, WaterFlows water, double mPerM3s) {
        return water.spillM3s(t, at.plant).add(-spillM3s).times(-mPerM3s / at.plant.ratedHeadM());
    }
}

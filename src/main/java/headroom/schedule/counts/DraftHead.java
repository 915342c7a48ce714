package headroom.schedule.counts;

import headroom.expression.Interval;
import headroom.milp.Linear;
import headroom.milp.Model;
import headroom.schedule.instance.Draft;
import headroom.schedule.instance.Instance;
import headroom.schedule.instance.PlantStep;
import headroom.schedule.model.WaterFlows;
import headroom.schedule.plant.TruePower;
import headroom.study.TabulatedCurve;
import headroom.study.Unit;
import headroom.study.Yield;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The head that a draft has, and how it follows the plant's flow, its reservoir's volume and its spill from there. */
final class DraftHead implements HeadAssumption {
    /** Of the plant's output; a plant whose head moves it by less needs no row for that. */
    private static final double TOLERANCE = 2e-3;

    private static final double LEAST_TOLERANCE_MW = 2;

    private final TruePower reference;
    private final PlantStep at;
    private final Linear byWater = new Linear();

    /** @param bySecant whether a spill's effect is taken over all of it, and not at its margin */
    DraftHead(Instance instance, Draft draft, int t, int h, WaterFlows water, boolean bySecant) {
        reference = new TruePower(instance, draft, t, h);
        at = reference.at;
        if (!at.plant.hasReservoir()) {
            return;
        }
        double ratedMw = IntStream.range(0, at.plant.units().size())
                .mapToDouble(reference::ratedMw)
                .sum();
        byWater.add(reference.byVolume(instance, t, water), ratedMw);
        // From a draft that has no flows yet, any slope would make a large spill look far dearer than it is.
        if (draft.steps().get(t).planned() != null) {
            double largestM3s = IntStream.range(0, instance.stepCount())
                    .mapToDouble(u -> draft.spillM3s(instance, u, at.plant))
                    .max()
                    .orElse(0);
            double overM3s = reference.spillM3s > 1 ? reference.spillM3s : largestM3s / 2 + 1;
            TabulatedCurve levelM = at.plant.tailwaterM();
            double secant = (levelM.at(reference.m3s + overM3s) - levelM.at(reference.m3s)) / overM3s;
            byWater.add(bySecant ? reference.bySpill(t, water, secant) : reference.bySpill(t, water), ratedMw);
        }
    }

    @Override
    public Interval mw(Unit unit, Yield point) {
        return Interval.of(at.state.of(unit.mw(point)) * reference.headRatio(0));
    }

    @Override
    public Linear plantMw(Model model, Linear ratedMw, Linear m3s, Linear mostMw) {
        DoubleUnaryOperator ratio = flow -> reference.headRatio(flow - reference.m3s);
        double fullMw = at.plant.units().stream()
                .mapToDouble(unit -> at.state.of(unit.maxMw()))
                .sum();
        double toleranceMw = Math.max(LEAST_TOLERANCE_MW, TOLERANCE * fullMw);
        if (fullMw * Math.abs(ratio.applyAsDouble(0) - ratio.applyAsDouble(at.plant.fullM3s())) / 4 < toleranceMw) {
            return mostMw.plus(byWater);
        }
        DoubleStream bends = at.plant.tailwaterM().breakpoints().map(flow -> flow - reference.spillM3s);
        return new HeadCurve(at, ratio, bends, toleranceMw / 4)
                .mw(model, ratedMw, m3s)
                .add(byWater);
    }

    @Override
    public double toZoneMw(Unit unit, Yield point, int sign) {
        double mw = mw(unit, point).low();
        return unit.forbiddenMw().stream()
                .filter(zone -> sign > 0 ? mw < zone.high() : mw > zone.low())
                .mapToDouble(zone -> zone.excess(mw))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }
}

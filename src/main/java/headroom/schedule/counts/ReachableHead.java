package headroom.schedule.counts;

import headroom.expression.Interval;
import headroom.milp.Linear;
import headroom.milp.Model;
import headroom.schedule.instance.Instance;
import headroom.schedule.instance.PlantStep;
import headroom.schedule.model.WaterFlows;
import headroom.study.Plant;
import headroom.study.Reservoir;
import headroom.study.TabulatedCurve;
import headroom.study.Unit;
import headroom.study.Yield;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/**
 * Every head that a valid plan could give a plant at one step. Under true power, the plant's output is bounded at the highest
 * level that it can reach with no spill from upstream, and is then allowed more for what is spilled there.
 */
final class ReachableHead implements HeadAssumption {
    /** Of the plant's output: how far above the envelope its straight pieces may be. */
    private static final double TOLERANCE = 2e-4;

    private static final double LEAST_TOLERANCE_MW = 0.05;

    private final Instance instance;
    private final int t;
    private final PlantStep at;
    private final WaterFlows water;
    private final VolumeCeilings ceilings;
    private final Interval levelsM;
    private final List<Linear> cuts = new ArrayList<>();
    private final List<Linear> levelCuts = new ArrayList<>();

    ReachableHead(Instance instance, int t, int h, WaterFlows water, VolumeCeilings ceilings) {
        this.instance = instance;
        this.t = t;
        this.water = water;
        this.ceilings = ceilings;
        at = instance.at(t, h);
        levelsM = at.plant.hasReservoir() ? instance.reachM(t, reservoir()) : Interval.of(0);
    }

    /** Forms that are 0 or more in any valid plan, and that the model has no rows for yet. */
    List<Linear> cuts() {
        return cuts;
    }

    /** More of them, in MW, one for each piece of the level curve. They matter only once the others are in the model. */
    List<Linear> levelCuts() {
        return levelCuts;
    }

    @Override
    public Interval mw(Unit unit, Yield point) {
        // Under true power the head is that of the plant's real flow, whichever yield is asked about.
        Interval m3s = new Interval(at.plant.truePower() ? unit.minM3s() : unit.m3s(point), at.plant.fullM3s());
        return at.plant.headRatios(levelsM, m3s).times(at.state.of(unit.mw(point)));
    }

    @Override
    public double thicknessMw(Unit unit, Yield point) {
        if (at.plant.truePower() || !at.plant.hasReservoir()) {
            return 0;
        }
        double spanMw = Math.abs(at.state.of(unit.mw(point)) - at.state.of(unit.optMw()));
        return spanMw * reservoir().hardLevelsM().width() / at.plant.ratedHeadM();
    }

    @Override
    public Linear plantMw(Model model, Linear ratedMw, Linear m3s, Linear mostMw) {
        Plant plant = at.plant;
        if (!plant.truePower()) {
            return mostMw.times(1);
        }
        int r = instance.reservoirIndex(plant.reservoir());
        double topM = levelsM.clamp(instance.levelM(reservoir(), ceilings.meanGainHm3(t, r)));
        double fullMw = plant.units().stream()
                .filter(at.state::mayRun)
                .mapToDouble(unit -> at.state.of(unit.maxMw()))
                .sum();
        DoubleUnaryOperator ratio =
                flow -> plant.headRatios(Interval.of(topM), Interval.of(flow)).high();
        HeadCurve curve = new HeadCurve(
                at, ratio, plant.tailwaterM().breakpoints(), Math.max(LEAST_TOLERANCE_MW, TOLERANCE * fullMw));
        double mostSpillM3s = ceilings.mostSpillM3s(t, r);
        double riseMPerM3s = leastTailwaterSlope(mostSpillM3s);
        double lowestM = levelsM.low() - riseMPerM3s * mostSpillM3s;
        // The head's distance from that at the top, times the plant's loading.
        Linear gainM = model.quantity("head_gain", new Interval(lowestM - topM, levelsM.high() - topM));
        double steepest = slopes().max().orElseThrow();
        if (fullMw > 0) {
            Linear loading = ratedMw.times(1 / fullMw);
            Linear levelM = levelM(model, r, topM);
            if (levelsM.high() > topM) {
                model.atMost(
                        "head_gain", gainM, ceilings.spilledInHm3(t, r, water).times(steepest));
                cuts.add(loading.times(levelsM.high() - topM).add(gainM, -1));
            }
            cuts.add(mcCormick(levelM, levelsM.low(), topM, loading).add(gainM, -1));
            if (riseMPerM3s > 0) {
                Linear ownSpillM3s =
                        Linear.difference(water.spillM3s(t, plant), ceilings.spillArrivingM3s(t, r, water));
                cuts.add(mcCormick(levelM, lowestM, topM, loading)
                        .add(ownSpillM3s, -riseMPerM3s)
                        .add(gainM, -1));
            }
            double floorM = levelsM.clamp(instance.levelM(reservoir(), ceilings.leastMeanGainHm3(t, r)));
            if (floorM > levelsM.low()) {
                cuts.add(mcCormick(levelM, floorM, topM, loading)
                        .add(ceilings.spilledOutHm3(t, r, water), steepest)
                        .add(gainM, -1));
            }
        }
        levelCuts.replaceAll(cut -> cut.times(fullMw / plant.ratedHeadM()));
        return curve.mw(model, ratedMw, m3s).add(gainM, fullMw / plant.ratedHeadM());
    }

    /** The least that the tailwater rises for each m³/s of a spill up to some size, whatever is turbined. */
    private double leastTailwaterSlope(double mostSpillM3s) {
        TabulatedCurve levelM = at.plant.tailwaterM();
        Interval turbinedM3s = new Interval(0, at.plant.fullM3s());
        double[] bends = levelM.breakpoints().toArray();
        if (mostSpillM3s <= 0
                || Double.isInfinite(mostSpillM3s)
                || Arrays.stream(bends).anyMatch(m3s -> levelM.slope(m3s) < 0)) {
            return 0;
        }
        double least = Double.POSITIVE_INFINITY;
        DoubleStream starts =
                Arrays.stream(bends).flatMap(m3s -> DoubleStream.of(0, m3s, m3s - mostSpillM3s, turbinedM3s.high()));
        for (double from : starts.map(turbinedM3s::clamp).distinct().toArray()) {
            for (double to : DoubleStream.concat(Arrays.stream(bends), DoubleStream.of(from + mostSpillM3s))
                    .toArray()) {
                if (to > from && to <= from + mostSpillM3s) {
                    least = Math.min(least, (levelM.at(to) - levelM.at(from)) / (to - from));
                }
            }
        }
        return least;
    }

    /** At least loading · (level − top), where the loading is from 0 to 1 and the level no lower than the floor. */
    private static Linear mcCormick(Linear levelM, double floorM, double topM, Linear loading) {
        return levelM.plus(Linear.constant(-floorM)).add(loading, floorM - topM);
    }

    /** A form that can reach the level: the curve's tangent at the top, less a variable that cuts use to follow its other pieces. */
    private Linear levelM(Model model, int r, double topM) {
        double topSlope = reservoir().mPerHm3(topM);
        Linear levelM = lineAbove(r, topSlope);
        double[] others = slopes().filter(slope -> slope != topSlope).distinct().toArray();
        levelM.add(model.quantity("below_tangent", others.length == 0 ? Interval.of(0) : Model.NON_NEGATIVE), -1);
        Arrays.stream(others).forEach(slope -> levelCuts.add(lineAbove(r, slope).add(levelM, -1)));
        return levelM;
    }

    /** The lowest straight line of some slope that is nowhere below the level curve. */
    private Linear lineAbove(int r, double slope) {
        Reservoir reservoir = reservoir();
        double startM = instance.levelM(reservoir, 0);
        double interceptM = levels().map(levelM -> levelM - slope * reservoir.gainHm3(startM, levelM))
                .max()
                .orElseThrow();
        return water.meanGainHm3(t, r).times(slope).add(interceptM);
    }

    private DoubleStream slopes() {
        return levels().map(reservoir()::mPerHm3);
    }

    /** The hard levels, and those at which the curve bends. */
    private DoubleStream levels() {
        Reservoir reservoir = reservoir();
        TabulatedCurve curve = reservoir.levelCurve();
        DoubleStream bends =
                curve == null ? DoubleStream.empty() : curve.inverse().breakpoints();
        return DoubleStream.concat(bends, DoubleStream.of(reservoir.minLevelM(), reservoir.maxLevelM()))
                .map(reservoir.hardLevelsM()::clamp);
    }

    private Reservoir reservoir() {
        return instance.study.reservoir(at.plant.reservoir());
    }
}

package headroom.schedule.instance;

import headroom.expression.Interval;
import headroom.milp.Linear;
import headroom.study.Plant;
import headroom.study.Reservoir;
import headroom.study.Unit;
import headroom.study.Value;
import headroom.study.Yield;
import headroom.study.step.AlikeUnits;
import headroom.study.step.StepState;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;

/**
 * One controllable plant at one step: what it may run, and what changing costs. The rule {@code unit_state} takes no row,
 * since only legal configurations are offered. Any thread.
 *
 * <pre>must_u ≤ y_u ≤ may_u</pre>
 */
public final class PlantStep {
    public final StepState state;
    public final Plant plant;
    public final List<List<Unit>> superGenerators;
    public final List<List<Integer>> superGeneratorIndices;
    public final double changeCost;
    public final Interval mw;
    public final Interval m3s;

    private final double[] maneuverCosts;
    private final Configuration must;
    private final Configuration may;
    private final Interval unitCount;

    private final double costWeight;

    /** @param costWeight 1, or 0 to leave the study's costs out */
    PlantStep(StepState state, Plant plant, double costWeight) {
        this.costWeight = costWeight;
        this.state = state;
        this.plant = plant;
        // Under true power each unit may take its own side of a forbidden zone.
        superGenerators = state.superGenerators(plant).stream()
                .flatMap(group ->
                        AlikeUnits.of(group)
                                .apart(unit -> plant.truePower() && unit.hasForbiddenZone())
                                .groups()
                                .stream())
                .toList();
        superGeneratorIndices = superGenerators.stream()
                .map(group -> group.stream().map(plant.units()::indexOf).toList())
                .toList();
        changeCost = cost(plant.changeCost());
        maneuverCosts = plant.units().stream()
                .mapToDouble(unit -> cost(unit.maneuverCost()))
                .toArray();
        must = Configuration.of(plant, state::mustRun);
        may = Configuration.of(plant, state::mayRun);
        unitCount = state.unitCount(plant);
        mw = state.plantMw(plant);
        m3s = state.plantM3s(plant);
    }

    /** The nearest that outages and overrides allow. */
    public Configuration legal(Configuration configuration) {
        return configuration.between(must, may);
    }

    /** Each made legal, less those with a unit count that is out of bounds, unless all are. */
    public List<Configuration> legal(Collection<Configuration> configurations) {
        List<Configuration> legal =
                configurations.stream().map(this::legal).distinct().toList();
        double least = legal.stream().mapToDouble(this::countExcess).min().orElse(0);
        return legal.stream().filter(each -> countExcess(each) == least).toList();
    }

    /** Whether outages and overrides leave just one set of units. */
    public boolean isFixed() {
        return must.equals(may);
    }

    public double cost(Value cell) {
        return costWeight * state.of(cell);
    }

    public double countExcess(Configuration configuration) {
        return unitCount.excess(configuration.count());
    }

    public double maneuverCost(Configuration from, Configuration to) {
        return from.distance(to, maneuverCosts);
    }

    public double transitionCost(Configuration from, Configuration to) {
        return from.equals(to) ? 0 : changeCost + maneuverCost(from, to);
    }

    double dearestChange() {
        return changeCost + Arrays.stream(maneuverCosts).max().orElse(0);
    }

    /** How long a unit must have run before it stops at this step, or rested before it starts. */
    public double minimumMinutes(Unit unit, boolean running) {
        return running ? unit.minUpMinutes() : Math.max(unit.minDownMinutes(), state.of(unit.startMinutes()));
    }

    public double rampMw(Unit unit) {
        return unit.rampMwPerMinute() * state.period().minutes();
    }

    public double yieldCostPerMw() {
        return cost(state.study().settings().yieldCost()) * state.period().hours();
    }

    /** @param ratios as {@link #headRatios} gives them */
    public double mw(Unit unit, Yield point, double[] ratios) {
        return state.of(unit.mw(point)) * ratios[point.ordinal()];
    }

    /** By yield, when all of a configuration's units are at that yield. */
    public double[] headRatios(Configuration configuration, double levelM) {
        double[] ratios = new double[Yield.values().length];
        for (Yield point : Yield.values()) {
            double m3s = 0;
            for (int i = 0; i < plant.units().size(); i++) {
                m3s += configuration.runs(i) ? plant.units().get(i).m3s(point) : 0;
            }
            ratios[point.ordinal()] = plant.headRatio(levelM, m3s);
        }
        return ratios;
    }

    /** The hard bounds, or just one level where there is no head effect. */
    double[] hardLevelsM() {
        Reservoir reservoir = state.study().reservoirs().get(plant.reservoir());
        return reservoir == null ? new double[] {0} : new double[] {reservoir.minLevelM(), reservoir.maxLevelM()};
    }

    /** From 0 at the lowest level to 1 at the highest. */
    public Linear height(Linear levelM) {
        double[] levelsM = hardLevelsM();
        return levelsM.length == 1
                ? new Linear()
                : Linear.constant(-levelsM[0]).add(levelM).times(1 / (levelsM[1] - levelsM[0]));
    }

    /** A unit's power at a yield, or its restriction where that is the tighter at the reference level. */
    public double cappedMw(Unit unit, Yield point, double[] ratios, double[] referenceRatios) {
        Interval restriction = state.restrictionMw(unit);
        double free = mw(unit, point, referenceRatios);
        double held = point == Yield.MIN ? Math.max(free, restriction.low()) : Math.min(free, restriction.high());
        return held == free ? mw(unit, point, ratios) : held;
    }

    /** A unit whose optimum is that end has no way to go, and so holds its whole super-generator there. */
    public boolean canLeaveOptimum(Unit unit, Yield end) {
        return plant.hasReservoir() ? unit.m3s(end) != unit.optM3s() : state.of(unit.mw(end)) != state.of(unit.optMw());
    }
}

package headroom.schedule;

import headroom.expression.Interval;
import headroom.study.Plant;
import headroom.study.StepState;
import headroom.study.Unit;
import headroom.study.Yield;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;

/** One controllable plant at one step: what it may run, and what changing costs. Any thread. */
final class PlantStep {
    final StepState state;
    final Plant plant;
    final List<List<Unit>> superGenerators;
    final List<List<Integer>> superGeneratorIndices;
    final double changeCost;
    final Interval mw;
    final Interval m3s;

    private final double[] maneuverCosts;
    private final Configuration must;
    private final Configuration may;
    private final Interval unitCount;

    PlantStep(StepState state, Plant plant) {
        this.state = state;
        this.plant = plant;
        superGenerators = state.superGenerators(plant);
        superGeneratorIndices = superGenerators.stream()
                .map(group -> group.stream().map(plant.units()::indexOf).toList())
                .toList();
        changeCost = state.of(plant.changeCost());
        maneuverCosts = plant.units().stream()
                .mapToDouble(unit -> state.of(unit.maneuverCost()))
                .toArray();
        must = Configuration.of(plant, state::mustRun);
        may = Configuration.of(plant, state::mayRun);
        unitCount = state.unitCount(plant);
        mw = state.plantMw(plant);
        m3s = state.plantM3s(plant);
    }

    /** The nearest that outages and pins allow. */
    Configuration legal(Configuration configuration) {
        return configuration.between(must, may);
    }

    /** Each made legal, less those with a unit count that is out of bounds, unless all are. */
    List<Configuration> legal(Collection<Configuration> configurations) {
        List<Configuration> legal =
                configurations.stream().map(this::legal).distinct().toList();
        double least = legal.stream().mapToDouble(this::countExcess).min().orElse(0);
        return legal.stream().filter(each -> countExcess(each) == least).toList();
    }

    double countExcess(Configuration configuration) {
        return unitCount.excess(configuration.count());
    }

    double maneuverCost(Configuration from, Configuration to) {
        return from.distance(to, maneuverCosts);
    }

    double transitionCost(Configuration from, Configuration to) {
        return from.equals(to) ? 0 : changeCost + maneuverCost(from, to);
    }

    double dearestChange() {
        return changeCost + Arrays.stream(maneuverCosts).max().orElse(0);
    }

    double yieldCostPerMw() {
        return state.of(state.study().settings().yieldCost()) * state.period().hours();
    }

    /** @param ratios as {@link #headRatios} gives them */
    double mw(Unit unit, Yield point, double[] ratios) {
        return state.of(unit.mw(point)) * ratios[point.ordinal()];
    }

    /** By yield, when all of a configuration's units are at that yield. */
    double[] headRatios(Configuration configuration, double levelM) {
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

    /** A unit whose optimum is that end has no way to go, and so holds its whole super-generator there. */
    boolean canLeaveOptimum(Unit unit, Yield end) {
        return plant.hasReservoir() ? unit.m3s(end) != unit.optM3s() : state.of(unit.mw(end)) != state.of(unit.optMw());
    }
}

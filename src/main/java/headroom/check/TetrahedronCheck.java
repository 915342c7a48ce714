package headroom.check;

import headroom.expression.Interval;
import headroom.result.UnitOutput;
import headroom.result.Violation.Rule;
import headroom.study.Plant;
import headroom.study.Reservoir;
import headroom.study.Unit;
import headroom.study.Yield;
import headroom.study.step.StepState;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** Places one running unit in the paper's tetrahedron, between its yields and its reservoir's hard levels. */
final class TetrahedronCheck implements PowerCheck {
    private final StepState state;
    private final Plant plant;
    private final double levelM;
    private final Interval levelsM;
    private final Map<Yield, Double> plantM3s = new EnumMap<>(Yield.class);

    TetrahedronCheck(StepState state, Plant plant, List<Unit> running, double levelM) {
        this.state = state;
        this.plant = plant;
        this.levelM = levelM;
        Reservoir reservoir = state.study().reservoirs().get(plant.reservoir());
        levelsM = reservoir == null ? new Interval(0, 1) : new Interval(reservoir.minLevelM(), reservoir.maxLevelM());
        for (Yield point : Yield.values()) {
            plantM3s.put(
                    point, running.stream().mapToDouble(unit -> unit.m3s(point)).sum());
        }
    }

    @Override
    public UnitReading run(Unit unit, UnitOutput output, Findings findings) {
        // With no water, the output itself gives the position.
        ToDoubleFunction<Yield> axis = point -> plant.hasReservoir() ? unit.m3s(point) : state.of(unit.mw(point));
        double along = plant.hasReservoir() ? output.m3s() : output.mw();
        if (plant.hasReservoir()) {
            findings.within(Rule.UNIT_FLOW, unit.id(), along, new Interval(unit.minM3s(), unit.maxM3s()));
        }
        double optimum = axis.applyAsDouble(Yield.OPT);
        Yield end = along > optimum ? Yield.MAX : Yield.MIN;
        double span = axis.applyAsDouble(end) - optimum;
        double way = span == 0 ? 0 : Math.min(1, (along - optimum) / span);
        if (plant.movesWater() && !plant.hasReservoir()) {
            double m3s = unit.optM3s() + way * (unit.m3s(end) - unit.optM3s());
            findings.within(Rule.UNIT_FLOW, unit.id(), output.m3s(), Interval.of(m3s));
        }
        double height = new Interval(0, 1).clamp((levelM - levelsM.low()) / levelsM.width());
        Interval tetrahedron = Interval.of(mix(unit, end, way, height, Math.max(0, way + height - 1)))
                .hull(Interval.of(mix(unit, end, way, height, Math.min(way, height))));
        findings.within(Rule.UNIT_MW, unit.id(), output.mw(), tetrahedron);
        double offOptimumMw = way * Math.abs(mw(unit, end, levelM) - mw(unit, Yield.OPT, levelM));
        double position = end == Yield.MAX ? way : -way;
        return UnitReading.of(state, unit, output.mw(), point -> mw(unit, point, levelM), position, offOptimumMw);
    }

    /** The power with weight {@code corner} on the far, high vertex; the flow and the level fix the other three. */
    private double mix(Unit unit, Yield end, double way, double height, double corner) {
        return corner * mw(unit, end, levelsM.high())
                + (way - corner) * mw(unit, end, levelsM.low())
                + (height - corner) * mw(unit, Yield.OPT, levelsM.high())
                + (1 - way - height + corner) * mw(unit, Yield.OPT, levelsM.low());
    }

    private double mw(Unit unit, Yield point, double atLevelM) {
        return state.of(unit.mw(point)) * plant.headRatio(atLevelM, plantM3s.getOrDefault(point, 0.0));
    }
}

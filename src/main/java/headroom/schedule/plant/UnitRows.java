package headroom.schedule.plant;

import headroom.expression.Interval;
import headroom.grid.Enforcement;
import headroom.milp.ComplementaryPair;
import headroom.milp.Linear;
import headroom.milp.Model;
import headroom.milp.Solution;
import headroom.result.Violation;
import headroom.schedule.instance.Configuration;
import headroom.schedule.instance.PlantStep;
import headroom.schedule.model.PlantRows;
import headroom.study.Unit;
import headroom.study.Yield;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * A plant with a binary for each unit, so that every set of units is open however many there are. A super-generator has
 * one set of weights on the paper's vertices, which each running unit takes whole. It has no costs. It is exact but for
 * the head loss, which is that of a reference set of units.
 */
public final class UnitRows implements PlantRows.Operable {
    /** @param ratios the head ratio of each yield, at this vertex's level */
    private record UnitVertex(Yield point, double[] ratios, Linear weight) {}

    private final PlantStep at;
    private final double[] referenceRatios;
    private final Linear[] runs;
    private final Map<Unit, List<UnitVertex>> vertices = new LinkedHashMap<>();
    private final Map<Object, ComplementaryPair> moves = new LinkedHashMap<>();

    public UnitRows(
            Model model,
            PlantStep at,
            Configuration reference,
            Linear levelM,
            double referenceM,
            Enforcement enforcement) {
        this.at = at;
        referenceRatios = at.headRatios(reference, referenceM);
        runs = at.plant.units().stream()
                .map(unit -> at.state.mustRun(unit) == at.state.mayRun(unit)
                        ? Linear.constant(at.state.mustRun(unit) ? 1 : 0)
                        : Linear.of(model.binary("running")))
                .toArray(Linear[]::new);
        enforcement.hold(Violation.Rule.PLANT_UNITS, running(), at.state.unitCount(at.plant));
        for (List<Unit> group : at.superGenerators) {
            List<UnitVertex> shared = weigh(model, group, reference, levelM);
            for (Unit unit : group) {
                follow(model, unit, shared);
                at.restrict(enforcement, unit, runs(at.plant.units().indexOf(unit)), mw(unit));
            }
        }
    }

    @Override
    public Linear runs(int unit) {
        return runs[unit];
    }

    @Override
    public Linear running() {
        Linear count = new Linear();
        Arrays.stream(runs).forEach(count::add);
        return count;
    }

    @Override
    public Configuration configuration(Solution solution) {
        return Configuration.of(
                at.plant, unit -> solution.value(runs[at.plant.units().indexOf(unit)]) > 0.5);
    }

    @Override
    public Linear mw(Unit unit) {
        return sum(unit, vertex -> at.mw(unit, vertex.point, vertex.ratios));
    }

    @Override
    public Linear mw() {
        return total(this::mw);
    }

    @Override
    public Linear m3s() {
        return total(unit -> sum(unit, vertex -> unit.m3s(vertex.point)));
    }

    @Override
    public Linear movedMw() {
        return total(unit -> sum(
                unit, vertex -> at.mw(unit, vertex.point, referenceRatios) - at.mw(unit, Yield.OPT, referenceRatios)));
    }

    @Override
    public Linear sfcUpMw() {
        return total(unit -> unit.sfc() ? capped(unit, Yield.MAX).add(mw(unit), -1) : new Linear());
    }

    @Override
    public Linear sfcDownMw() {
        return total(unit -> unit.sfc() ? mw(unit).add(capped(unit, Yield.MIN), -1) : new Linear());
    }

    @Override
    public Linear stabMw() {
        return total(unit -> capped(unit, Yield.STAB));
    }

    @Override
    public Linear exposedMw(List<Unit> units) {
        return total(unit -> !units.contains(unit) ? new Linear() : unit.sfc() ? capped(unit, Yield.MAX) : mw(unit));
    }

    @Override
    public Map<Object, ComplementaryPair> moves() {
        return moves;
    }

    private List<UnitVertex> weigh(Model model, List<Unit> group, Configuration reference, Linear levelM) {
        List<UnitVertex> shared = new ArrayList<>();
        ComplementaryPair ends = new ComplementaryPair(new Linear(), new Linear());
        double[] levelsM = at.vertexLevelsM();
        for (int head = 0; head < levelsM.length; head++) {
            double[] ratios = at.headRatios(reference, levelsM[head]);
            Linear total = new Linear();
            for (Yield point : List.of(Yield.MIN, Yield.OPT, Yield.MAX)) {
                Linear weight = model.quantity("weight", new Interval(0, 1));
                shared.add(new UnitVertex(point, ratios, weight));
                total.add(weight);
                ends.first().add(weight, point == Yield.MIN ? 1 : 0);
                ends.second().add(weight, point == Yield.MAX ? 1 : 0);
            }
            model.equal("weights", total, Linear.constant(1 - head).add(at.height(levelM), 2 * head - 1));
        }
        moves.put(group.stream().map(Unit::id).toList(), ends);
        return shared;
    }

    /** Weights that add up to 1 and exceed none of the shared ones are equal to them. */
    private void follow(Model model, Unit unit, List<UnitVertex> shared) {
        List<UnitVertex> own = new ArrayList<>();
        Linear total = new Linear();
        for (UnitVertex vertex : shared) {
            if (vertex.point == Yield.OPT || at.canLeaveOptimum(unit, vertex.point)) {
                Linear weight = model.quantity("weight", new Interval(0, 1));
                model.atMost("same_share", weight, vertex.weight);
                own.add(new UnitVertex(vertex.point, vertex.ratios, weight));
                total.add(weight);
            }
        }
        model.equal("weights", total, runs(at.plant.units().indexOf(unit)));
        vertices.put(unit, own);
    }

    private Linear capped(Unit unit, Yield point) {
        return sum(unit, vertex -> at.cappedMw(unit, point, vertex.ratios, referenceRatios));
    }

    private Linear total(Function<Unit, Linear> form) {
        Linear total = new Linear();
        vertices.keySet().forEach(unit -> total.add(form.apply(unit)));
        return total.merged();
    }

    private Linear sum(Unit unit, ToDoubleFunction<UnitVertex> value) {
        Linear sum = new Linear();
        vertices.getOrDefault(unit, List.of()).forEach(vertex -> sum.add(vertex.weight, value.applyAsDouble(vertex)));
        return sum;
    }
}

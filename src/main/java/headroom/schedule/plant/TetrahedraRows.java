package headroom.schedule.plant;

import headroom.expression.Interval;
import headroom.grid.Enforcement;
import headroom.milp.ComplementaryPair;
import headroom.milp.Linear;
import headroom.milp.Model;
import headroom.result.Violation;
import headroom.schedule.instance.PlantStep;
import headroom.schedule.model.ConfigurationChoice;
import headroom.schedule.model.PlantRows;
import headroom.study.Unit;
import headroom.study.Yield;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * A plant as the paper has it: each super-generator is a weighted mean of six vertices, three yields at two heads, for
 * each configuration. With one configuration this is exact, and linear but for the choice of tetrahedron.
 */
public final class TetrahedraRows implements PlantRows.Operable, PlantRows.Configured {

    /** @param ratios the head ratio of each yield, at this vertex's level */
    private record Vertex(int k, Yield point, double[] ratios, Linear weight) {}

    private final Model model;
    private final PlantStep at;
    private final ConfigurationChoice choice;
    private final List<double[]> referenceRatios;
    private final Map<String, List<Vertex>> verticesOf = new HashMap<>();
    private final Map<Object, ComplementaryPair> moves = new LinkedHashMap<>();
    private final Linear mw = new Linear();
    private final Linear m3s = new Linear();
    private final Linear movedMw = new Linear();
    private final Linear sfcUpMw = new Linear();
    private final Linear sfcDownMw = new Linear();
    private final Linear stabMw = new Linear();

    /** @param referenceM a level near the true one, at which yield is priced and restrictions are judged to bind */
    public TetrahedraRows(
            Model model, PlantStep at, ConfigurationChoice choice, Linear levelM, double referenceM, Enforcement enforcement) {
        this.model = model;
        this.at = at;
        this.choice = choice;
        referenceRatios = choice.configurations().stream()
                .map(each -> at.headRatios(each, referenceM))
                .toList();
        enforcement.hold(Violation.Rule.PLANT_UNITS, running(), at.state.unitCount(at.plant));
        for (List<Unit> group : at.superGenerators) {
            List<Vertex> vertices = weigh(group, at.vertexLevelsM(), at.height(levelM));
            for (Unit unit : group) {
                int index = at.plant.units().indexOf(unit);
                verticesOf.put(
                        unit.id(),
                        vertices.stream()
                                .filter(vertex -> choice.get(vertex.k).runs(index))
                                .toList());
                add(unit, index, enforcement);
            }
        }
    }

    public Linear m3s(Unit unit) {
        return sum(unit, vertex -> unit.m3s(vertex.point));
    }

    @Override
    public Linear mw(Unit unit) {
        return sum(unit, vertex -> at.mw(unit, vertex.point, vertex.ratios));
    }

    @Override
    public Linear exposedMw(List<Unit> units) {
        Linear exposed = new Linear();
        units.forEach(unit -> exposed.add(unit.sfc() ? capped(unit, Yield.MAX) : mw(unit)));
        return exposed;
    }

    @Override
    public ConfigurationChoice choice() {
        return choice;
    }

    @Override
    public Linear mw() {
        return mw.merged();
    }

    @Override
    public Linear m3s() {
        return m3s.merged();
    }

    @Override
    public Linear movedMw() {
        return movedMw;
    }

    @Override
    public Linear sfcUpMw() {
        return sfcUpMw;
    }

    @Override
    public Linear sfcDownMw() {
        return sfcDownMw;
    }

    @Override
    public Linear stabMw() {
        return stabMw;
    }

    @Override
    public Map<Object, ComplementaryPair> moves() {
        return moves;
    }

    private List<Vertex> weigh(List<Unit> group, double[] levelsM, Linear height) {
        List<Vertex> vertices = new ArrayList<>();
        Linear running = new Linear();
        Linear high = new Linear();
        ComplementaryPair ends = new ComplementaryPair(new Linear(), new Linear());
        for (int k = 0; k < choice.size(); k++) {
            List<Unit> units = choice.get(k).units(at.plant).stream()
                    .filter(group::contains)
                    .toList();
            if (units.isEmpty()) {
                continue;
            }
            running.add(choice.shares().get(k));
            Linear total = new Linear();
            for (int head = 0; head < levelsM.length; head++) {
                double[] ratios = at.headRatios(choice.get(k), levelsM[head]);
                Linear offOptimum = new Linear();
                for (Yield end : List.of(Yield.MIN, Yield.MAX)) {
                    if (units.stream().allMatch(unit -> at.canLeaveOptimum(unit, end))) {
                        Linear weight = model.quantity("weight", new Interval(0, 1));
                        vertices.add(new Vertex(k, end, ratios, weight));
                        offOptimum.add(weight);
                        (end == Yield.MIN ? ends.first() : ends.second()).add(weight);
                    }
                }
                Linear optimum;
                if (choice.size() == 1) {
                    // The level settles each head's total weight, so the optimum's weight is what is left of that.
                    optimum =
                            Linear.constant(1 - head).add(height, 2 * head - 1).add(offOptimum, -1);
                    model.row("weights", optimum, Model.NON_NEGATIVE);
                } else {
                    optimum = model.quantity("weight", new Interval(0, 1));
                }
                vertices.add(new Vertex(k, Yield.OPT, ratios, optimum));
                total.add(offOptimum).add(optimum);
                high.add(offOptimum, head).add(optimum, head);
            }
            if (choice.size() > 1) {
                model.equal("weights", total, choice.shares().get(k));
            }
        }
        if (choice.size() > 1 && levelsM.length > 1) {
            // A stopped super-generator says nothing about the level.
            model.atMost("head", high, height);
            model.atMost("head", Linear.constant(-1).add(height).add(running), high);
        }
        if (ends.first().size() > 0 && ends.second().size() > 0) {
            moves.put(group.stream().map(Unit::id).toList(), ends);
        }
        return vertices;
    }

    private void add(Unit unit, int index, Enforcement enforcement) {
        Linear output = mw(unit).merged();
        mw.add(output);
        m3s.add(m3s(unit));
        ToDoubleFunction<Vertex> moved = vertex -> at.mw(unit, vertex.point, referenceRatios.get(vertex.k))
                - at.mw(unit, Yield.OPT, referenceRatios.get(vertex.k));
        movedMw.add(sum(unit, moved));
        model.addCost(sum(unit, vertex -> Math.abs(moved.applyAsDouble(vertex))), at.yieldCostPerMw());
        stabMw.add(capped(unit, Yield.STAB));
        if (unit.sfc()) {
            sfcUpMw.add(capped(unit, Yield.MAX)).add(output, -1);
            sfcDownMw.add(output).add(capped(unit, Yield.MIN), -1);
        }
        at.restrict(enforcement, unit, choice.runs(index), output);
    }

    private Linear capped(Unit unit, Yield point) {
        return sum(unit, vertex -> at.cappedMw(unit, point, vertex.ratios, referenceRatios.get(vertex.k)))
                .merged();
    }

    private Linear sum(Unit unit, ToDoubleFunction<Vertex> value) {
        Linear sum = new Linear();
        verticesOf
                .getOrDefault(unit.id(), List.of())
                .forEach(vertex -> sum.add(vertex.weight, value.applyAsDouble(vertex)));
        return sum;
    }
}

package headroom.schedule.plant;

import headroom.grid.Enforcement;
import headroom.milp.ComplementaryPair;
import headroom.milp.Linear;
import headroom.milp.Model;
import headroom.schedule.instance.ActiveSet.PairKey;
import headroom.schedule.instance.ActiveSet.PairKind;
import headroom.schedule.instance.PlantStep;
import headroom.schedule.model.PlantRows;
import headroom.schedule.model.ScheduleRows;
import headroom.study.Unit;
import headroom.study.Yield;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * What the exact formulations share: each running unit is a weighted mean of the paper's six vertices, which are its three
 * yields at two heads. That holds the rules {@code unit_mw}, {@code unit_flow}
 * and {@code yield_spread} by construction.
 *
 * <pre>P_u = Σ λ_v · P_(u,v),   Q_u = Σ λ_v · Q_(u,v),   Σ λ_v = y_u,   Σ λ_v over the high head = height</pre>
 */
abstract sealed class VertexRows implements PlantRows.ByUnit permits TetrahedraRows, UnitRows {
    /**
     * @param ratios the head ratio of each yield, at this vertex's level
     * @param referenceRatios those at a level near the true one, where yield is priced and restrictions are judged to bind
     */
    record Vertex(Yield point, double[] ratios, double[] referenceRatios, Linear weight) {}

    final Model model;
    final PlantStep at;

    private final Enforcement enforcement;
    private final Map<String, List<Vertex>> verticesOf = new HashMap<>();
    private final Map<PairKey, ComplementaryPair> moves = new LinkedHashMap<>();
    private final Linear mw = new Linear();
    private final Linear m3s = new Linear();
    private final Linear movedMw = new Linear();
    private final Linear sfcUpMw = new Linear();
    private final Linear sfcDownMw = new Linear();
    private final Linear stabMw = new Linear();

    VertexRows(Model model, PlantStep at, Enforcement enforcement) {
        this.model = model;
        this.at = at;
        this.enforcement = enforcement;
    }

    void addUnitCount() {
        Linear running = running();
        ScheduleRows.RULES.forEach(rule -> rule.addToUnitCount(at, running, enforcement));
    }

    void addUnit(Unit unit, List<Vertex> vertices) {
        verticesOf.put(unit.id(), vertices);
        Linear output = mw(unit).merged();
        mw.add(output);
        m3s.add(m3s(unit));
        ToDoubleFunction<Vertex> moved = vertex ->
                at.mw(unit, vertex.point, vertex.referenceRatios) - at.mw(unit, Yield.OPT, vertex.referenceRatios);
        movedMw.add(sum(unit, moved));
        model.addCost(sum(unit, vertex -> Math.abs(moved.applyAsDouble(vertex))), at.yieldCostPerMw());
        stabMw.add(capped(unit, Yield.STAB));
        if (unit.sfc()) {
            sfcUpMw.add(capped(unit, Yield.MAX)).add(output, -1);
            sfcDownMw.add(output).add(capped(unit, Yield.MIN), -1);
        }
        Linear runs = runs(at.plant.units().indexOf(unit));
        ScheduleRows.RULES.forEach(rule -> rule.addToUnit(at, unit, runs, output, enforcement));
    }

    /** @param ends the super-generator's weights on its minimum, and on its maximum */
    void addMoves(List<Unit> group, ComplementaryPair ends) {
        List<String> ids = group.stream().map(Unit::id).toList();
        moves.put(new PairKey(PairKind.SUPER_GENERATOR_MOVES, ids), ends);
    }

    public Linear m3s(Unit unit) {
        return sum(unit, vertex -> unit.m3s(vertex.point));
    }

    @Override
    public Linear mw(Unit unit) {
        return sum(unit, vertex -> at.mw(unit, vertex.point, vertex.ratios));
    }

    @Override
    public Linear floorMw(Unit unit) {
        return capped(unit, Yield.MIN);
    }

    @Override
    public Linear exposedMw(List<Unit> units) {
        Linear exposed = new Linear();
        units.forEach(unit -> exposed.add(unit.sfc() ? capped(unit, Yield.MAX) : mw(unit)));
        return exposed;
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
    public Map<PairKey, ComplementaryPair> moves() {
        return moves;
    }

    private Linear capped(Unit unit, Yield point) {
        return sum(unit, vertex -> at.cappedMw(unit, point, vertex.ratios, vertex.referenceRatios))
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

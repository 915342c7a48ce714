package headroom.schedule.bound;

import static java.util.Objects.requireNonNull;

import headroom.expression.Interval;
import headroom.milp.Linear;
import headroom.milp.Model;
import headroom.schedule.instance.Configuration;
import headroom.schedule.instance.Instance;
import headroom.schedule.instance.PlantStep;
import headroom.schedule.model.ConfigurationChoice;
import headroom.schedule.model.PlantRows;
import headroom.study.Reservoir;
import headroom.study.Unit;
import headroom.study.Yield;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * A plant at one step, for a lower bound: any mixture of its vertices, over every legal set of units and every level
 * that the reservoir can reach. Whatever a valid plan does there is such a mixture, and costs no less.
 */
final class HullRows implements PlantRows.Configured {
    /** A vertex: its yield cost, and its value of each quantity. */
    record HullVertex(double cost, Linear parts) {}

    private static final List<Yield> YIELDS = List.of(Yield.OPT, Yield.MIN, Yield.MAX);

    private final PlantStep at;
    private final UnitClasses classes;
    private final ConfigurationChoice choice;
    private final Interval reachM;
    private final Interval boundsM;
    private final int mw;
    private final int m3s;
    private final int sfcUp;
    private final int sfcDown;
    private final int stab;
    private final int level;
    private final Linear cappedStabMw;
    private final Map<List<Unit>, Linear> exposures = new HashMap<>();
    private final Map<Unit, Linear> unitMw = new HashMap<>();

    HullRows(Model model, Instance instance, int t, int h, UnitClasses classes, Linear levelM) {

        this.at = instance.at(t, h);
        this.classes = classes;
        Reservoir reservoir = instance.study.reservoirs().get(at.plant.reservoir());
        boundsM = reservoir == null ? Interval.of(0) : new Interval(reservoir.minLevelM(), reservoir.maxLevelM());
        reachM = reservoir == null ? boundsM : instance.reachM(t, reservoir);
        Map<List<Unit>, Double> capsMw = instance.capsMw(t, h);
        choice = ConfigurationChoice.among(
                classes.states(at.state).stream()
                        .filter(state -> capsMw.entrySet().stream()
                                .allMatch(cap -> leastExposedMw(state, cap.getKey()) <= cap.getValue()))
                        .toList(),
                () -> model.deferred("configuration"));
        mw = model.deferred("output", Model.NON_NEGATIVE);
        m3s = model.deferred("flow", Model.NON_NEGATIVE);
        sfcUp = model.deferred("sfc_up", Model.NON_NEGATIVE);
        sfcDown = model.deferred("sfc_down", Model.NON_NEGATIVE);
        stab = model.deferred("stab", Model.NON_NEGATIVE);
        level = model.deferred("level", Model.NON_NEGATIVE);
        if (reservoir != null) {
            model.equal("head", Linear.of(level).add(reachM.low()), levelM);
        }
        for (Unit unit : at.plant.units()) {
            if (instance.units.isNamed(unit)) {
                unitMw.put(
                        unit,
                        model.quantity(
                                "unit_output", instance.ranges(t).unit(unit).mw()));
            }
        }
        // Restrictions may take any part of a restricted unit's stab power away.
        double mostCutMw = at.plant.units().stream()
                .filter(at.state::isRestricted)
                .mapToDouble(unit -> at.state.of(unit.stabMw()) * at.plant.headRatio(boundsM.high(), 0))
                .sum();
        cappedStabMw = Linear.of(stab).add(model.quantity("stab_cut", new Interval(0, mostCutMw)), -1);
    }

    /** Every unit at one yield, at each end of the level's reach. */
    List<HullVertex> plainVertices(int k) {
        return YIELDS.stream()
                .flatMap(point -> DoubleStream.of(reachM.low(), reachM.high())
                        .distinct()
                        .mapToObj(levelM -> vertex(k, levelM, moves -> moves.get(YIELDS.indexOf(point)))))
                .toList();
    }

    /** The vertex of a configuration that costs least at some prices of the quantities. */
    HullVertex cheapest(int k, ToDoubleFunction<Linear> price) {
        Comparator<HullVertex> byPrice =
                Comparator.comparingDouble(vertex -> vertex.cost + price.applyAsDouble(vertex.parts));
        return DoubleStream.of(reachM.low(), reachM.high())
                .distinct()
                .mapToObj(levelM -> vertex(k, levelM, moves -> Collections.min(moves, byPrice)))
                .min(byPrice)
                .orElseThrow();
    }

    @Override
    public ConfigurationChoice choice() {
        return choice;
    }

    @Override
    public Linear mw() {
        return Linear.of(mw);
    }

    @Override
    public Linear m3s() {
        return Linear.of(m3s);
    }

    @Override
    public Linear sfcUpMw() {
        return Linear.of(sfcUp);
    }

    @Override
    public Linear sfcDownMw() {
        return Linear.of(sfcDown);
    }

    @Override
    public Linear stabMw() {
        return cappedStabMw;
    }

    @Override
    public Linear mw(Unit unit) {
        return requireNonNull(unitMw.get(unit));
    }

    @Override
    public Linear exposedMw(List<Unit> units) {
        boolean whole = at.plant.units().stream()
                .filter(at.state::mayRun)
                .allMatch(unit -> units.contains(unit) && !unit.sfc());
        return whole
                ? mw()
                : exposures.computeIfAbsent(units, any -> choice.select(k -> leastExposedMw(choice.get(k), units)));
    }

    /** Those that run in a set, once every unit of their class outside it does. */
    private double leastExposedMw(Configuration state, List<Unit> set) {
        double[] ratios = at.headRatios(state, boundsM.low());
        double[] nearRatios = at.headRatios(state, reachM.low());
        double sum = 0;
        for (List<Integer> members : classes.classes) {
            long inSet = members.stream().filter(state::runs).count()
                    - classes.count(members, unit -> at.state.mayRun(unit) && !set.contains(unit));
            double leastMw = Double.POSITIVE_INFINITY;
            for (int member : members) {
                Unit unit = at.plant.units().get(member);
                double mw = unit.sfc() && !unit.hasForbiddenZone()
                        ? at.mw(unit, Yield.MAX, nearRatios)
                        : at.mw(unit, Yield.MIN, ratios);
                leastMw =
                        Math.min(leastMw, Math.min(at.state.restrictionMw(unit).high(), mw));
            }
            sum += Math.max(0, inSet) * leastMw;
        }
        return sum;
    }

    /** @param pick among a class's moves at one head: staying at the optimum, going down and going up */
    private HullVertex vertex(int k, double levelM, Function<List<HullVertex>, HullVertex> pick) {
        Configuration state = choice.get(k);
        double[] ratios = at.headRatios(state, levelM);
        List<double[]> heads = List.of(at.headRatios(state, boundsM.low()), at.headRatios(state, boundsM.high()));
        List<double[]> reach = List.of(at.headRatios(state, reachM.low()), at.headRatios(state, reachM.high()));
        double height = boundsM.isPoint() ? 0 : (levelM - boundsM.low()) / boundsM.width();
        Linear parts = new Linear().add(level, levelM - reachM.low());
        double cost = 0;
        for (List<Integer> members : classes.classes) {
            int count = 0;
            while (count < members.size() && state.runs(members.get(count))) {
                count++;
            }
            if (count == 0) {
                continue;
            }
            Unit unit = at.plant.units().get(members.get(0));
            double optMw = at.mw(unit, Yield.OPT, ratios);
            parts.add(mw, count * optMw)
                    .add(m3s, count * unit.optM3s())
                    .add(stab, count * at.mw(unit, Yield.STAB, ratios));
            if (unit.sfc()) {
                parts.add(sfcUp, count * (at.mw(unit, Yield.MAX, ratios) - optMw))
                        .add(sfcDown, count * (optMw - at.mw(unit, Yield.MIN, ratios)));
            }
            Interval positions = positions(members, heads, reach);
            if (positions.width() < 2) {
                // A restriction cuts across the tetrahedra, so the move may be at either head.
                HullVertex move = pick.apply(Stream.concat(
                                moves(unit, positions, heads.get(0), reach),
                                moves(unit, positions, heads.get(1), reach))
                        .toList());
                parts.add(move.parts, count);
                cost += move.cost * count;
                continue;
            }
            for (int head = 0; head < 2; head++) {
                double weight = count * (head == 0 ? 1 - height : height);
                HullVertex move = pick.apply(
                        moves(unit, positions, heads.get(head), reach).toList());
                parts.add(move.parts, weight);
                cost += move.cost * weight;
            }
        }
        return new HullVertex(cost, parts);
    }

    private Stream<HullVertex> moves(Unit unit, Interval positions, double[] head, List<double[]> reach) {
        return Stream.of(
                move(unit, positions.clamp(0), head, reach),
                move(unit, positions.low(), head, reach),
                move(unit, positions.high(), head, reach));
    }

    /** @param position from -1 at minimum yield to 1 at maximum */
    private HullVertex move(Unit unit, double position, double[] head, List<double[]> reach) {
        Yield end = position > 0 ? Yield.MAX : Yield.MIN;
        double way = Math.abs(position);
        double movedMw = way * spanMw(unit, end, head);
        Linear parts = new Linear().add(mw, movedMw).add(m3s, way * (unit.m3s(end) - unit.optM3s()));
        parts.add(sfcUp, unit.sfc() ? -movedMw : 0).add(sfcDown, unit.sfc() ? movedMw : 0);
        return new HullVertex(
                at.yieldCostPerMw() * way * spansMw(unit, end, reach).gap(Interval.of(0)), parts);
    }

    /** The positions that some unit of a class could take within its restrictions, and perhaps more. */
    private Interval positions(List<Integer> members, List<double[]> heads, List<double[]> reach) {
        Unit unit = at.plant.units().get(members.get(0));
        Interval all = new Interval(-1, 1);
        Interval allowedMw = members.stream()
                .map(i -> at.state.restrictionMw(at.plant.units().get(i)))
                .reduce(Interval::hull)
                .orElseThrow();
        Interval up = spansMw(unit, Yield.MAX, heads);
        Interval down = spansMw(unit, Yield.MIN, heads).times(-1);
        if (!at.state.isRestricted(unit) || up.low() <= 0 || down.low() <= 0) {
            return all;
        }
        double roomMw = allowedMw.high() - at.mw(unit, Yield.OPT, reach.get(0));
        double needMw = allowedMw.low() - at.mw(unit, Yield.OPT, reach.get(1));
        double lowest = all.clamp(needMw / (needMw > 0 ? up.high() : down.low()));
        return new Interval(lowest, Math.max(lowest, all.clamp(roomMw / (roomMw > 0 ? up.low() : down.high()))));
    }

    private Interval spansMw(Unit unit, Yield end, List<double[]> heads) {
        return Interval.of(spanMw(unit, end, heads.get(0))).hull(Interval.of(spanMw(unit, end, heads.get(1))));
    }

    private double spanMw(Unit unit, Yield end, double[] ratios) {
        return at.mw(unit, end, ratios) - at.mw(unit, Yield.OPT, ratios);
    }
}

package headroom.schedule.counts;

import headroom.expression.Interval;
import headroom.grid.Enforcement;
import headroom.milp.ComplementaryPair;
import headroom.milp.Linear;
import headroom.milp.Model;
import headroom.milp.Solution;
import headroom.schedule.instance.ActiveSet.PairKey;
import headroom.schedule.instance.Configuration;
import headroom.schedule.instance.Instance;
import headroom.schedule.instance.PlantStep;
import headroom.schedule.model.PlantRows;
import headroom.schedule.model.ScheduleRows;
import headroom.study.Unit;
import headroom.study.Yield;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;

/**
 * A plant at one step, by how many units of each class run, which need not be whole. Of the n that run, some are at their
 * minimum, some at their maximum, and the rest at their optimum. Where the head is a range, so is each quantity, and the rules
 * get the end of it that is the easier to meet. Forbidden zones are left out.
 */
final class UnitClassRows implements PlantRows.Operable {
    /** The variables of one class. */
    private record Counts(Unit unit, List<Integer> members, Linear running, Linear atMinimum, Linear atMaximum) {
        /** The class's total of something that a unit has at each yield. */
        Linear total(ToDoubleFunction<Yield> each) {
            double optimal = each.applyAsDouble(Yield.OPT);
            return running.times(optimal)
                    .add(atMinimum, each.applyAsDouble(Yield.MIN) - optimal)
                    .add(atMaximum, each.applyAsDouble(Yield.MAX) - optimal);
        }
    }

    private final Model model;
    private final PlantStep at;
    private final HeadAssumption head;
    private final List<Counts> classes = new ArrayList<>();
    private final Map<String, Counts> byUnit = new HashMap<>();
    private final Map<String, Linear> unitMw = new HashMap<>();
    private final List<Linear> cuts = new ArrayList<>();
    private final Linear ratedMw;
    private final Linear m3s;
    private final Linear mw;
    private final Linear stabMw;

    UnitClassRows(Model model, Instance instance, int t, int h, HeadAssumption head, Enforcement enforcement) {
        this.model = model;
        this.head = head;
        at = instance.at(t, h);
        instance.units.classes(h).forEach(this::addClass);
        ratedMw = total((unit, point) -> at.state.of(unit.mw(point)));
        m3s = total(Unit::m3s);
        Linear mostMw = total((unit, point) -> range(unit, point).high());
        mw = head.plantMw(model, ratedMw, m3s, mostMw);
        if (classes.stream().anyMatch(each -> !head.mw(each.unit, Yield.MAX).isPoint())) {
            mw.add(model.quantity("below_best", Model.NON_NEGATIVE), -1);
            cuts.add(Linear.difference(
                    mw, total((unit, point) -> range(unit, point).low())));
        }
        Linear mostStabMw = total((unit, point) -> capped(unit, Yield.STAB).high());
        stabMw = instance.usesPtrans()
                ? between(total((unit, point) -> capped(unit, Yield.STAB).low()), mostStabMw)
                : mostStabMw;
        model.addCost(total(this::leastOffOptimumMw), at.yieldCostPerMw());
        ScheduleRows.RULES.forEach(rule -> rule.addToUnitCount(at, running(), enforcement));
        for (Counts each : classes) {
            if (at.state.isRestricted(each.unit)) {
                ScheduleRows.RULES.forEach(
                        rule -> rule.addToUnit(at, each.unit, each.running, mw(each.unit), enforcement));
            }
        }
    }

    private void addClass(List<Integer> members) {
        Unit unit = at.plant.units().get(members.get(0));
        Interval range =
                new Interval(at.state.mustRun(unit) ? 1 : 0, at.state.mayRun(unit) ? 1 : 0).times(members.size());
        Function<Yield, Linear> moved =
                end -> model.quantity("moved", new Interval(0, at.canLeaveOptimum(unit, end) ? range.high() : 0));
        Counts counts = new Counts(
                unit, members, model.quantity("running", range), moved.apply(Yield.MIN), moved.apply(Yield.MAX));
        Linear offOptimum = counts.atMinimum.plus(counts.atMaximum);
        if (offOptimum.size() > 0) {
            model.about(unit.id()).atMost("weights", offOptimum, counts.running);
        }
        classes.add(counts);
        members.forEach(i -> byUnit.put(at.plant.units().get(i).id(), counts));
    }

    /** How many of a class run, by its place among the instance's classes. */
    Linear running(int unitClass) {
        return classes.get(unitClass).running;
    }

    /** The flow of a class. */
    Linear m3s(int unitClass) {
        return classes.get(unitClass).total(classes.get(unitClass).unit::m3s);
    }

    /** Forms that are 0 or more in any valid plan, and that the model has no rows for yet. */
    List<Linear> cuts() {
        return cuts;
    }

    @Override
    public Linear runs(int unit) {
        return each(at.plant.units().get(unit), point -> 1);
    }

    @Override
    public Linear running() {
        return Linear.sum(classes, Counts::running);
    }

    /** The first of each class. */
    @Override
    public Configuration configuration(Solution solution) {
        Configuration configuration = Configuration.STOPPED;
        for (Counts each : classes) {
            for (int unit : each.members.subList(0, (int) Math.round(solution.value(each.running)))) {
                configuration = configuration.with(unit, true);
            }
        }
        return configuration;
    }

    @Override
    public Linear mw() {
        return mw;
    }

    @Override
    public Linear mw(Unit unit) {
        return unitMw.computeIfAbsent(
                unit.id(),
                id -> between(
                        each(unit, point -> range(unit, point).low()),
                        each(unit, point -> range(unit, point).high())));
    }

    @Override
    public Linear m3s() {
        return m3s;
    }

    @Override
    public Linear movedMw() {
        return total((unit, point) ->
                head.mw(unit, point).high() - head.mw(unit, Yield.OPT).high());
    }

    @Override
    public Linear sfcUpMw() {
        return total((unit, point) ->
                unit.sfc() ? Math.min(mostBetweenMw(unit, point, Yield.MAX), head.toZoneMw(unit, point, 1)) : 0);
    }

    @Override
    public Linear sfcDownMw() {
        return total((unit, point) -> unit.sfc()
                ? Math.min(range(unit, point).high() - capped(unit, Yield.MIN).low(), head.toZoneMw(unit, point, -1))
                : 0);
    }

    @Override
    public Linear stabMw() {
        return stabMw;
    }

    @Override
    public Linear pfcMw() {
        return total((unit, point) -> mostBetweenMw(unit, point, Yield.STAB));
    }

    @Override
    public Linear exposedMw(List<Unit> units) {
        return Linear.sum(
                units,
                unit -> each(
                        unit,
                        point -> (unit.sfc() && !unit.hasForbiddenZone() ? capped(unit, Yield.MAX) : range(unit, point))
                                .low()));
    }

    @Override
    public Map<PairKey, ComplementaryPair> moves() {
        return Map.of();
    }

    /** The most room from a yield up to another. Under true power both have the same head. */
    private double mostBetweenMw(Unit unit, Yield from, Yield to) {
        double apartMw = capped(unit, to).high() - range(unit, from).low();
        return at.plant.truePower()
                ? Math.min(
                        apartMw, head.mw(unit, to).high() - head.mw(unit, from).high())
                : apartMw;
    }

    private double leastOffOptimumMw(Unit unit, Yield point) {
        Interval mw = head.mw(unit, point);
        Interval optimalMw = head.mw(unit, Yield.OPT);
        return at.plant.truePower() || at.plant.headLoss() == 0
                ? Math.abs(mw.low() - optimalMw.low())
                : mw.gap(optimalMw);
    }

    private Interval range(Unit unit, Yield point) {
        double thicknessMw = head.thicknessMw(unit, point);
        return head.mw(unit, point).plus(new Interval(-thicknessMw, thicknessMw));
    }

    private Interval capped(Unit unit, Yield point) {
        Interval restriction = at.state.restrictionMw(unit);
        double any = Double.POSITIVE_INFINITY;
        return head.mw(unit, point)
                .within(
                        point == Yield.MIN
                                ? new Interval(restriction.low(), any)
                                : new Interval(-any, restriction.high()));
    }

    /** A quantity that lies between two forms, neither of which is ever below 0. */
    private Linear between(Linear least, Linear most) {
        Linear width = Linear.difference(most, least).merged();
        if (width.size() == 0 && width.offset() == 0) {
            return most;
        }
        Linear below =
                model.quantity("below_best", new Interval(0, model.range(width).high()));
        model.atMost("below_best", below, width);
        return Linear.difference(most, below);
    }

    /** One unit's share of its class's total. */
    private Linear each(Unit unit, ToDoubleFunction<Yield> value) {
        Counts counts = Objects.requireNonNull(byUnit.get(unit.id()));
        return counts.total(value).times(1.0 / counts.members.size());
    }

    private Linear total(ToDoubleBiFunction<Unit, Yield> value) {
        return Linear.sum(classes, each -> each.total(point -> value.applyAsDouble(each.unit, point)));
    }
}

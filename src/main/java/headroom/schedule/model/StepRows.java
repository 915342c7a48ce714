package headroom.schedule.model;

import headroom.expression.Expr;
import headroom.expression.Expr.Op;
import headroom.expression.Interval;
import headroom.expression.Term;
import headroom.grid.Enforcement;
import headroom.grid.Generation;
import headroom.grid.GridRows;
import headroom.grid.ImportRows;
import headroom.grid.LinkFlows;
import headroom.grid.TermRanges;
import headroom.milp.Linear;
import headroom.milp.Model;
import headroom.result.Violation.Rule;
import headroom.schedule.instance.Instance;
import headroom.study.Formula;
import headroom.study.Limit;
import headroom.study.Plant;
import headroom.study.Settings;
import headroom.study.StabilityZone;
import headroom.study.TopologyConstraint;
import headroom.study.Unit;
import headroom.study.step.StepState;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** One step of a schedule in a model: its plants' bounds, its grid and its frequency reserves. */
final class StepRows implements Generation {
    private final Instance instance;
    private final int t;
    private final StepState state;
    private final List<? extends PlantRows> plants;
    private final TermRanges ranges;
    private final LinkFlows network;
    private final GridRows grid;
    private final Linear worstMw;
    private final Linear ptransMw;
    private final List<LazyConstraint> lazyConstraints = new ArrayList<>();

    StepRows(Model model, Instance instance, int t, List<? extends PlantRows> plants, Enforcement enforcement) {
        this.instance = instance;
        this.t = t;
        this.plants = plants;
        state = instance.horizon.step(t);
        ranges = instance.ranges(t);
        network = new LinkFlows(model, ranges);
        worstMw = model.quantity("worst", ranges.of(Term.WORST));
        ptransMw = total(plants, PlantRows::stabMw);
        grid = new GridRows(model, ranges, network, this, Map.of(), enforcement);
        grid.balance(new Linear());
        for (int h = 0; h < plants.size(); h++) {
            Plant plant = instance.plants.get(h);
            bound(enforcement, Rule.PLANT_MW, plants.get(h).mw(), state.plantMw(plant));
            bound(enforcement, Rule.PLANT_FLOW, plants.get(h).m3s(), state.plantM3s(plant));
        }
        for (Limit limit : state.rules().limits()) {
            constraint(Rule.LIMIT, limit.condition().place(), new Linear(), () -> GridRows.slack(ranges, limit));
        }
        for (TopologyConstraint constraint : state.rules().topology()) {
            constraint(
                    Rule.TOPOLOGY,
                    constraint.condition().place(),
                    new Linear().add(exposedMw(constraint.units()), -1),
                    () -> GridRows.cap(ranges, constraint));
        }
        frequency(model);
    }

    /** The rules that are still to be put in the model. */
    List<LazyConstraint> lazyConstraints() {
        return lazyConstraints;
    }

    LinkFlows network() {
        return network;
    }

    @Override
    public Linear mw(Plant plant) {
        return plant.controllable()
                ? rows(plant).mw()
                : Linear.constant(ranges.of(new Term("P", plant.id())).low());
    }

    @Override
    public Linear mw(Unit unit) {
        Plant plant = instance.study.plant(unit.plant());
        return plant.controllable()
                ? rows(plant).mw(unit)
                : Linear.constant(ranges.unit(unit).mw().low());
    }

    @Override
    public Linear running(Plant plant) {
        return plant.controllable()
                ? rows(plant).running()
                : Linear.constant(ranges.of(new Term("N", plant.id())).low());
    }

    @Override
    public Linear exposedMw(List<String> units) {
        Linear exposed = new Linear();
        units.stream()
                .map(instance.study::unit)
                .collect(Collectors.groupingBy(Unit::plant, LinkedHashMap::new, Collectors.toList()))
                .forEach((id, members) -> {
                    Plant plant = instance.study.plant(id);
                    exposed.add(plant.controllable() ? rows(plant).exposedMw(members) : total(members, this::mw));
                });
        return exposed;
    }

    @Override
    public Linear special(Term term) {
        return term.equals(Term.WORST) ? worstMw : ptransMw;
    }

    private void frequency(Model model) {
        Settings settings = instance.study.settings();
        Linear up = total(plants, PlantRows::sfcUpMw);
        Linear down = total(plants, PlantRows::sfcDownMw);
        atLeast(Rule.SFC_UP, up, state.of(settings.sfcUpMw()));
        atLeast(Rule.SFC_DOWN, down, state.of(settings.sfcDownMw()));
        atLeast(Rule.SFC_TOTAL, new Linear().add(up).add(down), state.of(settings.sfcTotalMw()));
        Formula worstLimit = settings.worstLimitMw();
        if (worstLimit != null || settings.pfcMw().terms().contains(Term.WORST)) {
            ImportRows imports = new ImportRows(model, ranges);
            state.rules().contingencies().forEach(each -> {
                Linear room = Linear.difference(worstMw, imports.lossMw(each, exposedMw(each.units())));
                // This defines the worst loss, so it is the one row that cannot be broken.
                lazyConstraints.add(new LazyConstraint(
                        t,
                        each.condition().place(),
                        room,
                        Expr.ZERO,
                        grid,
                        tree -> model.row("worst", room, Model.NON_NEGATIVE)));
            });
            imports.tie(grid);
        }
        if (worstLimit != null) {
            constraint(Rule.WORST_LOSS, "", new Linear().add(worstMw, -1), () -> ranges.compile(worstLimit.tree()));
        }
        constraint(
                Rule.PFC,
                "",
                total(plants, StepRows::pfcMw),
                () -> ranges.compile(Expr.of(Op.NEGATION, settings.pfcMw().tree())));
        for (StabilityZone zone : instance.study.stabilityZones().values()) {
            List<PlantRows> members = zone.plants().stream()
                    .map(instance.study::plant)
                    .filter(Plant::controllable)
                    .map(this::rows)
                    .toList();
            Expr share = Expr.of(Op.PRODUCT, Expr.constant(state.of(zone.rate())), Expr.of(Term.PTRANS));
            Expr required = Expr.of(Op.MIN, Expr.constant(state.of(zone.absMw())), share);
            constraint(
                    Rule.ZONE_PFC,
                    zone.id(),
                    total(members, StepRows::pfcMw),
                    () -> ranges.compile(Expr.of(Op.NEGATION, required)));
        }
    }

    /** Even 0 must be held: head loss can leave a unit less power at its maximum flow than it gives now. */
    private void atLeast(Rule rule, Linear form, double leastMw) {
        constraint(rule, "", form, () -> Expr.constant(-leastMw));
    }

    private void constraint(Rule rule, Object key, Linear form, Supplier<Expr> tree) {
        List<Object> id = List.of(rule, key);
        lazyConstraints.add(new LazyConstraint(
                t, id, form, instance.compiled(t, id, tree), grid, branches -> grid.hold(rule, form, branches)));
    }

    /** Neither output nor flow is ever negative, so a minimum of 0 needs no row. */
    private static void bound(Enforcement enforcement, Rule rule, Linear form, Interval range) {
        if (range.low() > 0 || Double.isFinite(range.high())) {
            enforcement.hold(
                    rule, form, new Interval(range.low() > 0 ? range.low() : Double.NEGATIVE_INFINITY, range.high()));
        }
    }

    private PlantRows rows(Plant plant) {
        return plants.get(instance.plantIndex(plant.id()));
    }

    private static Linear pfcMw(PlantRows plant) {
        return Linear.difference(plant.stabMw(), plant.mw());
    }

    private static <T> Linear total(List<T> items, Function<? super T, Linear> form) {
        Linear sum = new Linear();
        items.forEach(item -> sum.add(form.apply(item)));
        return sum.merged();
    }
}

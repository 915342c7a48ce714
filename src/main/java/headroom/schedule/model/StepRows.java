package headroom.schedule.model;

import headroom.expression.Expr;
import headroom.expression.Term;
import headroom.grid.Enforcement;
import headroom.grid.Generation;
import headroom.grid.GridRows;
import headroom.grid.LinkFlows;
import headroom.grid.RuleKey;
import headroom.grid.TermRanges;
import headroom.milp.Linear;
import headroom.milp.Model;
import headroom.schedule.instance.Instance;
import headroom.study.Plant;
import headroom.study.Unit;
import headroom.study.step.StepState;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;

/** The variables of one step of a schedule, on which the rules write their rows. Callers do not change the forms. */
public final class StepRows implements Generation {
    public final Instance instance;
    public final StepState state;
    public final GridRows grid;

    /** The largest loss of any contingency. */
    public final Linear worstMw;

    private final int t;
    private final List<? extends PlantRows> plants;
    private final TermRanges ranges;
    private final Linear ptransMw;
    private final List<LazyConstraint> lazyConstraints = new ArrayList<>();

    StepRows(Model model, Instance instance, int t, List<? extends PlantRows> plants, Enforcement enforcement) {
        this.instance = instance;
        this.t = t;
        this.plants = plants;
        state = instance.horizon.step(t);
        ranges = instance.ranges(t);
        LinkFlows links = new LinkFlows(model, ranges);
        worstMw = model.quantity("worst", ranges.of(Term.WORST));
        ptransMw = total(PlantRows::stabMw);
        grid = new GridRows(model, ranges, links, this, Map.of(), enforcement);
        grid.addRules(this::require);
        ScheduleRows.RULES.forEach(rule -> rule.addToStep(this));
    }

    /** Of a controllable plant. */
    public PlantRows rows(Plant plant) {
        return plants.get(instance.plantIndex(plant.id()));
    }

    /** The sum over the controllable plants. */
    public Linear total(Function<PlantRows, Linear> form) {
        return Linear.sum(plants, form);
    }

    /** Requires form + tree ≥ 0. The row is lazy: it enters a linear program only once a solution breaks it. */
    public void require(RuleKey key, Linear form, Supplier<Expr> tree) {
        lazyConstraints.add(new LazyConstraint(
                key, form, instance.compiled(t, key, tree), grid, branches -> grid.hold(key, form, branches)));
    }

    /** Requires form ≥ 0, lazily. It defines a variable, so no price can buy a breach of it. */
    public void define(String label, RuleKey key, Linear form) {
        ToIntFunction<Expr> addRow = tree -> grid.model.about(key.subject()).row(label, form, Model.NON_NEGATIVE);
        lazyConstraints.add(new LazyConstraint(key, form, Expr.ZERO, grid, addRow));
    }

    List<LazyConstraint> lazyConstraints() {
        return lazyConstraints;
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

    /** A schedule has no say in what a run-of-river unit gives. */
    @Override
    public boolean holdsZones(Plant plant) {
        return plant.controllable() && rows(plant) instanceof PlantRows.ByUnit;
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
                    exposed.add(plant.controllable() ? rows(plant).exposedMw(members) : Linear.sum(members, this::mw));
                });
        return exposed;
    }

    @Override
    public Linear special(Term term) {
        return term.equals(Term.WORST) ? worstMw : ptransMw;
    }

    @Override
    public Linear extraLoadMw() {
        return new Linear();
    }
}

package headroom.grid;

import static java.util.Objects.requireNonNull;

import headroom.expression.Branches;
import headroom.expression.Expr;
import headroom.expression.Expr.Op;
import headroom.expression.Interval;
import headroom.expression.Term;
import headroom.milp.Linear;
import headroom.milp.Lineariser;
import headroom.milp.Model;
import headroom.result.Violation;
import headroom.study.Effect.EffectKind;
import headroom.study.Formula;
import headroom.study.Limit;
import headroom.study.Link;
import headroom.study.Resource;
import headroom.study.Study;
import headroom.study.TopologyConstraint;
import headroom.study.Zone;
import headroom.study.step.StepState;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The grid at one step in a model: its resources, its zone balances, its limits and its topology constraints. */
public final class GridRows implements Lineariser.Terms {
    /** Where several zones could go short at the same price, the load centre does. */
    private static final double REMOTE_ZONE_SCALE = 1.2;

    private static final double TOLERANCE_MW = 1e-4;

    private final Model model;
    private final TermRanges ranges;
    private final StepState state;
    private final LinkFlows network;
    private final Generation generation;
    private final Map<String, Linear> actions;
    private final Enforcement enforcement;
    private final Map<String, Linear> resources = new HashMap<>();
    private final Lineariser exact;

    /** @param actions the variable of each action that is still to be decided */
    public GridRows(
            Model model,
            TermRanges ranges,
            LinkFlows network,
            Generation generation,
            Map<String, Linear> actions,
            Enforcement enforcement) {
        this.model = model;
        this.ranges = ranges;
        this.state = ranges.state();
        this.network = network;
        this.generation = generation;
        this.actions = actions;
        this.enforcement = enforcement;
        this.exact = new Lineariser(model, this);
        state.study().resources().values().forEach(this::addResource);
        state.study().zones().values().forEach(this::capInterruptions);
    }

    /** The lineariser that keeps every branch. */
    public Lineariser exact() {
        return exact;
    }

    public Linear mw(Resource resource) {
        return requireNonNull(resources.get(resource.id()));
    }

    /** Balances every zone, with some extra load at the centre. */
    public void balance(Linear extraLoadMw) {
        Study study = state.study();
        Map<String, Linear> surplus = new LinkedHashMap<>();
        study.zones().forEach((id, zone) -> surplus.put(id, new Linear().add(netLoadMw(zone), -1)));
        Function<String, Linear> of = zone -> requireNonNull(surplus.get(zone));
        study.plants().values().forEach(plant -> of.apply(plant.zone()).add(generation.mw(plant)));
        study.resources().values().forEach(resource -> of.apply(resource.zone()).add(mw(resource)));
        for (Link link : study.links().values()) {
            of.apply(link.from()).add(network.flow(link), -1);
            of.apply(link.to()).add(network.delivered(link));
        }
        String centre = study.settings().loadCentre();
        of.apply(centre).add(extraLoadMw, -1);
        surplus.forEach((zone, form) -> enforcement.hold(
                Violation.Rule.BALANCE, zone.equals(centre) ? 1 : REMOTE_ZONE_SCALE, form, Interval.of(0)));
    }

    /** A limit's slack, scaled to MW and compiled: it is 0 or more where the limit holds. */
    public static Expr slack(TermRanges ranges, Limit limit) {
        double scale = LimitScale.of(ranges, limit);
        double sign = limit.upper() ? 1 : -1;
        Expr quantity = ranges.compile(over(limit.quantity().tree(), scale));
        Expr eased = ranges.compile(over(ActionEffects.total(ranges.state(), EffectKind.LIMIT, limit.id()), scale));
        // A limit matters only as far as the quantity can reach it. How far it is broken matters at any distance.
        Interval reach = ranges.of(quantity).plus(ranges.of(eased).times(-sign));
        Interval window = limit.upper()
                ? new Interval(Double.NEGATIVE_INFINITY, reach.high() + 1)
                : new Interval(reach.low() - 1, Double.POSITIVE_INFINITY);
        Formula formula = limit.expression();
        Expr bound = ranges.compile(
                new Formula(formula.text(), over(formula.tree(), scale), formula.terms(), formula.place()), window);
        Expr room = limit.upper()
                ? Expr.of(Op.SUM, bound, Expr.of(Op.NEGATION, quantity))
                : Expr.of(Op.SUM, quantity, Expr.of(Op.NEGATION, bound));
        return Expr.of(
                Op.SUM,
                room,
                eased.isConstant()
                        ? eased
                        : easing(ranges, limit.id(), -ranges.of(room).low(), scale));
    }

    /** A topology constraint's limit, compiled, with any easing. It caps a sum of outputs, so it is in MW already. */
    public static Expr cap(TermRanges ranges, TopologyConstraint constraint) {
        Expr limit = constraint.limit().tree();
        Expr eased = ranges.compile(ActionEffects.total(ranges.state(), EffectKind.LIMIT, constraint.id()));
        if (!eased.isConstant()) {
            eased = easing(
                    ranges,
                    constraint.id(),
                    ranges.mw(constraint.units()).high()
                            - ranges.of(ranges.compile(limit)).low(),
                    1);
        }
        return ranges.compile(Expr.of(Op.SUM, limit, eased));
    }

    /** What the actions ease a rule by, in MW, as far as it can ever be broken. */
    private static Expr easing(TermRanges ranges, String rule, double worstBreachMw, double scale) {
        double enough = (Math.max(0, worstBreachMw) + 1) * scale;
        return ranges.compile(over(ActionEffects.total(ranges.state(), EffectKind.LIMIT, rule, enough), scale));
    }

    private static Expr over(Expr tree, double scale) {
        return scale == 1 ? tree : Expr.of(Op.QUOTIENT, tree, Expr.constant(scale));
    }

    /** Keeps a form plus a compiled tree at 0 or more. Returns the row that does it, or -1 if none is needed. */
    public int hold(Violation.Rule rule, Linear form, Expr tree) {
        if (model.range(form).low() + ranges.of(tree).low() >= 0) {
            return -1;
        }
        int first = model.variableCount();
        int row = enforcement.hold(rule, exact.below(tree).add(form), Model.NON_NEGATIVE);
        Map<Term, Linear> forms = tree.terms().stream().collect(Collectors.toMap(term -> term, this::form));
        model.waiveIntegrality(
                first,
                solution ->
                        solution.value(form) + tree.evaluate(term -> solution.value(requireNonNull(forms.get(term))))
                                >= -TOLERANCE_MW);
        return row;
    }

    @Override
    public Linear form(Term term) {
        if (range(term).isPoint()) {
            return Linear.constant(range(term).low());
        }
        Study study = state.study();
        String id = term.name();
        return switch (term.function()) {
            case "P" ->
                study.plants().containsKey(id)
                        ? generation.mw(study.plant(id))
                        : study.units().containsKey(id) ? generation.mw(study.unit(id)) : mw(study.resource(id));
            case "N" -> generation.running(study.plant(id));
            case "Noff" -> Linear.constant(study.plant(id).units().size()).add(generation.running(study.plant(id)), -1);
            case "flow", "delivered" -> network.end(term);
            case "dc_in", "dc_out" -> {
                Linear sum = new Linear();
                LinkFlows.dcEnds(study, term).forEach(end -> sum.add(network.end(end)));
                yield sum;
            }
            case "action" -> requireNonNull(actions.get(id));
            default -> generation.special(term);
        };
    }

    @Override
    public Interval range(Term term) {
        return ranges.of(term);
    }

    private void addResource(Resource resource) {
        Linear mw = model.quantity("resource", ranges.of(new Term("P", resource.id())));
        resources.put(resource.id(), mw);
        Expr least = ranges.resourceMw(resource, false);
        Expr most = ranges.resourceMw(resource, true);
        if (!least.isConstant()) {
            model.atMost("resource", exact.above(least), mw);
        }
        if (!most.isConstant()) {
            model.atMost("resource", mw, exact.below(most));
        }
    }

    private void capInterruptions(Zone zone) {
        Linear interruptedMw = new Linear();
        ActionEffects.interruptibles(state, zone.id()).forEach(resource -> interruptedMw.add(mw(resource)));
        if (interruptedMw.size() > 0) {
            Enforcement.hard(model)
                    .atMost(
                            Violation.Rule.INTERRUPTION,
                            interruptedMw,
                            exact.below(ranges.compile(ActionEffects.interruptibleMw(state, zone))));
        }
    }

    /** Held from both sides where actions could shed it all, since a surplus gains from more load. */
    private Linear netLoadMw(Zone zone) {
        Expr tree = ranges.compile(ActionEffects.netLoadMw(state, zone));
        Linear mw = exact.above(tree);
        if (Branches.choicesBelow(tree) > 0) {
            model.atMost("load_left", mw, exact.below(tree));
        }
        return mw;
    }
}

package headroom.grid;

import static java.util.Objects.requireNonNull;

import headroom.expression.Expr;
import headroom.expression.Expr.Op;
import headroom.expression.Interval;
import headroom.expression.Term;
import headroom.milp.Linear;
import headroom.milp.Lineariser;
import headroom.milp.Model;
import headroom.result.Violation;
import headroom.study.Effect;
import headroom.study.Limit;
import headroom.study.Link;
import headroom.study.Resource;
import headroom.study.StepState;
import headroom.study.Study;
import headroom.study.TopologyConstraint;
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
    private final Network network;
    private final Generation generation;
    private final Map<String, Linear> actions;
    private final Enforcement enforcement;
    private final Map<String, Linear> resources = new HashMap<>();
    private final Lineariser exact;

    /** @param actions the variable of each action that is still to be decided */
    public GridRows(
            Model model,
            TermRanges ranges,
            Network network,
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
        study.zones()
                .forEach((id, zone) -> surplus.put(
                        id, new Linear().add(exact.above(ranges.compile(Remedies.netLoadMw(state, zone))), -1)));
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

    /** A limit's slack in MW, compiled: it is 0 or more where the limit holds. */
    public static Expr slack(TermRanges ranges, Limit limit) {
        Expr quantity = ranges.compile(limit.quantity().tree());
        Expr eased = ranges.compile(Remedies.total(ranges.state(), Effect.Kind.LIMIT, limit.id()));
        Expr needed = Expr.of(Op.SUM, quantity, limit.upper() ? Expr.of(Op.NEGATION, eased) : eased);
        // A limit matters only as far as the quantity can reach it. How far it is broken matters at any distance.
        Interval reach = ranges.of(needed);
        Interval window = limit.upper()
                ? new Interval(Double.NEGATIVE_INFINITY, reach.high() + 1)
                : new Interval(reach.low() - 1, Double.POSITIVE_INFINITY);
        Expr bound = ranges.compile(limit.expression(), window);
        return limit.upper()
                ? Expr.of(Op.SUM, bound, Expr.of(Op.NEGATION, needed))
                : Expr.of(Op.SUM, needed, Expr.of(Op.NEGATION, bound));
    }

    /** A topology constraint's limit in MW, compiled, with any easing. */
    public static Expr cap(TermRanges ranges, TopologyConstraint constraint) {
        return ranges.compile(Expr.of(
                Op.SUM, constraint.limit().tree(), Remedies.total(ranges.state(), Effect.Kind.LIMIT, constraint.id())));
    }

    /** Keeps a form plus a compiled tree at 0 or more. Returns the row that does it, or -1 if none is needed. */
    public int hold(Violation.Rule rule, Linear form, Expr tree) {
        if (model.range(form).low() + ranges.of(tree).low() >= 0) {
            return -1;
        }
        int first = model.variableCount();
        int row = enforcement.hold(rule, exact.below(tree).add(form), Model.NON_NEGATIVE);
        Map<Term, Linear> forms = tree.terms().stream().collect(Collectors.toMap(term -> term, this::form));
        model.excuse(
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
                Network.dcEnds(study, term).forEach(end -> sum.add(network.end(end)));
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
}

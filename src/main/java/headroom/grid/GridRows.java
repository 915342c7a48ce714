package headroom.grid;

import static java.util.Objects.requireNonNull;

import headroom.expression.Expr;
import headroom.expression.Interval;
import headroom.expression.Term;
import headroom.milp.ComplementaryPair;
import headroom.milp.Linear;
import headroom.milp.Lineariser;
import headroom.milp.Model;
import headroom.study.Battery;
import headroom.study.Pump;
import headroom.study.Resource;
import headroom.study.Study;
import headroom.study.step.StepState;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** The variables of the grid at one step, on which each {@link GridRule} writes its rows. */
public final class GridRows implements Lineariser.Terms {
    /** Takes the rules of the kind "form + tree ≥ 0". A reserve holds them at once, and a schedule once they are broken. */
    public interface TreeConstraints {
        void require(RuleKey key, Linear form, Supplier<Expr> tree);
    }

    private static final List<GridRule> RULES = ModelRule.all(GridRule.class);
    private static final double TOLERANCE_MW = 1e-4;

    public final Model model;
    public final TermRanges ranges;
    public final StepState state;
    public final LinkFlows links;
    public final Generation generation;
    public final Enforcement enforcement;

    /** The rules fill these in. */
    public final Map<OnOff.OnOffKey, OnOff> choices = new LinkedHashMap<>();

    public final Map<String, Integer> balanceRows = new HashMap<>();

    private final Map<String, Linear> pumpM3s = new HashMap<>();
    private final Map<String, ComplementaryPair> batteries = new HashMap<>();
    private final Map<String, Linear> actions;
    private final Map<String, Linear> supplyMw = new HashMap<>();
    private final Lineariser lineariser;

    /** @param actions the variable of each action that is still to be decided */
    public GridRows(
            Model model,
            TermRanges ranges,
            LinkFlows links,
            Generation generation,
            Map<String, Linear> actions,
            Enforcement enforcement) {
        this.model = model;
        this.ranges = ranges;
        this.state = ranges.state();
        this.links = links;
        this.generation = generation;
        this.actions = actions;
        this.enforcement = enforcement;
        lineariser = new Lineariser(model, this);
        for (String id : state.study().resources().keySet()) {
            supplyMw.put(id, model.quantity("resource", ranges.of(new Term("P", id))));
        }
        state.study().pumps().forEach((id, pump) -> {
            pumpM3s.put(
                    id,
                    model.quantity(
                            "pumped", new Interval(0, ranges.pumpM3s(pump).high())));
            supplyMw.put(id, m3s(pump).times(-pump.mwPerM3s()));
        });
        for (String id : state.study().batteries().keySet()) {
            Interval range = ranges.of(new Term("P", id));
            Linear chargeMw = model.quantity("charge", new Interval(0, -range.low()));
            Linear dischargeMw = model.quantity("discharge", new Interval(0, range.high()));
            batteries.put(id, new ComplementaryPair(chargeMw, dischargeMw));
            supplyMw.put(id, Linear.difference(dischargeMw, chargeMw));
        }
    }

    public void addRules(TreeConstraints trees) {
        RULES.forEach(rule -> rule.addTo(this, trees));
    }

    /** It keeps every branch, and names its rows after the subject. */
    public Lineariser lineariser(String subject) {
        return lineariser.about(subject);
    }

    public Linear mw(Resource resource) {
        return supplyMw(resource.id());
    }

    /** Of a resource, a battery or a pump, which supplies less than nothing. */
    public Linear supplyMw(String id) {
        return requireNonNull(supplyMw.get(id));
    }

    public Linear m3s(Pump pump) {
        return requireNonNull(pumpM3s.get(pump.id()));
    }

    /** Its charging first, and its discharging second. */
    public ComplementaryPair directionsMw(Battery battery) {
        return requireNonNull(batteries.get(battery.id()));
    }

    /** Keeps a form plus a compiled tree at 0 or more. Returns the row that does it, or -1 if none is needed. */
    public int hold(RuleKey key, Linear form, Expr tree) {
        if (model.range(form).low() + ranges.of(tree).low() >= 0) {
            return -1;
        }
        int first = model.variableCount();
        int row = enforcement.hold(
                key.rule(), key.subject(), lineariser(key.subject()).below(tree).add(form), Model.NON_NEGATIVE);
        Map<Term, Linear> forms = tree.terms().stream().collect(Collectors.toMap(term -> term, this::form));
        model.waiveIntegrality(first, solution -> {
            double treeMw = tree.evaluate(term -> solution.value(requireNonNull(forms.get(term))));
            return solution.value(form) + treeMw >= -TOLERANCE_MW;
        });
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
                        : study.units().containsKey(id) ? generation.mw(study.unit(id)) : supplyMw(id);
            case "N" -> generation.running(study.plant(id));
            case "Noff" -> Linear.constant(study.plant(id).units().size()).add(generation.running(study.plant(id)), -1);
            case "flow", "delivered" -> links.end(term);
            case "dc_in", "dc_out" -> {
                Linear sum = new Linear();
                LinkFlows.dcEnds(study, term).forEach(end -> sum.add(links.end(end)));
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
}

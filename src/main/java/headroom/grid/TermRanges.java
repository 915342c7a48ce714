package headroom.grid;

import headroom.expression.Bounds;
import headroom.expression.Expr;
import headroom.expression.Interval;
import headroom.expression.Term;
import headroom.study.Battery;
import headroom.study.Contingency;
import headroom.study.Formula;
import headroom.study.Link;
import headroom.study.Plant;
import headroom.study.Pump;
import headroom.study.Reserve;
import headroom.study.Resource;
import headroom.study.Study;
import headroom.study.Unit;
import headroom.study.step.LimitsInForce;
import headroom.study.step.StepState;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The range of every term in one problem, from which limits are pruned and each big-M is taken. Any thread. */
public final class TermRanges {
    /** More than any grid carries. */
    private static final double BOUNDLESS_MW = 1e6;

    private final StepState state;
    private final @Nullable Reserve reserve;
    private final Set<String> openActions;
    private final CompiledTrees trees;
    private final Map<Term, Interval> known = new ConcurrentHashMap<>();
    private final Map<String, UnitRange> units = new ConcurrentHashMap<>();
    private volatile double mostFlowMw = Double.NaN;

    /**
     * @param reserve absent for a schedule
     * @param openActions those still to be decided
     */
    public TermRanges(StepState state, @Nullable Reserve reserve, Set<String> openActions) {
        this(state, reserve, openActions, new CompiledTrees());
    }

    public TermRanges(StepState state, @Nullable Reserve reserve, Set<String> openActions, CompiledTrees trees) {
        this.trees = trees;
        this.state = state;
        this.reserve = reserve;
        this.openActions = openActions;
    }

    public StepState state() {
        return state;
    }

    public LimitsInForce rules() {
        return reserve == null ? state.rules() : state.rules(reserve);
    }

    public UnitRange unit(Unit unit) {
        return units.computeIfAbsent(
                unit.id(),
                id -> reserve == null
                        ? UnitRange.forSchedule(state, unit)
                        : UnitRange.forReserve(state, reserve, unit));
    }

    public Interval of(Term term) {
        Interval range = known.get(term);
        if (range == null) {
            range = compute(term);
            known.put(term, range);
        }
        return range;
    }

    public Interval of(Expr tree) {
        return new Bounds(this::of).of(tree);
    }

    /** With the known terms bound, simplified and pruned. It keeps its value within the window. */
    public Expr compile(Formula formula, Interval window) {
        return trees.compile(formula.tree(), formula.terms(), this::of, window);
    }

    public Expr compile(Expr tree) {
        return trees.compile(tree, tree.terms(), this::of, Interval.ALL);
    }

    /** With the step's data bound, and every term of the dispatch still there. */
    Expr simplify(Expr tree) {
        return trees.simplify(
                tree, tree.terms().stream().filter(Term::isStepData).toList(), this::of);
    }

    /** The total output of some units. */
    public Interval mw(Collection<String> unitIds) {
        return sum(unitIds.stream().map(id -> unit(state.study().unit(id)).mw()));
    }

    /** The supply that is lost with a DC link or a tie. */
    Interval importMw(Term delivered) {
        return new Interval(
                Math.max(0, of(delivered).low()), Math.max(0, of(delivered).high()));
    }

    /** While it runs; finite. */
    public Interval pumpM3s(Pump pump) {
        return StorageRanges.pumpM3s(state, reserve, pump);
    }

    public boolean isSchedule() {
        return reserve == null;
    }

    public Expr resourceMw(Resource resource, boolean most) {
        return compile(ActionEffects.resourceMw(state, reserve, resource, most));
    }

    private Interval compute(Term term) {
        Study study = state.study();
        String id = term.name();
        return switch (term.function()) {
            case "action" ->
                openActions.contains(id)
                        ? new Interval(0, 1)
                        : Interval.of(state.data(term).orElseThrow());
            case "P" -> power(id);
            case "N" ->
                sum(study.plant(id).units().stream().map(unit -> unit(unit).count()));
            case "Noff" ->
                of(new Term("N", id))
                        .times(-1)
                        .plus(Interval.of(study.plant(id).units().size()));
            case "flow" -> flow(study.link(id));
            case "delivered" -> {
                Interval flow = of(new Term("flow", id));
                double keep = 1 - state.of(study.link(id).loss());
                yield new Interval(
                        Math.min(flow.low() * keep, flow.low() / keep),
                        Math.min(flow.high() * keep, flow.high() / keep));
            }
            case "dc_in", "dc_out" -> sum(LinkFlows.dcEnds(study, term).map(this::of));
            case "" -> term.equals(Term.PTRANS) ? ptrans() : loss();
            default -> Interval.of(state.data(term).orElseThrow());
        };
    }

    private Interval power(String id) {
        Study study = state.study();
        if (study.resources().containsKey(id)) {
            return new Interval(
                    of(resourceMw(study.resource(id), false)).low(),
                    of(resourceMw(study.resource(id), true)).high());
        }
        Pump pump = study.pumps().get(id);
        if (pump != null) {
            return new Interval(0, pumpM3s(pump).high()).times(-pump.mwPerM3s());
        }
        Battery battery = study.batteries().get(id);
        if (battery != null) {
            return StorageRanges.batteryMw(state, reserve, battery);
        }
        return mw(
                study.plants().containsKey(id)
                        ? study.plant(id).units().stream().map(Unit::id).toList()
                        : List.of(id));
    }

    /** A link with no maximum still needs one for a big-M, and one whose maximum only stands for "no limit" a smaller one. */
    private Interval flow(Link link) {
        Interval range = state.flowMw(link);
        if (range.width() < BOUNDLESS_MW) {
            return range;
        }
        if (Double.isNaN(mostFlowMw)) {
            mostFlowMw = ampleFlowMw();
        }
        return new Interval(-mostFlowMw, mostFlowMw).within(range);
    }

    /** All the power that there is and all that links are made to carry, with room for the lossiest path. */
    private double ampleFlowMw() {
        Study study = state.study();
        double powerMw = Stream.concat(
                        Stream.of(study.plants(), study.resources(), study.pumps(), study.batteries())
                                .flatMap(byId -> byId.keySet().stream())
                                .map(this::power),
                        study.zones().values().stream().map(zone -> of(ActionEffects.netLoadMw(state, zone))))
                .mapToDouble(each -> Math.max(Math.abs(each.low()), Math.abs(each.high())))
                .sum();
        double forcedMw = study.links().values().stream()
                .mapToDouble(link -> state.flowMw(link).excess(0))
                .sum();
        double kept = study.links().values().stream()
                .mapToDouble(link -> 1 - state.of(link.loss()))
                .sorted()
                .limit(study.zones().size() - 1)
                .reduce(1, (a, b) -> a * b);
        return (powerMw + forcedMw) * Math.max(2, 1 / kept);
    }

    private Interval loss() {
        double most = 0;
        for (Contingency event : rules().contingencies()) {
            Interval importMw = sum(event.imports().stream().map(this::importMw));
            most = Math.max(most, mw(event.units()).plus(importMw).high());
        }
        return new Interval(0, most);
    }

    private Interval ptrans() {
        double most = 0;
        for (Plant plant : state.study().controllablePlants()) {
            double ratio = UnitRange.headRatio(state, plant).high();
            for (Unit unit : plant.units()) {
                most += unit(unit).may() ? state.of(unit.stabMw()) * ratio : 0;
            }
        }
        return new Interval(0, most);
    }

    private static Interval sum(Stream<Interval> ranges) {
        return ranges.reduce(Interval.of(0), Interval::plus);
    }
}

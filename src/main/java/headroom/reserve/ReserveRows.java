package headroom.reserve;

import static java.util.Objects.requireNonNull;

import headroom.expression.Expr;
import headroom.expression.Expr.Op;
import headroom.expression.Interval;
import headroom.expression.Term;
import headroom.grid.ActionEffects;
import headroom.grid.CompiledTrees;
import headroom.grid.Enforcement;
import headroom.grid.Generation;
import headroom.grid.GridRows;
import headroom.grid.ImportRows;
import headroom.grid.LinkFlows;
import headroom.grid.RuleKey;
import headroom.grid.TermRanges;
import headroom.grid.rules.CycleRule;
import headroom.milp.Linear;
import headroom.milp.Model;
import headroom.milp.Solution;
import headroom.result.Dispatch;
import headroom.study.Effect.EffectKind;
import headroom.study.Plant;
import headroom.study.Reserve;
import headroom.study.Study;
import headroom.study.Unit;
import headroom.study.step.LimitsInForce;
import headroom.study.step.StepState;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** One reserve's dispatch at one step, in a model. Restoration puts several in one model. */
final class ReserveRows implements Generation {
    /**
     * @param search that the rows are for
     * @param actions the variable of each action that is still to be decided
     * @param lifted the limits and topology constraints to leave out
     */
    record ModelOptions(
            ReserveMethod search,
            Map<String, Linear> actions,
            Enforcement enforcement,
            Predicate<RuleKey> lifted,
            CompiledTrees trees) {}

    private final Study study;
    private final UnitBlocks blocks;
    private final LinkFlows links;
    private final GridRows grid;
    private final Map<Term, Linear> losses;
    private final Linear extraLoadMw;
    private final Linear marginMw;

    ReserveRows(Model model, StepState state, Reserve reserve, ModelOptions options) {
        study = state.study();
        TermRanges ranges = new TermRanges(state, reserve, options.actions.keySet(), options.trees);
        LimitsInForce rules = ranges.rules();
        SustainRows water = new SustainRows(ranges, reserve);
        blocks = new UnitBlocks(model, ranges, reserve, options.search, options.enforcement, water);
        links = new LinkFlows(model, ranges);
        links.directions().forEach((link, pair) -> pair.exclude(model.about(link)));
        CycleRule.addTo(model, links.cycles(), options.enforcement);
        Expr requirement = requirement(ranges, reserve);
        ImportRows imports = new ImportRows(model, ranges);
        List<LossRows.EventLoss> each = rules.contingencies().stream()
                .map(event -> new LossRows.EventLoss(event.id(), imports.lossMw(event, blocks.mw(event.units()))))
                .toList();
        LossRows lossRows = new LossRows(model, each, ranges.of(Term.WORST));
        losses = options.search == ReserveMethod.PAPER ? lossRows.picked() : lossRows.forRequirement(requirement);
        grid = new GridRows(model, ranges, links, this, options.actions, options.enforcement);
        imports.tie(grid);
        water.addTo(grid, blocks);
        extraLoadMw = model.quantity("extra_load", Interval.ALL);
        grid.addRules((key, form, tree) -> {
            if (!options.lifted.test(key)) {
                grid.hold(key, form, tree.get());
            }
        });
        marginMw = new Linear()
                .add(extraLoadMw, reserve.up() ? 1 : -1)
                .add(grid.lineariser(reserve.id()).above(requirement), -1);
    }

    Linear marginMw() {
        return marginMw;
    }

    Dispatch dispatch(Solution solution) {
        Map<String, Double> resourceMw = new HashMap<>();
        Stream.of(study.resources(), study.pumps(), study.batteries())
                .flatMap(byId -> byId.keySet().stream())
                .forEach(id -> resourceMw.put(id, solution.value(grid.supplyMw(id))));
        Map<String, Double> flowMw = new HashMap<>();
        study.links().forEach((id, link) -> flowMw.put(id, solution.value(links.flow(link))));
        return new Dispatch(blocks.unitMw(solution), resourceMw, flowMw, solution.value(extraLoadMw));
    }

    @Override
    public Linear mw(Plant plant) {
        return blocks.mw(plant);
    }

    @Override
    public Linear mw(Unit unit) {
        return blocks.mw(List.of(unit.id()));
    }

    @Override
    public Linear running(Plant plant) {
        return blocks.running(plant);
    }

    @Override
    public Linear exposedMw(List<String> units) {
        return blocks.mw(units);
    }

    @Override
    public Linear extraLoadMw() {
        return extraLoadMw;
    }

    @Override
    public Linear special(Term term) {
        return requireNonNull(losses.get(term));
    }

    /** Never below 0, and 0 once an action waives it. */
    private static Expr requirement(TermRanges ranges, Reserve reserve) {
        Expr asked = ranges.compile(reserve.requirement().tree());
        Expr most = Expr.constant(-Math.max(0, ranges.of(asked).high()));
        Expr waived = Expr.of(Op.PRODUCT, most, ActionEffects.total(ranges.state(), EffectKind.WAIVE, reserve.id()));
        return ranges.compile(Expr.of(Op.MAX, Expr.ZERO, Expr.of(Op.SUM, asked, waived)));
    }
}

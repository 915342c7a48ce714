package headroom.reserve;

import static java.util.Objects.requireNonNull;

import headroom.check.DispatchCheck;
import headroom.check.DispatchWarnings;
import headroom.expression.Interval;
import headroom.grid.CompiledTrees;
import headroom.grid.Enforcement;
import headroom.grid.RuleKey;
import headroom.message.Message;
import headroom.milp.Budget;
import headroom.milp.Model;
import headroom.milp.Solution;
import headroom.milp.Solution.SolutionStatus;
import headroom.reserve.ReserveRows.ModelOptions;
import headroom.result.Bottleneck;
import headroom.result.Margin;
import headroom.result.Margin.MarginStatus;
import headroom.result.Violation;
import headroom.study.Link;
import headroom.study.Reserve;
import headroom.study.step.StepState;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds one reserve's margin at one step. No figure leaves it that the validator has not worked out. Any thread. */
public final class MarginSolver {
    /** How long all the reserves of one step may take, unless a run says otherwise. */
    public static final double STEP_SECONDS = 60;

    /** The most that a verified margin may lie from the solver's proven best. */
    private static final double AGREEMENT_MW = 0.05;

    private static final int MOST_INVOLVED = 8;

    /** The rows of one id are lifted together. */
    private record LimitId(String table, String id) {
        static LimitId of(RuleKey key) {
            return new LimitId(requireNonNull(key.row()).table(), key.subject());
        }
    }

    private final boolean paper;
    private final Budget budget;
    private final CompiledTrees trees = new CompiledTrees();

    /** @param paper whether to solve the paper's equations on SCIP's default settings */
    public MarginSolver(boolean paper, Budget budget) {
        this.paper = paper;
        this.budget = budget;
    }

    /**
     * Of a long step, it is that of its worst hour. The margin is unknown once the time is up.
     *
     * @throws CancellationException once the budget is stopped
     */
    public Margin solve(StepState step, Reserve reserve) {
        return WorstHour.find(step, reserve, hour -> solve(hour, reserve, row -> false));
    }

    Margin solveHour(StepState hour, Reserve reserve) {
        return solve(hour, reserve, row -> false);
    }

    /** A short step itself, or the worst hour of a long one. */
    public StepState worstHour(StepState step, Reserve reserve) {
        return step.hours().size() == 1
                ? step.hours().get(0)
                : step.atHour(solve(step, reserve).hour());
    }

    /** The problem as a general solver is given it. It minimises the negated margin. */
    public Model model(StepState step, Reserve reserve) {
        ReserveMethod search = paper ? ReserveMethod.PAPER : ReserveMethod.QUICK;
        Model model = search.newModel(step);
        build(model, search, step.forReserve(reserve), reserve, row -> false);
        return model;
    }

    /** How far each limit and link holds a margin back, largest first, after all of them together. Empty if that takes longer than a step may. */
    public List<Bottleneck> bottlenecks(StepState step, Reserve reserve) {
        Budget limited = budget.atMost(STEP_SECONDS);
        MarginSolver solver = new MarginSolver(paper, limited);
        List<Bottleneck> found = solver.liftEach(solver.worstHour(step, reserve), reserve);
        return limited.isSpent() ? List.of() : found;
    }

    private List<Bottleneck> liftEach(StepState state, Reserve reserve) {
        Margin.Figures figures = solve(state, reserve, row -> false).figures();
        if (figures == null) {
            return List.of();
        }
        List<Bottleneck> found = new ArrayList<>();
        // A limit can hold the margin back without binding, by keeping a gate of another open: each is tried.
        limits(state, reserve)
                .map(LimitId::of)
                .distinct()
                .forEach(id -> solve(state, reserve, row -> LimitId.of(row).equals(id))
                        .marginMw()
                        .ifPresent(mw -> found.add(new Bottleneck(id.table, id.id, mw - figures.marginMw()))));
        for (Link link : state.study().links().values()) {
            double flowMw = figures.dispatch().flowMw().getOrDefault(link.id(), 0.0);
            Interval range = state.flowMw(link);
            if (Math.abs(flowMw) > AGREEMENT_MW
                    && Math.min(range.high() - flowMw, flowMw - range.low()) < AGREEMENT_MW) {
                solve(state.withUnboundedLinks(Set.of(link.id())), reserve, row -> false)
                        .marginMw()
                        .ifPresent(mw -> found.add(new Bottleneck("links", link.id(), mw - figures.marginMw())));
            }
        }
        found.removeIf(bottleneck -> bottleneck.bottledMw() < AGREEMENT_MW);
        found.sort(Comparator.comparingDouble(Bottleneck::bottledMw).reversed());
        solve(state.withUnboundedLinks(state.study().links().keySet()), reserve, row -> true)
                .marginMw()
                .ifPresent(mw -> found.add(0, new Bottleneck("", "", Math.max(0, mw - figures.marginMw()))));
        return found;
    }

    private Margin solve(StepState state, Reserve reserve, Predicate<RuleKey> lifted) {

        Set<LimitId> ignored =
                limits(state, reserve).filter(lifted).map(LimitId::of).collect(Collectors.toSet());
        boolean infeasible = false;
        for (ReserveMethod search : ReserveMethod.inTurn(paper)) {
            Model model = search.newModel(state);
            ReserveRows rows = build(model, search, state, reserve, lifted);
            Solution found = search.run(model, budget);
            infeasible = found.status() == SolutionStatus.INFEASIBLE;
            Solution exact = found.status() == SolutionStatus.OPTIMAL && search != ReserveMethod.BRANCH_AND_BOUND
                    ? ReserveMethod.polish(model, found, budget)
                    : found;
            if (exact.status() == SolutionStatus.OPTIMAL) {
                DispatchCheck.CheckedDispatch verdict = DispatchCheck.run(state, reserve, rows.dispatch(exact));
                boolean holds = verdict.violations().stream()
                        .allMatch(
                                each -> ignored.contains(new LimitId(each.rule().table(), each.subject())));
                if (holds && Math.abs(verdict.figures().marginMw() + found.bound()) <= AGREEMENT_MW) {
                    Margin.Figures figures = verdict.figures();
                    return Margin.of(reserve.id(), figures, DispatchWarnings.of(state, reserve, figures.dispatch()));
                }
            }
        }
        List<Message> conflict = infeasible ? conflict(state, reserve) : List.of();
        return conflict.isEmpty()
                ? new Margin(reserve.id(), MarginStatus.UNKNOWN, null, List.of(ReserveMethod.failure(budget)))
                : new Margin(reserve.id(), MarginStatus.INFEASIBLE, null, conflict);
    }

    private ReserveRows build(
            Model model, ReserveMethod search, StepState state, Reserve reserve, Predicate<RuleKey> lifted) {
        ModelOptions options = new ModelOptions(search, Map.of(), Enforcement.hard(model), lifted, trees);
        ReserveRows rows = new ReserveRows(model, state, reserve, options);
        model.addCost(rows.marginMw(), -1);
        return rows;
    }

    /** What the least bad dispatch breaks, and what is involved. */
    private List<Message> conflict(StepState state, Reserve reserve) {
        Model model = new Model();
        ModelOptions options =
                new ModelOptions(ReserveMethod.STRICT, Map.of(), Enforcement.priced(model, 1), row -> false, trees);
        ReserveRows rows = new ReserveRows(model, state, reserve, options);
        Solution found = ReserveMethod.STRICT.run(model, budget);
        if (!found.exists()) {
            return List.of();
        }
        List<Violation> broken =
                DispatchCheck.run(state, reserve, rows.dispatch(found)).violations();
        Stream<Message> involved = broken.stream()
                .flatMap(violation -> violation.involved().stream())
                .distinct()
                .limit(MOST_INVOLVED);
        return Stream.concat(broken.stream().map(Violation::message), involved).toList();
    }

    private static Stream<RuleKey> limits(StepState state, Reserve reserve) {
        return Stream.concat(
                state.rules(reserve).limits().stream().map(row -> new RuleKey(Violation.Rule.LIMIT, row)),
                state.rules(reserve).topology().stream().map(row -> new RuleKey(Violation.Rule.TOPOLOGY, row)));
    }
}

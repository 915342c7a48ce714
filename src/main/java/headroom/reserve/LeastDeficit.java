package headroom.reserve;

import headroom.check.DispatchCheck;
import headroom.grid.CompiledTrees;
import headroom.grid.Enforcement;
import headroom.milp.Budget;
import headroom.milp.Linear;
import headroom.milp.Model;
import headroom.milp.Solution;
import headroom.milp.Solution.SolutionStatus;
import headroom.result.Violation;
import headroom.study.Reserve;
import headroom.study.step.StepState;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.CancellationException;

/** How small a deficit can be made, where no action cures it or no dispatch exists. Any thread. */
public final class LeastDeficit {
    /** A zone goes unbalanced only as a last resort, and never to raise a margin. */
    private static final double IMBALANCE_PRICE = 100;

    private final Budget budget;

    /** @param deficitMw the largest that they leave; absent if they leave no dispatch */
    public record BestActions(Set<String> actions, OptionalDouble deficitMw) {}

    public LeastDeficit(Budget budget) {
        this.budget = budget;
    }

    /**
     * The actions that leave the smallest largest deficit. Empty if the solver gives no answer.
     *
     * @param states one step, as each reserve is judged on it
     * @throws CancellationException once the budget is stopped
     */
    public Optional<BestActions> actions(Map<Reserve, StepState> states) {
        StepState step = states.values().iterator().next();
        for (boolean balanced : List.of(true, false)) {
            Solution found = Solution.without(SolutionStatus.NONE);
            for (ReserveMethod search : ReserveMethod.inTurn(false)) {
                Model model = search.newModel(step);
                Map<String, Linear> actions = Restorer.openActions(model, step);
                Linear deficitMw = deficitMw(model);
                states.forEach((reserve, state) -> rows(model, search, actions, balanced, state, reserve, deficitMw));
                found = search.run(model, budget);
                if (found.status() == SolutionStatus.OPTIMAL) {
                    OptionalDouble mw = balanced ? OptionalDouble.of(found.value(deficitMw)) : OptionalDouble.empty();
                    return Optional.of(new BestActions(Restorer.taken(actions, found), mw));
                }
            }
            if (found.status() != SolutionStatus.INFEASIBLE) {
                return Optional.empty();
            }
        }
        return Optional.of(new BestActions(Set.of(), OptionalDouble.empty()));
    }

    /**
     * For a reserve that has no dispatch: the least MW by which zones must go unbalanced, plus the deficit that is then
     * left at the load centre. Empty if another rule cannot be held either.
     */
    public OptionalDouble withoutDispatchMw(StepState state, Reserve reserve) {
        Model model = ReserveMethod.STRICT.newModel(state);
        ReserveRows rows = rows(model, ReserveMethod.STRICT, Map.of(), false, state, reserve, deficitMw(model));
        Solution found = ReserveMethod.STRICT.run(model, budget);
        if (found.status() != SolutionStatus.OPTIMAL) {
            return OptionalDouble.empty();
        }
        DispatchCheck.CheckedDispatch checked = DispatchCheck.run(state, reserve, rows.dispatch(found));
        if (checked.violations().stream().anyMatch(each -> each.rule() != Violation.Rule.BALANCE)) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(
                checked.violations().stream().mapToDouble(Violation::size).sum()
                        + Math.max(0, -checked.figures().marginMw()));
    }

    private static Linear deficitMw(Model model) {
        Linear mw = Linear.of(model.continuous("deficit", Model.NON_NEGATIVE));
        model.addCost(mw, 1);
        return mw;
    }

    private static ReserveRows rows(
            Model model,
            ReserveMethod search,
            Map<String, Linear> actions,
            boolean balanced,
            StepState state,
            Reserve reserve,
            Linear deficitMw) {
        Enforcement enforcement = balanced
                ? Enforcement.hard(model)
                : Enforcement.priced(model, IMBALANCE_PRICE).only(Violation.Rule.BALANCE);
        ReserveRows rows = new ReserveRows(
                model,
                state,
                reserve,
                new ReserveRows.ModelOptions(search, actions, enforcement, row -> false, new CompiledTrees()));
        model.atMost("deficit", rows.marginMw().times(-1), deficitMw);
        return rows;
    }
}

package headroom.schedule.model;

import headroom.expression.Interval;
import headroom.grid.GridRows;
import headroom.grid.OnOff;
import headroom.milp.Budget;
import headroom.milp.MilpSettings;
import headroom.milp.RestrictedMasterLp;
import headroom.milp.Solution;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Settles which pumps run, and on which side of its forbidden zones each unit is, once the configurations are fixed. */
public final class OnOffChoices {
    /** The most that the general solver is given. */
    private static final int MOST_BINARIES = 600;

    private static final int MOST_VARIABLES = 15_000;

    private record OpenChoice(
            int variable, OnOff choice, @Nullable Boolean earlier) {}

    private final ScheduleRows<?> rows;
    private final RestrictedMasterLp lp;
    private final List<OpenChoice> open = new ArrayList<>();

    public OnOffChoices(ScheduleRows<?> rows, RestrictedMasterLp lp) {
        this.rows = rows;
        this.lp = lp;
        for (int t = rows.window.from(); t < rows.window.to(); t++) {
            Map<OnOff.OnOffKey, Boolean> earlier =
                    rows.reference.steps().get(t).activeSet().choices();
            rows.grid(t).choices.forEach((key, choice) -> {
                if (choice.on().size() > 0) {
                    open.add(new OpenChoice(choice.on().variable(0), choice, earlier.get(key)));
                }
            });
        }
    }

    /** Those of one step, each on its nearer side if the solution leaves it open. */
    static Map<OnOff.OnOffKey, Boolean> taken(GridRows grid, Solution solution) {
        Map<OnOff.OnOffKey, Boolean> taken = new HashMap<>();
        grid.choices.forEach((key, choice) -> taken.put(key, choice.nearest().test(solution)));
        return taken;
    }

    /**
     * The program's last solve is that of the answer.
     *
     * @param search whether to look for better choices than the reference's, which takes rules that have a price
     */
    public Solution solve(boolean search, Budget budget) {
        boolean known = open.stream().allMatch(each -> each.earlier != null);
        if (open.isEmpty() || (known && !search)) {
            return fix(each -> Boolean.TRUE.equals(each.earlier), budget);
        }
        Solution relaxed = rows.solveLazily(lp, budget);
        Predicate<OpenChoice> nearest = each -> each.choice.nearest().test(relaxed);
        Predicate<OpenChoice> best = each -> each.earlier == null ? nearest.test(each) : each.earlier;
        Solution found = fix(best, budget);
        double least = found.objective();
        List<Supplier<Optional<Predicate<OpenChoice>>>> others =
                List.of(() -> Optional.of(nearest), () -> exact(budget));
        for (Supplier<Optional<Predicate<OpenChoice>>> other : others) {
            boolean mayGain = search && least > relaxed.objective() + rows.instance.leastSaving();
            Predicate<OpenChoice> tried = mayGain ? other.get().orElse(null) : null;
            if (tried != null) {
                found = fix(tried, budget);
                best = found.objective() < least ? tried : best;
                least = Math.min(least, found.objective());
            }
        }
        return found.objective() > least ? fix(best, budget) : found;
    }

    private Optional<Predicate<OpenChoice>> exact(Budget budget) {
        if (open.size() > MOST_BINARIES || rows.model.variableCount() > MOST_VARIABLES) {
            return Optional.empty();
        }
        Solution found = new MilpSettings(MilpSettings.Tuning.BRIEF, 0).solve(rows.model, budget.share(0.2));
        return found.exists() ? Optional.of(each -> found.value(each.variable) > 0.5) : Optional.empty();
    }

    private Solution fix(Predicate<OpenChoice> on, Budget budget) {
        open.forEach(each -> lp.setRange(each.variable, Interval.of(on.test(each) ? 1 : 0)));
        return rows.solveLazily(lp, budget);
    }
}

package headroom.schedule.model;

import headroom.expression.Interval;
import headroom.grid.GridRows;
import headroom.grid.OnOff;
import headroom.milp.Budget;
import headroom.milp.MilpSettings;
import headroom.milp.RestrictedMasterLp;
import headroom.milp.Solution;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Settles which pumps run, and on which side of its forbidden zones each unit is, once the configurations are fixed. */
public final class OnOffChoices {
    /** The most that the general solver is given. */
    private static final int MOST_BINARIES = 600;

    private static final int MOST_VARIABLES = 15_000;

    private static final int MOST_ROUNDS = 20;
    /** Of the time that is left: the plan must still be dispatched. */
    private static final double TIME_SHARE = 0.1;

    private record OpenChoice(
            int t, int variable, OnOff choice, @Nullable Boolean earlier) {}

    private final ScheduleRows<?> rows;
    private final RestrictedMasterLp lp;
    private final List<OpenChoice> open = new ArrayList<>();
    private BitSet best = new BitSet();
    private double bestCost = Double.POSITIVE_INFINITY;

    public OnOffChoices(ScheduleRows<?> rows, RestrictedMasterLp lp) {
        this.rows = rows;
        this.lp = lp;
        for (int t = rows.window.from(); t < rows.window.to(); t++) {
            int step = t;
            Map<OnOff.OnOffKey, Boolean> earlier =
                    rows.reference.steps().get(t).activeSet().choices();
            rows.grid(t).choices.forEach((key, choice) -> {
                if (choice.on().size() > 0) {
                    open.add(new OpenChoice(step, choice.on().variable(0), choice, earlier.get(key)));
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
            return fix(choose(each -> Boolean.TRUE.equals(each.earlier)), budget);
        }
        Solution relaxed = rows.solveLazily(lp, budget);
        BitSet nearest = choose(each -> each.choice.nearest().test(relaxed));
        BitSet earlier = choose(each -> each.earlier == null ? nearest.get(each.variable) : each.earlier);
        attempt(earlier, budget);
        BooleanSupplier mayGain = () -> search && bestCost > relaxed.objective() + rows.instance.leastSaving();
        if (mayGain.getAsBoolean() && !nearest.equals(earlier)) {
            attempt(nearest, budget);
        }
        if (mayGain.getAsBoolean()) {
            exact(budget).ifPresentOrElse(found -> attempt(found, budget), () -> mend(budget));
        }
        return fix(best, budget);
    }

    /** While a rule is broken, it turns over in each step the choice whose reduced cost promises the most. */
    private void mend(Budget budget) {
        Budget mending = budget.share(TIME_SHARE);
        BitSet turned = new BitSet();
        for (int round = 0, failures = 0; round < MOST_ROUNDS && failures < 2 && !mending.isSpent(); round++) {
            fix(best, budget);
            double[] reducedCosts = lp.reducedCosts();
            ToDoubleFunction<OpenChoice> saving =
                    each -> reducedCosts[each.variable] * (best.get(each.variable) ? 1 : -1);
            Map<Integer, OpenChoice> byStep = open.stream()
                    .filter(each ->
                            !turned.get(each.variable) && saving.applyAsDouble(each) > rows.instance.breachPrice)
                    .collect(Collectors.toMap(
                            OpenChoice::t, each -> each, BinaryOperator.maxBy(Comparator.comparingDouble(saving))));
            if (byStep.isEmpty()) {
                return;
            }
            BitSet changed = (BitSet) best.clone();
            byStep.values().forEach(each -> changed.flip(each.variable));
            byStep.values().forEach(each -> turned.set(each.variable));
            failures = attempt(changed, budget) ? 0 : failures + 1;
        }
    }

    /** Returns whether they are the best so far. */
    private boolean attempt(BitSet on, Budget budget) {
        double cost = fix(on, budget).objective();
        if (cost >= bestCost) {
            return false;
        }
        best = on;
        bestCost = cost;
        return true;
    }

    private Optional<BitSet> exact(Budget budget) {
        if (open.size() > MOST_BINARIES || rows.model.variableCount() > MOST_VARIABLES) {
            return Optional.empty();
        }
        Solution found = new MilpSettings(MilpSettings.Tuning.BRIEF, 0).solve(rows.model, budget.share(TIME_SHARE));
        return found.exists() ? Optional.of(choose(each -> found.value(each.variable) > 0.5)) : Optional.empty();
    }

    /** The variables that are 1. */
    private BitSet choose(Predicate<OpenChoice> on) {
        BitSet chosen = new BitSet();
        open.stream().filter(on).forEach(each -> chosen.set(each.variable));
        return chosen;
    }

    private Solution fix(BitSet on, Budget budget) {
        open.forEach(each -> lp.setRange(each.variable, Interval.of(on.get(each.variable) ? 1 : 0)));
        return rows.solveLazily(lp, budget);
    }
}

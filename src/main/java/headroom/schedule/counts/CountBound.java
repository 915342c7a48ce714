package headroom.schedule.counts;

import headroom.milp.Budget;
import headroom.milp.Linear;
import headroom.milp.Model;
import headroom.milp.RestrictedMasterLp;
import headroom.milp.Solution;
import headroom.milp.SolverFailure;
import headroom.schedule.instance.Draft;
import headroom.schedule.instance.Instance;
import headroom.schedule.model.ScheduleRows;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import java.util.logging.Logger;

/**
 * Proves a cost below which no valid plan lies, for a study of any size: the optimum of the count model, with every head
 * that a plan could have. Each round adds the limits and the cuts that the last answer breaks, so each round's cost is a bound.
 */
public final class CountBound {
    private static final Logger LOG = Logger.getLogger(CountBound.class.getName());

    /** Of the size of the costs, taken off for the solver's tolerances. */
    private static final double ROUNDING = 1e-6;

    private static final double BROKEN = 1e-4;
    private static final double BROKEN_LEVEL_MW = 0.5;

    private CountBound() {}

    /** Tells of each better bound, until the budget is spent or the bound can rise no more. */
    public static void prove(Instance instance, Budget budget, DoubleConsumer onBound) {
        if (budget.isSpent()) {
            return;
        }
        List<Linear> cuts = new ArrayList<>();
        List<List<Linear>> levelCuts = new ArrayList<>();
        Model whole = new Model();
        VolumeCeilings ceilings = new VolumeCeilings(whole, instance);
        ScheduleRows<UnitClassRows> rows =
                CountModel.of(whole, instance, Draft.initial(instance), (model, enforcement, t, h, water) -> {
                    ReachableHead head = new ReachableHead(instance, t, h, water, ceilings);
                    UnitClassRows plant = new UnitClassRows(model, instance, t, h, head, enforcement);
                    cuts.addAll(head.cuts());
                    levelCuts.add(head.levelCuts());
                    cuts.addAll(plant.cuts());
                    return plant;
                });
        try (RestrictedMasterLp lp = new RestrictedMasterLp(whole)) {
            boolean tightened = true;
            for (int round = 0; tightened; round++) {
                Solution solution = lp.solve(budget);
                LOG.fine(() -> String.format(Locale.ROOT, "Count bound: %s, %.9g", whole.size(), solution.objective()));
                onBound.accept(solution.objective() - ROUNDING * Math.abs(solution.objective()));
                int before = whole.rows().size();
                Predicate<Linear> broken = cut -> solution.value(cut) < -BROKEN;
                cuts.stream().filter(broken).forEach(cut -> whole.row("head", cut, Model.NON_NEGATIVE));
                cuts.removeIf(broken);
                if (round > 0 || whole.rows().size() == before) {
                    levelCuts.forEach(group -> addDeepest(whole, group, solution));
                }
                rows.lazyConstraints().forEach(constraint -> constraint.holdIfBroken(solution));
                tightened = whole.rows().size() > before;
            }
        } catch (SolverFailure e) {
            instance.failedSolves.incrementAndGet();
        } catch (CancellationException e) {
            // The bounds told so far stand.
            return;
        }
    }

    /** One at a time keeps the program small, since it often mends the others. */
    private static void addDeepest(Model model, List<Linear> cuts, Solution solution) {
        cuts.stream()
                .min(Comparator.comparingDouble(solution::value))
                .filter(cut -> solution.value(cut) < -BROKEN_LEVEL_MW)
                .ifPresent(cut -> {
                    model.row("level", cut, Model.NON_NEGATIVE);
                    cuts.remove(cut);
                });
    }
}

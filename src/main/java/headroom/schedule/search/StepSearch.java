package headroom.schedule.search;

import headroom.milp.Budget;
import headroom.milp.MilpSettings;
import headroom.milp.Solution;
import headroom.schedule.colgen.CommitmentMaster;
import headroom.schedule.instance.Configuration;
import headroom.schedule.instance.Draft;
import headroom.schedule.instance.Instance;
import headroom.schedule.instance.StepRange;
import headroom.schedule.model.ConfigurationChoice;
import headroom.schedule.model.ScheduleRows;
import headroom.schedule.plant.CompactRows;
import headroom.schedule.rules.MinimumTimesRule;
import java.util.List;

/**
 * Solves one step as a MILP, with every branch of every rule. The linear programs only ever see the branches near
 * their own answer, so this is what finds a gate worth opening.
 */
final class StepSearch {

    private StepSearch() {}

    static MoveResult improve(Instance instance, Draft draft, int t, Budget budget) {
        double before = rows(instance, draft, t, false).solveLazily(budget).objective();
        ScheduleRows<CompactRows> rows = rows(instance, draft.released(step -> step == t), t, true);
        rows.holdExactly();
        Solution solution = new MilpSettings(MilpSettings.Tuning.BRIEF, 1e-4)
                .solve(rows.model, budget.share(ExactSearch.TIME_SHARE));
        return MoveResult.ofMilp(instance, draft, rows, before, solution);
    }

    private static ScheduleRows<CompactRows> rows(Instance instance, Draft draft, int step, boolean choose) {
        double price = instance.breachPrice * Neighbourhood.REPAIR_PRICE;
        ScheduleRows.PlantFactory<CompactRows> compact = (model, enforcement, t, h, water) -> {
            List<Configuration> others = choose ? instance.configurations(t, h) : List.of();
            List<Configuration> options = ConfigurationChoice.withPresent(draft.configuration(t, h), others);
            ConfigurationChoice choice = ConfigurationChoice.binary(model, options);
            model.addCost(choice.select(k -> changeCost(instance, draft, t, h, choice.get(k))), 1);
            return CommitmentMaster.priced(model, instance, t, h, choice, draft, price);
        };
        ScheduleRows<CompactRows> rows =
                new ScheduleRows<>(instance, new StepRange(step, step + 1), draft, price, compact);
        for (int h = 0; h < instance.plants.size(); h++) {
            new MinimumTimesRule().addAcrossSteps(rows, h);
        }
        return rows;
    }

    /** Into a configuration, and out of it again. */
    private static double changeCost(Instance instance, Draft draft, int t, int h, Configuration taken) {
        double in = instance.at(t, h).transitionCost(draft.before(instance, t, h), taken);
        return t + 1 == instance.stepCount()
                ? in
                : in + instance.at(t + 1, h).transitionCost(taken, draft.configuration(t + 1, h));
    }
}

package headroom.schedule.search;

import headroom.grid.Enforcement;
import headroom.milp.Budget;
import headroom.milp.Linear;
import headroom.milp.MilpSettings;
import headroom.milp.Model;
import headroom.milp.Solution;
import headroom.milp.Solution.SolutionStatus;
import headroom.schedule.instance.Configuration;
import headroom.schedule.instance.Draft;
import headroom.schedule.instance.Instance;
import headroom.schedule.instance.LinearHead;
import headroom.schedule.instance.StepRange;
import headroom.schedule.model.ConfigurationChoice;
import headroom.schedule.model.PlantRows;
import headroom.schedule.model.ScheduleRows;
import headroom.schedule.model.WaterFlows;
import headroom.schedule.plant.TetrahedraRows;
import headroom.schedule.plant.UnitRows;
import headroom.study.Plant;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * Asks SCIP for any units at all that hold every rule over a window. No rule has a price and nothing has a cost, so
 * the first answer ends the search.
 *
 * @param instance without costs
 * @param trueHeadLoss whether to list a plant's sets of units where its head loss needs that, which is slower
 */
record FeasibilityWindow(Instance instance, Draft draft, StepRange window, boolean trueHeadLoss) {
    private static final int SIDE_STEPS = 3;

    /** @param impossible whether it is proven that no plan of the study holds every rule */
    record WindowResult(Optional<Draft> draft, boolean impossible) {}

    /** The sound steps to each side keep their units, but may move to make room for ramps and water. */
    WindowResult solve(BitSet brokenSteps, int nodes, int seed, Budget budget) {
        int nextBroken = brokenSteps.nextSetBit(window.to());
        StepRange solved = new StepRange(window.from() - SIDE_STEPS, window.to() + SIDE_STEPS)
                .within(new StepRange(
                        brokenSteps.previousSetBit(window.from() - 1) + 1,
                        nextBroken < 0 ? instance.stepCount() : nextBroken));
        ScheduleRows<PlantRows.Operable> rows = new ScheduleRows<>(
                instance, solved, draft.released(solved::contains), Double.POSITIVE_INFINITY, this::plant);
        ScheduleRows.forbidOpposedMoves(rows);
        rows.tieSteps();
        rows.holdExactly();
        Solution solution = new MilpSettings(MilpSettings.Tuning.FEASIBILITY, 0, nodes, seed).solve(rows.model, budget);
        return new WindowResult(
                solution.exists() ? Optional.of(ScheduleRows.draft(rows, solution)) : Optional.empty(),
                solution.status() == SolutionStatus.INFEASIBLE && isTheWholeProblem());
    }

    private PlantRows.Operable plant(Model model, Enforcement enforcement, int t, int h, WaterFlows water) {
        Plant plant = instance.plants.get(h);
        Linear levelM = water.levelM(t, plant);
        LinearHead line = LinearHead.of(instance, draft, t, h);
        if (window.contains(t) && !isListed(plant)) {
            return new UnitRows(model, instance.at(t, h), draft.configuration(t, h), levelM, line, enforcement);
        }
        List<Configuration> sets =
                window.contains(t) ? ExactSearch.everySet(instance, t, h) : List.of(draft.configuration(t, h));
        ConfigurationChoice choice =
                ConfigurationChoice.byUnit(model, sets, plant.units().size());
        return new TetrahedraRows(model, instance.at(t, h), choice, levelM, line, enforcement);
    }

    private boolean isListed(Plant plant) {
        return trueHeadLoss && losesHead(plant) && plant.units().size() <= ExactSearch.MOST_UNITS_FOR_EVERY_SET;
    }

    /** Where a restriction cuts a unit's range depends on the level, which the rows take from the draft. */
    private boolean isTheWholeProblem() {
        return window.size() == instance.stepCount()
                && !instance.outgrowsPaperModel()
                && instance.plants.stream().allMatch(plant -> isListed(plant) || !losesHead(plant))
                && instance.plants.stream()
                        .filter(Plant::hasReservoir)
                        .flatMap(plant -> plant.units().stream())
                        .noneMatch(unit -> instance.horizon.steps().stream().anyMatch(step -> step.isRestricted(unit)));
    }

    private static boolean losesHead(Plant plant) {
        return plant.hasReservoir() && plant.headLoss() > 0;
    }
}

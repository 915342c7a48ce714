package headroom.schedule;

import headroom.grid.Enforcement;
import headroom.milp.Budget;
import headroom.milp.Linear;
import headroom.milp.Model;
import headroom.milp.Scip;
import headroom.milp.Solution;
import headroom.milp.Solution.SolutionStatus;
import headroom.study.Plant;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * Asks SCIP for any units at all that hold every rule over a window. No rule has a price and nothing has a cost, so
 * the first answer ends the search.
 */
final class HardWindow {
    private static final int SIDE_STEPS = 3;

    private final Instance problem;
    private final Solved draft;
    private final StepRange window;
    private final boolean trueHeadLoss;

    /**
     * @param problem without costs
     * @param trueHeadLoss whether to list a plant's sets of units where its head loss needs that, which is slower
     */
    HardWindow(Instance problem, Solved draft, StepRange window, boolean trueHeadLoss) {
        this.problem = problem;
        this.draft = draft;
        this.window = window;
        this.trueHeadLoss = trueHeadLoss;
    }

    /** @param impossible whether it is proven that no plan of the study holds every rule */
    record WindowResult(Optional<Solved> draft, boolean impossible) {}

    /** The sound steps to each side keep their units, but may move to make room for ramps and water. */
    WindowResult solve(BitSet brokenSteps, int nodes, int seed, Budget budget) {
        int nextBroken = brokenSteps.nextSetBit(window.to());
        StepRange solved = new StepRange(window.from() - SIDE_STEPS, window.to() + SIDE_STEPS)
                .within(new StepRange(
                        brokenSteps.previousSetBit(window.from() - 1) + 1,
                        nextBroken < 0 ? problem.stepCount() : nextBroken));
        ScheduleRows<PlantRows.Operable> rows = new ScheduleRows<>(
                problem, solved, draft.released(solved::contains), Double.POSITIVE_INFINITY, this::plant);
        ScheduleRows.forbidWaste(rows);
        UnitDynamics.hold(rows);
        rows.holdExactly();
        Solution solution = Scip.solve(rows.model, Scip.Tuning.FEASIBILITY, nodes, seed, budget);
        return new WindowResult(
                solution.exists() ? Optional.of(ScheduleRows.draft(rows, solution)) : Optional.empty(),
                solution.status() == SolutionStatus.INFEASIBLE && isTheWholeProblem());
    }

    private PlantRows.Operable plant(Model model, Enforcement enforcement, int t, int h, WaterRows water) {
        Plant plant = problem.plants.get(h);
        Linear levelM = water.levelM(t, plant);
        double referenceM = draft.levelM(problem, t, plant);
        if (window.contains(t) && !isListed(plant)) {
            return new UnitRows(model, problem.at(t, h), draft.configuration(t, h), levelM, referenceM, enforcement);
        }
        List<Configuration> sets =
                window.contains(t) ? ExactSearch.everySet(problem, t, h) : List.of(draft.configuration(t, h));
        return new TetrahedraRows(
                model,
                problem.at(t, h),
                UnitChoice.byUnit(model, sets, plant.units().size()),
                levelM,
                referenceM,
                enforcement);
    }

    private boolean isListed(Plant plant) {
        return trueHeadLoss && losesHead(plant) && plant.units().size() <= ExactSearch.MOST_UNITS_FOR_EVERY_SET;
    }

    /** Where a restriction cuts a unit's range depends on the level, which the rows take from the draft. */
    private boolean isTheWholeProblem() {
        return window.size() == problem.stepCount()
                && problem.plants.stream().allMatch(plant -> isListed(plant) || !losesHead(plant))
                && problem.plants.stream()
                        .filter(Plant::hasReservoir)
                        .flatMap(plant -> plant.units().stream())
                        .noneMatch(unit -> problem.horizon.steps().stream().anyMatch(step -> step.isRestricted(unit)));
    }

    private static boolean losesHead(Plant plant) {
        return plant.hasReservoir() && plant.headLoss() > 0;
    }
}

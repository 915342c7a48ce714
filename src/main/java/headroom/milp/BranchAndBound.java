package headroom.milp;

import headroom.expression.Interval;
import headroom.milp.Solution.SolutionStatus;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A depth-first search on one warm linear program, for the small problems that are solved by the thousand. It branches
 * only where a model's {@linkplain Model.IntegralityWaiver waivers} do not hold, which a general solver cannot know.
 */
public final class BranchAndBound {
    private static final double WHOLE = 1e-9;
    private static final double GAP_TOLERANCE = 1e-6;

    /** A value this near a whole number is tried at that number first, whatever its hint. */
    private static final double NEARLY_WHOLE = 0.1;

    private final Model model;
    private final LpSolver solver;
    private final Budget budget;
    private final double gap;
    private final int[] integers;
    private final Map<Integer, Interval> ranges = new HashMap<>();
    private Solution best = Solution.without(SolutionStatus.INFEASIBLE);
    private int nodesLeft;

    private BranchAndBound(Model model, LpSolver solver, double gap, int nodes, Budget budget) {
        this.model = model;
        this.solver = solver;
        this.gap = gap;
        this.budget = budget;
        nodesLeft = nodes;
        integers = model.integerVariables();
    }

    /**
     * The answer is optimal, infeasible or {@code NONE}. It is {@code NONE} if the search is not over within its nodes,
     * or has no HiGHS to make it fast; the problem is then left to a {@link MilpSolver}. An integer whose integrality is
     * waived may be fractional in the answer.
     *
     * @param gap absolute
     */
    public static Solution solve(Model model, double gap, int nodes, Budget budget) {
        if (!SolverChoice.current().solvesLpsOnHighs()) {
            return Solution.without(SolutionStatus.NONE);
        }
        try (LpSolver solver = SolverChoice.current().relaxation(model)) {
            solver.treatAsSmall();
            BranchAndBound search = new BranchAndBound(model, solver, gap, nodes, budget);
            return search.explore() ? search.best : Solution.without(SolutionStatus.NONE);
        }
    }

    /** Returns whether the subtree was searched to its end. */
    private boolean explore() {
        Solution relaxed =
                nodesLeft-- > 0 ? solver.solve(LpSolver.LpMethod.DUAL, budget) : Solution.without(SolutionStatus.NONE);
        if (!relaxed.exists() || relaxed.objective() >= best.objective() - gap) {
            return relaxed.status() != SolutionStatus.NONE;
        }
        BitSet waived = new BitSet();
        boolean holds = true;
        for (Model.IntegralityWaiver waiver : model.waivers()) {
            boolean met = waiver.holds().test(relaxed);
            waived.set(waiver.from(), waiver.to(), met);
            holds &= met;
        }
        int variable = mostFractional(relaxed, waived);
        if (variable < 0 && holds) {
            return closeGaps(relaxed);
        }
        variable = variable < 0 ? mostFractional(relaxed, new BitSet()) : variable;
        return variable >= 0 && branch(variable, relaxed);
    }

    /** Takes the solution, unless some multiple lies between what k parts can reach and what k + 1 need. */
    private boolean closeGaps(Solution relaxed) {
        for (Model.Multiple multiple : model.multiples()) {
            double value = relaxed.value(multiple.variable());
            double parts = Math.ceil((value - GAP_TOLERANCE) / multiple.each().high());
            if (value < parts * multiple.each().low() - GAP_TOLERANCE) {
                double below = (parts - 1) * multiple.each().high();
                double above = parts * multiple.each().low();
                return split(multiple.variable(), below, above, above - value < value - below, relaxed);
            }
        }
        best = relaxed;
        return true;
    }

    private boolean branch(int variable, Solution relaxed) {
        double value = relaxed.value(variable);
        boolean byValue = model.branchDirection(variable) == 0 || Math.abs(value - Math.rint(value)) < NEARLY_WHOLE;
        boolean upFirst = byValue ? Math.rint(value) > value : model.branchDirection(variable) > 0;
        return split(variable, Math.floor(value), Math.ceil(value), upFirst, relaxed);
    }

    private boolean split(int variable, double below, double above, boolean upFirst, Solution relaxed) {
        Interval range = ranges.getOrDefault(variable, model.range(variable));
        Interval down = new Interval(range.low(), below);
        Interval up = new Interval(above, range.high());
        for (Interval side : upFirst ? List.of(up, down) : List.of(down, up)) {
            if (relaxed.objective() < best.objective() - gap && side.width() >= -GAP_TOLERANCE) {
                narrow(variable, side.width() < 0 ? Interval.of(side.low()) : side);
                if (!explore()) {
                    return false;
                }
            }
        }
        narrow(variable, range);
        return true;
    }

    private void narrow(int variable, Interval range) {
        ranges.put(variable, range);
        solver.setRanges(Map.of(variable, range));
    }

    private int mostFractional(Solution relaxed, BitSet waived) {
        int chosen = -1;
        double most = 0;
        for (int variable : integers) {
            double value = relaxed.value(variable);
            double fraction = Math.abs(value - Math.rint(value));
            double score = fraction * model.branchPriority(variable);
            if (fraction > WHOLE && !waived.get(variable) && score > most) {
                most = score;
                chosen = variable;
            }
        }
        return chosen;
    }
}

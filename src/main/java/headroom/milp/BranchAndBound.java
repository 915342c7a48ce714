package headroom.milp;

import headroom.expression.Interval;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A depth-first search on one warm linear program, for the small problems that are solved by the thousand. It branches
 * only where a model's {@linkplain Model.Excuse excuses} do not hold, which a general solver cannot know.
 */
public final class BranchAndBound {
    private static final double WHOLE = 1e-9;

    /** A value this near a whole number is tried at that number first, whatever its hint. */
    private static final double NEARLY_WHOLE = 0.1;

    private final Model model;
    private final Highs highs;
    private final Budget budget;
    private final double gap;
    private final int[] integers;
    private final Map<Integer, Interval> ranges = new HashMap<>();
    private Solution best = Solution.without(Solution.Status.INFEASIBLE);
    private int nodesLeft;

    private BranchAndBound(Model model, Highs highs, double gap, int nodes, Budget budget) {
        this.model = model;
        this.highs = highs;
        this.gap = gap;
        this.budget = budget;
        nodesLeft = nodes;
        integers = model.integerVariables();
    }

    /**
     * The answer is optimal, infeasible, or {@code NONE} if the search is not over within its nodes. An excused integer
     * may be left fractional in it.
     *
     * @param gap absolute
     */
    public static Solution solve(Model model, double gap, int nodes, Budget budget) {
        try (Highs highs = new Highs(model)) {
            highs.treatAsSmall();
            BranchAndBound search = new BranchAndBound(model, highs, gap, nodes, budget);
            return search.explore() ? search.best : Solution.without(Solution.Status.NONE);
        }
    }

    /** Returns whether the subtree was searched to its end. */
    private boolean explore() {
        Solution relaxed =
                nodesLeft-- > 0 ? highs.solve(Highs.Method.DUAL, budget) : Solution.without(Solution.Status.NONE);
        if (!relaxed.exists() || relaxed.objective() >= best.objective() - gap) {
            return relaxed.status() != Solution.Status.NONE;
        }
        BitSet excused = new BitSet();
        boolean holds = true;
        for (Model.Excuse excuse : model.excuses()) {
            boolean met = excuse.holds().test(relaxed);
            excused.set(excuse.from(), excuse.to(), met);
            holds &= met;
        }
        int variable = mostDoubtful(relaxed, excused);
        if (variable < 0 && holds) {
            best = relaxed;
            return true;
        }
        variable = variable < 0 ? mostDoubtful(relaxed, new BitSet()) : variable;
        return variable >= 0 && branch(variable, relaxed);
    }

    private boolean branch(int variable, Solution relaxed) {

        double value = relaxed.value(variable);
        Interval range = ranges.getOrDefault(variable, model.range(variable));
        Interval down = new Interval(range.low(), Math.floor(value));
        Interval up = new Interval(Math.ceil(value), range.high());
        boolean byValue = model.lean(variable) == 0 || Math.abs(value - Math.rint(value)) < NEARLY_WHOLE;
        boolean upFirst = byValue ? Math.rint(value) > value : model.lean(variable) > 0;
        for (Interval side : upFirst ? List.of(up, down) : List.of(down, up)) {
            if (relaxed.objective() < best.objective() - gap) {
                narrow(variable, side);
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
        highs.setRanges(Map.of(variable, range));
    }

    private int mostDoubtful(Solution relaxed, BitSet excused) {
        int chosen = -1;
        double most = 0;
        for (int variable : integers) {
            double value = relaxed.value(variable);
            double doubt = Math.abs(value - Math.rint(value));
            double score = doubt * model.stake(variable);
            if (doubt > WHOLE && !excused.get(variable) && score > most) {
                most = score;
                chosen = variable;
            }
        }
        return chosen;
    }
}

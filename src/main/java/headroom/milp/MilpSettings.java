package headroom.milp;

/**
 * How hard a solver searches.
 *
 * @param gap the relative gap at which an answer counts as optimal
 * @param nodes the most to search; unlike a time limit, this gives the same answer on any machine
 * @param seed each takes another path through the search
 */
public record MilpSettings(Tuning tuning, double gap, int nodes, int seed) {
    static final int ANY_NODES = Integer.MAX_VALUE;

    private static final int BRIEF_NODES = 300;

    /** The kind of search. Each solver turns it into its own parameters. */
    public enum Tuning {
        DEFAULTS,
        /** For small problems, where cuts, restarts and most heuristics cost more than the search that they save. */
        QUICK,
        /** As quick, but it gives up after a short search. */
        BRIEF,
        /** For a model with no costs, where propagation and conflicts find an answer sooner than cuts and diving do. */
        FEASIBILITY,
        /** For when a big-M has turned the usual tolerance into real MW. */
        STRICT
    }

    public MilpSettings(Tuning tuning, double gap) {
        this(tuning, gap, tuning == Tuning.BRIEF ? BRIEF_NODES : ANY_NODES, 0);
    }

    /** On the solver that the process has chosen. */
    public Solution solve(Model model, Budget budget) {
        return SolverChoice.current().solve(model, this, budget);
    }
}

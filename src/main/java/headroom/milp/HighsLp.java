package headroom.milp;

import com.sun.jna.Pointer;
import headroom.expression.Interval;
import headroom.message.Message;
import headroom.message.UserException;
import headroom.milp.Solution.SolutionStatus;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** HiGHS's simplex solver, through its C interface. */
final class HighsLp extends LpSolver {
    private static final int OPTIMAL = 7;
    private static final int INFEASIBLE = 8;
    private static final int UNBOUNDED_OR_INFEASIBLE = 9;

    private static final int SIMPLEX_INTERRUPT = 1;

    private final HighsApi api;
    final Pointer highs;
    private final HighsApi.Interrupt interrupt = this::poll;
    private Budget budget = Budget.unlimited();
    private long iterations;

    HighsLp(HighsApi api, double costUnit) {
        super(costUnit);
        this.api = api;
        highs = api.create();
        api.setBoolOptionValue(highs, "output_flag", 0);
        api.setIntOptionValue(highs, "threads", 1);
        api.setStringOptionValue(highs, "solver", "simplex");
        api.setCallback(highs, interrupt, null);
        api.startCallback(highs, SIMPLEX_INTERRUPT);
    }

    @Override
    void treatAsSmall() {
        api.setStringOptionValue(highs, "presolve", "off");
        api.setDoubleOptionValue(highs, "dual_simplex_cost_perturbation_multiplier", 0);
        // Unperturbed, the simplex method could cycle.
        api.setIntOptionValue(highs, "simplex_iteration_limit", 20 * (rowCount() + columnCount()) + 1000);
    }

    @Override
    void freeRow(int row) {
        require(api.changeRowBounds(highs, row, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));
    }

    @Override
    public long iterations() {
        return iterations;
    }

    @Override
    void loadColumns(List<LpColumn> columns, double[] scaledCosts) {
        Packed all = new Packed(
                columns.stream().map(LpColumn::entries).toList(),
                columns.stream().map(LpColumn::range).toList());
        int count = columns.size();
        require(api.addCols(
                highs, count, scaledCosts, all.lower, all.upper, all.count, all.starts, all.indices, all.values));
    }

    @Override
    void loadRows(List<Model.Constraint> rows) {
        Packed all = new Packed(
                rows.stream().map(Model.Constraint::form).toList(),
                rows.stream().map(Model.Constraint::range).toList());
        require(api.addRows(highs, rows.size(), all.lower, all.upper, all.count, all.starts, all.indices, all.values));
    }

    @Override
    public void setRanges(Map<Integer, Interval> ranges) {
        Map<Integer, Interval> sorted = new TreeMap<>(ranges);
        if (!sorted.isEmpty()) {
            require(api.changeColsBoundsBySet(
                    highs,
                    sorted.size(),
                    sorted.keySet().stream().mapToInt(Integer::intValue).toArray(),
                    sorted.values().stream().mapToDouble(Interval::low).toArray(),
                    sorted.values().stream().mapToDouble(Interval::high).toArray()));
        }
    }

    @Override
    SolutionStatus optimise(LpMethod method, Budget limit) {
        api.setIntOptionValue(highs, "simplex_strategy", method == LpMethod.PRIMAL ? 4 : 1);
        // Steepest-edge weights are free from scratch, but would be worked out afresh after every change of the model.
        api.setIntOptionValue(highs, "simplex_dual_edge_weight_strategy", iterations == 0 ? 2 : 1);
        SolutionStatus status = run(limit);
        if (status != SolutionStatus.OPTIMAL && api.getModelStatus(highs) != INFEASIBLE && !limit.isSpent()) {
            // An old basis can be too ill-conditioned to start from.
            api.clearSolver(highs);
            api.setIntOptionValue(highs, "simplex_strategy", 1);
            status = run(limit);
        }
        return status;
    }

    @Override
    double scaledObjective() {
        return api.getObjectiveValue(highs);
    }

    @Override
    double[] values() {
        double[] values = new double[columnCount()];
        api.getSolution(highs, values, null, null, null);
        return values;
    }

    @Override
    double[] scaledDuals() {
        // One more, so that a program with no rows still passes an array.
        double[] duals = new double[rowCount() + 1];
        api.getSolution(highs, new double[columnCount()], null, null, duals);
        return duals;
    }

    @Override
    public void close() {
        api.destroy(highs);
    }

    SolutionStatus run(Budget limit) {
        budget = limit;
        api.zeroAllClocks(highs);
        api.setDoubleOptionValue(highs, "time_limit", Math.max(1e-3, limit.secondsLeft()));
        api.run(highs);
        iterations += Math.max(0, intInfo("simplex_iteration_count"));
        return switch (api.getModelStatus(highs)) {
            case OPTIMAL -> SolutionStatus.OPTIMAL;
            case INFEASIBLE, UNBOUNDED_OR_INFEASIBLE -> SolutionStatus.INFEASIBLE;
            default -> SolutionStatus.NONE;
        };
    }

    private void poll(int kind, Pointer message, Pointer dataOut, Pointer dataIn, Pointer userData) {
        dataIn.setInt(0, budget.isSpent() ? 1 : 0);
    }

    int intInfo(String name) {
        int[] value = new int[1];
        api.getIntInfoValue(highs, name, value);
        return value[0];
    }

    private static void require(int status) {
        if (status < 0) {
            throw new UserException(Message.of("solve.refused"));
        }
    }

    /** Sparse vectors end to end, as the C interface takes them. */
    private static final class Packed {
        final double[] lower;
        final double[] upper;
        final int[] starts;
        final int[] indices;
        final double[] values;
        int count;

        Packed(List<Linear> vectors, List<Interval> ranges) {
            lower = ranges.stream().mapToDouble(Interval::low).toArray();
            upper = ranges.stream().mapToDouble(Interval::high).toArray();
            starts = new int[vectors.size() + 1];
            indices = new int[vectors.stream().mapToInt(Linear::size).sum() + 1];
            values = new double[indices.length];
            for (int v = 0; v < vectors.size(); v++) {
                starts[v] = count;
                Linear vector = vectors.get(v);
                for (int i = 0; i < vector.size(); i++) {
                    indices[count] = vector.variable(i);
                    values[count++] = vector.factor(i);
                }
            }
        }
    }
}

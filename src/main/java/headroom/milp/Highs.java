package headroom.milp;

import com.sun.jna.Pointer;
import headroom.expression.Interval;
import headroom.message.Message;
import headroom.message.UserException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * A model loaded into HiGHS, which keeps its basis from one solve to the next. Columns and rows can be added, and take
 * the next indices. One thread at a time.
 */
public final class Highs implements AutoCloseable {
    /** @param entries its factor in each row, the rows standing as the form's variables */
    public record Column(double cost, Interval range, Linear entries) {}

    public enum Method {
        /** After bounds have changed or rows were added. */
        DUAL,
        /** After columns were added. */
        PRIMAL
    }

    private static final HighsApi API = HighsApi.INSTANCE;
    private static final int OPTIMAL = 7;
    private static final int INFEASIBLE = 8;
    private static final int UNBOUNDED_OR_INFEASIBLE = 9;
    private static final int EMPTY = 6;

    private static final int SIMPLEX_INTERRUPT = 1;

    private final Pointer highs = API.create();
    private final HighsApi.Interrupt interrupt = this::poll;
    private final double costUnit;
    private double fixedCost;
    private Budget budget = Budget.unlimited();
    private int columnCount;
    private int rowCount;
    private long iterations;

    /** An empty program, whose costs are multiplied by the unit on their way in, and divided on their way out. */
    Highs(double costUnit) {
        this.costUnit = costUnit;
        API.setBoolOptionValue(highs, "output_flag", 0);
        API.setIntOptionValue(highs, "threads", 1);

        API.setStringOptionValue(highs, "solver", "simplex");
        API.setCallback(highs, interrupt, null);
        API.startCallback(highs, SIMPLEX_INTERRUPT);
    }

    /** Loads a model, with its integers relaxed. */
    public Highs(Model model) {
        this(model.costUnit());
        setFixedCost(model.fixedCost());
        double[] costs = model.costs();
        Linear empty = new Linear();
        addColumns(IntStream.range(0, costs.length)
                .mapToObj(j -> new Column(costs[j], model.range(j), empty))
                .toList());
        addRows(model.rows());
    }

    /** For a program so small that presolving and perturbing it take longer than solving it. */
    void treatAsSmall() {
        API.setStringOptionValue(highs, "presolve", "off");
        API.setDoubleOptionValue(highs, "dual_simplex_cost_perturbation_multiplier", 0);
        // Unperturbed, the simplex method could cycle.
        API.setIntOptionValue(highs, "simplex_iteration_limit", 20 * (rowCount + columnCount) + 1000);
    }

    public void setFixedCost(double cost) {
        fixedCost = cost;
    }

    /** The row no longer binds. */
    public void release(int row) {
        require(API.changeRowBounds(highs, row, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));
    }

    public int columnCount() {
        return columnCount;
    }

    public int rowCount() {
        return rowCount;
    }

    /** The simplex iterations of every solve so far. */
    public long iterations() {
        return iterations;
    }

    public void addColumns(List<Column> columns) {
        Packed packed = new Packed(
                columns.stream().map(Column::entries).toList(),
                columns.stream().map(Column::range).toList());
        double[] costs =
                columns.stream().mapToDouble(column -> column.cost * costUnit).toArray();
        if (!columns.isEmpty()) {
            require(API.addCols(
                    highs,
                    costs.length,
                    costs,
                    packed.lower,
                    packed.upper,
                    packed.count,
                    packed.starts,
                    packed.indices,
                    packed.values));
        }
        columnCount += columns.size();
    }

    public void addRows(List<Model.Constraint> rows) {
        Packed packed = new Packed(
                rows.stream().map(Model.Constraint::form).toList(),
                rows.stream().map(Model.Constraint::range).toList());
        if (!rows.isEmpty()) {
            require(API.addRows(
                    highs,
                    rows.size(),
                    packed.lower,
                    packed.upper,
                    packed.count,
                    packed.starts,
                    packed.indices,
                    packed.values));
        }
        rowCount += rows.size();
    }

    public void setRanges(Map<Integer, Interval> ranges) {
        Map<Integer, Interval> sorted = new TreeMap<>(ranges);
        if (!sorted.isEmpty()) {
            require(API.changeColsBoundsBySet(
                    highs,
                    sorted.size(),
                    sorted.keySet().stream().mapToInt(Integer::intValue).toArray(),
                    sorted.values().stream().mapToDouble(Interval::low).toArray(),
                    sorted.values().stream().mapToDouble(Interval::high).toArray()));
        }
    }

    /** Solves the linear program. The answer is optimal or absent. */
    public Solution solve(Method method, Budget limit) {

        API.setIntOptionValue(highs, "simplex_strategy", method == Method.PRIMAL ? 4 : 1);
        // Steepest-edge weights are free from scratch, but would be worked out afresh after every change of the model.
        API.setIntOptionValue(highs, "simplex_dual_edge_weight_strategy", iterations == 0 ? 2 : 1);
        int status = run(limit);
        if (status != OPTIMAL && status != INFEASIBLE && status != EMPTY && !limit.isSpent()) {
            // An old basis can be too ill-conditioned to start from.
            API.clearSolver(highs);

            API.setIntOptionValue(highs, "simplex_strategy", 1);
            status = run(limit);
        }
        if (status != OPTIMAL && status != EMPTY) {
            return failure(status);
        }
        double objective = fixedCost + (status == EMPTY ? 0 : API.getObjectiveValue(highs) / costUnit);
        return new Solution(Solution.Status.OPTIMAL, values(), objective, objective);
    }

    /** What a unit more on each row's bound would cost, after a linear solve. */
    public double[] duals() {
        double[] duals = new double[rowCount + 1];
        API.getSolution(highs, new double[columnCount + 1], null, null, duals);
        Arrays.setAll(duals, row -> duals[row] / costUnit);
        return duals;
    }

    @Override
    public void close() {
        API.destroy(highs);
    }

    private int run(Budget limit) {
        budget = limit;
        API.zeroAllClocks(highs);
        API.setDoubleOptionValue(highs, "time_limit", Math.max(1e-3, limit.secondsLeft()));
        API.run(highs);
        iterations += Math.max(0, intInfo("simplex_iteration_count"));
        return API.getModelStatus(highs);
    }

    private void poll(int kind, Pointer message, Pointer dataOut, Pointer dataIn, Pointer userData) {
        dataIn.setInt(0, budget.isSpent() ? 1 : 0);
    }

    private double[] values() {
        double[] values = new double[columnCount + 1];
        API.getSolution(highs, values, null, null, null);
        return values;
    }

    private int intInfo(String name) {
        int[] value = new int[1];
        API.getIntInfoValue(highs, name, value);
        return value[0];
    }

    private static Solution failure(int status) {
        return Solution.without(
                status == INFEASIBLE || status == UNBOUNDED_OR_INFEASIBLE
                        ? Solution.Status.INFEASIBLE
                        : Solution.Status.NONE);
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

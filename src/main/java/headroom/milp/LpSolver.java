package headroom.milp;

import headroom.expression.Interval;
import headroom.milp.Solution.SolutionStatus;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A linear program loaded into a solver that keeps its basis from one solve to the next.
 * Columns and rows can be added, and take the next indices. One thread at a time.
 */
public abstract sealed class LpSolver implements AutoCloseable permits HighsLp, ClpLp {
    /** @param entries its factor in each row, the rows standing as the form's variables */
    public record LpColumn(double cost, Interval range, Linear entries) {}

    public enum LpMethod {
        /** After bounds have changed or rows were added. */
        DUAL,
        /** After columns were added. */
        PRIMAL
    }

    private static final double ROW_TOLERANCE = 1e-7;

    private final double costUnit;
    private final BitSet rowsThatExcludeZero = new BitSet();
    private double fixedCost;
    private int columnCount;
    private int rowCount;

    LpSolver(double costUnit) {
        this.costUnit = costUnit;
    }

    /** Fills an empty program with a model, its integers relaxed. */
    LpSolver load(Model model) {
        setFixedCost(model.fixedCost());
        double[] costs = model.costs();
        Linear empty = new Linear();
        addColumns(IntStream.range(0, costs.length)
                .mapToObj(j -> new LpColumn(costs[j], model.range(j), empty))
                .toList());
        addRows(model.rows());
        return this;
    }

    public void setFixedCost(double cost) {
        fixedCost = cost;
    }

    public int columnCount() {
        return columnCount;
    }

    public int rowCount() {
        return rowCount;
    }

    public void addColumns(List<LpColumn> columns) {
        if (!columns.isEmpty()) {
            loadColumns(
                    columns,
                    columns.stream()
                            .mapToDouble(column -> column.cost * costUnit)
                            .toArray());
            columnCount += columns.size();
        }
    }

    public void addRows(List<Model.Constraint> rows) {
        if (!rows.isEmpty()) {
            loadRows(rows);
        }
        for (Model.Constraint row : rows) {
            rowsThatExcludeZero.set(
                    rowCount++, row.range().low() > ROW_TOLERANCE || row.range().high() < -ROW_TOLERANCE);
        }
    }

    /** The row no longer binds. */
    public void release(int row) {
        rowsThatExcludeZero.clear(row);
        freeRow(row);
    }

    /** Solves the linear program. The answer is optimal or absent. */
    public Solution solve(LpMethod method, Budget limit) {
        if (columnCount == 0) {
            // HiGHS calls such a program empty without looking at its rows, each of which sums to 0.
            return rowsThatExcludeZero.isEmpty()
                    ? new Solution(SolutionStatus.OPTIMAL, new double[0], fixedCost, fixedCost)
                    : Solution.without(SolutionStatus.INFEASIBLE);
        }
        SolutionStatus status = optimise(method, limit);
        if (status != SolutionStatus.OPTIMAL) {
            return Solution.without(status);
        }
        double objective = fixedCost + scaledObjective() / costUnit;
        return new Solution(status, values(), objective, objective);
    }

    /** What a unit more on each row's bound would cost, after a solve that gave an answer. */
    public double[] duals() {
        double[] duals = columnCount == 0 ? new double[rowCount] : scaledDuals();
        for (int row = 0; row < duals.length; row++) {
            duals[row] /= costUnit;
        }
        return duals;
    }

    /** Gives columns other bounds. */
    public abstract void setRanges(Map<Integer, Interval> ranges);

    /** The simplex iterations of every solve so far. */
    public abstract long iterations();

    @Override
    public abstract void close();

    /** For a program so small that presolving and perturbing it take longer than solving it. */
    void treatAsSmall() {}

    abstract void loadColumns(List<LpColumn> columns, double[] scaledCosts);

    abstract void loadRows(List<Model.Constraint> rows);

    abstract void freeRow(int row);

    abstract SolutionStatus optimise(LpMethod method, Budget limit);

    abstract double scaledObjective();

    abstract double[] values();

    abstract double[] scaledDuals();
}

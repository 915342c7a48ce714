package headroom.milp;

import headroom.expression.Interval;
import headroom.milp.Solution.SolutionStatus;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;

/**
 * Keeps a solver in step with a model that is still growing, and generates columns for it. The model's deferred
 * variables are not columns themselves: each is the sum of the composite columns that hold it. One thread at a time.
 */
public final class RestrictedMasterLp implements AutoCloseable {
    /**
     * A column that is never negative.
     *
     * @param parts the deferred variables that rise with it, and by how much; it takes on their costs and their rows
     * @param sideEntries its factors in rows from {@link #addSideRow}
     */
    public record Composite(double cost, Linear parts, Linear sideEntries) {}

    private static final Interval OPEN = Model.NON_NEGATIVE;

    /** Starting a solve costs about as much as this many iterations. */
    private static final int SETUP_ITERATIONS = 60;

    private static final double CLOCK_SECONDS = 0.02;

    private final Model model;
    private final LpSolver solver;
    private final List<Integer> columnOf = new ArrayList<>();
    private final List<Integer> rowOf = new ArrayList<>();
    /** Of each deferred variable: its factors by the solver's row, and the columns that hold it. */
    private final List<Linear> entries = new ArrayList<>();

    private final List<Linear> holders = new ArrayList<>();
    private final List<Model.Constraint> newRows = new ArrayList<>();
    private final List<LpSolver.LpColumn> newColumns = new ArrayList<>();
    private final Map<Integer, Interval> newRanges = new HashMap<>();
    private final BitSet shut = new BitSet();
    private double[] costs = new double[0];
    private double[] duals = new double[0];
    private Solution columns = Solution.without(SolutionStatus.NONE);
    private boolean onlyColumnsAdded;
    private double work;

    public RestrictedMasterLp(Model model) {
        this.model = model;
        solver = SolverChoice.current().emptyLp(model.costUnit());
        catchUp();
    }

    /** An equality row that composite columns alone enter. */
    public int addSideRow(double value) {
        newRows.add(new Model.Constraint("path", new Linear(), Interval.of(value)));
        return solver.rowCount() + newRows.size() - 1;
    }

    /** Returns the solver's column. */
    public int add(Composite composite) {
        int column = solver.columnCount() + newColumns.size();
        Linear all = new Linear().add(composite.sideEntries);
        double cost = composite.cost;
        for (int i = 0; i < composite.parts.size(); i++) {
            int part = composite.parts.variable(i);
            double factor = composite.parts.factor(i);
            all.add(entries.get(part), factor);
            cost += factor * costs[part];
            holders.get(part).add(column, factor);
        }
        newColumns.add(new LpSolver.LpColumn(cost, OPEN, all.merged()));
        return column;
    }

    /** Shuts a composite column, or opens it again. */
    public void setOpen(int column, boolean open) {
        if (shut.get(column) == open) {
            shut.set(column, !open);
            newRanges.put(column, open ? OPEN : Interval.of(0));
            onlyColumnsAdded = false;
        }
    }

    /** A row of the model no longer binds. */
    public void release(int row) {
        catchUp();
        solver.release(rowOf.get(row));
        model.release(row);
    }

    /** Gives a variable of the model other bounds, in this program alone. */
    public void setRange(int variable, Interval range) {
        newRanges.put(columnOf.get(variable), range);
        onlyColumnsAdded = false;
    }

    /**
     * The linear relaxation, from the last basis. The solution is over the model's variables.
     *
     * @throws CancellationException if the budget runs out
     * @throws SolverFailure if there is no solution for any other reason
     */
    public Solution solve(Budget budget) {
        catchUp();
        long iterations = solver.iterations();
        columns = solver.solve(onlyColumnsAdded ? LpSolver.LpMethod.PRIMAL : LpSolver.LpMethod.DUAL, budget);
        if (!columns.exists()) {
            // The solver has a clock of its own, which may ring a moment before the budget's.
            throw budget.secondsLeft() < CLOCK_SECONDS
                    ? new CancellationException()
                    : new SolverFailure(columns.status());
        }
        onlyColumnsAdded = true;
        work += (solver.iterations() - iterations + SETUP_ITERATIONS) * (double) solver.rowCount();
        duals = solver.duals();
        return overModel();
    }

    /** What one more of a form over deferred variables would cost, at the last solve's prices. Its constant is free. */
    public double price(Linear parts) {
        double price = 0;
        for (int p = 0; p < parts.size(); p++) {
            Linear column = entries.get(parts.variable(p));
            price += parts.factor(p) * costs[parts.variable(p)];
            for (int i = 0; i < column.size(); i++) {
                price -= parts.factor(p) * column.factor(i) * sideDual(column.variable(i));
            }
        }
        return price;
    }

    /** Whether a row of the model held the last solution back. */
    public boolean binds(int row) {
        return Math.abs(dual(row)) > 1e-6;
    }

    /** What a unit more on the bound of a model's row would cost, at the last solve. */
    public double dual(int row) {
        return row < rowOf.size() ? sideDual(rowOf.get(row)) : 0;
    }

    /** By variable of the model: what a unit more of it would cost, at the last solve's prices. */
    public double[] reducedCosts() {
        double[] reduced = costs.clone();
        for (int row = 0; row < rowOf.size(); row++) {
            Linear form = model.rows().get(row).form();
            double dual = dual(row);
            for (int i = 0; i < form.size() && dual != 0; i++) {
                reduced[form.variable(i)] -= dual * form.factor(i);
            }
        }
        return reduced;
    }

    /** What a unit more on a side row's value would cost, at the last solve; 0 for a row added since. */
    public double sideDual(int row) {
        return row < duals.length ? duals[row] : 0;
    }

    /** Rows times simplex iterations so far: a measure of work that does not depend on the machine. */
    public double work() {
        return work;
    }

    @Override
    public void close() {
        solver.close();
    }

    private Solution overModel() {

        double[] values = new double[columnOf.size()];
        for (int j = 0; j < values.length; j++) {
            values[j] = model.isDeferred(j) ? columns.value(holders.get(j)) : columns.value(columnOf.get(j));
        }
        return new Solution(columns.status(), values, columns.objective(), columns.bound());
    }

    private void catchUp() {
        flush();
        if (columnOf.size() == model.variableCount()
                && rowOf.size() == model.rows().size()) {
            return;
        }
        onlyColumnsAdded = false;
        costs = model.costs();
        solver.setFixedCost(model.fixedCost());
        Linear none = new Linear();
        for (int j = columnOf.size(); j < costs.length; j++) {
            boolean deferred = model.isDeferred(j);
            columnOf.add(deferred ? -1 : solver.columnCount() + newColumns.size());
            entries.add(deferred ? new Linear() : none);
            holders.add(deferred ? new Linear() : none);
            if (!deferred) {
                newColumns.add(new LpSolver.LpColumn(costs[j], model.range(j), none));
            }
        }
        flush();
        for (Model.Constraint row :
                model.rows().subList(rowOf.size(), model.rows().size())) {
            int index = solver.rowCount() + newRows.size();
            Linear form = new Linear();
            for (int i = 0; i < row.form().size(); i++) {
                int variable = row.form().variable(i);
                if (model.isDeferred(variable)) {
                    entries.get(variable).add(index, row.form().factor(i));
                    form.add(holders.get(variable), row.form().factor(i));
                } else {
                    form.add(columnOf.get(variable), row.form().factor(i));
                }
            }
            rowOf.add(index);
            newRows.add(new Model.Constraint(row.label(), form.merged(), row.range()));
        }
        flush();
    }

    private void flush() {
        solver.addRows(newRows);
        solver.addColumns(newColumns);
        solver.setRanges(newRanges);
        newRows.clear();
        newColumns.clear();
        newRanges.clear();
    }
}

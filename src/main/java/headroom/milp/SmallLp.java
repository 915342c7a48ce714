package headroom.milp;

import headroom.expression.Interval;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A linear program of about a hundred bounded columns, which it maximises by the dual simplex method on a dense tableau.
 * It is for searches that solve millions of such programs, where calling a solver costs more than the pivots do. A row is
 * a variable too, so it has bounds and can stand in later rows. Copies share the rows that neither has changed. One thread.
 */
public final class SmallLp {
    /** How a solve ended. */
    public enum LpEnd {
        OPTIMAL,
        /** No solution reaches the cutoff, if there is any solution. */
        CUT_OFF,
        STALLED
    }

    private static final double FEASIBLE = 1e-7;
    private static final double LEAST_PIVOT = 1e-9;
    private static final double DUAL_SLACK = 1e-10;
    private static final double ROUNDING = 1e-13;
    private static final int SPARE_ROWS = 16;

    private final int[] nonbasic;
    private double[] reducedCosts;
    private double objective;

    /** Each basic variable in terms of the nonbasic ones. */
    private double[][] rows;

    private int[] basic;
    private int rowCount;

    /** Of each variable: its row, or the complement of its column. */
    private int[] place;

    private double[] low;
    private double[] high;
    private double[] value;

    /** @param columns their bounds, all finite */
    public SmallLp(List<Interval> columns) {
        int count = columns.size();
        nonbasic = IntStream.range(0, count).toArray();
        reducedCosts = new double[count];
        rows = new double[0][];
        basic = new int[0];
        place = IntStream.range(0, count).map(column -> ~column).toArray();
        low = columns.stream().mapToDouble(Interval::low).toArray();
        high = columns.stream().mapToDouble(Interval::high).toArray();
        value = columns.stream().mapToDouble(range -> range.clamp(0)).toArray();
    }

    public SmallLp(SmallLp other) {
        nonbasic = other.nonbasic.clone();
        reducedCosts = other.reducedCosts;
        objective = other.objective;
        rows = other.rows.clone();
        basic = other.basic.clone();
        rowCount = other.rowCount;
        place = other.place.clone();
        low = other.low.clone();
        high = other.high.clone();
        value = other.value.clone();
    }

    /** Is called once, before the first solve. */
    public void maximise(Linear form) {
        reducedCosts = inColumns(form);
        objective = form.value(value);
        for (int column = 0; column < nonbasic.length; column++) {
            if (reducedCosts[column] != 0) {
                move(column, (reducedCosts[column] > 0 ? high : low)[nonbasic[column]] - value[nonbasic[column]]);
            }
        }
    }

    /** Returns the variable that equals the form without its constant. The bounds are those of that variable. */
    public int addRow(Linear form, double least, double most) {
        if (rowCount == rows.length) {
            int size = 2 * rowCount + SPARE_ROWS;
            rows = Arrays.copyOf(rows, size);
            basic = Arrays.copyOf(basic, size);
            place = Arrays.copyOf(place, nonbasic.length + size);
            low = Arrays.copyOf(low, place.length);
            high = Arrays.copyOf(high, place.length);
            value = Arrays.copyOf(value, place.length);
        }
        int variable = nonbasic.length + rowCount;
        rows[rowCount] = inColumns(form);
        basic[rowCount] = variable;
        place[variable] = rowCount++;
        low[variable] = least;
        high[variable] = most;
        value[variable] = form.value(value) - form.offset();
        return variable;
    }

    /** Tightens a variable's bounds. Returns whether it has any value left. */
    public boolean narrow(int variable, double least, double most) {
        low[variable] = Math.max(low[variable], least);
        high[variable] = Math.min(high[variable], most);
        if (place[variable] < 0) {
            move(
                    ~place[variable],
                    Math.max(low[variable], Math.min(high[variable], value[variable])) - value[variable]);
        }
        return low[variable] <= high[variable] + FEASIBLE;
    }

    public LpEnd solve(double cutoff) {
        for (int pivots = 0; pivots < 10 * (rowCount + nonbasic.length) + 10; pivots++) {
            if (objective <= cutoff) {
                return LpEnd.CUT_OFF;
            }
            int row = mostInfeasible();
            if (row < 0) {
                return LpEnd.OPTIMAL;
            }
            int leaving = basic[row];
            double bound = value[leaving] < low[leaving] ? low[leaving] : high[leaving];
            int column = entering(rows[row], bound > value[leaving] ? 1 : -1);
            if (column < 0) {
                return LpEnd.CUT_OFF;
            }
            move(column, (bound - value[leaving]) / rows[row][column]);
            value[leaving] = bound;
            pivot(row, column);
        }
        return LpEnd.STALLED;
    }

    /** No solution exceeds it. After an optimal solve, the values reach it. */
    public double objective() {
        return objective;
    }

    public double value(int variable) {
        return value[variable];
    }

    public double value(Linear form) {
        return form.value(value);
    }

    public double low(int variable) {
        return low[variable];
    }

    public double high(int variable) {
        return high[variable];
    }

    private double[] inColumns(Linear form) {
        double[] row = new double[nonbasic.length];
        for (int at = 0; at < form.size(); at++) {
            int where = place[form.variable(at)];
            if (where < 0) {
                row[~where] += form.factor(at);
            } else {
                addTimes(row, rows[where], form.factor(at));
            }
        }
        return row;
    }

    private int mostInfeasible() {
        int worst = -1;
        double most = FEASIBLE;
        for (int row = 0; row < rowCount; row++) {
            int variable = basic[row];
            double excess = value[variable] < low[variable]
                    ? low[variable] - value[variable]
                    : value[variable] - high[variable];
            if (excess > most) {
                most = excess;
                worst = row;
            }
        }
        return worst;
    }

    /** Harris's ratio test: of the columns that cost about the least, the one with the largest pivot. */
    private int entering(double[] row, int direction) {
        double leastRatio = Double.POSITIVE_INFINITY;
        for (int column = 0; column < row.length; column++) {
            if (helps(column, direction * row[column])) {
                double ratio = (Math.abs(reducedCosts[column]) + DUAL_SLACK) / Math.abs(row[column]);
                leastRatio = ratio < leastRatio ? ratio : leastRatio;
            }
        }
        int chosen = -1;
        double largest = 0;
        for (int column = 0; column < row.length; column++) {
            double size = Math.abs(row[column]);
            if (size > largest
                    && Math.abs(reducedCosts[column]) <= leastRatio * size
                    && helps(column, direction * row[column])) {
                largest = size;
                chosen = column;
            }
        }
        return chosen;
    }

    private boolean helps(int column, double factor) {
        int variable = nonbasic[column];
        return factor > LEAST_PIVOT
                ? value[variable] < high[variable] - LEAST_PIVOT
                : factor < -LEAST_PIVOT && value[variable] > low[variable] + LEAST_PIVOT;
    }

    private void move(int column, double by) {
        if (by != 0) {
            value[nonbasic[column]] += by;
            objective += reducedCosts[column] * by;
            for (int row = 0; row < rowCount; row++) {
                value[basic[row]] += rows[row][column] * by;
            }
        }
    }

    private void pivot(int row, int column) {
        double[] solved = new double[nonbasic.length];
        addTimes(solved, rows[row], -1 / rows[row][column]);
        solved[column] = 1 / rows[row][column];
        for (int other = 0; other < rowCount; other++) {
            rows[other] = other == row ? solved : substituted(rows[other], column, solved);
        }
        reducedCosts = substituted(reducedCosts, column, solved);
        int entering = nonbasic[column];
        nonbasic[column] = basic[row];
        place[basic[row]] = ~column;
        basic[row] = entering;
        place[entering] = row;
    }

    private static double[] substituted(double[] row, int column, double[] solved) {
        if (Math.abs(row[column]) < ROUNDING) {
            return row;
        }
        double[] changed = row.clone();
        changed[column] = 0;
        addTimes(changed, solved, row[column]);
        return changed;
    }

    private static void addTimes(double[] to, double[] row, double factor) {
        for (int column = 0; column < to.length; column++) {
            to[column] += factor * row[column];
        }
    }
}

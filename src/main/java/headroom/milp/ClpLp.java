package headroom.milp;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPSolverParameters.IntegerParam;
import com.google.ortools.linearsolver.MPSolverParameters.LpAlgorithmValues;
import com.google.ortools.linearsolver.MPSolverParameters.PresolveValues;
import com.google.ortools.linearsolver.MPVariable;
import headroom.expression.Interval;
import headroom.milp.Solution.SolutionStatus;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * COIN-OR's simplex solver, which OR-Tools holds and which needs no JNA. It goes with SCIP, which gives no duals. A solve
 * cannot be interrupted, but GLOP, which can, stalls on the programs of a large schedule.
 */
final class ClpLp extends LpSolver {
    private final MPSolver solver = MPSolver.createSolver("CLP");
    private final MPSolverParameters parameters = new MPSolverParameters();
    private final List<MPVariable> variables = new ArrayList<>();
    private final List<MPConstraint> constraints = new ArrayList<>();
    private long iterations;

    ClpLp(double costUnit) {
        super(costUnit);
    }

    @Override
    void loadColumns(List<LpColumn> columns, double[] scaledCosts) {
        MPObjective objective = solver.objective();
        for (int j = 0; j < scaledCosts.length; j++) {
            LpColumn column = columns.get(j);
            MPVariable variable =
                    solver.makeNumVar(column.range().low(), column.range().high(), "");
            variables.add(variable);
            objective.setCoefficient(variable, scaledCosts[j]);
            for (int i = 0; i < column.entries().size(); i++) {
                constraints
                        .get(column.entries().variable(i))
                        .setCoefficient(variable, column.entries().factor(i));
            }
        }
    }

    @Override
    void loadRows(List<Model.Constraint> rows) {
        for (Model.Constraint row : rows) {
            MPConstraint constraint =
                    solver.makeConstraint(row.range().low(), row.range().high());
            constraints.add(constraint);
            for (int i = 0; i < row.form().size(); i++) {
                constraint.setCoefficient(
                        variables.get(row.form().variable(i)), row.form().factor(i));
            }
        }
    }

    @Override
    void freeRow(int row) {
        constraints.get(row).setBounds(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    @Override
    public void setRanges(Map<Integer, Interval> ranges) {
        ranges.forEach((column, range) -> variables.get(column).setBounds(range.low(), range.high()));
    }

    @Override
    SolutionStatus optimise(LpMethod method, Budget limit) {
        SolutionStatus status = run(method, limit);
        if (status == SolutionStatus.NONE) {
            // An old basis can be too ill-conditioned to start from.
            solver.reset();
            status = run(method == LpMethod.DUAL ? LpMethod.PRIMAL : LpMethod.DUAL, limit);
        }
        return status;
    }

    @Override
    double scaledObjective() {
        return solver.objective().value();
    }

    @Override
    double[] values() {
        return variables.stream().mapToDouble(MPVariable::solutionValue).toArray();
    }

    @Override
    double[] scaledDuals() {
        return constraints.stream().mapToDouble(MPConstraint::dualValue).toArray();
    }

    @Override
    public long iterations() {
        return iterations;
    }

    @Override
    public void close() {
        parameters.delete();
        solver.delete();
    }

    private SolutionStatus run(LpMethod method, Budget limit) {
        if (limit.isSpent()) {
            return SolutionStatus.NONE;
        }
        // Presolving would throw the basis away.
        parameters.setIntegerParam(
                IntegerParam.PRESOLVE,
                (iterations == 0 ? PresolveValues.PRESOLVE_ON : PresolveValues.PRESOLVE_OFF).swigValue());
        parameters.setIntegerParam(
                IntegerParam.LP_ALGORITHM,
                (method == LpMethod.DUAL ? LpAlgorithmValues.DUAL : LpAlgorithmValues.PRIMAL).swigValue());
        // CLP's clock counts the processor time of every thread.
        double seconds = limit.secondsLeft() * Runtime.getRuntime().availableProcessors();
        solver.setTimeLimit(Math.max(1, (long) (1000 * seconds)));
        MPSolver.ResultStatus status = solver.solve(parameters);
        iterations += Math.max(0, solver.iterations());
        return switch (status) {
            case OPTIMAL -> SolutionStatus.OPTIMAL;
            case INFEASIBLE -> SolutionStatus.INFEASIBLE;
            default -> SolutionStatus.NONE;
        };
    }
}

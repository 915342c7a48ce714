package headroom.milp;

import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariableProto;
import headroom.milp.Solution.SolutionStatus;

/** SCIP through OR-Tools, with CLP for linear programs. Any thread; each call has a solver of its own. */
final class ScipSolver implements MilpSolver {
    private static final String QUICK = """
            separating/maxroundsroot = 3
            separating/maxrounds = 0
            presolving/maxrestarts = 0
            """;
    private static final String BRIEF = QUICK + """
            propagating/probing/maxprerounds = 0
            branching/relpscost/maxreliable = 1
            branching/relpscost/sbiterquot = 0.1
            branching/relpscost/sbiterofs = 2000
            """;
    private static final String SLOW_HEURISTICS = """
            feaspump alns rens shiftandpropagate clique vbounds locks intshifting
            farkasdiving conflictdiving distributiondiving fracdiving linesearchdiving
            pscostdiving veclendiving adaptivediving objpscostdiving rootsoldiving
            """;

    @Override
    public LpSolver emptyLp(double costUnit) {
        return new ClpLp(costUnit);
    }

    @Override
    public Solution solve(Model model, MilpSettings settings, Budget budget) {
        double costUnit = model.costUnit();
        MPSolver solver = MPSolver.createSolver("SCIP");
        MPSolverParameters parameters = new MPSolverParameters();
        try {
            String error = solver.loadModelFromProto(proto(model, costUnit));
            if (!error.isEmpty()) {
                throw new IllegalArgumentException(error);
            }
            parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, settings.gap());
            solver.setSolverSpecificParametersAsString(parameters(settings));
            return solution(solver, Interrupter.solve(solver, parameters, budget), costUnit);
        } finally {
            parameters.delete();
            solver.delete();
        }
    }

    private static String parameters(MilpSettings settings) {
        String tuned = switch (settings.tuning()) {
            case DEFAULTS -> "";
            case QUICK -> QUICK;
            case BRIEF -> BRIEF;
            case FEASIBILITY ->
                BRIEF + "separating/maxroundsroot = 0\nbranching/inference/priority = 100000\n"
                        + SLOW_HEURISTICS.replaceAll("(\\w+)\\s", "heuristics/$1/freq = -1\n");
            case STRICT -> "numerics/feastol = 1e-9\npresolving/maxrestarts = 0\n";
        };
        int nodes = settings.nodes() == MilpSettings.ANY_NODES ? -1 : settings.nodes();
        return tuned + "misc/catchctrlc = FALSE\nlimits/nodes = " + nodes + "\nrandomization/randomseedshift = "
                + settings.seed() + "\n";
    }

    private static Solution solution(MPSolver solver, MPSolver.ResultStatus status, double costUnit) {
        if (status != MPSolver.ResultStatus.OPTIMAL && status != MPSolver.ResultStatus.FEASIBLE) {
            return Solution.without(
                    status == MPSolver.ResultStatus.INFEASIBLE ? SolutionStatus.INFEASIBLE : SolutionStatus.NONE);
        }
        MPSolutionResponse response = solver.createSolutionResponseProto();
        return new Solution(
                status == MPSolver.ResultStatus.OPTIMAL ? SolutionStatus.OPTIMAL : SolutionStatus.FEASIBLE,
                response.getVariableValueList().stream()
                        .mapToDouble(Double::doubleValue)
                        .toArray(),
                response.getObjectiveValue() / costUnit,
                response.getBestObjectiveBound() / costUnit);
    }

    private static MPModelProto proto(Model model, double costUnit) {
        MPModelProto.Builder proto = MPModelProto.newBuilder().setObjectiveOffset(model.fixedCost() * costUnit);
        double[] costs = model.costs();
        for (int j = 0; j < costs.length; j++) {
            proto.addVariable(MPVariableProto.newBuilder()
                    .setLowerBound(model.range(j).low())
                    .setUpperBound(model.range(j).high())
                    .setIsInteger(model.isInteger(j))
                    .setObjectiveCoefficient(costs[j] * costUnit));
        }
        for (Model.Constraint row : model.rows()) {
            MPConstraintProto.Builder constraint = MPConstraintProto.newBuilder()
                    .setLowerBound(row.range().low())
                    .setUpperBound(row.range().high());
            for (int i = 0; i < row.form().size(); i++) {
                constraint
                        .addVarIndex(row.form().variable(i))
                        .addCoefficient(row.form().factor(i));
            }
            proto.addConstraint(constraint);
        }
        return proto.build();
    }
}

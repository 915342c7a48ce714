package headroom.milp;

import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariableProto;
import headroom.milp.Solution.SolutionStatus;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Solves a model by branch and bound on SCIP, through OR-Tools. Any thread; each call has a solver of its own. */
public final class ScipSolver {
    /** The search's settings. */
    public enum Tuning {
        DEFAULTS(""),
        /** For small problems, where cuts, restarts and most heuristics cost more than the search that they save. */
        QUICK("""
            separating/maxroundsroot = 3
            separating/maxrounds = 0
            presolving/maxrestarts = 0
            """),
        /** As quick, but it gives up after a short search. */
        BRIEF(QUICK.parameters + """
limits/nodes = 300
propagating/probing/maxprerounds = 0
branching/relpscost/maxreliable = 1
branching/relpscost/sbiterquot = 0.1
branching/relpscost/sbiterofs = 2000
"""),
        /** For a model with no costs, where propagation and conflicts find an answer sooner than cuts and diving do. */
        FEASIBILITY(BRIEF.parameters
                + "separating/maxroundsroot = 0\nbranching/inference/priority = 100000\n"
                + Stream.of(
                                "feaspump",
                                "alns",
                                "rens",
                                "shiftandpropagate",
                                "clique",
                                "vbounds",
                                "locks",
                                "intshifting",
                                "farkasdiving",
                                "conflictdiving",
                                "distributiondiving",
                                "fracdiving",
                                "linesearchdiving",
                                "pscostdiving",
                                "veclendiving",
                                "adaptivediving",
                                "objpscostdiving",
                                "rootsoldiving")
                        .map(heuristic -> "heuristics/" + heuristic + "/freq = -1\n")
                        .collect(Collectors.joining())),
        /** For when a big-M has turned the usual tolerance into real MW. */
        STRICT("""
            numerics/feastol = 1e-9
            presolving/maxrestarts = 0
            """);

        private final String parameters;

        Tuning(String parameters) {
            this.parameters = parameters;
        }
    }

    private ScipSolver() {}

    /** @param gap the relative gap at which an answer counts as optimal */
    public static Solution solve(Model model, Tuning tuning, double gap, Budget budget) {
        return solve(model, tuning.parameters, gap, budget);
    }

    /** Searches at most so many nodes, which gives the same answer on any machine. Each seed takes another path. */
    public static Solution solve(Model model, Tuning tuning, int nodes, int seed, Budget budget) {
        String effort = "limits/nodes = " + nodes + "\nrandomization/randomseedshift = " + seed + "\n";
        return solve(model, tuning.parameters + effort, 0, budget);
    }

    private static Solution solve(Model model, String settings, double gap, Budget budget) {
        if (budget.isSpent()) {
            return Solution.without(SolutionStatus.NONE);
        }
        model.requireRowsAlone();
        OrTools.load();
        double costUnit = model.costUnit();
        MPSolver solver = MPSolver.createSolver("SCIP");
        MPSolverParameters parameters = new MPSolverParameters();
        try {
            String error = solver.loadModelFromProto(proto(model, costUnit));
            if (!error.isEmpty()) {
                throw new IllegalArgumentException(error);
            }
            parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, gap);
            solver.setSolverSpecificParametersAsString("misc/catchctrlc = FALSE\n" + settings);
            return solution(solver, Interrupter.solve(solver, parameters, budget), costUnit);
        } finally {
            parameters.delete();
            solver.delete();
        }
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

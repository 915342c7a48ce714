package headroom.milp;

import com.sun.jna.Pointer;
import headroom.milp.Solution.SolutionStatus;
import java.util.Arrays;

/** HiGHS, through its C interface. Any thread; each call has a solver of its own. */
record HighsSolver(HighsApi api) implements MilpSolver {
    private static final int INTEGER = 1;
    private static final int MIP_INTERRUPT = 6;
    private static final int HAS_FEASIBLE_SOLUTION = 2;

    @Override
    public HighsLp emptyLp(double costUnit) {
        return new HighsLp(api, costUnit);
    }

    @Override
    public Solution solve(Model model, MilpSettings settings, Budget budget) {
        double costUnit = model.costUnit();
        try (HighsLp lp = emptyLp(costUnit)) {
            lp.load(model);
            if (model.size().integer() == 0) {
                return lp.solve(LpSolver.LpMethod.DUAL, budget);
            }
            Arrays.stream(model.integerVariables()).forEach(j -> api.changeColIntegrality(lp.highs, j, INTEGER));
            // The relative gap is measured on the whole cost.
            api.changeObjectiveOffset(lp.highs, model.fixedCost() * costUnit);
            tune(lp.highs, settings);
            SolutionStatus status = lp.run(budget);
            if (status == SolutionStatus.NONE && lp.intInfo("primal_solution_status") == HAS_FEASIBLE_SOLUTION) {
                status = SolutionStatus.FEASIBLE;
            }
            if (status == SolutionStatus.NONE || status == SolutionStatus.INFEASIBLE) {
                return Solution.without(status);
            }
            double[] bound = new double[1];
            api.getDoubleInfoValue(lp.highs, "mip_dual_bound", bound);
            return new Solution(status, lp.values(), lp.scaledObjective() / costUnit, bound[0] / costUnit);
        }
    }

    private void tune(Pointer highs, MilpSettings settings) {
        api.setStringOptionValue(highs, "solver", "choose");
        api.setDoubleOptionValue(highs, "mip_rel_gap", settings.gap());
        api.setIntOptionValue(highs, "mip_max_nodes", settings.nodes());
        api.setIntOptionValue(highs, "random_seed", settings.seed());
        api.setBoolOptionValue(highs, "mip_allow_restart", settings.tuning() == MilpSettings.Tuning.DEFAULTS ? 1 : 0);
        if (settings.tuning() == MilpSettings.Tuning.STRICT) {
            api.setDoubleOptionValue(highs, "mip_feasibility_tolerance", 1e-9);
        }
        api.startCallback(highs, MIP_INTERRUPT);
    }
}

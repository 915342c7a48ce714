package headroom.milp;

import headroom.milp.Solution.SolutionStatus;

/** The solver had time left, and still gave no answer to a linear program. */
public final class SolverFailure extends RuntimeException {
    private final SolutionStatus status;

    SolverFailure(SolutionStatus status) {
        super(status.name());
        this.status = status;
    }

    /** Where every rule is hard, this is an answer and no fault. */
    public boolean isInfeasible() {
        return status == SolutionStatus.INFEASIBLE;
    }
}

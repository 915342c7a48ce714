package headroom.milp;

import headroom.milp.Solution.SolutionStatus;

/** The solver had time left, and still gave no answer to a program that was built to have one. */
public final class SolverFailure extends RuntimeException {
    SolverFailure(SolutionStatus status) {
        super(status.name());
    }
}

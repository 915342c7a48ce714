package headroom.milp;

/** The solver had time left, and still gave no answer to a program that was built to have one. */
public final class SolverFailure extends RuntimeException {
    SolverFailure(Solution.Status status) {
        super(status.name());
    }
}

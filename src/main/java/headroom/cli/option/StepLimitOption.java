package headroom.cli.option;

import headroom.run.solve.MarginBatchSolver;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The time limit on the reserves of one step. */
public final class StepLimitOption {
    @Option(names = "--step-seconds", paramLabel = "N")
    private @Nullable Double seconds;

    /** Empty for the default. */
    public OptionalDouble seconds() {
        if (seconds == null) {
            return OptionalDouble.empty();
        }
        OptionValues.requirePositive("--step-seconds", seconds);
        return OptionalDouble.of(seconds);
    }

    public UnaryOperator<MarginBatchSolver> limit() {
        OptionalDouble limit = seconds();
        return solver -> solver.solvingBy(request -> solver.solve(request.withStepSeconds(limit)));
    }
}

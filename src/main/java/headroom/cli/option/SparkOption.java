package headroom.cli.option;

import headroom.cli.console.Terminal;
import headroom.run.solve.Solver;
import headroom.spark.SparkConnection;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** For the commands whose batches can run on a cluster. */
public final class SparkOption {
    @Option(names = "--spark", paramLabel = "MASTER")
    private @Nullable String master;

    /** By the option, or by starting Headroom with {@code spark-submit}. */
    public boolean isWanted() {
        return master != null || SparkConnection.isSubmitted();
    }

    /** The solver, with its batches on Spark if that is wanted. */
    public Solver on(Solver solver, Terminal terminal) {
        return isWanted() ? solver.using(SparkConnection.open(master == null ? "" : master, terminal::warn)) : solver;
    }
}

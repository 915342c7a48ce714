package headroom.cli.solve;

import headroom.cli.console.Subcommand;
import headroom.cli.option.SparkOption;
import headroom.message.UserException;
import headroom.run.files.StudyFiles;
import headroom.run.solve.ClusterProbe;
import headroom.run.solve.Solver;
import headroom.spark.SparkJar;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Writes the jar for {@code spark-submit}, or tries a cluster and measures its overheads. */
@Command(name = "cluster")
public final class ClusterCommand extends Subcommand {
    @Option(names = "--jar", paramLabel = "FILE", descriptionKey = "sparkJar")
    private @Nullable Path jar;

    @Mixin
    private SparkOption spark = new SparkOption();

    @Override
    public Integer call() {
        if (jar == null && !spark.isWanted()) {
            throw new UserException("spark.nothingAsked");
        }
        if (jar != null) {
            if (!StudyFiles.hasExtension(jar, ".jar")) {
                throw new UserException("spark.notJar", jar);
            }
            SparkJar.write(jar);
        }
        if (spark.isWanted()) {
            measure();
        }
        return DONE;
    }

    private void measure() {
        try (Solver solver = new Solver(1)) {
            long began = System.nanoTime();
            Solver connected = spark.on(solver, terminal);
            double connectSeconds = (System.nanoTime() - began) / 1e9;
            ClusterProbe.Overheads found = connected
                    .batches("Cluster's overheads", ClusterProbe::measure)
                    .await();
            found.processes().forEach(terminal::printLine);
            terminal.print("spark.start", connectSeconds, found.firstSeconds());
            terminal.print("spark.overheads", found.itemMillis(), ClusterProbe.ITEMS, found.batchMillis());
        }
    }
}

package headroom.cli.solve;

import headroom.bench.Benchmark;
import headroom.cli.console.Subcommand;
import headroom.cli.option.OptionValues;
import headroom.cli.option.ReadingOptions;
import headroom.risk.RiskGoal;
import headroom.run.files.StudyFiles;
import headroom.run.solve.ScheduleRequest;
import headroom.run.solve.Solver;
import headroom.study.Study;
import headroom.table.edit.Scenario;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Measures the tuned models beside the paper's formulation. */
@Command(name = "bench")
public final class BenchCommand extends Subcommand {

    @Parameters(paramLabel = "STUDY", descriptionKey = "study")
    private Path path;

    @Option(names = "--parts", paramLabel = "PART", split = ",", defaultValue = "reserves,restore,schedule")
    private List<Benchmark.BenchPart> parts;

    @Option(names = "--seconds", paramLabel = "N", descriptionKey = "benchSeconds")
    private double seconds = ScheduleRequest.DEFAULT_SECONDS;

    @Option(names = "--paper-seconds", paramLabel = "N")
    private @Nullable Double paperSeconds;

    @Option(names = "--paper-steps", paramLabel = "N")
    private int paperSteps = 2;

    @Option(names = "--runs", paramLabel = "N")
    private int runs = 50;

    @Option(names = "--samples", paramLabel = "N", descriptionKey = "benchSamples")
    private int samples = 1000;

    @Option(names = "--threads", paramLabel = "N")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Mixin
    private ReadingOptions reading = new ReadingOptions();

    @Override
    public Integer call() {
        OptionValues.requirePositive("--seconds", seconds);
        OptionValues.requirePositive("--threads", threads);
        RiskGoal.requireSamples(samples);
        StudyFiles.Loaded loaded = reading.read(terminal, path);
        Study study = terminal.accept(loaded.outcome(Scenario.BASE));

        String name = study.settings().name();
        int steps = study.steps().size();
        int plants = study.plants().size();
        terminal.print("bench.heading", name, steps, plants, study.units().size(), threads);
        try (Solver solver = new Solver(threads)) {
            Benchmark.Options options = new Benchmark.Options(
                    seconds, paperSteps, paperSeconds == null ? seconds : paperSeconds, runs, samples);
            parts.forEach(new Benchmark(loaded.layers().base(), options, solver, terminal::print)::run);
        }
        return DONE;
    }
}

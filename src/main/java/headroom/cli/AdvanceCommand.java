package headroom.cli;

import headroom.run.Overwrites;
import headroom.run.PlanOrigin;
import headroom.run.Rolling;
import headroom.run.StudyFiles;
import headroom.table.Scenario;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes a study that starts later, from the state that a plan has reached by then. */
@Command(name = "advance", sortOptions = false)
final class AdvanceCommand implements Callable<Integer> {
    /** Ten years. */
    private static final double MOST_HOURS = 87_660;

    private final Terminal terminal;

    @Parameters(index = "0", paramLabel = "FROM", descriptionKey = "study")
    private Path from;

    @Parameters(index = "1", paramLabel = "TO", descriptionKey = "target")
    private Path to;

    @Option(names = "--plan", paramLabel = "PLAN", required = true, descriptionKey = "advancePlan")
    private Path plan;

    @Option(names = "--hours", paramLabel = "N", required = true)
    private double hours;

    @Option(names = "--scenario", paramLabel = "NAME")
    private String scenario = Scenario.BASE;

    AdvanceCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        OptionValues.requirePositive("--hours", hours);
        Overwrites.refuseInput(plan, to);
        Rolling.advance(from, scenario, plan, Duration.ofSeconds(Math.round(3600 * Math.min(hours, MOST_HOURS))), to);
        PlanOrigin.warning(plan, StudyFiles.read(from).scenarioNamed(scenario))
                .ifPresent(warning -> terminal.say("cli.warning", warning));
        return ExitStatus.DONE;
    }
}

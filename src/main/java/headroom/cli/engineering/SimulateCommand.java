package headroom.cli.engineering;

import headroom.cli.console.Interruption;
import headroom.cli.console.Subcommand;
import headroom.cli.option.OptionValues;
import headroom.cli.option.SparkOption;
import headroom.cli.option.StudyOptions;
import headroom.run.files.CampaignRequest;
import headroom.run.files.StudyFiles;
import headroom.simulation.adapter.AllowedCommands;
import headroom.simulation.campaign.Campaign;
import headroom.simulation.campaign.CampaignResults;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs stability simulations for a list of cases. */
@Command(name = "simulate")
public final class SimulateCommand extends Subcommand {
    private static final int MOST_FAILURES_SHOWN = 5;

    @Mixin
    private StudyOptions options;

    @Mixin
    private SparkOption spark = new SparkOption();

    @Option(names = "--cases", paramLabel = "FILE", required = true, descriptionKey = "simulateCases")
    private Path cases;

    @Option(names = "--dynamics", paramLabel = "FILE", required = true, descriptionKey = "simulateDynamics")
    private Path dynamics;

    @Option(names = "--transfer", paramLabel = "ID", descriptionKey = "simulateTransfer")
    private String transfer = "";

    @Option(names = "--simulator", paramLabel = "ID", descriptionKey = "simulateSimulator")
    private String simulator = "";

    @Option(names = "--at", paramLabel = "TIME", descriptionKey = "simulateAt")
    private @Nullable String at;

    @Option(names = "--search", descriptionKey = "simulateSearch")
    private boolean searchAll;

    @Option(names = "--allow", paramLabel = "CODE", descriptionKey = "simulateAllow")
    private String allowCode = "";

    @Override
    public Integer call() {
        StudyOptions.Opened opened = options.open(terminal);
        Optional<Instant> time = Optional.ofNullable(at).map(text -> OptionValues.time("--at", text, opened.study()));
        Campaign campaign = new CampaignRequest(cases, dynamics, options.out(), transfer, simulator, time, searchAll)
                .open(opened.tables(), opened.study());
        campaign.warnings().forEach(terminal::warn);
        AllowedCommands allowed = new AllowedCommands(StudyFiles.dataFolder());
        if (!allowed.allows(campaign.command()) && allowCode.equals(AllowedCommands.code(campaign.command()))) {
            allowed.allow(campaign.command());
            terminal.say("simulation.allowed", campaign.command().text());
        }
        campaign.requireAllowed(allowed);
        AtomicInteger made = new AtomicInteger();
        try (Interruption interruption = new Interruption(terminal)) {
            CampaignResults results = options.solve(
                            terminal,
                            "simulation.task",
                            campaign.runsLeft(),
                            (solver, onRun) -> interruption.stopping(
                                    spark.on(solver, terminal).simulations(campaign, allowed, run -> {
                                        made.incrementAndGet();
                                        onRun.run();
                                    })))
                    .orElseThrow();
            report(campaign, results, made.get());
            return results.unfinished().isEmpty() ? DONE : FAILED;
        }
    }

    private void report(Campaign campaign, CampaignResults results, int made) {
        results.runs()
                .filter(run -> run.outcome().isFailure())
                .limit(MOST_FAILURES_SHOWN)
                .forEach(run -> terminal.warn(
                        "simulation.failedRun", run.listed().label(), run.transferMw(), campaign.explain(run)));
        terminal.printLine(results.summary().text());
        terminal.print("simulation.made", made, campaign.pointsFile());
        if (!results.unfinished().isEmpty()) {
            terminal.warn("simulation.unfinished", results.unfinished().size());
        }
    }
}

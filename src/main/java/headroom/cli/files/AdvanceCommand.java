package headroom.cli.files;

import headroom.cli.console.StepNotices;
import headroom.cli.console.Subcommand;
import headroom.cli.option.OptionValues;
import headroom.run.files.Overwrites;
import headroom.run.files.PlanFiles;
import headroom.run.files.StudyAdvance;
import headroom.run.files.StudyFiles;
import headroom.run.session.DecisionLog;
import headroom.study.Period;
import headroom.study.Study;
import headroom.study.step.StepState;
import headroom.study.warning.SeriesGaps;
import headroom.table.Table;
import headroom.table.Tables;
import headroom.table.edit.Layers;
import headroom.table.edit.Scenario;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes a study that starts later, from the state that a plan has reached by then. */
@Command(name = "advance")
public final class AdvanceCommand extends Subcommand {
    /** Ten years. */
    private static final double MOST_HOURS = 87_660;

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

    @Override
    public Integer call() {
        OptionValues.requirePositive("--hours", hours);
        Overwrites.refuseInput(plan, to);
        Duration by = Duration.ofSeconds(Math.round(3600 * Math.min(hours, MOST_HOURS)));
        StudyFiles.Loaded loaded = StudyFiles.read(from);
        String name = loaded.scenarioNamed(scenario);
        Study study = loaded.outcome(name).orThrow();
        Tables advanced = StudyAdvance.advance(
                loaded.layers().tables(name), PlanFiles.read(plan, study, name, terminal::warn), by);
        Table log = loaded.layers().base().get(DecisionLog.TABLE);
        StudyFiles.write(Layers.of(log.rows().isEmpty() ? advanced : advanced.with(log)), from, to);
        warnOfGaps(study, by);
        PlanFiles.olderEngineWarning(plan, name).ifPresent(terminal::warn);
        return DONE;
    }

    /** In the steps that the new state was worked out from, and in those of the new study. */
    private void warnOfGaps(Study study, Duration by) {
        Instant now = study.span().start().plus(by);
        Stream<Period> passed =
                study.steps().stream().filter(step -> step.start().isBefore(now));
        Stream<Period> ahead = study.steps().stream()
                .map(step -> new Period(step.start().plus(by), step.end().plus(by)));
        StepNotices notices = new StepNotices();
        Stream.concat(passed, ahead)
                .forEach(step -> SeriesGaps.ofEither(StepState.of(study, step))
                        .forEach(warning -> notices.add(warning.text(), step)));
        notices.print(terminal, study);
    }
}

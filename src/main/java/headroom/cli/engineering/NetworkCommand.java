package headroom.cli.engineering;

import headroom.cli.console.Subcommand;
import headroom.cli.option.OptionValues;
import headroom.cli.option.ReadingOptions;
import headroom.engineering.network.DerivedSet;
import headroom.message.Messages;
import headroom.run.files.StudyFiles;
import headroom.study.Period;
import headroom.study.Study;
import headroom.study.step.StepState;
import headroom.table.edit.Scenario;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints the sets that the topology processor derives, and says when they change. */
@Command(name = "network")
public final class NetworkCommand extends Subcommand {

    @Parameters(paramLabel = "STUDY", descriptionKey = "study")
    private Path path;

    @Option(names = "--from", paramLabel = "TIME")
    private @Nullable String from;

    @Option(names = "--to", paramLabel = "TIME")
    private @Nullable String to;

    @Option(names = "--scenario", paramLabel = "NAME")
    private String scenario = Scenario.BASE;

    @Mixin
    private ReadingOptions reading = new ReadingOptions();

    @Override
    public Integer call() {
        StudyFiles.Loaded loaded = reading.read(terminal, path);
        Study study = terminal.accept(loaded.outcome(loaded.scenarioNamed(scenario)));
        if (study.network().unitBuses().isEmpty()) {
            terminal.warn("network.none");
            return DONE;
        }
        List<String> before = List.of();
        for (Period step : OptionValues.steps(study, from, to)) {
            List<String> lines = DerivedSet.at(StepState.of(study, step)).stream()
                    .map(set -> Messages.text("network.line", set.name(), String.join(" ", set.units()), set.reason()))
                    .toList();
            if (!lines.equals(before)) {
                terminal.print("network.from", study.format(step.start()));
                lines.forEach(line -> terminal.printLine("  " + line));
            }
            before = lines;
        }
        return DONE;
    }
}

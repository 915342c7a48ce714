package headroom.cli.files;

import headroom.cli.console.Subcommand;
import headroom.cli.option.ReadingOptions;
import headroom.run.files.StudyFiles;
import headroom.study.read.StudyReader;
import headroom.table.edit.Scenario;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes a study in another form. */
@Command(name = "convert")
public final class ConvertCommand extends Subcommand {

    @Parameters(index = "0", paramLabel = "FROM", descriptionKey = "study")
    private Path from;

    @Parameters(index = "1", paramLabel = "TO", descriptionKey = "target")
    private Path to;

    @Option(names = "--allow-errors")
    private boolean allowErrors;

    @Mixin
    private ReadingOptions reading = new ReadingOptions();

    @Override
    public Integer call() {
        StudyFiles.Loaded loaded = reading.read(terminal, from);
        StudyReader.ReadResult outcome = loaded.outcome(Scenario.BASE);
        if (allowErrors) {
            terminal.report(outcome.problems());
        } else {
            terminal.accept(outcome);
        }
        StudyFiles.convert(loaded.layers(), from, to);
        return DONE;
    }
}

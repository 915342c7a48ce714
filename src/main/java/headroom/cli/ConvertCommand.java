package headroom.cli;

import headroom.run.files.StudyFiles;
import headroom.study.read.StudyReader;
import headroom.table.Scenario;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes a study in another form. */
@Command(name = "convert", sortOptions = false)
final class ConvertCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(index = "0", paramLabel = "FROM", descriptionKey = "study")
    private Path from;

    @Parameters(index = "1", paramLabel = "TO", descriptionKey = "target")
    private Path to;

    @Option(names = "--allow-errors")
    private boolean allowErrors;

    @Mixin
    private ReadingOptions reading = new ReadingOptions();

    ConvertCommand(Terminal terminal) {
        this.terminal = terminal;
    }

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
        return ExitStatus.DONE;
    }
}

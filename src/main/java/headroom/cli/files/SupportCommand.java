package headroom.cli.files;

import headroom.cli.console.Subcommand;
import headroom.run.files.StudyFiles;
import headroom.support.SupportBundle;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Saves a support bundle. */
@Command(name = "support")
public final class SupportCommand extends Subcommand {

    @Parameters(paramLabel = "FILE", descriptionKey = "bundleFile")
    private Path file;

    @Option(names = "--study", paramLabel = "STUDY", descriptionKey = "bundleStudy")
    private @Nullable Path study;

    @Override
    public Integer call() {
        SupportBundle.write(file, StudyFiles.dataFolder(), Optional.ofNullable(study));
        terminal.say(study == null ? "support.saved" : "support.savedWithStudy", file);
        return DONE;
    }
}

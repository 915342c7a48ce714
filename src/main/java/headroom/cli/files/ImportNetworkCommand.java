package headroom.cli.files;

import headroom.cli.console.Subcommand;
import headroom.network.io.ImportChoices;
import headroom.network.io.NetworkOutlines;
import headroom.network.io.NetworkStudy;
import headroom.run.files.NetworkFiles;
import headroom.run.files.StudyFiles;
import headroom.study.read.StudyReader;
import headroom.table.edit.Layers;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Makes a study from a network file. */
@Command(name = "import-network")
public final class ImportNetworkCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", descriptionKey = "networkFile")
    private Path file;

    @Option(names = "--out", paramLabel = "STUDY", descriptionKey = "networkOut", required = true)
    private Path out;

    @Override
    public Integer call() {
        NetworkStudy study = NetworkFiles.study(file, NetworkOutlines.ofFile(file), ImportChoices.DEFAULT);
        terminal.accept(StudyReader.read(study.tables()));
        study.notes().forEach(terminal::warn);
        StudyFiles.write(Layers.of(study.tables()), file, out);
        return DONE;
    }
}

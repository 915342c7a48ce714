package headroom.cli.files;

import headroom.cli.console.Subcommand;
import headroom.cli.option.OptionValues;
import headroom.cli.option.ReadingOptions;
import headroom.message.UserException;
import headroom.run.export.ModelFiles;
import headroom.run.export.ResultWorkbook;
import headroom.run.files.NetworkFiles;
import headroom.run.files.StudyFiles;
import headroom.run.solve.Formulation;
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

/** Writes the schedule's model, or one reserve's, as MPS; the stored results as a workbook; or the network as XIIDM. */
@Command(name = "export")
public final class ExportCommand extends Subcommand {

    @Parameters(index = "0", paramLabel = "STUDY", descriptionKey = "study")
    private Path path;

    @Parameters(index = "1", paramLabel = "FILE", descriptionKey = "mpsFile")
    private Path file;

    @Option(names = "--reserve", paramLabel = "ID")
    private @Nullable String reserve;

    @Option(names = "--from", paramLabel = "TIME", descriptionKey = "exportFrom")
    private @Nullable String from;

    @Option(names = "--to", paramLabel = "TIME")
    private @Nullable String to;

    @Option(names = "--scenario", paramLabel = "NAME")
    private String scenario = Scenario.BASE;

    @Option(names = "--formulation", paramLabel = "NAME", descriptionKey = "exportFormulation")
    private Formulation formulation = Formulation.TUNED;

    @Mixin
    private ReadingOptions reading = new ReadingOptions();

    @Override
    public Integer call() {
        boolean network = StudyFiles.hasExtension(file, NetworkFiles.XIIDM);
        if (network && (reserve != null || from != null || to != null)) {
            throw new UserException("import.exportOptions");
        } else if (network) {
            StudyFiles.Loaded loaded = reading.read(terminal, path);
            NetworkFiles.export(loaded.layers().tables(loaded.scenarioNamed(scenario)), file);
            return DONE;
        }
        if (StudyFiles.isWorkbook(file)) {
            if (reserve != null || from != null || to != null) {
                throw new UserException("files.modelOptions");
            }
            ResultWorkbook.export(path, StudyFiles.read(path).scenarioNamed(scenario), file);
            return DONE;
        }
        if (!StudyFiles.hasExtension(file, ".mps")) {
            throw new UserException("cli.notMps", file);
        }
        if (reserve == null && from != null) {
            throw new UserException("cli.fromNeedsReserve");
        }
        StudyFiles.Loaded loaded = reading.read(terminal, path);
        Study study = terminal.accept(loaded.outcome(loaded.scenarioNamed(scenario)));
        List<Period> steps = OptionValues.steps(study, from, to);
        if (reserve == null) {
            ModelFiles.writeSchedule(study, steps, file);
        } else if (study.reserves().containsKey(reserve)) {
            ModelFiles.writeReserve(StepState.of(study, steps.get(0)), study.reserve(reserve), formulation, file);
        } else {
            String known = String.join(", ", study.reserves().keySet());
            throw new UserException("cli.noSuchReserve", reserve, known);
        }
        return DONE;
    }
}

package headroom.cli.desk;

import headroom.cli.console.Subcommand;
import headroom.message.UserException;
import headroom.outage.queue.PlanCalendar;
import headroom.outage.queue.PlanSheets;
import headroom.run.export.TableExports;
import headroom.run.files.Overwrites;
import headroom.run.files.StudyFiles;
import headroom.study.Study;
import headroom.table.Tables;
import headroom.table.edit.Scenario;
import java.nio.file.Path;
import java.time.Instant;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes the plan of outages for other programs. */
@Command(name = "export-outages")
public final class ExportOutagesCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "STUDY", descriptionKey = "study")
    private Path path;

    @Parameters(index = "1", paramLabel = "FILE", descriptionKey = "outagePlanFile")
    private Path file;

    @Option(names = "--scenario", paramLabel = "NAME", descriptionKey = "deskScenario")
    private String scenario = Scenario.BASE;

    @Override
    public Integer call() {
        if (!StudyFiles.hasExtension(file, ".xlsx", ".ics", ".csv")) {
            throw new UserException("intake.planFormats", file);
        }
        Overwrites.refuseInput(path, file);
        StudyFiles.Loaded loaded = StudyFiles.read(path);
        String name = loaded.scenarioNamed(scenario);
        Study study = terminal.accept(loaded.outcome(name));
        Tables tables = loaded.layers().tables(name);
        if (StudyFiles.hasExtension(file, ".ics")) {
            TableExports.write(file, PlanCalendar.bytes(study, tables, Instant.now()));
        } else if (StudyFiles.hasExtension(file, ".csv")) {
            TableExports.write(file, TableExports.csv(PlanSheets.plan(study, tables)));
        } else {
            TableExports.write(file, PlanSheets.workbook(study, tables));
        }
        return DONE;
    }
}

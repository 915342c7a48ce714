package headroom.cli.desk;

import headroom.cli.console.Subcommand;
import headroom.message.Message;
import headroom.outage.queue.PlanSheets;
import headroom.run.export.TableExports;
import headroom.run.files.StudyFiles;
import headroom.run.session.DecisionEntry;
import headroom.run.session.DecisionLog;
import headroom.table.edit.Layers;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Lists the study's log of decisions. */
@Command(name = "decisions")
public final class DecisionsCommand extends Subcommand {
    @Parameters(paramLabel = "STUDY", descriptionKey = "study")
    private Path path;

    @Option(names = "--outage", paramLabel = "ID", descriptionKey = "logOutage")
    private @Nullable String name;

    @Option(names = "--out", paramLabel = "FILE", descriptionKey = "logOut")
    private @Nullable Path out;

    @Override
    public Integer call() {
        Layers layers = StudyFiles.read(path).layers();
        List<DecisionEntry> entries =
                name == null ? DecisionLog.entries(layers.base()) : DecisionLog.entries(layers.base(), name);
        for (DecisionEntry entry : entries) {
            Message summary = entry.scenario().isEmpty()
                    ? entry.summary()
                    : Message.of("desk.inScenario", entry.summary(), entry.scenario());
            terminal.printLine(
                    String.join("  ", entry.row().get("entry"), entry.row().get("time"), summary.text()));
            Stream.of(entry.reason(), entry.basis().map(Message::text).orElse(""))
                    .filter(line -> !line.isEmpty())
                    .forEach(line -> terminal.printLine("    " + line));
        }
        if (entries.isEmpty()) {
            terminal.say("desk.noEntries");
        }
        DecisionLog.irregularities(layers).forEach(terminal::warn);
        if (out != null) {
            TableExports.write(out, TableExports.csv(PlanSheets.log(entries)));
        }
        return DONE;
    }
}

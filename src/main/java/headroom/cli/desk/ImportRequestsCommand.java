package headroom.cli.desk;

import headroom.cli.console.Subcommand;
import headroom.cli.option.ReadingOptions;
import headroom.message.Message;
import headroom.message.UserException;
import headroom.outage.queue.ColumnMapping;
import headroom.outage.queue.QueueChoices;
import headroom.outage.queue.QueueField;
import headroom.outage.queue.QueueImport;
import headroom.outage.queue.RowOutcome;
import headroom.outage.queue.RowOutcome.ImportEffect;
import headroom.run.files.ListFile;
import headroom.run.files.Overwrites;
import headroom.run.files.StudyFiles;
import headroom.table.Tables;
import headroom.table.spelling.Ambiguities;
import headroom.table.spelling.DateOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Reads a queue of requests from a file of any source, shows what would change, and changes it if asked. */
@Command(name = "import-requests")
public final class ImportRequestsCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", descriptionKey = "queueFile")
    private Path file;

    @Option(names = "--into", paramLabel = "STUDY", required = true, descriptionKey = "queueInto")
    private Path into;

    @Option(names = "--sheet", paramLabel = "NAME", descriptionKey = "queueSheet")
    private @Nullable String sheet;

    @Option(names = "--column", paramLabel = "COLUMN=FIELD", descriptionKey = "queueColumn")
    private List<String> columns = new ArrayList<>();

    @Option(names = "--equipment", paramLabel = "NAME=IDS", descriptionKey = "queueEquipment")
    private List<String> equipment = new ArrayList<>();

    @Option(names = "--dates", paramLabel = "ORDER")
    private @Nullable DateOrder dates;

    @Option(names = "--encoding", paramLabel = "NAME")
    private @Nullable String encoding;

    @Option(names = "--reopen", descriptionKey = "queueReopen")
    private boolean reopen;

    @Option(names = "--store", descriptionKey = "queueStore")
    private boolean store;

    @Mixin
    private StudyTarget target = new StudyTarget();

    @Override
    public Integer call() {
        if (store && target.out().isPresent()) {
            throw new UserException("intake.storeOrOut");
        }
        target.out().ifPresent(out -> Overwrites.refuseInput(file, out));
        StudyFiles.Loaded loaded = StudyFiles.read(into);
        Tables tables = loaded.layers().tables(target.scenario(loaded));
        QueueChoices choices = new QueueChoices(
                sheet,
                pairs("--column", columns),
                pairs("--equipment", equipment),
                new Ambiguities.Choices(dates, null),
                reopen);
        ListFile source = ColumnMapping.read(file, ReadingOptions.charset(encoding), tables);
        ColumnMapping mapping = ColumnMapping.of(source, tables, choices);
        for (String header : mapping.sheet().columns()) {
            terminal.print(
                    "intake.mapped",
                    header,
                    mapping.field(header).<Object>map(QueueField::word).orElse(Message.of("intake.field.none")));
        }
        QueueImport found = QueueImport.of(
                source, mapping, tables, choices, new AtomicLong(loaded.layers().highestKey())::incrementAndGet);
        found.dateQuestion().filter(question -> dates == null).ifPresent(question -> {
            ReadingOptions.offer(terminal, "--dates", question);
            throw new UserException("intake.chooseDates");
        });

        preview(found);
        if (store || target.out().isPresent()) {
            target.write(into, loaded, found.batch());
        } else {
            terminal.say("intake.previewOnly");
        }
        return found.count(ImportEffect.LEFT_OUT) + found.count(ImportEffect.HELD) > 0 ? RULES_BROKEN : DONE;
    }

    private void preview(QueueImport found) {
        for (RowOutcome row : found.rows()) {
            if (!row.details().isEmpty()) {
                terminal.print(
                        "intake.line",
                        Integer.toString(row.row()),
                        row.ticket(),
                        row.effect().words(),
                        row.detailsText());
            }
        }
        terminal.printLine(found.summary());
        found.unknownEquipment()
                .forEach((name, ids) -> terminal.say(
                        ids.isEmpty() ? "intake.offerName" : "intake.offerIds", name, String.join(", ", ids)));
        if (found.count(ImportEffect.HELD) > 0) {
            terminal.say("intake.offerReopen");
        }
        found.warnings().forEach(terminal::warn);
    }

    private static Map<String, String> pairs(String option, List<String> typed) {
        Map<String, String> pairs = new LinkedHashMap<>();
        for (String pair : typed) {
            int equals = pair.lastIndexOf('=');
            if (equals < 1) {
                throw new UserException("cli.badOption", option, pair, Message.of("intake.needsEquals"));
            }
            pairs.put(
                    pair.substring(0, equals).strip(),
                    pair.substring(equals + 1).strip());
        }
        return pairs;
    }
}

package headroom.ui.files;

import headroom.message.Message;
import headroom.message.Messages;
import headroom.message.UserException;
import headroom.outage.queue.ColumnMapping;
import headroom.outage.queue.QueueChoices;
import headroom.outage.queue.QueueField;
import headroom.outage.queue.QueueImport;
import headroom.outage.queue.RowOutcome.ImportEffect;
import headroom.run.files.ListFile;
import headroom.run.session.StudySession;
import headroom.table.Tables;
import headroom.table.spelling.Ambiguities;
import headroom.table.spelling.DateOrder;
import headroom.ui.editing.DistinctProperty;
import headroom.ui.editing.SingleChoice;
import headroom.ui.figure.StatusMessage;
import headroom.ui.figure.StatusMessages;
import headroom.ui.widget.Tone;
import headroom.ui.workspace.Formats;
import headroom.ui.workspace.LatestTask;
import headroom.ui.workspace.OpenStudy;
import headroom.ui.workspace.UserNotices;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** The choices of an import of requests, and a preview of what each row would change. FX thread. */
final class QueueImportViewModel {
    /** @param example the first cell that is filled */
    record MappedColumn(String header, String example, Optional<QueueField> field) {}

    /** @param found absent if the notes say why */
    record QueuePreview(Optional<QueueImport> found, String summary, StatusMessage notes) {
        static QueuePreview refused(Message reason) {
            return new QueuePreview(Optional.empty(), "", new StatusMessage(Tone.DANGER, reason.text()));
        }
    }

    final SingleChoice<EncodingChoice> encoding = new SingleChoice<>(chosen -> startAfresh(true));
    final SingleChoice<String> sheet = new SingleChoice<>(name -> startAfresh(false));
    final ObservableValue<Boolean> severalSheets = sheet.items.map(sheets -> sheets.size() > 1);
    final AmbiguityChoice<DateOrder> dates = new AmbiguityChoice<>();
    final BooleanProperty reopen = new SimpleBooleanProperty();
    final BooleanProperty touchesDecisions = new SimpleBooleanProperty();
    final ObjectProperty<List<MappedColumn>> columns = new DistinctProperty<>(List.of());

    /** With their suggestions. A name stays here once it has been given a meaning, so that this can be changed. */
    final ObjectProperty<Map<String, List<String>>> unknownNames = new DistinctProperty<>(Map.of());

    final ObservableValue<Boolean> hasUnknownNames = unknownNames.map(names -> !names.isEmpty());
    final ObjectProperty<QueuePreview> preview =
            new SimpleObjectProperty<>(new QueuePreview(Optional.empty(), "", StatusMessage.NONE));

    /** False until the preview shows the current choices. */
    final BooleanProperty canImport = new SimpleBooleanProperty();

    private final OpenStudy study;
    private final LatestTask task;
    private final UserNotices notices;
    private final Path path;
    private final Map<String, String> chosenFields = new LinkedHashMap<>();
    private final Map<String, String> chosenEquipment = new LinkedHashMap<>();
    private @Nullable ListFile file;
    private Tables previewed;
    private int version;

    QueueImportViewModel(OpenStudy study, LatestTask task, UserNotices notices, Path path) {
        this.study = study;
        this.task = task;
        this.notices = notices;
        this.path = path;
        previewed = study.tables();
        encoding.offer(List.of(EncodingChoice.values()));
        dates.answer.value.subscribe((before, after) -> refresh());
        reopen.subscribe((before, after) -> refresh());
        refresh();
    }

    String title() {
        return Messages.text(
                "intake.title",
                path.getFileName(),
                Formats.scenario(study.snapshot().scenario()));
    }

    /** The column that had the field loses it. */
    void map(String header, Optional<QueueField> field) {
        String word = field.map(QueueField::word).orElse("");
        chosenFields.replaceAll((other, own) -> own.equals(word) ? "" : own);
        chosenFields.put(header, word);
        refresh();
    }

    /** @param ids empty to leave the name unknown */
    void name(String written, String ids) {
        if (!ids.strip().equals(meaning(written))) {
            chosenEquipment.put(written, ids.strip());
            chosenEquipment.values().removeIf(String::isEmpty);
            refresh();
        }
    }

    String meaning(String written) {
        return chosenEquipment.getOrDefault(written, "");
    }

    /** Just what the preview shows, into the current scenario, as one edit. */
    void importRequests() {
        QueueImport found = preview.get().found().orElseThrow();
        Tables basis = previewed;
        BiConsumer<StudySession, String> merge = (session, scenario) -> {
            if (!session.tables(scenario).equals(basis)) {
                throw new UserException("intake.studyChanged");
            }
            session.apply(scenario, found.batch());
        };
        study.change(merge, () -> notices.tell(found.summary().text()));
    }

    private void startAfresh(boolean readAgain) {
        if (readAgain) {
            file = null;
            sheet.set(null);
        }
        chosenFields.clear();
        chosenEquipment.clear();
        refresh();
    }

    private void refresh() {
        int asked = ++version;
        canImport.set(false);
        Tables tables = study.tables();
        ListFile known = file;
        Charset charset = encoding.get().charset();
        QueueChoices choices = new QueueChoices(
                sheet.get(),
                new LinkedHashMap<>(chosenFields),
                new LinkedHashMap<>(chosenEquipment),
                new Ambiguities.Choices(dates.answer.get(), null),
                reopen.get());
        Consumer<Runnable> ifLatest = then -> {
            if (asked == version) {
                then.run();
            }
        };
        task.attempt(
                () -> work(known == null ? ColumnMapping.read(path, charset, tables) : known, tables, choices),
                ifLatest,
                reason -> ifLatest.accept(() -> preview.set(QueuePreview.refused(reason))));
    }

    /** Off the FX thread. Returns what to do with the result on it. */
    private Runnable work(ListFile read, Tables tables, QueueChoices choices) {
        ColumnMapping mapping = ColumnMapping.of(read, tables, choices);
        QueuePreview made = preview(read, mapping, tables, choices);
        List<MappedColumn> mapped = mapping.sheet().columns().stream()
                .map(header -> new MappedColumn(
                        header,
                        mapping.sheet()
                                .cells(header)
                                .filter(cell -> !cell.isEmpty())
                                .findFirst()
                                .orElse(""),
                        mapping.field(header)))
                .toList();
        return () -> {
            file = read;
            previewed = tables;
            sheet.items.set(List.copyOf(read.sheets().keySet()));
            sheet.set(mapping.sheet().name());
            columns.set(mapped);
            preview.set(made);
            made.found().ifPresent(this::show);
        };
    }

    private void show(QueueImport found) {
        Map<String, List<String>> names = new LinkedHashMap<>(unknownNames.get());
        names.keySet()
                .removeIf(name -> !chosenEquipment.containsKey(name)
                        && !found.unknownEquipment().containsKey(name));
        names.putAll(found.unknownEquipment());
        unknownNames.set(names);
        touchesDecisions.set(found.count(ImportEffect.HELD) + found.count(ImportEffect.REOPENED) > 0);
        dates.ask(found.dateQuestion());
        canImport.set(!dates.unanswered.get());
    }

    private QueuePreview preview(ListFile read, ColumnMapping mapping, Tables tables, QueueChoices choices) {
        try {
            QueueImport found = QueueImport.of(read, mapping, tables, choices, study::newKey);
            StatusMessage notes = new StatusMessage(Tone.WARNING, StatusMessages.lines(found.warnings()));
            return new QueuePreview(Optional.of(found), found.summary().text(), notes);
        } catch (UserException e) {
            return QueuePreview.refused(e.reason());
        }
    }
}

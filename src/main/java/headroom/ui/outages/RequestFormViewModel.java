package headroom.ui.outages;

import static headroom.message.Messages.text;
import static java.util.Objects.requireNonNull;

import headroom.message.Message;
import headroom.message.Messages;
import headroom.message.UserException;
import headroom.run.session.StudySession;
import headroom.study.OutageRequest;
import headroom.study.read.StudyReader;
import headroom.table.Problem;
import headroom.table.Row;
import headroom.table.Schema;
import headroom.table.edit.Batch;
import headroom.table.edit.Edit;
import headroom.ui.figure.QueueEntry.RowKey;
import headroom.ui.figure.StatusMessage;
import headroom.ui.widget.Tone;
import headroom.ui.workspace.Formats;
import headroom.ui.workspace.Snapshot;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** A new request, or one that is being edited. It is stored only if the study's reader accepts it. FX thread. */
final class RequestFormViewModel {
    static final List<String> TIMES = List.of("preferred", "start", "earliest", "latest");
    private static final List<String> NUMBERS =
            List.of("hours", "derated_mw", "from_hour", "to_hour", "priority", "recall_hours");
    private static final String TABLE = "requests";

    /** What is typed, by the column of {@code requests}. */
    final Map<String, StringProperty> cells = new LinkedHashMap<>();

    final BooleanProperty daily = new SimpleBooleanProperty();
    final BooleanProperty locked = new SimpleBooleanProperty();
    final ObjectProperty<StatusMessage> problem = new SimpleObjectProperty<>(StatusMessage.NONE);
    final BooleanProperty saving = new SimpleBooleanProperty();
    final boolean isNew;

    private final OutagePlanner planner;
    private final long key;
    private final Map<String, String> first = new HashMap<>();

    RequestFormViewModel(OutagePlanner planner, Optional<OutageRequest> edited) {
        this.planner = planner;
        isNew = edited.isEmpty();
        key = edited.map(request -> request.place().rowKey()).orElseGet(planner.study::newKey);
        Snapshot snapshot = planner.study.snapshot();
        Row row = snapshot.tables().get(TABLE).byKey().getOrDefault(key, new Row(key, Map.of()));
        for (String column : Schema.table(TABLE).orElseThrow().columnNames()) {
            String shown = TIMES.contains(column) && row.has(column)
                    ? snapshot.formats().typed(snapshot.sound().parseTime(row.get(column)))
                    : NUMBERS.contains(column) ? Formats.editable(row.get(column)) : row.get(column);
            first.put(column, shown);
            cells.put(column, new SimpleStringProperty(shown));
        }
        if (isNew) {
            cell("id").set(QueueEdits.freeId(planner.entries()));
        }
        daily.set(edited.filter(request -> request.pattern().daily()).isPresent());
        locked.set(edited.filter(OutageRequest::locked).isPresent());
        daily.subscribe((before, now) -> cell("pattern").set(now ? "daily" : ""));
        locked.subscribe((before, now) -> cell("locked").set(now ? "yes" : ""));
    }

    StringProperty cell(String column) {
        return requireNonNull(cells.get(column), column);
    }

    /** @param onSaved called once the study has it */
    void save(Runnable onSaved) {
        Map<String, String> changed = new LinkedHashMap<>();
        cells.forEach((column, typed) -> {
            if (!typed.get().equals(first.get(column))) {
                changed.put(
                        column,
                        NUMBERS.contains(column)
                                ? Formats.withPoint(typed.get())
                                : typed.get().strip());
            }
        });
        if (changed.isEmpty()) {
            onSaved.run();
            return;
        }
        Stream<Edit> edits = isNew
                ? Stream.of(new Edit.InsertRow(TABLE, new Row(key, changed)))
                : changed.entrySet().stream().map(cell -> new Edit.SetCell(TABLE, key, cell.getKey(), cell.getValue()));
        Message label = isNew
                ? Message.of("outages.requestLabel", cell("equipment").get())
                : Message.of("queue.editLabel", cell("id").get());
        Batch batch = new Batch(label, edits.toList());
        saving.set(true);
        planner.study.query((file, scenario) -> refusal(file, scenario, batch), refusal -> {
            saving.set(false);
            problem.set(new StatusMessage(Tone.DANGER, refusal));
            if (refusal.isEmpty()) {
                planner.study.change((file, scenario) -> file.apply(scenario, batch), () -> {
                    planner.chosenKey.set(new RowKey(TABLE, key));
                    onSaved.run();
                });
            }
        });
    }

    /** Why the study cannot take the batch, with each field as the form names it; empty if it can. File thread. */
    private static String refusal(StudySession file, String scenario, Batch batch) {
        try {
            file.requireWritable();
            return StudyReader.read(batch.applyTo(file.tables(scenario))).problems().stream()
                    .filter(found -> found.severity() == Problem.Severity.ERROR)
                    .map(error -> {
                        String field = "queue.field." + error.place().column();
                        String place = error.place().table().equals(TABLE) && Messages.has(field)
                                ? text(field)
                                : error.place().text();
                        return text("queue.problem", place, error.cause());
                    })
                    .limit(4)
                    .collect(Collectors.joining("\n"));
        } catch (UserException e) {
            return e.reason().text();
        }
    }
}

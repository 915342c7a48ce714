package headroom.ui.data.edit;

import headroom.message.Message;
import headroom.message.Messages;
import headroom.run.session.Approvals;
import headroom.run.session.StudySession;
import headroom.table.ColumnType;
import headroom.table.Place;
import headroom.table.Row;
import headroom.table.Schema;
import headroom.table.Tables;
import headroom.table.edit.Batch;
import headroom.table.edit.Edit;
import headroom.ui.editing.CellEdits;
import headroom.ui.editing.Completions;
import headroom.ui.editing.DistinctProperty;
import headroom.ui.editing.DraftCheck;
import headroom.ui.workspace.Navigator;
import headroom.ui.workspace.Navigator.Question;
import headroom.ui.workspace.OpenStudy;
import headroom.ui.workspace.TimeCursor;
import headroom.ui.workspace.Workers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** Makes the edits that the forms and the grid ask for, each as one undo step. FX thread. */
public final class StudyEditor {
    /** A deletion that waits for the user to confirm it, because other cells name the ids that would go. */
    public record PendingDeletion(List<String> ids, List<ScenarioPlace> uses, Batch edits) {
        private static final int MOST_IDS = 5;

        public String warning() {
            String first = String.join(", ", ids.subList(0, Math.min(MOST_IDS, ids.size())));
            return Messages.text("data.inUse", first + (ids.size() > MOST_IDS ? "…" : ""), uses.size());
        }
    }

    public record ScenarioPlace(String scenario, Place place) {}

    public final OpenStudy study;
    public final ObjectProperty<Optional<PendingDeletion>> pendingDeletion = new DistinctProperty<>(Optional.empty());

    /** Set to ask the form that has a table's column to give it the keyboard focus. */
    public final ObjectProperty<Place> focusRequest = new SimpleObjectProperty<>();

    /** Changes with each snapshot, and when the file has taken or refused a cell's text. */
    public final ObservableValue<?> changes;

    private final TimeCursor cursor;
    private final Navigator navigator;
    private final CellEdits cells;
    private final Workers workers;

    public StudyEditor(OpenStudy study, TimeCursor cursor, Navigator navigator, Workers workers) {
        this.study = study;
        this.cursor = cursor;
        this.navigator = navigator;
        this.workers = workers;
        cells = new CellEdits(study);
        changes = Bindings.createObjectBinding(Object::new, study.snapshotProperty(), cells.landed);
        study.snapshotProperty().addListener((property, before, after) -> {
            if (!before.scenario().equals(after.scenario()) || !before.tables().equals(after.tables())) {
                pendingDeletion.set(Optional.empty());
            }
        });
    }

    public ScenarioTable table(String name) {
        return ScenarioTable.of(study.snapshot(), name);
    }

    /** Each control that is typed in keeps one of these. */
    public DraftCheck newDraftCheck() {
        return new DraftCheck(study, workers.latestTask());
    }

    /** As it is stored, or as it will be if an edit is on its way to the file. */
    public String text(EditableCell cell) {
        return cells.text(cell.table().name(), cell.row(), cell.columnName());
    }

    /** Typing over an id renames it wherever it is used. */
    public void set(EditableCell cell, String typed) {
        ScenarioTable table = cell.table();
        Row row = cell.row();
        String text = CellText.typed(cell.column(), typed);
        String old = text(cell);
        if (text.equals(old)) {
            return;
        }
        String name = table.name();
        String rowName = row.get("id").isEmpty()
                ? Messages.text("data.rowOf", name, Integer.toString(table.rowNumber(row)))
                : row.get("id");
        Message label = name.equals("study")
                ? Message.of("data.editSetting", row.get("key"))
                : Message.of("data.editCell", table.title(cell.columnName()), rowName);
        if (cell.column().type() == ColumnType.ID && isRename(table, old, text)) {
            cells.set(name, row, cell.columnName(), text, (file, scenario) -> file.rename(scenario, name, old, text));
        } else if ((name.equals("outages") || name.equals("requests"))
                && cell.columnName().equals("status")) {
            change(table, label, file -> List.of(cell.set(text)));
        } else {
            cells.set(name, row, cell.columnName(), text, label);
        }
    }

    public void clear(ClipboardCells.CellRange range) {
        List<Edit> edits = new ArrayList<>();
        for (Row row : range.selectedRows()) {
            range.selectedColumns()
                    .forEach(column -> edits.add(range.table().cell(row, column).set("")));
        }
        change(range.table(), Message.of("data.clearCells", range.table().name()), file -> edits);
    }

    public void paste(String text, ClipboardCells.CellRange range) {
        Message label = Message.of("data.pasteInto", range.table().name());
        change(range.table(), label, file -> ClipboardCells.paste(text, range, file::newKey));
    }

    /** @param then given the new row's place, once the row shows */
    public void add(String table, Consumer<Place> then) {
        List<String> step = study.steps().stream()
                .skip(cursor.step())
                .limit(1)
                .flatMap(period -> Stream.of(period.start(), period.end()))
                .map(study.formats()::iso)
                .toList();
        add(table, (tables, key) -> NewRows.of(tables, table, key, step), then);
    }

    public void add(String table, BiFunction<Tables, Long, Row> row, Consumer<Place> then) {
        study.commitEditors();
        long key = study.newKey();
        study.change(
                (file, scenario) -> {
                    Tables tables = file.tables(scenario);
                    Edit insertion = new Edit.InsertRow(table, row.apply(tables, key));
                    Batch batch = Batch.of(Message.of("data.addRow", table), insertion);
                    file.apply(scenario, NewRows.withContingencies(tables, batch, file::newKey));
                },
                () -> then.accept(new Place(table, 1, key, "")));
    }

    /** Makes a contingency of each unit that is in none. */
    public void addContingencies() {
        study.commitEditors();
        study.change((file, scenario) -> {
            Tables tables = file.tables(scenario);
            List<Edit> edits = NewRows.unitsInNoContingency(tables).stream()
                    .map(unit -> NewRows.contingency(tables, unit, file.newKey()))
                    .toList();
            file.apply(scenario, new Batch(Message.of("data.guide.contingency.button"), edits));
        });
    }

    /** At once if nothing else names them; otherwise see {@link #pendingDeletion}. */
    public void delete(String table, List<Long> keys) {
        List<Edit> edits =
                keys.stream().<Edit>map(key -> new Edit.DeleteRow(table, key)).toList();
        delete(table, new Batch(Message.of("data.deleteRowsOf", keys.size(), table), edits), Set.copyOf(keys));
    }

    public void confirmDeletion() {
        pendingDeletion.get().map(PendingDeletion::edits).ifPresent(study::apply);
        dropDeletion();
    }

    public void dropDeletion() {
        pendingDeletion.set(Optional.empty());
    }

    public void deleteSeries(String name) {
        Edit removal = new Edit.RemoveColumn("series", name);
        delete("series", Batch.of(Message.of("data.deleteSeriesNamed", name), removal), Set.of());
    }

    /** Edits a table's cells. Nothing here shows what an outage would do, so edits that approve one ask first. */
    private void change(ScenarioTable table, Message label, Function<StudySession, List<Edit>> edits) {
        List<Question> questions = new ArrayList<>();
        study.change(
                (file, scenario) -> {
                    Tables tables = file.tables(scenario);
                    Batch batch = NewRows.withContingencies(tables, new Batch(label, edits.apply(file)), file::newKey);
                    BiConsumer<StudySession, String> store = (session, layer) ->
                            session.apply(layer, batch, table.name(), ClipboardCells.newIds(table, batch));
                    List<String> approved = Approvals.granted(tables, batch);
                    if (approved.isEmpty()) {
                        store.accept(file, scenario);
                    } else {
                        questions.add(new Question(
                                Messages.text("outages.approveMany", approved.size(), approved.get(0)),
                                Messages.text("outages.doubt.inTable"),
                                Messages.text("outages.approveAnyway"),
                                () -> study.change(store)));
                    }
                },
                () -> questions.forEach(navigator::ask));
    }

    /** @param keys of the rows that go, whose own cells do not count as uses */
    private void delete(String table, Batch deletion, Set<Long> keys) {
        study.commitEditors();
        Set<String> used = new LinkedHashSet<>();
        Set<ScenarioPlace> uses = new LinkedHashSet<>();
        BiConsumer<StudySession, String> deleteIfUnused = (file, scenario) -> {
            Tables tables = file.tables(scenario);
            Set<String> gone = new LinkedHashSet<>(Completions.ids(tables, table));
            Completions.ids(deletion.applyTo(tables), table).forEach(gone::remove);
            for (String id : gone) {
                file.snapshot().usages(scenario, table, id).forEach((layer, places) -> {
                    for (Place place : places) {
                        if (!place.table().equals(table) || !keys.contains(place.rowKey())) {
                            used.add(id);
                            uses.add(new ScenarioPlace(layer, place));
                        }
                    }
                });
            }
            if (used.isEmpty()) {
                file.apply(scenario, deletion);
            }
        };
        study.change(deleteIfUnused, () -> {
            PendingDeletion pending = new PendingDeletion(List.copyOf(used), List.copyOf(uses), deletion);
            pendingDeletion.set(used.isEmpty() ? Optional.empty() : Optional.of(pending));
        });
    }

    /** Rows that share an id, as those of one limit do, change theirs one at a time, and so can join another limit. */
    private static boolean isRename(ScenarioTable table, String old, String text) {
        List<String> ids = table.rows().stream().map(row -> row.get("id")).toList();
        boolean joins = Schema.CONDITIONAL_TABLES.contains(table.name()) && ids.contains(text);
        boolean losesOptionalId = text.isEmpty() && table.name().equals("outages");
        return !old.isEmpty() && !losesOptionalId && Collections.frequency(ids, old) <= 1 && !joins;
    }
}

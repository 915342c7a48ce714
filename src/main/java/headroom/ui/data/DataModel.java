package headroom.ui.data;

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
import headroom.table.edit.Scenario;
import headroom.ui.editing.CellEdits;
import headroom.ui.editing.DistinctProperty;
import headroom.ui.workspace.Question;
import headroom.ui.workspace.Snapshot;
import headroom.ui.workspace.Workspace;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;

/** The view model of the editors: what their actions do to the study. FX thread. */
final class DataModel {
    /** A deletion that waits for the user's word, because other cells name what would go. */
    record InUse(List<String> ids, Map<String, List<Place>> usesByScenario, Batch deletion) {}

    private final Workspace workspace;
    private final CellEdits cells;
    private final ObjectProperty<Optional<InUse>> inUse = new DistinctProperty<>(Optional.empty());

    DataModel(Workspace workspace) {
        this.workspace = workspace;
        this.cells = new CellEdits(workspace.study());
        workspace.snapshotProperty().addListener((property, before, after) -> {
            if (!before.scenario().equals(after.scenario()) || !before.tables().equals(after.tables())) {
                inUse.set(Optional.empty());
            }
        });
    }

    Workspace workspace() {
        return workspace;
    }

    ObjectProperty<Optional<InUse>> inUse() {
        return inUse;
    }

    /** Refreshes a visible page after any edit, and any change of its own sources. */
    void whileShown(Node page, Runnable refresh, ObservableValue<?>... sources) {
        workspace.whileShown(
                page,
                refresh,
                Stream.concat(
                                Stream.of(workspace.snapshotProperty(), cells.landed(), page.visibleProperty()),
                                Stream.of(sources))
                        .toArray(ObservableValue<?>[]::new));
    }

    TableState sheet(String table) {
        return sheet(workspace.snapshot(), table);
    }

    /** Any thread. */
    static TableState sheet(Snapshot snapshot, String table) {
        Tables parent = snapshot.scenario().equals(Scenario.BASE)
                ? null
                : snapshot.file()
                        .tables(snapshot.file()
                                .layers()
                                .scenario(snapshot.scenario())
                                .parent());
        return new TableState(table, snapshot.tables(), parent, snapshot.problems());
    }

    String text(TableState sheet, Row row, String column) {
        return cells.text(sheet.name(), row, column);
    }

    /** Typing over an id renames it wherever it is used. */
    void set(TableState sheet, Row row, String column, String typed) {
        String table = sheet.name();
        String text = CellText.typed(sheet.column(row, column), typed);
        String old = text(sheet, row, column);
        if (text.equals(old)) {
            return;
        }
        if (sheet.column(row, column).type() == ColumnType.ID && isRename(sheet, old, text)) {
            cells.set(table, row, column, text, (file, scenario) -> file.rename(scenario, table, old, text));
        } else {
            String name = row.get("id").isEmpty()
                    ? Messages.text("data.rowOf", table, Integer.toString(sheet.rowNumber(row)))
                    : row.get("id");
            Message label = table.equals("study")
                    ? Message.of("data.editSetting", row.get("key"))
                    : Message.of("data.editCell", sheet.title(column), name);
            if (table.equals("outages") && column.equals("status")) {
                change(sheet, file -> Batch.of(label, sheet.cell(row, column).set(text)));
            } else {
                cells.set(table, row, column, text, label);
            }
        }
    }

    void clear(TableState sheet, Transfer.PasteArea target) {
        change(
                sheet,
                file -> new Batch(
                        Message.of("data.clearCells", sheet.name()),
                        target.rows().stream()
                                .limit(target.height())
                                .flatMap(row -> target.columns().stream()
                                        .limit(target.width())
                                        .map(column -> sheet.cell(row, column).set("")))
                                .toList()));
    }

    /** @param then given the new row's key, once the row shows */
    void add(String table, Consumer<Long> then) {
        Snapshot snapshot = workspace.snapshot();
        List<String> step = snapshot.steps().stream()
                .skip(workspace.step())
                .limit(1)
                .flatMap(period -> Stream.of(period.start(), period.end()))
                .map(snapshot.formats()::iso)
                .toList();
        add(table, (tables, key) -> NewRows.of(tables, table, key, step), then);
    }

    void add(String table, BiFunction<Tables, Long, Row> row, Consumer<Long> then) {
        workspace.commitEditors();
        long key = workspace.newKey();
        workspace.change(
                (file, scenario) -> {
                    Tables tables = file.tables(scenario);
                    Batch batch = Batch.of(
                            Message.of("data.addRow", table), new Edit.InsertRow(table, row.apply(tables, key)));
                    file.apply(scenario, NewRows.withContingencies(tables, batch, file::newKey));
                },
                () -> then.accept(key));
    }

    /** Makes a contingency of each unit that is in none. */
    void addContingencies() {
        workspace.commitEditors();
        workspace.change((file, scenario) -> {
            Tables tables = file.tables(scenario);
            file.apply(
                    scenario,
                    new Batch(
                            Message.of("data.guide.contingency.button"),
                            NewRows.unitsInNoContingency(tables).stream()
                                    .map(unit -> NewRows.contingency(tables, unit, file.newKey()))
                                    .toList()));
        });
    }

    /** At once if nothing else names them; otherwise see {@link #inUse}. */
    void delete(String table, List<Row> rows) {
        Set<Long> keys = rows.stream().map(Row::key).collect(Collectors.toCollection(LinkedHashSet::new));
        Batch deletion = new Batch(
                Message.of("data.deleteRowsOf", keys.size(), table),
                keys.stream().<Edit>map(key -> new Edit.DeleteRow(table, key)).toList());
        delete(table, deletion, keys, tables -> {
            Map<Boolean, List<String>> ids = tables.get(table).rows().stream()
                    .collect(Collectors.partitioningBy(
                            row -> keys.contains(row.key()),
                            Collectors.mapping(row -> row.get("id"), Collectors.toList())));
            Set<String> gone = new LinkedHashSet<>(ids.get(true));
            gone.removeAll(new HashSet<>(ids.get(false)));
            return gone;
        });
    }

    void deleteSeries(String name) {
        delete(
                "series",
                Batch.of(Message.of("data.deleteSeriesNamed", name), new Edit.RemoveColumn("series", name)),
                Set.of(),
                tables -> Set.of(name));
    }

    /** A new series is 0 in every row, and a first series starts with the study, so that adding one breaks nothing. */
    void addSeries(String name) {
        workspace.change((file, scenario) -> {
            Tables tables = file.tables(scenario);
            List<Edit> edits = new ArrayList<>(List.of(new Edit.AddColumn("series", name)));
            tables.get("series").rows().forEach(row -> edits.add(new Edit.SetCell("series", row.key(), name, "0")));
            if (edits.size() == 1) {
                String start = tables.get("steps").rows().stream()
                        .map(row -> row.get("start"))
                        .findFirst()
                        .orElse("");
                edits.add(new Edit.InsertRow("series", new Row(file.newKey(), Map.of("time", start, name, "0"))));
            }
            file.apply(scenario, new Batch(Message.of("data.addSeriesNamed", name), edits));
        });
    }

    void paste(String text, TableState sheet, Transfer.PasteArea target) {
        change(
                sheet,
                file -> new Batch(
                        Message.of("data.pasteInto", sheet.name()), Transfer.paste(text, sheet, target, file::newKey)));
    }

    /** Edits a sheet's cells. Nothing here shows what an outage would do, so edits that approve one ask first. */
    private void change(TableState sheet, Function<StudySession, Batch> edits) {
        AtomicReference<Question> asked = new AtomicReference<>();
        workspace.change(
                (file, scenario) -> {
                    Batch batch = NewRows.withContingencies(file.tables(scenario), edits.apply(file), file::newKey);
                    BiConsumer<StudySession, String> store = (session, layer) ->
                            session.apply(layer, batch, sheet.name(), Transfer.newIds(sheet, batch));
                    List<String> approved = Approvals.granted(file.tables(scenario), batch);
                    if (approved.isEmpty()) {
                        store.accept(file, scenario);
                    } else {
                        asked.set(new Question(
                                Messages.text("outages.approveMany", approved.size(), approved.get(0)),
                                Messages.text("outages.doubt.inTable"),
                                Messages.text("outages.approveAnyway"),
                                () -> workspace.change(store)));
                    }
                },
                () -> Optional.ofNullable(asked.get()).ifPresent(workspace::ask));
    }

    private void delete(String table, Batch deletion, Set<Long> keys, Function<Tables, Set<String>> idsGone) {
        workspace.commitEditors();
        AtomicReference<InUse> asked = new AtomicReference<>();
        workspace.change(
                (file, scenario) -> {
                    Set<String> used = new LinkedHashSet<>();
                    Map<String, List<Place>> uses = new LinkedHashMap<>();
                    for (String id : idsGone.apply(file.tables(scenario))) {
                        file.snapshot()
                                .usages(scenario, table, id)
                                .forEach((layer, places) -> places.stream()
                                        .filter(place ->
                                                !(place.table().equals(table) && keys.contains(place.rowKey())))
                                        .forEach(place -> {
                                            used.add(id);
                                            uses.computeIfAbsent(layer, any -> new ArrayList<>())
                                                    .add(place);
                                        }));
                    }
                    uses.replaceAll(
                            (layer, places) -> places.stream().distinct().toList());
                    if (used.isEmpty()) {
                        file.apply(scenario, deletion);
                    } else {
                        asked.set(new InUse(List.copyOf(used), uses, deletion));
                    }
                },
                () -> inUse.set(Optional.ofNullable(asked.get())));
    }

    /** Rows that share an id, as those of one limit do, change theirs one at a time, and so can join another limit. */
    private static boolean isRename(TableState sheet, String old, String text) {
        Function<String, Long> rows = id ->
                sheet.rows().stream().filter(row -> row.get("id").equals(id)).count();
        boolean joins = Schema.CONDITIONAL_TABLES.contains(sheet.name()) && rows.apply(text) > 0;
        return !old.isEmpty() && !(text.isEmpty() && sheet.name().equals("outages")) && rows.apply(old) <= 1 && !joins;
    }
}

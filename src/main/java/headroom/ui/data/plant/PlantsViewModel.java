package headroom.ui.data.plant;

import static headroom.message.Messages.text;

import headroom.study.Study;
import headroom.table.Place;
import headroom.table.Row;
import headroom.table.Schema;
import headroom.table.TableSchema;
import headroom.table.Tables;
import headroom.ui.chart.XyFigure;
import headroom.ui.data.edit.EditableCell;
import headroom.ui.data.edit.NewRows;
import headroom.ui.data.edit.ScenarioTable;
import headroom.ui.data.edit.StudyEditor;
import headroom.ui.data.form.RowListViewModel;
import headroom.ui.data.form.RowListViewModel.RowItem;
import headroom.ui.editing.Completions;
import headroom.ui.editing.DistinctProperty;
import headroom.ui.editing.SingleChoice;
import headroom.ui.workspace.Formats;
import headroom.ui.workspace.TimeCursor;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** The selected plant, or one of its units with its power curve. FX thread. */
public final class PlantsViewModel {
    /** Stands for a unit's key while the plant itself is shown. */
    static final long THE_PLANT = -1;

    final RowListViewModel plants;
    final ObjectProperty<Long> unitKey = new DistinctProperty<>(THE_PLANT);
    final StringProperty summary = new SimpleStringProperty("");

    /** The plant itself, then each of its units. */
    final ObjectProperty<List<RowItem>> parts = new DistinctProperty<>(List.of());

    /** The ids of all the study's units, after an empty one that is selected while no unit is shown. */
    final SingleChoice<String> allUnits =
            new SingleChoice<>(this::goToUnit).named(id -> id.isEmpty() ? text("data.findUnit") : id);

    /** Only one of the two has cells at a time. */
    final ObjectProperty<Map<String, EditableCell>> plantCells = new SimpleObjectProperty<>(Map.of());

    final ObjectProperty<Map<String, EditableCell>> unitCells = new SimpleObjectProperty<>(Map.of());

    /** Empty while the study has errors, or no unit is shown. */
    final ObjectProperty<Optional<XyFigure>> curve = new SimpleObjectProperty<>(Optional.empty());

    final TimeCursor cursor;
    private final StudyEditor editor;

    /** @param plantKey of the selected plant, which the page of configurations shares */
    public PlantsViewModel(StudyEditor editor, TimeCursor cursor, ObjectProperty<Long> plantKey) {
        this.editor = editor;
        this.cursor = cursor;
        plants = new RowListViewModel(plantKey);
    }

    /** Goes to a row or cell of plants or units; false if no form here shows it. */
    public boolean reveal(Place place) {
        if (place.row() == 0 || !select(place.table(), place.rowKey())) {
            return place.row() == 0 && place.column().isEmpty();
        }
        editor.focusRequest.set(place.at(place.column()));
        TableSchema schema = Schema.table(place.table()).orElseThrow();
        return place.column().isEmpty() || schema.column(place.column()).isPresent();
    }

    public void addPlant() {
        editor.add("plants", place -> reveal(place.at("id")));
    }

    public void addUnit() {
        plants.selectedIn(editor.table("plants")).ifPresent(plant -> {
            BiFunction<Tables, Long, Row> unit = (tables, key) -> {
                // A new id of the plant may be on its way to the file.
                Row latest = new ScenarioTable("plants", tables, null, List.of())
                        .row(plant.key())
                        .orElse(plant);
                return NewRows.unit(tables, latest.get("id"), key);
            };
            editor.add("units", unit, place -> reveal(place.at("max_mw")));
        });
    }

    /** Deletes the unit that is shown, or else the plant. */
    void delete() {
        String table = unitKey.get() == THE_PLANT ? "plants" : "units";
        long key = unitKey.get() == THE_PLANT ? plants.selectedKey.get() : unitKey.get();
        editor.delete(table, List.of(key));
    }

    static String detail(Row plant, Tables tables) {
        String id = plant.get("id");
        return text("data.plantDetail", id, NewRows.unitsOf(tables, id).size());
    }

    void refresh() {
        ScenarioTable table = editor.table("plants");
        ScenarioTable units = editor.table("units");
        Tables tables = table.tables;
        allUnits.offer(Stream.concat(Stream.of(""), Completions.ids(tables, "units").stream())
                .toList());
        Predicate<Row> hasProblem = plant -> table.hasProblem(plant)
                || NewRows.unitsOf(tables, plant.get("id")).stream().anyMatch(units::hasProblem);
        plants.show(table, plant -> detail(plant, tables), hasProblem).ifPresent(plant -> show(table, plant, units));
    }

    private void show(ScenarioTable table, Row plant, ScenarioTable units) {
        List<Row> own = NewRows.unitsOf(table.tables, plant.get("id"));
        // Going to another plant while a unit is shown goes to that plant's first unit, so that they can be compared.
        Optional<Row> unit = units.row(unitKey.get())
                .filter(own::contains)
                .or(() -> own.stream().filter(any -> unitKey.get() != THE_PLANT).findFirst());
        unitKey.set(unit.map(Row::key).orElse(THE_PLANT));
        allUnits.set(unit.map(row -> row.get("id")).orElse(""));
        ToDoubleFunction<Row> maxMw = row -> units.cell(row, "max_mw").number();
        double mw = own.stream().mapToDouble(maxMw).sum();
        summary.set(mw > 0 ? text("data.plantSummary", Formats.mw(mw), own.size()) : "");
        List<RowItem> items = new ArrayList<>();
        items.add(new RowItem(THE_PLANT, text("data.thePlant"), "", table.hasProblem(plant)));
        own.forEach(row -> items.add(new RowItem(row.key(), row.get("id"), "", units.hasProblem(row))));
        parts.set(items);
        plantCells.set(unit.isEmpty() ? table.cells(plant) : Map.of());
        unitCells.set(unit.map(units::cells).orElse(Map.of()));
        Optional<Study> study = editor.study.snapshot().study();
        curve.set(study.map(valid -> valid.units().get(allUnits.get()))
                .map(shown -> PowerCurve.of(study.orElseThrow(), cursor.step(), shown)));
    }

    private void goToUnit(String id) {
        rowWithId("units", id).ifPresent(unit -> select("units", unit.key()));
    }

    /** False if there is no such row, or if it is a unit whose plant does not exist. */
    private boolean select(String table, long key) {
        boolean isUnit = table.equals("units");
        Optional<Row> row = editor.table(table).row(key);
        Optional<Row> plant = isUnit ? row.flatMap(unit -> rowWithId("plants", unit.get("plant"))) : row;
        plant.ifPresent(found -> {
            plants.selectedKey.set(found.key());
            unitKey.set(isUnit ? key : THE_PLANT);
        });
        return plant.isPresent();
    }

    private Optional<Row> rowWithId(String table, String id) {
        return editor.table(table).rows().stream()
                .filter(row -> row.get("id").equals(id))
                .findFirst();
    }
}

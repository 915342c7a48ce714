package headroom.ui.data.form;

import static headroom.message.Messages.text;

import headroom.table.Place;
import headroom.table.Row;
import headroom.table.Schema;
import headroom.table.TableSchema;
import headroom.ui.data.edit.CellText;
import headroom.ui.data.edit.EditableCell;
import headroom.ui.data.edit.ScenarioTable;
import headroom.ui.data.edit.StudyEditor;
import headroom.ui.editing.DistinctProperty;
import headroom.ui.workspace.Formats;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** The definition of each reserve, with what it amounts to in words. FX thread. */
public final class ReserveFormViewModel {
    final RowListViewModel reserves = new RowListViewModel(new DistinctProperty<>(0L));
    final StringProperty summary = new SimpleStringProperty("");
    final ObjectProperty<Map<String, EditableCell>> cells = new SimpleObjectProperty<>(Map.of());
    final TableSchema schema = Schema.table("reserves").orElseThrow();
    private final StudyEditor editor;

    public ReserveFormViewModel(StudyEditor editor) {
        this.editor = editor;
    }

    /** Goes to a row or cell; false if the form does not show it. */
    public boolean reveal(Place place) {
        reserves.selectedKey.set(place.rowKey());
        editor.focusRequest.set(place.at(place.column()));
        return place.column().isEmpty()
                || (place.row() > 0 && schema.column(place.column()).isPresent());
    }

    public void add() {
        editor.add("reserves", place -> reveal(place.at("id")));
    }

    void delete() {
        editor.delete("reserves", List.of(reserves.selectedKey.get()));
    }

    void refresh() {
        ScenarioTable table = editor.table("reserves");
        Function<Row, String> detail =
                row -> text("data.reserveDetail", table.cell(row, "direction").shown(), deadline(row));
        reserves.show(table, detail, table::hasProblem).ifPresent(row -> {
            String meaning = text(
                    row.get("direction").equalsIgnoreCase("down") ? "data.reserveDown" : "data.reserveUp",
                    deadline(row),
                    row.get("requirement").isEmpty() ? "0" : CellText.excerpt(row.get("requirement")));
            String sustain = table.cell(row, "sustain_minutes").shown();
            summary.set(sustain.isEmpty() ? meaning : meaning + " " + text("data.reserveSustained", sustain));
            cells.set(table.cells(row));
        });
    }

    private static String deadline(Row reserve) {
        String minutes = reserve.get("minutes");
        String key = minutes.isEmpty() ? "data.noDeadline" : minutes.equals("0") ? "data.atOnce" : "data.within";
        return text(key, Formats.editable(minutes));
    }
}

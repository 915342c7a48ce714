package headroom.ui.data.form;

import headroom.table.Place;
import headroom.table.Row;
import headroom.table.Schema;
import headroom.ui.data.edit.EditableCell;
import headroom.ui.data.edit.ScenarioTable;
import headroom.ui.data.edit.StudyEditor;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;

/** The study's settings, each as the cell that holds its value. FX thread. */
public final class SettingsViewModel {
    public final ObjectProperty<Map<String, EditableCell>> cells = new SimpleObjectProperty<>(Map.of());
    private final StudyEditor editor;
    private final Map<String, Long> spareKeys = new HashMap<>();

    public SettingsViewModel(StudyEditor editor) {
        this.editor = editor;
    }

    /** Goes to a setting; false if the form does not show the place. */
    public boolean reveal(Place place) {
        // The one error of the whole table is a missing load centre.
        Optional<Row> row = editor.table("study").row(place.rowKey());
        String setting = place.row() == 0
                ? "load_centre"
                : row.map(SettingsViewModel::setting).orElse("");
        editor.focusRequest.set(place.at(setting));
        return Schema.SETTINGS.column(setting).isPresent() && !place.column().equals("key");
    }

    /** A setting that was never given stands in a new row, which is added when it is first edited. */
    public void refresh() {
        ScenarioTable table = editor.table("study");
        Map<String, EditableCell> shown = new HashMap<>();
        table.rows().forEach(row -> shown.putIfAbsent(setting(row), table.cell(row, "value")));
        for (String setting : Schema.SETTINGS.columnNames()) {
            long key = spareKeys.computeIfAbsent(setting, any -> editor.study.newKey());
            shown.putIfAbsent(setting, table.cell(new Row(key, Map.of("key", setting)), "value"));
        }
        cells.set(shown);
    }

    private static String setting(Row row) {
        return row.get("key").toLowerCase(Locale.ROOT);
    }
}

package headroom.outage.queue;

import headroom.table.Row;
import headroom.table.Tables;
import headroom.table.edit.Edit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongSupplier;

/** The table {@code import_names}: what the headers and the equipment of earlier imports stood for. */
record RememberedNames(Tables tables, String kind) {
    private static final String TABLE = "import_names";

    static RememberedNames ofColumns(Tables tables) {
        return new RememberedNames(tables, "column");
    }

    static RememberedNames ofEquipment(Tables tables) {
        return new RememberedNames(tables, "equipment");
    }

    Optional<String> meaning(String written) {
        return row(written).map(row -> row.get("meaning"));
    }

    List<Edit> remember(Map<String, String> meanings, LongSupplier newKey) {
        List<Edit> edits = new ArrayList<>();
        meanings.forEach((written, meaning) -> {
            Row known = row(written).orElse(null);
            if (known == null) {
                Map<String, String> cells = Map.of("kind", kind, "written", written, "meaning", meaning);
                edits.add(new Edit.InsertRow(TABLE, new Row(newKey.getAsLong(), cells)));
            } else if (!known.get("meaning").equals(meaning)) {
                edits.add(new Edit.SetCell(TABLE, known.key(), "meaning", meaning));
            }
        });
        return edits;
    }

    private Optional<Row> row(String written) {
        return tables.get(TABLE).rows().stream()
                .filter(row -> row.get("kind").equalsIgnoreCase(kind)
                        && row.get("written").equalsIgnoreCase(written))
                .findFirst();
    }
}

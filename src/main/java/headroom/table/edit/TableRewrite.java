package headroom.table.edit;

import headroom.table.Row;
import headroom.table.Table;
import headroom.table.Tables;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;

/** Changes the cells of a study's tables wholesale, for making one study out of another. */
public final class TableRewrite {
    private TableRewrite() {}

    public static Tables eachRow(Tables tables, String table, UnaryOperator<Row> change) {
        return withRows(
                tables, table, tables.get(table).rows().stream().map(change).toList());
    }

    /** Rows made from cells, with new keys. */
    public static Tables withCells(Tables tables, String table, List<Map<String, String>> cells) {
        List<Row> rows = new ArrayList<>();
        cells.forEach(own -> rows.add(new Row(rows.size() + 1L, own)));
        return withRows(tables, table, rows);
    }

    /** Adds any column that the rows have and the table lacks. */
    private static Tables withRows(Tables tables, String table, List<Row> rows) {
        Set<String> columns = new LinkedHashSet<>(tables.get(table).columns());
        columns.addAll(new TreeSet<>(
                rows.stream().flatMap(row -> row.cells().keySet().stream()).toList()));
        boolean absent = rows.isEmpty() && !tables.byName().containsKey(table);
        return absent ? tables : tables.with(new Table(table, List.copyOf(columns), rows));
    }

    public static Tables withSetting(Tables tables, String key, String value) {
        List<Map<String, String>> cells = new ArrayList<>(tables.get("study").rows().stream()
                .filter(row -> !row.get("key").equalsIgnoreCase(key))
                .map(Row::cells)
                .toList());
        cells.add(Map.of("key", key, "value", value));
        return withCells(tables, "study", cells);
    }
}

package headroom.store.text;

import headroom.table.Column;
import headroom.table.ColumnType;
import headroom.table.Row;
import headroom.table.Schema;
import headroom.table.Table;
import headroom.table.TableSchema;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** What the schema says of names and cells found in a file. */
public final class Columns {
    /** Holds each row's key, where a file needs it. */
    public static final String KEY = "_key";

    private Columns() {}

    /** The schema's spelling of a table's name, or the name as it is. */
    public static String tableName(String found) {
        String plain = plain(found);
        return Schema.table(plain).isPresent() || ScenarioTables.NAMES.contains(plain) ? plain : found;
    }

    /** The schema's spelling of a header, whatever its case, spaces and brackets, or the header as it is. */
    public static String name(String table, String header) {
        return known(table).contains(plain(header)) ? plain(header) : trimmed(header);
    }

    public static List<String> known(String table) {
        return Schema.table(table).map(TableSchema::columnNames).orElseGet(() -> ScenarioTables.columns(table));
    }

    /** Text, for a cell that the schema does not know. */
    public static ColumnType type(String table, Row row, String column) {
        return described(table, row, column).map(Column::type).orElse(ColumnType.TEXT);
    }

    /** A scenario's new value for a cell is of that cell's kind. */
    public static Optional<Column> described(String table, Row row, String column) {
        if (table.equals(ScenarioTables.EDITS) && column.equals("value")) {
            return Schema.table(row.get("table"))
                    .filter(schema -> row.get("edit").equalsIgnoreCase("set"))
                    .flatMap(schema -> schema.column(row.get("column")));
        }
        return Schema.table(table).flatMap(schema -> Schema.cell(schema, row, column));
    }

    /** Whether Headroom uses the column's cells. */
    static boolean isKnown(String table, String column) {
        return known(table).contains(column)
                || Schema.table(table).flatMap(schema -> schema.column(column)).isPresent();
    }

    /** @param change gives a filled cell's new text, or null to keep it */
    static Table rewritten(Table table, BiFunction<Row, String, @Nullable String> change) {
        List<Row> rows = new ArrayList<>();
        for (Row row : table.rows()) {
            Map<String, String> changed = new HashMap<>();
            for (String column : row.cells().keySet()) {
                String text = change.apply(row, column);
                if (text != null) {
                    changed.put(column, text);
                }
            }
            if (!changed.isEmpty()) {
                row.cells().forEach(changed::putIfAbsent);
            }
            rows.add(changed.isEmpty() ? row : new Row(row.key(), row.sourceRow(), changed));
        }
        return new Table(table.name(), table.columns(), rows);
    }

    public static boolean isNumeric(ColumnType type) {
        return type == ColumnType.NUMBER || type == ColumnType.INTEGER || type == ColumnType.VALUE;
    }

    public static boolean isNumeric(Table table, Row row, String column) {
        return isNumeric(type(table.name(), row, column));
    }

    /** Without the spaces around it, no-break and zero-width ones included. */
    public static String trimmed(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isSpace(text.charAt(start))) {
            start++;
        }
        while (end > start && isSpace(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    private static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT;
    }

    private static String plain(String name) {
        String lower = trimmed(name).toLowerCase(Locale.ROOT).replace('³', '3');
        return lower.replaceAll("[/)\\]]", "").replaceAll("[\\s\\h(\\[-]+", "_");
    }
}

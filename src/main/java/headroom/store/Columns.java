package headroom.store;

import headroom.table.Column;
import headroom.table.ColumnType;
import headroom.table.Row;
import headroom.table.Schema;
import headroom.table.TableSchema;
import java.util.List;
import java.util.Locale;

/** What the schema says of names and cells found in a file. */
final class Columns {
    /** Holds each row's key, where a file needs it. */
    static final String KEY = "_key";

    private Columns() {}

    /** The schema's spelling of a table's name, or the name as it is. */
    static String tableName(String found) {
        String plain = plain(found);
        return Schema.table(plain).isPresent() || ScenarioTables.NAMES.contains(plain) ? plain : found;
    }

    /** The schema's spelling of a header, whatever its case and spaces, or the header as it is. */
    static String name(String table, String header) {
        return known(table).contains(plain(header)) ? plain(header) : trimmed(header);
    }

    static List<String> known(String table) {
        return Schema.table(table).map(TableSchema::columnNames).orElseGet(() -> ScenarioTables.columns(table));
    }

    /** Text, for a cell that the schema does not know. */
    static ColumnType type(String table, Row row, String column) {
        return Schema.table(table)
                .flatMap(schema -> Schema.cell(schema, row, column))
                .map(Column::type)
                .orElse(ColumnType.TEXT);
    }

    static boolean isNumeric(ColumnType type) {
        return type == ColumnType.NUMBER || type == ColumnType.INTEGER || type == ColumnType.VALUE;
    }

    /** Without the spaces around it, no-break and zero-width ones included. */
    static String trimmed(String text) {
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
        return trimmed(name).toLowerCase(Locale.ROOT).replaceAll("[\\s\\h-]+", "_");
    }
}

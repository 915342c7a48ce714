package headroom.table;

import java.util.List;

/** One table's text. It keeps columns that the schema does not know, so that converting a study loses nothing. */
public record Table(String name, List<String> columns, List<Row> rows) implements java.io.Serializable {
    public Table {
        columns = List.copyOf(columns);
        rows = List.copyOf(rows);
    }

    /** A table with no rows and the schema's columns. */
    public static Table empty(String name) {
        return new Table(name, Schema.table(name).map(TableSchema::columnNames).orElse(List.of()), List.of());
    }

    /** The number by which messages name the row at an index: as in a spreadsheet, the header is row 1. */
    public int rowNumber(int index) {
        int sourceRow = rows.get(index).sourceRow();
        return sourceRow > 0 ? sourceRow : index + 2;
    }
}

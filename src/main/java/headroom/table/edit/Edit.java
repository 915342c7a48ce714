package headroom.table.edit;

import headroom.table.Row;

/** One change to a study's text. Rows are named by their keys, so an edit keeps its meaning when rows move. */
public sealed interface Edit {
    /** In place of the key of the row to stand before: after the last row. */
    long END = -1;

    String table();

    /** Adds the column if the table lacks it. Empty text clears the cell. */
    record SetCell(String table, long key, String column, String text) implements Edit {}

    /** The row's key must be one that no layer of the study uses. */
    record InsertRow(String table, Row row, long beforeKey) implements Edit {
        public InsertRow(String table, Row row) {
            this(table, row, END);
        }
    }

    record DeleteRow(String table, long key) implements Edit {}

    record MoveRow(String table, long key, long beforeKey) implements Edit {}

    /** @param beforeColumn empty for after the last column */
    record AddColumn(String table, String column, String beforeColumn) implements Edit {
        public AddColumn(String table, String column) {
            this(table, column, "");
        }
    }

    record RemoveColumn(String table, String column) implements Edit {}

    /** Changes the header alone, not the cells that name the column. */
    record RenameColumn(String table, String column, String newName) implements Edit {}
}

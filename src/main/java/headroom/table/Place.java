package headroom.table;

import headroom.message.Message;
import java.io.Serializable;

/**
 * Where something stands in a study.
 *
 * @param row as {@link Table#rowNumber} gives it; 0 for the whole table
 * @param rowKey the row's key; meaningless where {@code row} is 0
 * @param column empty for the whole row
 */
public record Place(String table, int row, long rowKey, String column) implements Serializable {
    /** Of the units that a schedule fixes, which stand in no table. */
    public static final Place SCHEDULE = new Place("schedule", 0, -1, "");

    public static Place of(String table) {
        return new Place(table, 0, 0, "");
    }

    public Place at(String otherColumn) {
        return new Place(table, row, rowKey, otherColumn);
    }

    public boolean isSameRow(Place other) {
        return row > 0 && other.row > 0 && rowKey == other.rowKey && table.equals(other.table);
    }

    public String text() {
        return message().text();
    }

    public Message message() {
        if (equals(SCHEDULE)) {
            return Message.of("solve.plan");
        }
        String key = (row > 0 ? "Row" : "") + (column.isEmpty() ? "" : "Column");
        return Message.of("study.place" + key, table, Integer.toString(row), column);
    }
}

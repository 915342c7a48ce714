package headroom.table.edit;

/**
 * One way in which two versions of a study differ.
 *
 * @param rowKey meaningless for a column
 * @param rowName the row's id, key or time, or else its first cells; empty for a column
 * @param column empty for a whole row
 * @param before the cell's text, or all the cells of a removed row
 * @param after the cell's text, or all the cells of an added row
 */
public record Difference(
        DifferenceKind kind, String table, long rowKey, String rowName, String column, String before, String after) {
    public enum DifferenceKind {
        CELL_CHANGED,
        ROW_ADDED,
        ROW_REMOVED,
        ROW_MOVED,
        COLUMN_ADDED,
        COLUMN_REMOVED
    }
}

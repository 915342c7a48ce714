package headroom.table;

/** What a cell may hold. */
public enum ColumnType {
    /** The row's own id. */
    ID,
    TEXT,
    NUMBER,
    INTEGER,
    /** A number, a series name, or arithmetic on those. */
    VALUE,
    TIME,
    YES_NO,
    /** One of the column's options. */
    CHOICE,
    /** Some of the column's options, separated by spaces. */
    CHOICES,
    /** The id of a row in one of the tables that the column's options name. */
    REFERENCE,
    /** Such ids, separated by spaces. */
    REFERENCES,
    EXPRESSION,
    HYDROGRAPH,
    /** Ranges such as {@code 120..180}, separated by spaces. */
    RANGES
}

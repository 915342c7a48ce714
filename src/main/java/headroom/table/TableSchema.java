package headroom.table;

import java.util.List;
import java.util.Optional;

/** The description of one table, which drives its files, its validation and its editor. */
public record TableSchema(String name, boolean required, List<Column> columns) {
    public TableSchema {
        columns = List.copyOf(columns);
    }

    /** A known column. In {@code series}, every other column is a series of numbers. */
    public Optional<Column> column(String columnName) {
        for (Column column : columns) {
            if (column.name().equals(columnName)) {
                return Optional.of(column);
            }
        }
        boolean isSeries = name.equals("series");
        return isSeries ? Optional.of(Column.of(columnName, ColumnType.NUMBER).mandatory()) : Optional.empty();
    }

    public List<String> columnNames() {
        return columns.stream().map(Column::name).toList();
    }
}

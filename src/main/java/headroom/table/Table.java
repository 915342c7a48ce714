package headroom.table;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One table's text. It keeps columns that the schema does not know, so that converting a study loses nothing. */
public record Table(String name, List<String> columns, List<Row> rows) implements Serializable {
    private static final Pattern STARTS_AS_NUMBER = Pattern.compile("[-+−(]?[.,]?\\p{Nd}");

    public Table {
        columns = List.copyOf(columns);
        rows = List.copyOf(rows);
    }

    /** A table with no rows and the schema's columns. */
    public static Table empty(String name) {
        return new Table(name, Schema.table(name).map(TableSchema::columnNames).orElse(List.of()), List.of());
    }

    /** Whether a column has text and no number: among series, it is one of remarks. */
    public boolean holdsOnlyWords(String column) {
        return rows.stream().anyMatch(row -> row.has(column))
                && cells(column).map(STARTS_AS_NUMBER::matcher).noneMatch(Matcher::lookingAt);
    }

    public Stream<String> cells(String column) {
        return rows.stream().map(row -> row.get(column));
    }

    /** The number by which messages name the row at an index: as in a spreadsheet, the header is row 1. */
    public int rowNumber(int index) {
        int sourceRow = rows.get(index).sourceRow();
        return sourceRow > 0 ? sourceRow : index + 2;
    }

    /** Of the cell at an index; with an empty column, of the whole row. */
    public Place place(int index, String column) {
        return new Place(name, rowNumber(index), rows.get(index).key(), column);
    }

    public Map<Long, Row> byKey() {
        return rows.stream().collect(Collectors.toMap(Row::key, row -> row));
    }

    /** In the table of settings, the value of the first row with this key. */
    public Optional<String> setting(String key) {
        Stream<Row> keyed = rows().stream().filter(row -> row.get("key").equalsIgnoreCase(key));
        return keyed.findFirst().map(row -> row.get("value"));
    }

    /** The rows that have exactly this text in a column. */
    public Stream<Row> rowsWith(String column, String text) {
        return rows.stream().filter(row -> row.get(column).equals(text));
    }
}

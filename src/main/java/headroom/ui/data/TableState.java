package headroom.ui.data;

import headroom.message.Messages;
import headroom.study.Cells;
import headroom.table.Column;
import headroom.table.ColumnType;
import headroom.table.Problem;
import headroom.table.Row;
import headroom.table.Schema;
import headroom.table.Table;
import headroom.table.TableSchema;
import headroom.table.Tables;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One table of a scenario, with what is wrong in it and what the scenario changed. It never changes; any thread. */
final class TableState {
    private final Tables tables;
    private final Table table;
    private final TableSchema schema;
    private final Map<Long, Integer> indices = new HashMap<>();
    private final @Nullable Map<Long, Row> parentRows;
    private final Map<CellId, Problem> problemsByCell = new HashMap<>();
    private final List<Problem> problems;

    /** @param parent the tables that the scenario is built on; absent for the base */
    TableState(String name, Tables tables, @Nullable Tables parent, List<Problem> allProblems) {
        this.tables = tables;
        table = tables.get(name);
        schema = Schema.table(name).orElse(new TableSchema(name, false, List.of()));
        table.rows().forEach(row -> indices.put(row.key(), indices.size()));
        parentRows = parent == null
                ? null
                : parent.get(name).rows().stream().collect(Collectors.toMap(Row::key, row -> row));
        problems = allProblems.stream()
                .filter(problem -> problem.place().table().equals(name))
                .toList();
        problems.stream()
                .filter(problem -> problem.place().row() > 0)
                .forEach(problem -> problemsByCell.putIfAbsent(CellId.of(problem.place()), problem));
    }

    String name() {
        return table.name();
    }

    Tables tables() {
        return tables;
    }

    List<Row> rows() {
        return table.rows();
    }

    List<Problem> problems() {
        return problems;
    }

    /** Those of the format, whether the table has them yet or not, then any others. */
    List<String> columns() {
        return Stream.concat(schema.columnNames().stream(), table.columns().stream())
                .distinct()
                .toList();
    }

    /** In the reader's language. A column that the format does not know, such as a series, keeps its name. */
    String title(String column) {
        return Stream.of("column.title." + name() + "." + column, "column.title." + column)
                .filter(key -> schema.columnNames().contains(column) && Messages.has(key))
                .findFirst()
                .map(Messages::text)
                .orElse(column);
    }

    /** A cell's text in the reader's language. */
    String shown(Row row, String column) {
        return CellText.shown(column(row, column), row.get(column));
    }

    Optional<Row> row(long key) {
        return Optional.ofNullable(indices.get(key)).map(table.rows()::get);
    }

    /** As messages name it. */
    int rowNumber(Row row) {
        return table.rowNumber(indices.getOrDefault(row.key(), 0));
    }

    CellId cell(Row row, String column) {
        return new CellId(name(), row.key(), column);
    }

    /** A column that the format does not know holds text. */
    Column column(Row row, String column) {
        return Schema.cell(schema, row, column).orElse(new Column(column, ColumnType.TEXT, false, List.of()));
    }

    Optional<Problem> problem(Row row, String column) {
        return Optional.ofNullable(problemsByCell.get(cell(row, column)));
    }

    boolean hasProblem(Row row) {
        return !problemsByCell.isEmpty()
                && Stream.concat(columns().stream(), Stream.of(""))
                        .anyMatch(column -> problem(row, column).isPresent());
    }

    /** Says how the scenario changed the cell, if it did. */
    Optional<String> change(Row row, String column) {
        if (parentRows == null) {
            return Optional.empty();
        }
        Row before = parentRows.get(row.key());
        if (before == null) {
            return Optional.of(Messages.text("data.addedByScenario"));
        }
        String was = before.get(column);
        return was.equals(row.get(column))
                ? Optional.empty()
                : Optional.of(Messages.text(
                        was.isEmpty() ? "data.filledByScenario" : "data.changedByScenario",
                        CellText.excerpt(shown(before, column))));
    }

    String help(Row row, String column) {
        String key =
                "schema." + name() + "." + (name().equals("study") && column.equals("value") ? row.get("key") : column);
        return Messages.has(key) ? Messages.text(key) : "";
    }

    /**
     * The rows that hold every word of the filter, in the order of a column: numbers by size, and empty cells last.
     *
     * @param sortColumn empty for the table's own order
     */
    List<Row> arranged(String filter, String sortColumn, boolean descending) {
        record Keyed(Row row, String text, double number) {}
        List<String> words = Cells.words(filter.toLowerCase(Locale.ROOT));
        Stream<Row> shown = rows().stream()
                .filter(row -> words.stream()
                        .allMatch(word -> row.cells().keySet().stream()
                                .flatMap(column -> Stream.of(row.get(column), shown(row, column)))
                                .anyMatch(text -> text.toLowerCase(Locale.ROOT).contains(word))));
        if (sortColumn.isEmpty()) {
            return shown.toList();
        }
        Comparator<Keyed> order =
                Comparator.comparingDouble(Keyed::number).thenComparing(Keyed::text, String.CASE_INSENSITIVE_ORDER);
        return shown.map(row -> new Keyed(
                        row, row.get(sortColumn), CellText.number(column(row, sortColumn), row.get(sortColumn))))
                .sorted(Comparator.<Keyed, Boolean>comparing(
                                keyed -> keyed.text().isEmpty())
                        .thenComparing(descending ? order.reversed() : order))
                .map(Keyed::row)
                .toList();
    }
}

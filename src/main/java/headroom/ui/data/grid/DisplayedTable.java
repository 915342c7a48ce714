package headroom.ui.data.grid;

import static headroom.message.Messages.text;

import headroom.study.Cells;
import headroom.table.Problem;
import headroom.table.Row;
import headroom.ui.data.edit.ClipboardCells;
import headroom.ui.data.edit.EditableCell;
import headroom.ui.data.edit.ScenarioTable;
import headroom.ui.figure.StatusMessage;
import headroom.ui.widget.Tone;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A table as the grid shows it: filtered, sorted, and with a width for each column. It never changes; any thread. */
record DisplayedTable(ScenarioTable table, SortOrder order, List<Row> rows, List<String> columns, List<Double> widths) {
    private static final int MEASURED_ROWS = 400;
    private static final double CHARACTER_WIDTH = 8.4;
    private static final double NARROWEST = 76;
    private static final double WIDEST = 250;

    /** @param column empty for the table's own order */
    record SortOrder(String column, boolean descending) {
        static final SortOrder NONE = new SortOrder("", false);

        /** Clicks on one heading give ascending order, then descending, then the table's own. */
        SortOrder afterClickOn(String clicked) {
            return !column.equals(clicked)
                    ? new SortOrder(clicked, false)
                    : descending ? NONE : new SortOrder(column, true);
        }
    }

    /** The rows that hold every word of the filter. Numbers are sorted by size, and empty cells come last. */
    static DisplayedTable of(ScenarioTable table, String filter, SortOrder order) {
        record SortKey(Row row, String text, double number) {}
        List<String> words = Cells.words(filter.toLowerCase(Locale.ROOT));
        Stream<Row> rows =
                table.rows().stream().filter(row -> words.stream().allMatch(word -> holds(table, row, word)));
        if (!order.column.isEmpty()) {
            Comparator<SortKey> ascending = Comparator.comparingDouble(SortKey::number)
                    .thenComparing(SortKey::text, String.CASE_INSENSITIVE_ORDER);
            Comparator<SortKey> emptyLast =
                    Comparator.comparing(key -> key.text().isEmpty());
            String column = order.column;
            rows = rows.map(row -> new SortKey(
                            row, row.get(column), table.cell(row, column).number()))
                    .sorted(emptyLast.thenComparing(order.descending ? ascending.reversed() : ascending))
                    .map(SortKey::row);
        }
        List<Double> widths = table.columns().stream()
                .map(column -> table.rows().stream()
                        .limit(MEASURED_ROWS)
                        .mapToInt(row -> table.cell(row, column).shown().length())
                        .reduce(table.title(column).length() + 1, Math::max))
                .map(characters -> Math.max(NARROWEST, Math.min(WIDEST, Math.ceil(20 + CHARACTER_WIDTH * characters))))
                .toList();
        return new DisplayedTable(table, order, rows.toList(), table.columns(), widths);
    }

    /** -1 if it is not shown. */
    int indexOf(long key) {
        return rows.stream().map(Row::key).toList().indexOf(key);
    }

    EditableCell cell(int row, int column) {
        return table.cell(rows.get(row), columns.get(column));
    }

    String heading(int column) {
        String name = columns.get(column);
        return table.title(name) + (!order.column.equals(name) ? "" : order.descending ? " ↓" : " ↑");
    }

    boolean isSeries() {
        return table.name().equals("series");
    }

    boolean lacksRows() {
        return table.rows().isEmpty() && !columns.isEmpty();
    }

    String rowCount() {
        int all = table.rows().size();
        return text(rows.size() == all ? "data.rows" : "data.someRows", all, rows.size());
    }

    /** The first few that lie in no one row. An empty table says what to do next instead. */
    StatusMessage problems() {
        List<Problem> problems = table.rows().isEmpty() ? List.of() : table.tableProblems;
        return new StatusMessage(
                problems.stream().anyMatch(Problem::isError) ? Tone.DANGER : Tone.WARNING,
                problems.stream().limit(3).map(Problem::text).collect(Collectors.joining("\n")));
    }

    /** From the last cell back to the first, so that the view does not scroll. */
    GridSelection all() {
        return new GridSelection(rows.size(), columns.size(), 0, 0).within(rows.size(), columns.size());
    }

    ClipboardCells.CellRange range(GridSelection selection) {
        return new ClipboardCells.CellRange(
                table,
                rows.subList(Math.min(rows.size(), selection.top()), rows.size()),
                columns.subList(Math.min(columns.size(), selection.left()), columns.size()),
                Math.min(rows.size(), selection.height()),
                Math.min(columns.size(), selection.width()));
    }

    private static boolean holds(ScenarioTable table, Row row, String word) {
        return row.cells().keySet().stream()
                .flatMap(column ->
                        Stream.of(row.get(column), table.cell(row, column).shown()))
                .anyMatch(text -> text.toLowerCase(Locale.ROOT).contains(word));
    }
}

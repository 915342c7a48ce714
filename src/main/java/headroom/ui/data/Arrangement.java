package headroom.ui.data;

import headroom.table.Row;
import java.util.List;
import java.util.stream.IntStream;

/** A table as a grid shows it: filtered, sorted, and with a width for each column. It never changes; any thread. */
record Arrangement(TableState sheet, List<Row> rows, List<String> columns, List<Double> widths) {
    private static final int MEASURED_ROWS = 400;
    private static final double CHARACTER_WIDTH = 8.4;
    private static final double NARROWEST = 76;
    private static final double WIDEST = 250;

    /** @param sortColumn empty for the table's own order */
    static Arrangement of(TableState sheet, String filter, String sortColumn, boolean descending) {
        List<Double> widths = sheet.columns().stream()
                .map(column -> sheet.rows().stream()
                        .limit(MEASURED_ROWS)
                        .mapToInt(row -> sheet.shown(row, column).length())
                        .reduce(sheet.title(column).length() + 1, Math::max))
                .map(characters -> Math.max(NARROWEST, Math.min(WIDEST, Math.ceil(20 + CHARACTER_WIDTH * characters))))
                .toList();
        return new Arrangement(sheet, sheet.arranged(filter, sortColumn, descending), sheet.columns(), widths);
    }

    /** -1 if it is not shown. */
    int indexOf(long key) {
        return IntStream.range(0, rows.size())
                .filter(i -> rows.get(i).key() == key)
                .findFirst()
                .orElse(-1);
    }

    Transfer.PasteArea target(Selection selection) {
        return new Transfer.PasteArea(
                rows.subList(Math.min(rows.size(), selection.top()), rows.size()),
                columns.subList(Math.min(columns.size(), selection.left()), columns.size()),
                Math.min(rows.size(), selection.height()),
                Math.min(columns.size(), selection.width()));
    }
}

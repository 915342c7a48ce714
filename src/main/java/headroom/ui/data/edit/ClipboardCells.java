package headroom.ui.data.edit;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.writer.CsvWriter;
import headroom.message.Message;
import headroom.message.UserException;
import headroom.table.Row;
import headroom.table.edit.Batch;
import headroom.table.edit.Edit;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongSupplier;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Cells to and from the tab-separated text that spreadsheets put on the clipboard. Any thread. */
public final class ClipboardCells {
    private static final Pattern FORMULA = Pattern.compile("[=@]|[-+](?![\\d.]+([eE][-+]?\\d+)?$)");

    /**
     * A rectangle of a grid as it is sorted and filtered.
     *
     * @param rows those from its first on, to the end of the grid
     * @param columns likewise
     */
    public record CellRange(ScenarioTable table, List<Row> rows, List<String> columns, int height, int width) {
        public List<Row> selectedRows() {
            return rows.subList(0, height);
        }

        List<String> selectedColumns() {
            return columns.subList(0, width);
        }
    }

    private ClipboardCells() {}

    /** A space goes before whatever a spreadsheet would run as a formula. Pasting takes it off again. */
    public static String copy(CellRange range, boolean withHeader) {
        List<String> columns = range.selectedColumns();
        List<List<String>> lines = new ArrayList<>(withHeader ? List.of(columns) : List.of());
        range.selectedRows()
                .forEach(row -> lines.add(columns.stream().map(row::get).toList()));
        UnaryOperator<String> guard = cell -> FORMULA.matcher(cell).lookingAt() ? " " + cell : cell;
        StringWriter text = new StringWriter();
        try (CsvWriter writer = CsvWriter.builder().fieldSeparator('\t').build(text)) {
            lines.forEach(cells -> writer.writeRecord(cells.stream().map(guard).toList()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    /**
     * One cell fills the whole rectangle. A block starts at its corner and adds rows as it needs them; if its first line
     * names columns, the cells go to those.
     */
    public static List<Edit> paste(String text, CellRange range, LongSupplier newKey) {
        ScenarioTable table = range.table;
        List<List<String>> block = read(text);
        if (block.isEmpty()) {
            return List.of();
        }
        List<String> columns = range.columns;
        if (block.size() == 1 && block.get(0).size() == 1) {
            String only = block.get(0).get(0);
            block = Collections.nCopies(Math.max(1, range.height), Collections.nCopies(range.width, only));
        } else if (isHeader(block.get(0), table)) {
            columns = block.get(0);
            block = block.subList(1, block.size());
        }
        List<Edit> edits = new ArrayList<>();
        for (int i = 0; i < block.size(); i++) {
            List<String> cells = block.get(i);
            if (cells.stream().skip(columns.size()).anyMatch(extra -> !extra.isEmpty())) {
                throw new UserException(Message.of("data.pasteTooWide", cells.size(), columns.size()));
            }
            boolean added = i >= range.rows.size();
            Row row = added ? new Row(newKey.getAsLong(), Map.of()) : range.rows.get(i);
            for (int j = 0; j < Math.min(cells.size(), columns.size()); j++) {
                EditableCell cell = table.cell(row, columns.get(j));
                String stored = CellText.stored(cell.column(), cells.get(j));
                if (!added && !stored.equals(row.get(columns.get(j)))) {
                    edits.add(cell.set(stored));
                }
                row = row.with(columns.get(j), stored);
            }
            if (added && !row.cells().isEmpty()) {
                edits.add(new Edit.InsertRow(table.name(), row));
            }
        }
        return edits;
    }

    /** The ids that a paste replaces with new ones. An id that only moves to another row, or that rows share, is not renamed. */
    static Map<String, String> newIds(ScenarioTable table, Batch paste) {
        Map<String, String> newIds = new LinkedHashMap<>();
        if (table.name().equals("series") || !table.columns().contains("id")) {
            return newIds;
        }
        Map<Long, String> before = ids(table.rows());
        Map<Long, String> after =
                ids(paste.applyTo(table.tables).get(table.name()).rows());
        before.forEach((key, old) -> {
            String pasted = after.getOrDefault(key, "");
            if (!old.isEmpty()
                    && !pasted.isEmpty()
                    && !after.containsValue(old)
                    && !before.containsValue(pasted)
                    && Collections.frequency(before.values(), old) == 1
                    && Collections.frequency(after.values(), pasted) == 1) {
                newIds.put(old, pasted);
            }
        });
        return newIds;
    }

    private static Map<Long, String> ids(List<Row> rows) {
        return rows.stream().collect(Collectors.toMap(Row::key, row -> row.get("id")));
    }

    private static boolean isHeader(List<String> line, ScenarioTable table) {
        boolean series = table.name().equals("series") && line.get(0).equals("time") && !line.contains("");
        return (series || table.columns().containsAll(line)) && Set.copyOf(line).size() == line.size();
    }

    private static List<List<String>> read(String text) {
        try (CsvReader<CsvRecord> reader = CsvReader.builder()
                .fieldSeparator('\t')
                .skipEmptyLines(false)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .ofCsvRecord(text)) {
            return reader.stream()
                    .map(line -> line.getFields().stream().map(String::strip).toList())
                    .toList();
        } catch (IOException | CsvParseException e) {
            throw new UserException(Message.of("data.pasteUnreadable"), e);
        }
    }
}

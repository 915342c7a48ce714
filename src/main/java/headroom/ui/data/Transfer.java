package headroom.ui.data;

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
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Cells to and from the tab-separated text that spreadsheets put on the clipboard. Any thread. */
final class Transfer {
    private static final Pattern FORMULA = Pattern.compile("[=@]|[-+](?![\\d.]+([eE][-+]?\\d+)?$)");

    /**
     * A rectangle of a grid as it is sorted and filtered.
     *
     * @param rows those from its first on, to the end of the grid
     * @param columns likewise
     */
    record PasteArea(List<Row> rows, List<String> columns, int height, int width) {}

    private Transfer() {}

    /** A space goes before whatever a spreadsheet would run as a formula. Pasting takes it off again. */
    static String copy(PasteArea target, boolean withHeader) {
        List<String> columns = target.columns.subList(0, target.width);
        StringWriter text = new StringWriter();
        try (CsvWriter writer = CsvWriter.builder().fieldSeparator('\t').build(text)) {
            Stream.concat(
                            withHeader ? Stream.of(columns) : Stream.empty(),
                            target.rows.stream()
                                    .limit(target.height)
                                    .map(row -> columns.stream().map(row::get).toList()))
                    .forEach(cells -> writer.writeRecord(cells.stream()
                            .map(cell -> FORMULA.matcher(cell).lookingAt() ? " " + cell : cell)
                            .toList()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    /**
     * One cell fills the whole rectangle. A block starts at its corner and adds rows as it needs them; if its first line
     * names columns, the cells go to those.
     */
    static List<Edit> paste(String text, TableState sheet, PasteArea target, LongSupplier newKey) {
        List<List<String>> block = read(text);
        if (block.isEmpty()) {
            return List.of();
        }
        List<String> columns = target.columns;
        if (block.size() == 1 && block.get(0).size() == 1) {
            block = Collections.nCopies(
                    Math.max(1, target.height),
                    Collections.nCopies(target.width, block.get(0).get(0)));
        } else if (isHeader(block.get(0), sheet)) {
            columns = block.get(0);
            block = block.subList(1, block.size());
        }
        List<Edit> edits = new ArrayList<>();
        for (int i = 0; i < block.size(); i++) {
            List<String> cells = block.get(i);
            if (cells.stream().skip(columns.size()).anyMatch(cell -> !cell.isEmpty())) {
                throw new UserException(Message.of("data.pasteTooWide", cells.size(), columns.size()));
            }
            boolean added = i >= target.rows.size();
            Row row = added ? new Row(newKey.getAsLong(), Map.of()) : target.rows.get(i);
            for (int j = 0; j < Math.min(cells.size(), columns.size()); j++) {
                String stored = CellText.stored(sheet.column(row, columns.get(j)), cells.get(j));
                if (!added && !stored.equals(row.get(columns.get(j)))) {
                    edits.add(sheet.cell(row, columns.get(j)).set(stored));
                }
                row = row.with(columns.get(j), stored);
            }
            if (added && !row.cells().isEmpty()) {
                edits.add(new Edit.InsertRow(sheet.name(), row));
            }
        }
        return edits;
    }

    /** The ids that a paste replaces with new ones. An id that only moves to another row, or that rows share, is not renamed. */
    static Map<String, String> newIds(TableState sheet, Batch paste) {
        Map<String, String> newIds = new LinkedHashMap<>();
        if (sheet.name().equals("series") || !sheet.columns().contains("id")) {
            return newIds;
        }
        Map<Long, String> before = ids(sheet.tables().get(sheet.name()).rows());
        Map<Long, String> after =
                ids(paste.applyTo(sheet.tables()).get(sheet.name()).rows());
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

    private static boolean isHeader(List<String> line, TableState sheet) {
        boolean series = sheet.name().equals("series") && line.get(0).equals("time") && !line.contains("");
        return (series || sheet.columns().containsAll(line)) && Set.copyOf(line).size() == line.size();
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

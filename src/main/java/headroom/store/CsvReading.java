package headroom.store;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import headroom.message.Message;
import headroom.table.Place;
import headroom.table.Problem;
import headroom.table.Row;
import headroom.table.Table;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Reads one table from CSV as people save it: any common separator, title rows, blank rows and short rows. */
final class CsvReading {
    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');
    private static final int MOST_TITLE_ROWS = 30;
    /** Put after the last line. If it does not come back as a row of its own, an open quote has swallowed it. */
    private static final String LAST_LINE = "\u0003";

    private final String name;
    private final List<Problem> problems;

    private record Layout(char separator, int headerIndex, int knownColumns, int width) {}

    private CsvReading(String name, List<Problem> problems) {
        this.name = name;
        this.problems = problems;
    }

    /** Rows are keyed from 1. What cannot be read is added to the problems. */
    static Table read(String name, byte[] bytes, List<Problem> problems) {
        return new CsvReading(name, problems).read(Encodings.decode(bytes));
    }

    private Table read(String text) {
        if (text.indexOf('\0') >= 0) {
            error(0, "", "store.notText");
            return Table.empty(name);
        }
        Layout layout = layout(text);
        List<List<String>> lines = lines(text + "\n" + LAST_LINE, layout.separator(), Integer.MAX_VALUE);
        if (lines.isEmpty() || !lines.get(lines.size() - 1).equals(List.of(LAST_LINE))) {
            error(Math.max(1, lines.size()), "", "store.openQuote");
        }
        if (layout.width() == 0 || lines.size() <= layout.headerIndex() + 1) {
            return Table.empty(name);
        }
        List<String> header = header(lines.get(layout.headerIndex()), layout.headerIndex() + 1);
        List<Row> rows = new ArrayList<>();
        for (int i = layout.headerIndex() + 1; i < lines.size() - 1; i++) {
            if (!isBlank(lines.get(i))) {
                rows.add(new Row(rows.size() + 1L, i + 1, cells(header, lines.get(i), i + 1)));
            }
        }
        List<String> columns = IntStream.range(0, header.size())
                .filter(i -> !header.get(i).equals(unnamed(i))
                        || rows.stream().anyMatch(row -> !row.get(unnamed(i)).isEmpty()))
                .mapToObj(header::get)
                .distinct()
                .toList();
        return DecimalCommas.toPoints(new Table(name, columns, rows), layout.separator());
    }

    /** The header is the first row that names the most of the schema's columns. */
    private Layout layout(String text) {
        Layout best = new Layout(',', 0, -1, 0);
        List<String> known = Columns.known(name);
        for (char separator : SEPARATORS) {
            List<List<String>> lines = lines(text, separator, MOST_TITLE_ROWS);
            for (int i = 0; i < lines.size(); i++) {
                List<String> line = lines.get(i);
                int count = (int) line.stream()
                        .map(cell -> Columns.name(name, cell))
                        .distinct()
                        .filter(known::contains)
                        .count();
                boolean wider = count == best.knownColumns() && i == best.headerIndex() && line.size() > best.width();
                if (!isBlank(line) && (count > best.knownColumns() || wider)) {
                    best = new Layout(separator, i, count, line.size());
                }
            }
        }
        return best;
    }

    /** Ends with an empty row where the text cannot be parsed further. */
    private static List<List<String>> lines(String text, char separator, int most) {
        List<List<String>> lines = new ArrayList<>();
        try (CsvReader<CsvRecord> reader = CsvReader.builder()
                .fieldSeparator(separator)
                .skipEmptyLines(false)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .trimWhitespacesAroundQuotes(separator != '\t')
                .ofCsvRecord(text)) {
            reader.stream().limit(most).forEach(line -> lines.add(line.getFields()));
        } catch (CsvParseException | IOException e) {
            lines.add(List.of());
        }
        return lines;
    }

    private List<String> header(List<String> line, int rowNumber) {
        List<String> header = new ArrayList<>();
        for (String cell : line) {
            String column = Columns.name(name, CsvWriting.unguarded(cell));
            if (header.contains(column)) {
                error(rowNumber, column, "store.repeatedColumn");
            }
            header.add(column.isEmpty() ? unnamed(header.size()) : column);
        }
        return header;
    }

    private Map<String, String> cells(List<String> header, List<String> line, int rowNumber) {
        if (line.size() > header.size() && !isBlank(line.subList(header.size(), line.size()))) {
            error(rowNumber, "", "store.extraCells", line.size(), header.size());
        }
        Map<String, String> cells = new HashMap<>();
        for (int i = 0; i < Math.min(header.size(), line.size()); i++) {
            String cell = CsvWriting.unguarded(line.get(i));
            String trimmed = Columns.trimmed(cell);
            // A row strips plain spaces itself, but not the no-break ones that come with pasted text.
            cells.putIfAbsent(header.get(i), trimmed.isEmpty() || !trimmed.equals(cell.strip()) ? trimmed : cell);
        }
        return cells;
    }

    private static String unnamed(int index) {
        return "column_" + (index + 1);
    }

    private static boolean isBlank(List<String> line) {
        return line.stream().allMatch(cell -> Columns.trimmed(cell).isEmpty());
    }

    private void error(int row, String column, String key, Object... arguments) {
        problems.add(Problem.error(new Place(name, row, 0, column), Message.of(key, arguments)));
    }
}

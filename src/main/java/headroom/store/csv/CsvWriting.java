package headroom.store.csv;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import headroom.store.text.Columns;
import headroom.table.ColumnType;
import headroom.table.Row;
import headroom.table.Table;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Writes CSV with commas and decimal points. Text that a spreadsheet would run as a formula gets an apostrophe before
 * it, which reading takes off again. Any thread.
 */
public final class CsvWriting {
    private static final Pattern FORMULA = Pattern.compile("'*[\\s\\h]*[=+\\-@]");
    private static final Pattern NUMBER = Pattern.compile("\\s*[-+][\\d.,\\h]+([eE][-+]?\\d+)?\\s*");
    private static final Pattern ARITHMETIC = Pattern.compile("[\\p{L}\\p{N}\\p{Mn}_\\s\\h.,()*/+\\-]+");

    private CsvWriting() {}

    /** Rows of text and numbers, the header first. */
    public static String text(List<List<String>> rows) {
        return join(rows.stream().map(CsvWriting::guarded).toList());
    }

    public static String text(Table table) {
        List<List<String>> lines = new ArrayList<>();
        lines.add(guarded(table.columns()));
        for (Row row : table.rows()) {
            lines.add(table.columns().stream()
                    .map(column -> guarded(row.typed(column), Columns.type(table.name(), row, column)))
                    .toList());
        }
        return join(lines);
    }

    static String unguarded(String cell) {
        return cell.startsWith("'") && FORMULA.matcher(cell).lookingAt() ? cell.substring(1) : cell;
    }

    private static List<String> guarded(List<String> cells) {
        return cells.stream().map(cell -> guarded(cell, ColumnType.TEXT)).toList();
    }

    private static String guarded(String cell, ColumnType type) {
        if (!FORMULA.matcher(cell).lookingAt() || NUMBER.matcher(cell).matches()) {
            return cell;
        }
        boolean computed = type == ColumnType.VALUE || type == ColumnType.EXPRESSION;
        return computed && ARITHMETIC.matcher(cell).matches() ? cell : "'" + cell;
    }

    private static String join(List<List<String>> lines) {
        StringWriter text = new StringWriter();
        try (CsvWriter writer =
                CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(text)) {
            lines.forEach(writer::writeRecord);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }
}

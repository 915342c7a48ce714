package headroom.store.xlsx;

import headroom.message.UserException;
import headroom.store.text.Columns;
import headroom.table.Column;
import headroom.table.ColumnType;
import headroom.table.Table;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.ZoneId;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import org.dhatim.fastexcel.Range;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** Writes tables as sheets, with real numbers and dates. No text is ever written as a formula. Any thread. */
public final class WorkbookWriting {
    private static final Pattern SHEET_NAME = Pattern.compile("(?!')[^/\\\\?*:\\[\\]\\p{Cntrl}]{1,31}(?<!')");
    private static final int WIDEST_COLUMN = 60;
    private static final int SHEET_ROWS = Worksheet.MAX_ROWS - 1;

    private final SheetCells cells;

    private WorkbookWriting(@Nullable ZoneId zone) {
        cells = new SheetCells(zone, false);
    }

    /**
     * Sheets that are no study. Cells that spell a number or a time become one.
     *
     * @param sheets rows of text, the header first
     * @param zone of the times
     */
    public static byte[] bytes(Map<String, List<List<String>>> sheets, ZoneId zone) {
        WorkbookWriting writing = new WorkbookWriting(zone);
        return bytes(workbook -> sheets.forEach((name, lines) -> {
            // What one sheet cannot hold goes on in the next, which the library numbers.
            for (int from = 1; from < Math.max(2, lines.size()); from += SHEET_ROWS) {
                List<List<String>> body = lines.subList(from, Math.min(lines.size(), from + SHEET_ROWS));
                writing.fill(workbook.newWorksheet(name), lines.get(0), body, (row, column) -> Optional.empty());
            }
        }));
    }

    /** The tables of a study. */
    static byte[] bytes(Collection<Table> tables, @Nullable ZoneId zone) {
        Set<String> names = new HashSet<>();
        WorkbookWriting writing = new WorkbookWriting(zone);
        return bytes(workbook -> tables.stream().map(LongCells::split).forEach(table -> {
            if (!SHEET_NAME.matcher(table.name()).matches()
                    || !names.add(table.name().toLowerCase(Locale.ROOT))) {
                throw new UserException("files.noSheetName", table.name());
            }
            List<String> columns = table.columns();
            List<List<String>> body = table.rows().stream()
                    .map(row -> columns.stream().map(row::typed).toList())
                    .toList();
            BiFunction<Integer, Integer, Optional<Column>> described = (row, column) ->
                    Columns.described(table.name(), table.rows().get(row), columns.get(column));
            writing.fill(workbook.newWorksheet(table.name()), columns, body, described);
        }));
    }

    private static byte[] bytes(Consumer<Workbook> filling) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "Headroom", null)) {
            workbook.setCompressionLevel(Deflater.BEST_SPEED);
            filling.accept(workbook);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** @param described by row and column; empty where the text must tell */
    private void fill(
            Worksheet sheet,
            List<String> header,
            List<List<String>> body,
            BiFunction<Integer, Integer, Optional<Column>> described) {
        sheet.freezePane(0, 1);
        for (int column = 0; column < header.size(); column++) {
            sheet.value(0, column, SheetCells.escaped(header.get(column)));
            sheet.style(0, column).bold().format(SheetCells.TEXT_FORMAT).set();
            int width = header.get(column).length();
            String[] formats = new String[body.size()];
            for (int row = 0; row < body.size(); row++) {
                String text = column < body.get(row).size() ? body.get(row).get(column) : "";
                width = Math.max(width, text.length());
                Optional<ColumnType> type = described.apply(row, column).map(Column::type);
                formats[row] = put(sheet, row + 1, column, text, type);
            }
            sheet.width(column, Math.min(WIDEST_COLUMN, width + 3));
            format(sheet, column, formats);
        }
        try {
            sheet.finish();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** @return the format that the cell needs */
    private String put(Worksheet sheet, int row, int column, String text, Optional<ColumnType> type) {
        boolean numeric = type.map(Columns::isNumeric).orElse(true);
        Optional<SheetCells.FormattedNumber> figure = numeric ? cells.number(text) : Optional.empty();
        if (figure.isEmpty() && type.orElse(ColumnType.TIME) == ColumnType.TIME) {
            figure = cells.time(text);
        }
        if (figure.isPresent()) {
            sheet.value(row, column, figure.get().number());
            return figure.get().format();
        }
        if (!text.isEmpty()) {
            sheet.value(row, column, SheetCells.escaped(text));
        }
        boolean general = numeric && (text.isEmpty() || Character.isLetter(text.charAt(0)));
        // In a cell formatted as text, -flow(X) and 2:1 can be edited without turning into a formula or a time.
        return general ? SheetCells.GENERAL_FORMAT : SheetCells.TEXT_FORMAT;
    }

    /** A run of cells at a time, since the library looks up each style that it is given. */
    private static void format(Worksheet sheet, int column, String[] formats) {
        int start = 0;
        for (int end = 1; end <= formats.length; end++) {
            if (end == formats.length || !formats[end].equals(formats[start])) {
                if (!formats[start].equals(SheetCells.GENERAL_FORMAT)) {
                    Range run = sheet.range(start + 1, column, end, column);
                    run.style().format(formats[start]).set();
                }
                start = end;
            }
        }
    }
}

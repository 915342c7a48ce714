package headroom.store.xlsx;

import headroom.message.Message;
import headroom.message.UserException;
import headroom.store.disk.Failures;
import headroom.store.disk.FileLimits;
import headroom.store.text.Columns;
import headroom.store.text.RawTable;
import headroom.store.text.RawTable.Fault;
import headroom.store.text.RawTable.RawLine;
import headroom.store.text.TableShaping;
import headroom.table.spelling.TimeZones;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;

/** Reads the sheets of a workbook as text. One thread. */
public final class WorkbookReading {
    private final WorkbookPackage parts;
    private final ReadableWorkbook workbook;
    private final FileLimits limits = new FileLimits();

    private WorkbookReading(WorkbookPackage parts, ReadableWorkbook workbook) {
        this.parts = parts;
        this.workbook = workbook;
    }

    /** Every sheet, hidden ones too, under the name that it has in the workbook. */
    public static List<RawTable> sheets(Path file) {
        try {
            // A zip file that cannot be opened does not say why.
            Files.newInputStream(file).close();
            WorkbookPackage parts = new WorkbookPackage(file);
            ReadingOptions options = new ReadingOptions(parts.hasStyles(), true);
            try (ReadableWorkbook workbook = parts.needsRespelling()
                    ? new ReadableWorkbook(new ByteArrayInputStream(parts.respelt()), options)
                    : new ReadableWorkbook(file.toFile(), options)) {
                return new WorkbookReading(parts, workbook).sheets();
            }
        } catch (UserException e) {
            throw e;
        } catch (FileSystemException e) {
            throw Failures.reading(file, e);
        } catch (IOException | XMLStreamException | RuntimeException e) {
            // The library has no one exception for a damaged file.
            throw new UserException(Message.of("files.notAWorkbook", file), e);
        }
    }

    private List<RawTable> sheets() throws IOException {
        List<Sheet> sheets = workbook.getSheets().toList();
        Optional<ZoneId> zone = Optional.empty();
        for (Sheet sheet : sheets) {
            if (Columns.tableName(sheet.getName()).equals("study")) {
                RawTable settings = read(sheet, new SheetCells(null, false));
                zone = TimeZones.of(new TableShaping(settings.named("study"), true, new ArrayList<>()).table());
            }
        }
        SheetCells cells = new SheetCells(zone.orElse(null), workbook.isDate1904());
        List<RawTable> read = new ArrayList<>();
        for (Sheet sheet : sheets) {
            read.add(read(sheet, cells));
        }
        return read;
    }

    private RawTable read(Sheet sheet, SheetCells cells) throws IOException {
        NavigableMap<Integer, List<String>> lines = new TreeMap<>();
        List<Fault> faults = new ArrayList<>();
        try (Stream<Row> rows = sheet.openStream()) {
            rows.forEach(row -> row.stream().filter(Objects::nonNull).forEach(cell -> {
                int number = cell.getAddress().getRow() + 1;
                String text = text(cell, cells);
                if (parts.isUncalculated(sheet.getId(), cell.getAddress().toString())) {
                    text = "=" + Objects.requireNonNullElse(cell.getFormula(), "");
                    faults.add(new Fault(number, cell.getColumnIndex(), Message.of("files.uncalculated")));
                }
                if (!text.isEmpty()) {
                    put(sheet, lines, number, cell.getColumnIndex(), text);
                }
            }));
        }
        parts.merged(sheet.getId()).forEach(range -> spread(sheet, lines, range));
        List<RawLine> filled = new ArrayList<>();
        lines.forEach((number, line) -> filled.add(new RawLine(number, line)));
        filled.removeIf(line -> line.filled().findAny().isEmpty());
        return new RawTable(sheet.getName(), filled, RawTable.SHEET, faults);
    }

    /** Merged cells show one value across them all. */
    private void spread(Sheet sheet, NavigableMap<Integer, List<String>> lines, CellRangeAddress range) {
        List<String> first = lines.getOrDefault(range.getFirstRow() + 1, List.of());
        if (range.getFirstColumn() < first.size()) {
            String text = first.get(range.getFirstColumn());
            for (int number : lines.subMap(range.getFirstRow() + 1, range.getLastRow() + 2)
                    .keySet()) {
                for (int column = range.getFirstColumn(); column <= range.getLastColumn(); column++) {
                    put(sheet, lines, number, column, text);
                }
            }
        }
    }

    private void put(Sheet sheet, Map<Integer, List<String>> lines, int number, int column, String text) {
        List<String> line = lines.computeIfAbsent(number, unused -> new ArrayList<>());
        int missing = Math.max(0, column + 1 - line.size());
        limits.countLine(sheet.getName(), lines.size(), Math.max(1, missing));
        line.addAll(Collections.nCopies(missing, ""));
        line.set(column, text);
    }

    private static String text(Cell cell, SheetCells cells) {
        Object value = cell.getValue();
        if (value instanceof BigDecimal number && Double.isFinite(number.doubleValue())) {
            return cells.text(number.doubleValue(), format(cell));
        }
        if (value instanceof Boolean yes) {
            return yes ? "yes" : "no";
        }
        return SheetCells.unescaped(Objects.requireNonNullElse(cell.getRawValue(), ""));
    }

    /** Of the formats that have only a number, the library lacks the dates of East Asian locales. */
    private static String format(Cell cell) {
        int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        boolean date = (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
        String format = cell.getDataFormatString();
        return format != null ? format : date ? "y/m/d" : SheetCells.GENERAL_FORMAT;
    }
}

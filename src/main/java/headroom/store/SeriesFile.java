package headroom.store;

import headroom.store.csv.CsvReading;
import headroom.store.disk.FileLimits;
import headroom.store.text.DecimalCommas;
import headroom.store.text.HeaderRow;
import headroom.store.text.Percentages;
import headroom.store.text.RawTable;
import headroom.store.text.TableShaping;
import headroom.store.xlsx.StudyWorkbook;
import headroom.store.xlsx.WorkbookReading;
import headroom.table.Place;
import headroom.table.Problem;
import headroom.table.Table;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** A CSV file or a workbook of time series, from any source. Any thread. */
public final class SeriesFile {
    private static final String TABLE = "series";

    private SeriesFile() {}

    /**
     * Each sheet that has something in it, or the one table of a CSV file, by name. Each is called {@code series}, and
     * its columns are as the file names them.
     */
    public static Map<String, Table> read(Path file, @Nullable Charset encoding, List<Problem> problems) {
        List<RawTable> sheets = sheetsOf(file, encoding, problems, HeaderRow::meritAsSeries);
        Map<String, Table> tables = new LinkedHashMap<>();
        for (RawTable sheet : sheets) {
            int header = HeaderRow.aboveTimes(sheet.lines());
            if (sheet.lines().size() > header + 1) {
                Table read = new TableShaping(sheet.named(""), true, problems).below(header);
                if (header >= 0 && sheet.separator() == ',') {
                    requireWhole(sheet, header, problems);
                }
                Table table = new Table(TABLE, read.columns(), read.rows());
                tables.put(
                        sheet.name(), Percentages.toShares(DecimalCommas.toPoints(table, sheet.separator(), problems)));
            }
        }
        return tables;
    }

    /** A number with a comma and no quotes around it falls into two cells. */
    private static void requireWhole(RawTable file, int header, List<Problem> problems) {
        int width = file.lines().get(header).cells().size();
        file.lines().stream()
                .skip(header + 1L)
                .filter(line ->
                        !line.cell(width).isEmpty() && (HeaderRow.isReading(line) || HeaderRow.startsWithNumbers(line)))
                .findFirst()
                .ifPresent(line -> problems.add(Problem.error(
                        new Place(file.name(), line.number(), 0, ""),
                        "store.extraCells",
                        line.cells().size(),
                        width)));
    }

    /**
     * The sheets of a workbook, or a CSV file as one sheet that is named after it.
     *
     * @param merit of a CSV file's first lines, as one separator parts them
     */
    static List<RawTable> sheetsOf(
            Path file,
            @Nullable Charset encoding,
            List<Problem> problems,
            ToLongFunction<List<RawTable.RawLine>> merit) {
        return StudyWorkbook.isWorkbook(file)
                ? WorkbookReading.sheets(file).stream()
                        .map(sheet -> sheet.mended(encoding, problems))
                        .toList()
                : List.of(CsvReading.split(
                        String.valueOf(file.getFileName()),
                        FileLimits.bytesOf(file),
                        encoding,
                        new FileLimits(),
                        problems,
                        merit));
    }
}

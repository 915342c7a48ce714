package headroom.store;

import headroom.store.csv.CsvReading;
import headroom.store.disk.FileLimits;
import headroom.store.text.DecimalCommas;
import headroom.store.text.HeaderRow;
import headroom.store.text.Percentages;
import headroom.store.text.RawTable;
import headroom.store.text.RawTable.RawLine;
import headroom.store.text.TableShaping;
import headroom.store.text.UnitsRow;
import headroom.store.xlsx.StudyWorkbook;
import headroom.store.xlsx.WorkbookReading;
import headroom.table.Place;
import headroom.table.Problem;
import headroom.table.Row;
import headroom.table.Table;
import headroom.table.spelling.Ambiguities;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a CSV file or a workbook that is no part of a study: time series, or an engineer's figures. Any thread. */
public final class DataSheets {
    private static final String TABLE = "series";

    private DataSheets() {}

    /**
     * Each sheet that has something in it, or the one table of a CSV file, by name. Each is called {@code series}, and
     * its columns are as the file names them.
     */
    public static Map<String, Table> series(Path file, @Nullable Charset encoding, List<Problem> problems) {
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

    /**
     * One table, named after its file, in which any column may hold numbers. It is read as {@code series}, the one
     * table in which every column does, since that is how decimal commas are told.
     *
     * @param isKey knows a header cell, by which the header, the separator and the sheet are found
     */
    public static Table numbers(Path file, Predicate<String> isKey, List<Problem> problems) {
        String name = String.valueOf(file.getFileName());
        List<RawTable> sheets = sheetsOf(file, null, problems, top -> {
            int header = header(top, isKey);
            return (header < 0 ? 0 : 1L << Integer.SIZE)
                    + top.get(Math.max(0, header)).cells().size();
        });
        Optional<RawTable> found = Stream.concat(
                        sheets.stream().filter(sheet -> header(sheet.lines(), isKey) >= 0), sheets.stream())
                .filter(sheet -> !sheet.lines().isEmpty())
                .findFirst();
        if (found.isEmpty()) {
            return new Table(name, List.of(), List.of());
        }
        RawTable raw = found.get().named(TABLE);
        List<Problem> own = new ArrayList<>();
        int header = Math.max(0, header(raw.lines(), isKey));
        // A row that has been sorted in above the header would be lost without a word.
        RawLine names = raw.lines().get(header);
        for (RawLine line : raw.lines().subList(0, header)) {
            IntStream keys = IntStream.range(0, names.cells().size()).filter(i -> isKey.test(names.cell(i)));
            if (line.filled().count() > 1
                    && keys.anyMatch(i -> DecimalCommas.number(line.cell(i)).isPresent())) {
                Place place = new Place(name, line.number(), 0, "");
                own.add(Problem.error(place, "files.dataAboveHeader", Integer.toString(names.number())));
            }
        }
        Table table = DecimalCommas.toPoints(
                UnitsRow.leftOut(new TableShaping(raw, false, own).below(header), own), raw.separator(), own);
        for (Problem problem : own) {
            Place place = problem.place();
            problems.add(problem.at(new Place(name, place.row(), 0, place.column())));
        }
        return new Table(name, table.columns(), table.rows());
    }

    /**
     * Each sheet that has rows under a header, or the one table of a CSV file, by name, with its cells as they are
     * written. A problem's place names its sheet.
     *
     * @param isKey knows a header cell; the header is the first line that has the most of them, or else the fullest
     */
    public static Map<String, Table> lists(
            Path file, @Nullable Charset encoding, Predicate<String> isKey, List<Problem> problems) {
        ToLongFunction<RawLine> merit =
                line -> (line.filled().distinct().filter(isKey).count() << Integer.SIZE)
                        + line.filled().distinct().count();
        Map<String, Table> tables = new LinkedHashMap<>();
        for (RawTable sheet : sheetsOf(
                file,
                encoding,
                problems,
                top -> top.stream().mapToLong(merit).max().orElse(0))) {
            List<RawLine> lines = sheet.lines();
            int header = 0;
            for (int i = 1; i < Math.min(lines.size(), HeaderRow.MOST_TITLE_ROWS); i++) {
                header = merit.applyAsLong(lines.get(i)) > merit.applyAsLong(lines.get(header)) ? i : header;
            }
            if (!lines.isEmpty()) {
                List<Problem> own = strayLines(sheet, header);
                Table read = new TableShaping(sheet.named(TABLE), true, own).below(header);
                own.addAll(pointsInDoubt(read, sheet.separator()));
                own.forEach(problem -> problems.add(problem.at(new Place(
                        sheet.name(), problem.place().row(), 0, problem.place().column()))));
                tables.put(sheet.name(), new Table(sheet.name(), read.columns(), read.rows()));
            }
        }
        return tables;
    }

    /** Semicolons go with decimal commas, so that 1.200 may be twelve hundred. A sheet's own numbers seldom end in 0. */
    private static List<Problem> pointsInDoubt(Table table, char separator) {
        List<Problem> problems = new ArrayList<>();
        for (Row row : table.rows()) {
            row.cells().forEach((column, text) -> {
                boolean mayGroup = separator == ';' || (separator == RawTable.SHEET && text.endsWith("0"));
                if (mayGroup
                        && !text.contains(",")
                        && Ambiguities.NUMBER
                                .matcher(text.strip().replace('.', ','))
                                .matches()) {
                    Place place = new Place(table.name(), row.sourceRow(), 0, column);
                    problems.add(Problem.error(place, "intake.pointInDoubt", text.strip()));
                }
            });
        }
        return problems;
    }

    /** Rows that were sorted in above the header, and those whose cells a stray separator has shifted. */
    private static List<Problem> strayLines(RawTable sheet, int header) {
        RawLine names = sheet.lines().get(header);
        int width = names.cells().size();
        List<Problem> problems = new ArrayList<>();
        for (RawLine line : sheet.lines()) {
            Place place = new Place(sheet.name(), line.number(), 0, "");
            if (line.number() < names.number()
                    && 2 * line.filled().distinct().count() > names.filled().count()) {
                problems.add(Problem.warning(place, "files.aboveHeader", Integer.toString(names.number())));
            } else if (line.number() > names.number()
                    && sheet.separator() != RawTable.SHEET
                    && IntStream.range(width, line.cells().size())
                            .anyMatch(i -> !line.cell(i).isEmpty())) {
                problems.add(
                        Problem.error(place, "store.extraCells", line.cells().size(), width));
            }
        }
        return problems;
    }

    /** The index of the first line that has the key, or -1. */
    private static int header(List<RawLine> lines, Predicate<String> isKey) {
        return HeaderRow.firstIndex(lines, line -> line.filled().anyMatch(isKey))
                .orElse(-1);
    }

    /** A number with a comma and no quotes around it falls into two cells. */
    private static void requireWhole(RawTable file, int header, List<Problem> problems) {
        int width = file.lines().get(header).cells().size();
        for (RawLine line : file.lines().subList(header + 1, file.lines().size())) {
            if (!line.cell(width).isEmpty() && (HeaderRow.isReading(line) || HeaderRow.startsWithNumbers(line))) {
                Place place = new Place(file.name(), line.number(), 0, "");
                problems.add(
                        Problem.error(place, "store.extraCells", line.cells().size(), width));
                return;
            }
        }
    }

    /**
     * The sheets of a workbook, or a CSV file as one sheet that is named after it.
     *
     * @param merit of a CSV file's first lines, as one separator parts them
     */
    private static List<RawTable> sheetsOf(
            Path file, @Nullable Charset encoding, List<Problem> problems, ToLongFunction<List<RawLine>> merit) {
        if (StudyWorkbook.isWorkbook(file)) {
            return WorkbookReading.sheets(file).stream()
                    .map(sheet -> sheet.mended(encoding, problems))
                    .toList();
        }
        String name = String.valueOf(file.getFileName());
        return List.of(CsvReading.split(name, FileLimits.bytesOf(file), encoding, new FileLimits(), problems, merit));
    }
}

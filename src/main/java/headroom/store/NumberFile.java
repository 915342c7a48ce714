package headroom.store;

import headroom.store.text.DecimalCommas;
import headroom.store.text.HeaderRow;
import headroom.store.text.RawTable;
import headroom.store.text.RawTable.RawLine;
import headroom.store.text.TableShaping;
import headroom.store.text.UnitsRow;
import headroom.table.Place;
import headroom.table.Problem;
import headroom.table.Table;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A CSV file or a workbook's sheet that is no table of a study, and in which any column may hold numbers. Any thread. */
public final class NumberFile {
    /** The one table in which every column holds numbers, which is how decimal commas are told. */
    private static final String READ_AS = "series";

    private NumberFile() {}

    /**
     * The table, named after its file.
     *
     * @param isKey knows a header cell, by which the header, the separator and the sheet are found
     */
    public static Table read(Path file, Predicate<String> isKey, List<Problem> problems) {
        String name = String.valueOf(file.getFileName());
        List<RawTable> sheets = SeriesFile.sheetsOf(file, null, problems, top -> {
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
        RawTable raw = found.get().named(READ_AS);
        List<Problem> own = new ArrayList<>();
        int header = Math.max(0, header(raw.lines(), isKey));
        // A row that has been sorted in above the header would be lost without a word.
        RawLine names = raw.lines().get(header);
        raw.lines().subList(0, header).stream()
                .filter(line -> IntStream.range(0, names.cells().size())
                        .anyMatch(i -> isKey.test(names.cell(i))
                                && line.filled().count() > 1
                                && DecimalCommas.number(line.cell(i)).isPresent()))
                .forEach(line -> own.add(Problem.error(
                        new Place(name, line.number(), 0, ""),
                        "files.dataAboveHeader",
                        Integer.toString(names.number()))));
        Table table = DecimalCommas.toPoints(
                UnitsRow.leftOut(new TableShaping(raw, false, own).below(header), own), raw.separator(), own);
        own.forEach(problem -> problems.add(new Problem(
                problem.severity(),
                new Place(name, problem.place().row(), 0, problem.place().column()),
                problem.cause())));
        return new Table(name, table.columns(), table.rows());
    }

    /** The index of the first line that has the key, or -1. */
    private static int header(List<RawLine> lines, Predicate<String> isKey) {
        return IntStream.range(0, Math.min(lines.size(), HeaderRow.MOST_TITLE_ROWS))
                .filter(i -> lines.get(i).filled().anyMatch(isKey))
                .findFirst()
                .orElse(-1);
    }
}

package headroom.store;

import headroom.message.Message;
import headroom.table.Problem;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/**
 * The text of a CSV file or a sheet, before its header is known.
 *
 * @param lines those with something in them
 * @param separator a CSV file's; {@link #SHEET} for a sheet
 * @param faults cells that hold no value that can be trusted
 */
record RawTable(String name, List<Line> lines, char separator, List<Fault> faults) {
    static final char SHEET = 0;

    /**
     * The sheets of a workbook, or a CSV file as one sheet that is named after it.
     *
     * @param merit of a CSV file's first lines, as one separator parts them
     */
    static List<RawTable> sheetsOf(Path file, List<Problem> problems, ToLongFunction<List<Line>> merit) {
        return StudyWorkbook.isWorkbook(file)
                ? WorkbookReading.sheets(file)
                : List.of(CsvReading.split(
                        String.valueOf(file.getFileName()),
                        FileLimits.bytesOf(file),
                        new FileLimits(),
                        problems,
                        merit));
    }

    RawTable named(String other) {
        return new RawTable(other, lines, separator, faults);
    }

    /** @param number as a spreadsheet shows it */
    record Line(int number, List<String> cells) {
        String cell(int index) {
            return index < cells.size() ? Columns.trimmed(cells.get(index)) : "";
        }

        Stream<String> filled() {
            return cells.stream().map(Columns::trimmed).filter(cell -> !cell.isEmpty());
        }

        boolean isBlank() {
            return filled().findAny().isEmpty();
        }
    }

    record Fault(int line, int column, Message cause) {}
}

package headroom.store;

import headroom.message.Message;
import java.util.List;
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

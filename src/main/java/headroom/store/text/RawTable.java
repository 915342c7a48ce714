package headroom.store.text;

import headroom.message.Message;
import headroom.table.Place;
import headroom.table.Problem;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The text of a CSV file or a sheet, before its header is known.
 *
 * @param lines those with something in them
 * @param separator a CSV file's; {@link #SHEET} for a sheet
 * @param faults cells that hold no value that can be trusted
 */
public record RawTable(String name, List<RawLine> lines, char separator, List<Fault> faults) {
    public static final char SHEET = 0;

    /** A sheet may have been made from a CSV file that was opened in the wrong encoding. Without one, it warns. */
    public RawTable mended(@Nullable Charset encoding, List<Problem> problems) {
        if (encoding == null) {
            Stream<String> cells = lines.stream().flatMap(RawLine::filled);
            cells.map(GarbledText::warning)
                    .flatMap(Optional::stream)
                    .findFirst()
                    .ifPresent(warning -> problems.add(Problem.warning(Place.of(name), warning)));
            return this;
        }
        List<RawLine> mended = new ArrayList<>();
        for (RawLine line : lines) {
            Stream<String> cells = line.cells().stream().map(cell -> GarbledText.mended(cell, encoding));
            mended.add(new RawLine(line.number(), cells.toList()));
        }
        return new RawTable(name, mended, separator, faults);
    }

    public RawTable named(String other) {
        return new RawTable(other, lines, separator, faults);
    }

    /** @param number as a spreadsheet shows it */
    public record RawLine(int number, List<String> cells) {
        public String cell(int index) {
            return index < cells.size() ? Columns.trimmed(cells.get(index)) : "";
        }

        public Stream<String> filled() {
            return cells.stream().map(Columns::trimmed).filter(cell -> !cell.isEmpty());
        }
    }

    public record Fault(int line, int column, Message cause) {}
}

package headroom.store.csv;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import headroom.message.Message;
import headroom.message.UserException;
import headroom.store.disk.FileLimits;
import headroom.store.text.Columns;
import headroom.store.text.Encodings;
import headroom.store.text.GarbledText;
import headroom.store.text.HeaderRow;
import headroom.store.text.RawTable;
import headroom.store.text.RawTable.RawLine;
import headroom.store.text.TableShaping;
import headroom.table.Place;
import headroom.table.Problem;
import headroom.table.Table;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** Splits CSV into cells, whichever common encoding and separator it was saved with. */
public final class CsvReading {
    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');

    /** Put after the last line. If it does not come back as a row of its own, an open quote has swallowed it. */
    private static final String LAST_LINE = "\u0003";

    private CsvReading() {}

    /** One table from the bytes of its file. Rows are keyed from 1. What cannot be read is added to the problems. */
    public static Table read(String name, byte[] bytes, List<Problem> problems) {
        return new TableShaping(split(name, bytes, null, new FileLimits(), problems), false, problems).table();
    }

    /** By the separator that shows the most of the schema's columns, or failing that the widest header. */
    static RawTable split(
            String name, byte[] bytes, @Nullable Charset encoding, FileLimits limits, List<Problem> problems) {
        return split(name, bytes, encoding, limits, problems, top -> {
            RawLine header = top.get(HeaderRow.byNames(name, top));
            return (HeaderRow.knownColumns(name, header) << Integer.SIZE)
                    + header.cells().size();
        });
    }

    /**
     * @param encoding null to tell it from the bytes
     * @param merit of the first lines, as one separator parts them
     */
    public static RawTable split(
            String name,
            byte[] bytes,
            @Nullable Charset encoding,
            FileLimits limits,
            List<Problem> problems,
            ToLongFunction<List<RawLine>> merit) {
        String text;
        try {
            text = (encoding == null ? Encodings.decode(bytes) : Encodings.decode(bytes, encoding)) + "\n" + LAST_LINE;
        } catch (CharacterCodingException e) {
            throw new UserException(Message.of("files.notInEncoding", name, String.valueOf(encoding)), e);
        }
        if (text.indexOf('\0') >= 0) {
            problems.add(Problem.error(Place.of(name), "store.notText"));
            return new RawTable(name, List.of(), ',', List.of());
        }
        if (encoding == null) {
            GarbledText.warning(text).ifPresent(warning -> problems.add(Problem.warning(Place.of(name), warning)));
        }
        char separator = ',';
        long best = -1;
        for (char candidate : SEPARATORS) {
            List<RawLine> top = lines(name, text, candidate, HeaderRow.MOST_TITLE_ROWS, new FileLimits());
            long found = merit.applyAsLong(top);
            if (found > best) {
                best = found;
                separator = candidate;
            }
        }
        List<RawLine> lines = lines(name, text, separator, Integer.MAX_VALUE, limits);
        RawLine last = lines.remove(lines.size() - 1);
        if (!last.cells().equals(List.of(LAST_LINE))) {
            problems.add(Problem.error(new Place(name, last.number(), 0, ""), "store.openQuote"));
        }
        return new RawTable(name, lines, separator, List.of());
    }

    /** Never empty. Ends with a line of no cells where the text cannot be parsed further. */
    private static List<RawLine> lines(String name, String text, char separator, int most, FileLimits limits) {
        List<RawLine> lines = new ArrayList<>();
        int number = 0;
        try (CsvReader<CsvRecord> reader = CsvReader.builder()
                .fieldSeparator(separator)
                .skipEmptyLines(false)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .trimWhitespacesAroundQuotes(separator != '\t')
                .ofCsvRecord(text)) {
            Iterator<CsvRecord> records = reader.iterator();
            while (lines.size() < most && records.hasNext()) {
                List<String> cells = records.next().getFields();
                number++;
                FileLimits.requireLine(name, number);
                if (!cells.stream().allMatch(cell -> Columns.trimmed(cell).isEmpty())) {
                    if (!cells.equals(List.of(LAST_LINE))) {
                        limits.countLine(name, lines.size() + 1, cells.size());
                    }
                    lines.add(new RawLine(
                            number, cells.stream().map(CsvWriting::unguarded).toList()));
                }
            }
        } catch (CsvParseException | IOException e) {
            lines.add(new RawLine(number + 1, List.of()));
        }
        return lines;
    }
}

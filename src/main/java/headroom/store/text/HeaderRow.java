package headroom.store.text;

import headroom.store.text.RawTable.RawLine;
import headroom.table.Column;
import headroom.table.ColumnType;
import headroom.table.TableSchema;
import headroom.table.spelling.StampForms;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tells a table's header from the titles above it and the data below. */
public final class HeaderRow {
    public static final int MOST_TITLE_ROWS = 30;

    private static final Pattern NUMBER = Pattern.compile("[-+−]?[.,]?\\d[\\d.,\\h]*+([eE][-+]?\\d+)?%?");

    private static final Pattern UNSPLIT = Pattern.compile("[;\\t|]");

    private HeaderRow() {}

    /** The first line that names the most of the schema's columns. */
    public static int byNames(String table, List<RawLine> lines) {
        int best = 0;
        for (int i = 1; i < Math.min(lines.size(), MOST_TITLE_ROWS); i++) {
            best = knownColumns(table, lines.get(i)) > knownColumns(table, lines.get(best)) ? i : best;
        }
        return best;
    }

    public static long knownColumns(String table, RawLine line) {
        Stream<String> names = line.filled().map(cell -> Columns.name(table, cell));
        return names.distinct().filter(Columns.known(table)::contains).count();
    }

    /** In a file of series: the first of the fullest lines above the first time; -1 if there is none. */
    public static int aboveTimes(List<RawLine> lines) {
        List<RawLine> top = lines.subList(0, Math.min(lines.size(), MOST_TITLE_ROWS));
        int data = firstIndex(top, HeaderRow::isReading)
                .orElseGet(() -> firstIndex(top, HeaderRow::startsWithNumbers).orElse(top.size()));
        int best = -1;
        for (int i = 0; i < data; i++) {
            // A blank line ends a block of titles, however full they are.
            boolean newBlock = i > 0 && top.get(i).number() > top.get(i - 1).number() + 1;
            long least = best < 0 ? 1 : names(top.get(best)) + (newBlock ? 0 : 1);
            if (names(top.get(i)) >= least && top.get(i).filled().noneMatch(StampForms::isStamp)) {
                best = i;
            }
        }
        return best;
    }

    /** Whether a line has a time and a number. */
    public static boolean isReading(RawLine line) {
        Stream<String> numbers = line.filled().filter(NUMBER.asMatchPredicate());
        return line.filled().anyMatch(StampForms::isStamp) && !numbers.allMatch(StampForms::isStamp);
    }

    /** How well a separator parts the first lines of a file of series. Its times may be numbers too. */
    public static long meritAsSeries(List<RawLine> top) {
        List<String> cells = top.stream().flatMap(RawLine::filled).toList();
        long unsplit = cells.stream().filter(UNSPLIT.asPredicate()).count();
        long numbers = cells.stream().filter(NUMBER.asMatchPredicate()).count();
        return (top.stream().filter(HeaderRow::isReading).count() << Integer.SIZE) + Math.max(0, numbers - unsplit);
    }

    /** As where the time is a serial number, or a year, a month and a day. */
    public static boolean startsWithNumbers(RawLine line) {
        return line.filled().limit(2).filter(NUMBER.asMatchPredicate()).count() == 2;
    }

    /** Whether a line would pass for a row of the table, as when the header was sorted in with the rest. */
    static boolean isData(TableSchema schema, List<String> header, RawLine line) {
        boolean typed = false;
        for (int i = 0; i < header.size(); i++) {
            Column column = schema.column(header.get(i)).orElse(null);
            String cell = line.cell(i);
            if (column == null || (cell.isEmpty() && !column.required())) {
                continue;
            }
            boolean fits = switch (column.type()) {
                case NUMBER, INTEGER, VALUE -> NUMBER.matcher(cell).matches();
                case TIME -> StampForms.isStamp(cell);
                case CHOICE -> column.options().contains(cell.toLowerCase(Locale.ROOT));
                case ID, REFERENCE -> cell.matches("[\\p{L}\\p{N}\\p{Mn}_]+");
                default -> !cell.isEmpty();
            };
            if (!fits && column.type() != ColumnType.VALUE) {
                return false;
            }
            ColumnType type = column.type();
            typed |= fits && (Columns.isNumeric(type) || type == ColumnType.TIME || type == ColumnType.CHOICE);
        }
        return typed;
    }

    private static long names(RawLine line) {
        return line.filled().distinct().count();
    }

    /** Among the lines that may stand above a table's data. */
    public static OptionalInt firstIndex(List<RawLine> lines, Predicate<RawLine> test) {
        return IntStream.range(0, Math.min(lines.size(), MOST_TITLE_ROWS))
                .filter(i -> test.test(lines.get(i)))
                .findFirst();
    }
}

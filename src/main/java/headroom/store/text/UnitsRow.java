package headroom.store.text;

import headroom.table.Column;
import headroom.table.ColumnType;
import headroom.table.Place;
import headroom.table.Problem;
import headroom.table.Row;
import headroom.table.Table;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Leaves out a row of units, such as {@code MW} and {@code min}, that stands under a table's header. */
public final class UnitsRow {
    private static final String WORD =
            "[kmg]?(?:w|wh|va|var|v)|[ckh]?m3?|mm3?|m3s|masl|cms|cfs|ft|l|s|min|h|d|j|hz|pu|%"
                    + "|°c|\\p{Sc}|cad|usd|eur";
    private static final Pattern UNIT = Pattern.compile("(?:" + WORD + ")(?:/(?:\\p{L}{1,9}\\d?){1,2}){0,2}");

    /** What stands under the columns that have no unit. */
    private static final Pattern NO_UNIT = Pattern.compile(
            "[-–—#]*|n/?a|units?|unit[ée]s?|id|texte?|name|nom|liste?|number|nombre|count|share|part|yes/no|oui/non"
                    + "|date|time|local|iso8601|[ymdhaj]{2,4}(?:[-/:.][ymdhsajt]{2,5})+");

    private static final Map<String, String> SYNONYMS = Map.of("m3s", "m3/s", "cms", "m3/s", "masl", "m", "mm3", "hm3");

    private UnitsRow() {}

    /** A unit that is not its column's is an error, since the numbers below it would be misread. */
    public static Table leftOut(Table table, List<Problem> problems) {
        List<Row> data = table.rows().stream()
                .dropWhile(row -> holdsUnits(table, row, problems))
                .toList();
        return new Table(table.name(), table.columns(), data);
    }

    private static boolean holdsUnits(Table table, Row row, List<Problem> problems) {
        List<String> filled = table.columns().stream()
                .filter(column -> row.has(column) && Columns.isKnown(table.name(), column))
                .toList();
        List<String> withUnits = filled.stream()
                .filter(column -> (Columns.isNumeric(table, row, column)
                                || Columns.type(table.name(), row, column) == ColumnType.RANGES)
                        && UNIT.matcher(plain(row.get(column))).matches())
                .toList();
        boolean dashes = filled.stream()
                .anyMatch(column -> Columns.isNumeric(table, row, column)
                        && plain(row.get(column)).matches("[-–—]"));
        if ((withUnits.isEmpty() && !dashes)
                || !filled.stream().allMatch(column -> withUnits.contains(column) || saysNoUnit(row.get(column)))) {
            return false;
        }
        Place place = new Place(table.name(), row.sourceRow(), 0, "");
        problems.add(Problem.warning(place, "files.unitsRow"));
        for (String column : withUnits) {
            String own = Columns.described(table.name(), row, column)
                    .map(Column::unit)
                    .orElse("");
            String said = plain(row.get(column));
            if (!own.isEmpty() && !SYNONYMS.getOrDefault(said, said).equals(plain(own))) {
                problems.add(Problem.error(place.at(column), "files.otherUnit", row.get(column), own));
            } else if (said.equals("%") && !table.name().equals("series")) {
                problems.add(Problem.error(place.at(column), "files.percentUnit"));
            }
        }
        return true;
    }

    private static boolean saysNoUnit(String cell) {
        return NO_UNIT.matcher(plain(cell)).matches() || cell.matches("[(\\[].*[)\\]]");
    }

    private static String plain(String cell) {
        return cell.toLowerCase(Locale.ROOT)
                .replace('³', '3')
                .replace('²', '2')
                .replaceAll(" (per|par) ", "/")
                .replaceAll("[\\s\\h()\\[\\]^]|\\.$", "")
                .replaceAll("min(ute)?s?$|^mn$", "min")
                .replaceAll("(hour|heure|hr)s?$", "h")
                .replaceAll("sec(onde?)?s?$", "s")
                .replaceAll("^m[eè]t(er|re)s?$", "m")
                .replaceAll("^m[eé]gawatts?$", "mw");
    }
}

package headroom.store;

import headroom.table.ColumnType;
import headroom.table.Row;
import headroom.table.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Turns a file's decimal commas into points, using what the whole file shows where one cell could not tell. */
final class DecimalCommas {
    private static final Pattern COMMA = Pattern.compile("[-+]?(\\d*|\\d{1,3}([.\\h]\\d{3})+),\\d+([eE][-+]?\\d+)?");
    private static final Pattern EITHER = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");
    private static final Pattern POINT = Pattern.compile("[-+]?[\\d,]*\\.\\d+([eE][-+]?\\d+)?");
    private static final Pattern POINT_GROUPED = Pattern.compile("[-+]?[1-9]\\d{0,2}(\\.\\d{3})+(,\\d+)?");
    private static final Pattern BETWEEN_DIGITS = Pattern.compile("(?<=\\d),(?=\\d)");

    private DecimalCommas() {}

    static Table toPoints(Table table, char separator) {
        List<String> numbers = new ArrayList<>();
        for (Row row : table.rows()) {
            row.cells().keySet().stream()
                    .filter(column -> Columns.isNumeric(Columns.type(table.name(), row, column)))
                    .forEach(column -> numbers.add(row.get(column)));
        }
        boolean commas = numbers.stream()
                .anyMatch(text ->
                        COMMA.matcher(text).matches() && !EITHER.matcher(text).matches());
        List<String> pointed =
                numbers.stream().filter(text -> POINT.matcher(text).matches()).toList();
        // Beside decimal commas, 20.000 is twenty thousand, unless another number has a point that cannot group.
        boolean pointsGroup = commas && separator != ',' && pointed.stream().allMatch(POINT_GROUPED.asMatchPredicate());
        boolean points = !pointsGroup && !pointed.isEmpty();
        if (separator == ';' ? points && !commas : points || !commas) {
            return table;
        }
        return new Table(
                table.name(),
                table.columns(),
                table.rows().stream()
                        .map(row -> {
                            Map<String, String> cells = new HashMap<>(row.cells());
                            cells.replaceAll((column, text) ->
                                    toPoint(text, Columns.type(table.name(), row, column), pointsGroup));
                            return new Row(row.key(), row.sourceRow(), cells);
                        })
                        .toList());
    }

    /** The number in a cell, if it can be read in one way only. */
    static OptionalDouble number(String text) {
        String plain = text.strip();
        if (COMMA.matcher(plain).matches() && !EITHER.matcher(plain).matches()) {
            plain = ungrouped(plain);
        }
        return SqlCells.NUMBER.matcher(plain).matches()
                ? OptionalDouble.of(Double.parseDouble(plain))
                : OptionalDouble.empty();
    }

    private static String toPoint(String text, ColumnType type, boolean pointsGroup) {
        String plain = text.strip();
        if (Columns.isNumeric(type) || type == ColumnType.EXPRESSION) {
            if (COMMA.matcher(plain).matches()
                    || (pointsGroup && POINT_GROUPED.matcher(plain).matches())) {
                return ungrouped(plain);
            }
        }
        // Inside min() or max() a comma parts the arguments.
        boolean arithmetic = type == ColumnType.VALUE
                && !plain.contains("(")
                && plain.chars().anyMatch(Character::isLetter);
        return arithmetic || type == ColumnType.HYDROGRAPH
                ? BETWEEN_DIGITS.matcher(text).replaceAll(".")
                : text;
    }

    private static String ungrouped(String number) {
        return number.replaceAll("[.\\h]", "").replace(',', '.');
    }
}

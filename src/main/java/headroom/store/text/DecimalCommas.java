package headroom.store.text;

import headroom.table.ColumnType;
import headroom.table.Place;
import headroom.table.Problem;
import headroom.table.Row;
import headroom.table.Table;
import headroom.table.spelling.Ambiguities;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns a file's decimal commas into points, using what the whole file shows where one cell could not tell. */
public final class DecimalCommas {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");
    private static final Pattern COMMA = Pattern.compile("[-+]?(\\d*|\\d{1,3}([.\\h]\\d{3})+),\\d+([eE][-+]?\\d+)?");
    private static final Pattern EITHER = Ambiguities.NUMBER;
    private static final Predicate<String> DECIMAL_COMMA =
            COMMA.asMatchPredicate().and(EITHER.asMatchPredicate().negate());
    private static final Pattern UNGROUPED = Pattern.compile("[-+]?\\d{4}.*");
    private static final Pattern POINT = Pattern.compile("[-+]?[\\d,]*\\.\\d+([eE][-+]?\\d+)?");
    private static final Pattern POINT_GROUPED = Pattern.compile("[-+]?[1-9]\\d{0,2}(\\.\\d{3})+(,\\d+)?");
    private static final Pattern BETWEEN_DIGITS = Pattern.compile("(?<=\\d),(?=\\d)");

    private DecimalCommas() {}

    /** A sheet is left as it is, since its numbers are real ones. */
    public static Table toPoints(Table table, char separator, List<Problem> problems) {
        if (separator == RawTable.SHEET) {
            return table;
        }
        List<String> numbers = new ArrayList<>();
        for (Row row : table.rows()) {
            row.cells().keySet().stream()
                    .filter(column -> Columns.isNumeric(table, row, column))
                    .forEach(column -> numbers.add(row.get(column)));
        }
        boolean commas = numbers.stream().anyMatch(DECIMAL_COMMA);

        List<String> pointed =
                numbers.stream().filter(text -> POINT.matcher(text).matches()).toList();
        boolean mayGroup = separator != ',' && pointed.stream().allMatch(POINT_GROUPED.asMatchPredicate());
        if (!commas && numbers.stream().anyMatch(Ambiguities.THOUSANDS.asMatchPredicate())) {
            return numericCells(table, text -> EITHER.matcher(text).matches() ? text.replace(",", "") : null);
        }
        if (!commas
                && mayGroup
                && separator == ';'
                && !pointed.isEmpty()
                && numbers.stream().noneMatch(UNGROUPED.asMatchPredicate())) {
            // Semicolons go with decimal commas, so 3.900 is as open as 3,900 is elsewhere, and is handed on as that.
            problems.add(Problem.warning(Place.of(table.name()), "files.pointOrThousands", pointed.get(0)));
            return numericCells(table, text -> POINT_GROUPED.matcher(text).matches() ? text.replace('.', ',') : null);
        }
        // Beside decimal commas, 20.000 is twenty thousand, unless another number has a point that cannot group.
        boolean pointsGroup = commas && mayGroup;
        boolean points = !pointsGroup && !pointed.isEmpty();
        if (pointsGroup && !pointed.isEmpty()) {
            problems.add(Problem.warning(
                    Place.of(table.name()), "files.pointsGroup", pointed.get(0), ungrouped(pointed.get(0))));
        }
        if (separator == ';' ? points && !commas : points || !commas) {
            return table;
        }
        return Columns.rewritten(
                table,
                (row, column) -> toPoint(row.typed(column), Columns.type(table.name(), row, column), pointsGroup));
    }

    private static Table numericCells(Table table, Function<String, @Nullable String> change) {
        return Columns.rewritten(
                table, (row, column) -> Columns.isNumeric(table, row, column) ? change.apply(row.get(column)) : null);
    }

    /** The number in a cell, if it can be read in one way only. */
    public static OptionalDouble number(String text) {
        String plain = DECIMAL_COMMA.test(text.strip()) ? ungrouped(text.strip()) : text.strip();
        return NUMBER.matcher(plain).matches() ? OptionalDouble.of(Double.parseDouble(plain)) : OptionalDouble.empty();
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
        boolean severalNumbers = arithmetic || type == ColumnType.HYDROGRAPH || type == ColumnType.RANGES;
        return severalNumbers ? BETWEEN_DIGITS.matcher(text).replaceAll(".") : text;
    }

    private static String ungrouped(String number) {
        return number.replaceAll("[.\\h]", "").replace(',', '.');
    }
}

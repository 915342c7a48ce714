package headroom.store.sqlite;

import static java.util.Objects.requireNonNull;

import headroom.store.text.Columns;
import headroom.store.text.DecimalCommas;
import headroom.store.text.Encodings;
import headroom.store.text.ScenarioTables;
import headroom.table.Schema;
import java.math.BigDecimal;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * Cells as SQLite values. A number is stored as a number, so that SQL compares it as one; where it was typed in
 * another way than it prints, such as {@code 1.50}, that spelling is kept beside it.
 */
public final class SqlCells {
    private SqlCells() {}

    /** A column that the schema does not know may hold numbers too. */
    static boolean holdsNumbers(String table, String column) {
        return !table.equals(ScenarioTables.SCENARIOS)
                && !(table.equals(ScenarioTables.EDITS) && column.equals("scenario"))
                && Schema.table(table)
                        .flatMap(schema -> schema.column(column))
                        .map(known -> Columns.isNumeric(known.type()))
                        .orElse(true);
    }

    static @Nullable Object value(String text, boolean holdsNumbers) {
        OptionalDouble number = holdsNumbers ? DecimalCommas.number(text) : OptionalDouble.empty();
        if (number.isPresent()) {
            return number.getAsDouble();
        }
        return text.isEmpty() ? null : text;
    }

    static String text(@Nullable Object value) {
        if (value instanceof Double number && Double.isFinite(number)) {
            return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
        }
        if (value instanceof byte[] bytes) {
            return Encodings.decode(bytes);
        }
        return value == null ? "" : value.toString();
    }

    /** Whether a stored number may read back as other text than was typed. */
    static boolean needsSpelling(@Nullable Object value, String typed) {
        return value instanceof Double number
                && (Math.abs(number) >= 1e15 || !text(number).equals(typed));
    }

    /** The kept spelling counts only while the number is the one typed: another program may have changed it. */
    static String text(@Nullable Object value, @Nullable String spelling) {
        boolean stands = spelling != null
                && value instanceof Number number
                && DecimalCommas.number(spelling).stream().anyMatch(typed -> typed == number.doubleValue());
        return stands ? requireNonNull(spelling) : text(value);
    }
}

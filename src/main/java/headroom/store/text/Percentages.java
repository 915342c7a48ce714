package headroom.store.text;

import headroom.table.Column;
import headroom.table.Row;
import headroom.table.Table;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads {@code 0.7 %} as 0.007, where a share can be meant. In a column of MW it stays, and is no number. */
public final class Percentages {
    private static final Pattern PERCENT = Pattern.compile("([-+]?\\d{0,20}[.,]?\\d{1,20})\\h*%");

    private Percentages() {}

    public static Table toShares(Table table) {
        return Columns.rewritten(table, (row, column) -> {
            Matcher percent = row.get(column).endsWith("%") ? PERCENT.matcher(row.get(column)) : null;
            if (percent == null || !percent.matches() || !takesShare(table.name(), row, column)) {
                return null;
            }
            BigDecimal number = new BigDecimal(percent.group(1).replace(',', '.'));
            return number.movePointLeft(2).stripTrailingZeros().toPlainString();
        });
    }

    private static boolean takesShare(String table, Row row, String column) {
        boolean inMw = table.equals("effects")
                && Set.of("load", "limit").contains(row.get("effect").toLowerCase(Locale.ROOT));
        Optional<Column> known = Columns.described(table, row, column).filter(each -> Columns.isNumeric(each.type()));
        return !inMw
                && known.isPresent()
                && known.get().unit().isEmpty()
                && !known.get().isRate();
    }
}

package headroom.table.spelling;

import headroom.table.Column;
import headroom.table.ColumnType;
import headroom.table.Place;
import headroom.table.Row;
import headroom.table.Schema;
import headroom.table.Table;
import headroom.table.TableSchema;
import headroom.table.Tables;
import headroom.table.edit.Edit;
import headroom.table.edit.TableBuilder;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds and settles the cells that can be read in two ways: {@code 03/02/2027} and {@code 1,234}. Until one is settled
 * it is an error in the study. Any thread.
 */
public final class Ambiguities {
    /** Thousands, or three decimals. */
    public static final Pattern NUMBER = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");

    /** Commas that can only be thousands: there are several, or a decimal point follows. */
    public static final Pattern THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2}((,\\d{3})++\\.\\d+|(,\\d{3}){2,}+)");

    private static final Pattern YEAR_FIRST = Pattern.compile("\\d{4}");

    private static final Pattern NAMED_MONTH =
            Pattern.compile("\\p{L}{3}\\W{0,3}(\\d\\d?\\p{L}{0,2}\\W{1,3})?(19|20)\\d\\d");

    /** What the mark in {@code 1,234} stands for. */
    public enum Mark {
        THOUSANDS,
        DECIMAL
    }

    /** What the user has said; null where they have not. */
    public record Choices(
            @Nullable DateOrder dates, @Nullable Mark numbers) {
        public static final Choices NONE = new Choices(null, null);
    }

    /** The first cell of its kind that is still open, with what each choice would make of it. */
    public record Ambiguity<T>(Place place, String text, Map<T, String> readings) {}

    private record Cell(Row row, Place place) {
        String text() {
            return row.get(place.column());
        }

        Edit to(String text) {
            return new Edit.SetCell(place.table(), row.key(), place.column(), text);
        }
    }

    private Ambiguities() {}

    public static Optional<Ambiguity<DateOrder>> date(Tables tables) {
        for (Table table : tables.byName().values()) {
            Map<Cell, TimeSpelling> dates = dates(table);
            Set<DateOrder> orders = orders(dates.values(), null);
            for (Map.Entry<Cell, TimeSpelling> date : dates.entrySet()) {
                Map<DateOrder, LocalDate> days = days(date.getValue(), orders);
                if (Set.copyOf(days.values()).size() > 1) {
                    Map<DateOrder, String> readings = new EnumMap<>(DateOrder.class);
                    days.forEach((order, day) -> readings.put(order, day.toString()));
                    return Optional.of(
                            new Ambiguity<>(date.getKey().place(), date.getKey().text(), readings));
                }
            }
        }
        return Optional.empty();
    }

    public static Optional<Ambiguity<Mark>> number(Tables tables) {
        return tables.byName().values().stream()
                .flatMap(table -> numbers(table).stream())
                .findFirst()
                .map(cell -> {
                    Map<Mark, String> readings = new EnumMap<>(Mark.class);
                    Arrays.stream(Mark.values()).forEach(mark -> readings.put(mark, number(cell.text(), mark)));
                    return new Ambiguity<>(cell.place(), cell.text(), readings);
                });
    }

    /** Spells such cells plainly. A table's own dates come before the choice: one 13/02/2027 settles them all. */
    public static List<Edit> settle(Tables tables, Choices choices) {
        List<Edit> edits = new ArrayList<>();
        for (Table table : tables.byName().values()) {
            Map<Cell, TimeSpelling> dates = dates(table);
            Set<DateOrder> orders = orders(dates.values(), choices.dates());
            List<Edit> settled = new ArrayList<>();
            dates.forEach((cell, spelling) -> {
                Set<LocalDate> days = Set.copyOf(days(spelling, orders).values());
                if (days.size() == 1) {
                    settled.add(cell.to(spelling.text(days.iterator().next())));
                }
            });
            // While some stay open, the others are the evidence that narrows them.
            if (settled.size() == dates.size()) {
                edits.addAll(settled);
            }
            Mark mark = choices.numbers();
            if (mark != null) {
                numbers(table).forEach(cell -> edits.add(cell.to(number(cell.text(), mark))));
            }
        }
        return edits;
    }

    public static Table settled(Table table, Choices choices) {
        Tables alone = Tables.of(List.of(table));
        return TableBuilder.apply(alone, settle(alone, choices), true).get(table.name());
    }

    /** The orders that fit every date, or all of them if the dates disagree; of those, the chosen one. */
    private static Set<DateOrder> orders(Collection<TimeSpelling> dates, @Nullable DateOrder chosen) {
        Set<DateOrder> orders = EnumSet.allOf(DateOrder.class);
        dates.forEach(date -> orders.retainAll(date.dates().keySet()));
        if (orders.isEmpty()) {
            orders.addAll(EnumSet.allOf(DateOrder.class));
        }
        return chosen != null && orders.contains(chosen) ? Set.of(chosen) : orders;
    }

    private static Map<DateOrder, LocalDate> days(TimeSpelling spelling, Set<DateOrder> orders) {
        Map<DateOrder, LocalDate> days = new EnumMap<>(spelling.dates());
        days.keySet().retainAll(orders);
        return days.isEmpty() ? spelling.dates() : days;
    }

    /** Those whose spelling leaves the order to be found: a leading year, or a month's name and a full year, do not. */
    private static Map<Cell, TimeSpelling> dates(Table table) {
        Map<Cell, TimeSpelling> dates = new LinkedHashMap<>();
        Predicate<String> open = text -> !YEAR_FIRST.matcher(text).lookingAt()
                && !NAMED_MONTH.matcher(text).find();
        for (Cell cell : cells(table, Set.of(ColumnType.TIME), open)) {
            TimeSpelling.of(cell.text()).ifPresent(spelling -> dates.put(cell, spelling));
        }
        return dates;
    }

    private static List<Cell> numbers(Table table) {
        Predicate<String> open =
                text -> text.indexOf(',') > 0 && NUMBER.matcher(text).matches();
        return cells(table, Set.of(ColumnType.NUMBER, ColumnType.INTEGER, ColumnType.VALUE), open);
    }

    private static String number(String text, Mark mark) {
        return text.replace(",", mark == Mark.DECIMAL ? "." : "");
    }

    private static List<Cell> cells(Table table, Set<ColumnType> types, Predicate<String> wanted) {
        List<Cell> cells = new ArrayList<>();
        TableSchema schema = Schema.table(table.name()).orElse(null);
        for (int i = 0; schema != null && i < table.rows().size(); i++) {
            Row row = table.rows().get(i);
            for (String column : table.columns()) {
                Optional<Column> known = row.has(column) ? Schema.cell(schema, row, column) : Optional.empty();
                if (known.isPresent() && types.contains(known.get().type()) && wanted.test(row.get(column))) {
                    cells.add(new Cell(row, table.place(i, column)));
                }
            }
        }
        return cells;
    }
}

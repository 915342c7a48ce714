package headroom.run.series;

import headroom.run.series.SeriesRequest.Stamp;
import headroom.table.Row;
import headroom.table.Table;
import headroom.table.spelling.StampForms;
import headroom.table.spelling.TimeSpelling;
import headroom.table.spelling.WrittenStamp;
import headroom.table.spelling.WrittenStamp.Numbered;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The columns of a file that together say when each row holds. Any thread.
 *
 * @param day one column of times or days; or the year, the month and perhaps the day
 * @param clock none; one of hours, periods or times of day; or the hour and the minute
 */
record TimeColumns(List<String> day, List<String> clock) {
    private static final int SAMPLED_ROWS = 200;
    private static final Predicate<String> YEAR = named("year|yr|année|annee|an");
    private static final Predicate<String> MONTH = named("month|mois");
    private static final Predicate<String> DAY = named("day|jour");
    private static final Predicate<String> MINUTE = named("minutes?");
    private static final Predicate<String> HOUR_WORD =
            Pattern.compile("(?i)hour|heure|(?<!\\p{L})(h|he|hr)(?!\\p{L})").asPredicate();
    private static final Predicate<String> PERIOD_WORD =
            Pattern.compile("(?iu)p[ée]riod|interval|time|mtu").asPredicate();
    private static final Predicate<String> DATE_WORD =
            Pattern.compile("(?i)dat[eu]|time|day|jour|temps|heure|serial").asPredicate();
    private static final Predicate<String> CLOCK =
            Pattern.compile("(?i)\\d\\d? ?([:h]|[-–] ?\\d|[ap]\\.?m)").asPredicate();
    private static final Predicate<String> HOUR_NUMBER =
            Pattern.compile("(?i)(he? ?)?[0-2]?\\d?\\d ?\\D{0,5}").asMatchPredicate();
    private static final Pattern DRESSED_NUMBER =
            Pattern.compile("\\d{1,4}\\.0+|\\d(\\.\\d+)?[eE]\\+?0?\\d|\\d\\d?[,\\h]\\d{3}(\\.\\d+)?");
    private static final Pattern MIDNIGHT = Pattern.compile("[T ]00?:00(:00(\\.0+)?)?$");

    /** How a workbook's cell of 24:00 comes, being one whole day. */
    private static final Pattern WHOLE_DAY = Pattern.compile("^(1899-12-31|1904-01-02)T00:00$");

    static TimeColumns of(String column) {
        return new TimeColumns(List.of(column), List.of());
    }

    /** The likeliest first, which is the one with the most different times: a column of days repeats itself. */
    static List<TimeColumns> found(Table whole) {
        Table table = top(whole);
        List<TimeColumns> plain = new ArrayList<>();
        table.columns().stream()
                .filter(column -> mostly(table, column, StampForms::isStamp))
                .forEach(column -> plain.add(of(column)));
        if (column(table, YEAR).isPresent() && column(table, MONTH).isPresent()) {
            Stream<String> parts = Stream.of(YEAR, MONTH, DAY).flatMap(part -> column(table, part).stream());
            plain.add(new TimeColumns(parts.toList(), List.of()));
        }
        plain.removeIf(columns -> columns.texts(table).stream().noneMatch(StampForms::isStamp));
        if (plain.isEmpty()) {
            table.columns().stream()
                    .filter(column -> holdsSerials(table, column))
                    .forEach(column -> plain.add(of(column)));
        }
        List<TimeColumns> joined =
                plain.stream().flatMap(days -> days.withClocks(table)).toList();
        return (table.rows().size() == 1
                        ? Stream.concat(joined.stream(), plain.stream())
                        : Stream.concat(plain.stream(), joined.stream()))
                .sorted(Comparator.comparingLong(columns -> -columns.differentTimes(table)))
                .toList();
    }

    /** The kind of stamp that the first rows suggest. */
    Stamp likelyStamp(Table table) {
        List<WrittenStamp> stamps = stamps(top(table));
        List<Integer> numbers = stamps.stream()
                .flatMap(stamp -> stamp instanceof Numbered hour ? Stream.of(hour.number()) : Stream.empty())
                .toList();
        if (!numbers.isEmpty()) {
            return numbers.contains(0) ? Stamp.START : Stamp.END;
        }
        List<Long> minutes = stamps.stream()
                .flatMap(stamp -> TimeSpelling.of(stamp.time()).stream())
                .map(time -> Math.round(time.clock().toSeconds() / 60.0))
                .toList();
        if (minutes.stream().allMatch(minute -> minute % 60 == 30)) {
            return Stamp.MIDDLE;
        }
        boolean countsFromOne = minutes.size() > 1 && minutes.get(0) > 0 && minutes.get(1) == 2 * minutes.get(0);
        // A file that starts one interval after midnight has most likely left out the stamp that ends the day before.
        return countsFromOne ? Stamp.END : Stamp.START;
    }

    /** Whether half or more of a column's first filled cells fit. */
    static boolean mostly(Table table, String column, Predicate<String> fits) {
        List<String> top = cells(table, column).limit(SAMPLED_ROWS).toList();
        return !top.isEmpty() && 2 * top.stream().filter(fits).count() >= top.size();
    }

    List<String> columns() {
        return Stream.concat(day.stream(), clock.stream()).toList();
    }

    /** Such as {@code Date + Hour}. */
    String label() {
        return String.join(" + ", columns());
    }

    /** Whether the header says that its numbers count hours, and not periods of some other length. */
    boolean namesHours() {
        return HOUR_WORD.test(label());
    }

    boolean holdsSerials(Table table) {
        return day.size() == 1 && mostly(table, day.get(0), SerialDates::isSerial);
    }

    /** A row's cells as the file has them. */
    String asWritten(Row row) {
        return columns().stream().map(row::get).collect(Collectors.joining(" ")).strip();
    }

    /** One for each row. */
    List<WrittenStamp> stamps(Table table) {
        return StampForms.read(texts(table));
    }

    private List<String> texts(Table table) {
        List<String> written = table.rows().stream()
                .map(row ->
                        day.stream().map(row::get).map(TimeColumns::plainNumber).collect(Collectors.joining("-")))
                .toList();
        List<String> days = holdsSerials(table) ? SerialDates.asTimes(written) : written;
        List<Row> rows = table.rows();
        IntFunction<String> joined = i -> withoutMidnight(days.get(i)) + " " + clockOf(rows.get(i));
        return clock.isEmpty()
                ? days
                : IntStream.range(0, days.size()).mapToObj(joined).toList();
    }

    /** A missing hour must not pass for midnight. */
    private String clockOf(Row row) {
        String hour = plainNumber(row.get(clock.get(0)));
        if (clock.size() == 1) {
            return hour.isEmpty() ? "?" : WHOLE_DAY.matcher(hour).replaceFirst("24:00");
        }
        String minute = plainNumber(row.get(clock.get(1)));
        return hour + (minute.length() == 1 ? ":0" : ":") + minute;
    }

    private Stream<TimeColumns> withClocks(Table table) {
        if (texts(table).stream()
                .filter(StampForms::isStamp)
                .anyMatch(text -> !StampForms.isDay(withoutMidnight(text)))) {
            return Stream.empty();
        }
        Optional<String> minute = column(table, MINUTE);
        return table.columns().stream()
                .filter(column -> !day.contains(column) && holdsClocks(table, column))
                .map(hour -> minute.isPresent() && HOUR_WORD.test(hour) ? List.of(hour, minute.get()) : List.of(hour))
                .map(clocks -> new TimeColumns(day, clocks));
    }

    private boolean holdsClocks(Table table, String column) {
        if (mostly(table, column, CLOCK.and(text -> !StampForms.isStamp(text)))) {
            return true;
        }
        int index = table.columns().indexOf(column);
        boolean besideRepeatedDays = index == table.columns().indexOf(day.get(day.size() - 1)) + 1
                && index + 1 < table.columns().size()
                && 2 * differentTimes(table) <= table.rows().size();
        return (HOUR_WORD.or(PERIOD_WORD).test(column) || besideRepeatedDays) && mostly(table, column, HOUR_NUMBER);
    }

    private long differentTimes(Table table) {
        return texts(table).stream().filter(StampForms::isStamp).distinct().count();
    }

    /** A load may be 46402 too, so the header must speak of time, or the column come first and never turn back. */
    private static boolean holdsSerials(Table table, String column) {
        List<String> serials =
                cells(table, column).filter(SerialDates::isSerial).toList();
        boolean ordered = Stream.of(Comparator.<String>naturalOrder(), Comparator.<String>reverseOrder())
                .anyMatch(order -> serials.stream().sorted(order).toList().equals(serials));
        boolean leads = ordered && column.equals(table.columns().get(0));
        return of(column).holdsSerials(table) && (DATE_WORD.test(column) || leads);
    }

    private static Table top(Table table) {
        List<Row> rows = table.rows().stream().limit(SAMPLED_ROWS).toList();
        return new Table(table.name(), table.columns(), rows);
    }

    private static Stream<String> cells(Table table, String column) {
        return table.cells(column).map(TimeColumns::plainNumber).filter(text -> !text.isEmpty());
    }

    /** A spreadsheet may write an hour as {@code 1.0}, and a day as {@code 46,402} or {@code 4.6402E+4}. */
    private static String plainNumber(String cell) {
        if (!DRESSED_NUMBER.matcher(cell).matches()) {
            return cell;
        }
        BigDecimal number = new BigDecimal(cell.replaceAll("[,\\h]", ""));
        return number.stripTrailingZeros().toPlainString();
    }

    private static String withoutMidnight(String text) {
        return MIDNIGHT.matcher(text).replaceFirst("");
    }

    private static Optional<String> column(Table table, Predicate<String> header) {
        return table.columns().stream().filter(header).findFirst();
    }

    private static Predicate<String> named(String names) {
        return Pattern.compile("(?iu)" + names).asMatchPredicate();
    }
}

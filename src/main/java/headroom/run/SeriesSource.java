package headroom.run;

import static java.util.Objects.requireNonNull;

import headroom.expression.Parser;
import headroom.message.Message;
import headroom.message.UserException;
import headroom.run.SeriesRequest.Stamp;
import headroom.store.Failures;
import headroom.store.SeriesFile;
import headroom.table.Ambiguities;
import headroom.table.Problem;
import headroom.table.Row;
import headroom.table.Table;
import headroom.table.Tables;
import headroom.table.TimeSpelling;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A CSV file or a workbook to take series from, with what its cells suggest about how. Any thread. */
public record SeriesSource(Path file, Map<String, Table> sheets, List<Problem> warnings) {
    private static final int SAMPLED_ROWS = 200;
    private static final Pattern NUMBER = Pattern.compile("[-+−]?[.,]?\\d[\\d.,\\h]*+([eE][-+]?\\d+)?");

    /** @throws UserException if it cannot be read whole, or has no column of times */
    public static SeriesSource read(Path file) {
        StudyFiles.refuseOtherWorkbook(file);
        List<Problem> problems = new ArrayList<>();
        Map<String, Table> sheets = new LinkedHashMap<>(SeriesFile.read(file, problems));
        if (problems.stream().anyMatch(Problem::isError)) {
            throw new UserException(Message.of(
                    "series.unreadable",
                    problems.stream()
                            .filter(Problem::isError)
                            .findFirst()
                            .orElseThrow()
                            .text()));
        }
        sheets.values().removeIf(table -> timeColumn(table).isEmpty());
        if (sheets.isEmpty()) {
            throw Failures.of("series.noTimes", file);
        }
        return new SeriesSource(file, Collections.unmodifiableMap(sheets), List.copyOf(problems));
    }

    /** The sheet that a user means, in any letter case; the first if they name none. */
    public String sheetNamed(@Nullable String typed) {
        return typed == null ? sheets.keySet().iterator().next() : among(typed, sheets.keySet(), "series.noSheet");
    }

    /** The column that a user means, in any letter case. */
    public String columnNamed(String sheet, String typed) {
        return among(typed, table(sheet).columns(), "series.noColumn");
    }

    public Table table(String sheet) {
        return requireNonNull(sheets.get(sheet));
    }

    /** The column of times, every column of numbers, and the kind of stamp that the first and last times suggest. */
    public SeriesRequest suggestion(String sheet, @Nullable ZoneId zone) {
        Table table = table(sheet);
        String time = timeColumn(table).orElseThrow();
        Map<String, String> names = new LinkedHashMap<>();
        for (String column : table.columns()) {
            if (!column.equals(time) && share(table, column, NUMBER.asMatchPredicate()) > 0.5) {
                names.put(column, nameFor(column));
            }
        }
        return new SeriesRequest(sheet, time, names, zone, stamp(table, time), Ambiguities.Choices.NONE);
    }

    /** A header as a name that an expression can use: {@code Moyenne (MW)} gives {@code moyenne_mw}. */
    public static String nameFor(String column) {
        String name = column.toLowerCase(Locale.ROOT)
                .replace('³', '3')
                .replaceAll("[^\\p{L}\\p{Nd}\\p{Mn}]+", "_")
                .replaceAll("^_|_$", "");
        return isName(name) ? name : "series_" + name;
    }

    static boolean isName(String name) {
        return !name.isEmpty()
                && !name.equalsIgnoreCase("time")
                && !Character.isDigit(name.charAt(0))
                && name.chars().allMatch(c -> Parser.isNamePart((char) c));
    }

    /** The columns that are asked for, under their new names, before any ambiguous cell is settled. */
    public Tables selected(SeriesRequest request) {
        List<Row> rows = new ArrayList<>();
        for (Row row : table(request.sheet()).rows()) {
            Map<String, String> cells = new HashMap<>();
            request.names().forEach((column, name) -> cells.put(name, row.get(column)));
            cells.put("time", row.get(request.timeColumn()));
            rows.add(new Row(row.key(), row.sourceRow(), cells));
        }
        List<String> columns = Stream.concat(Stream.of("time"), request.names().values().stream())
                .toList();
        return Tables.of(List.of(new Table("series", columns, rows)));
    }

    private static String among(String typed, Collection<String> names, String key) {
        return names.stream()
                .filter(typed::equals)
                .findFirst()
                .or(() -> names.stream().filter(typed.strip()::equalsIgnoreCase).findFirst())
                .orElseThrow(() -> Failures.of(key, typed, String.join(", ", names)));
    }

    /** Of those that hold times, the one with the most different ones: a column of days repeats itself. */
    private static Optional<String> timeColumn(Table table) {
        return table.columns().stream()
                .filter(column ->
                        share(table, column, text -> TimeSpelling.of(text).isPresent()) >= 0.5)
                .max(Comparator.comparingLong(
                        column -> sample(table, column).distinct().count()));
    }

    private static double share(Table table, String column, Predicate<String> fits) {
        return sample(table, column)
                .mapToInt(text -> fits.test(text) ? 1 : 0)
                .average()
                .orElse(0);
    }

    private static Stream<String> sample(Table table, String column) {
        return table.rows().stream()
                .map(row -> row.get(column))
                .filter(text -> !text.isEmpty())
                .limit(SAMPLED_ROWS);
    }

    private static Stamp stamp(Table table, String column) {
        List<Duration> clocks = sample(table, column)
                .flatMap(text -> TimeSpelling.of(text).stream())
                .map(TimeSpelling::clock)
                .toList();
        if (clocks.stream().allMatch(clock -> clock.toMinutesPart() == 30)) {
            return Stamp.MIDDLE;
        }
        // A file that starts one interval after midnight has most likely left out the stamp that ends the day before.
        return clocks.size() > 1
                        && !clocks.get(0).isZero()
                        && clocks.get(1).equals(clocks.get(0).multipliedBy(2))
                ? Stamp.END
                : Stamp.START;
    }
}

package headroom.run.series;

import static java.util.Objects.requireNonNull;

import headroom.expression.Parser;
import headroom.message.UserException;
import headroom.run.files.StudyFiles;
import headroom.store.DataSheets;
import headroom.table.Problem;
import headroom.table.Row;
import headroom.table.Table;
import headroom.table.Tables;
import headroom.table.spelling.Ambiguities;
import headroom.table.spelling.LetterCase;
import headroom.table.spelling.WrittenStamp;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A CSV file or a workbook to take series from, with what its cells suggest about how. Any thread. */
public record SeriesSource(Path file, Map<String, Table> sheets, List<Problem> warnings) {
    private static final Pattern NUMBER = Pattern.compile("[-+−]?[.,]?\\d[\\d.,\\h]*+([eE][-+]?\\d+)?");

    /**
     * @param encoding null to tell it from the file
     * @throws UserException if it cannot be read whole, or has no column of times
     */
    public static SeriesSource read(Path file, @Nullable Charset encoding) {
        StudyFiles.refuseOtherWorkbook(file);
        List<Problem> problems = new ArrayList<>();
        Map<String, Table> sheets = new LinkedHashMap<>(DataSheets.series(file, encoding, problems));
        problems.stream().filter(Problem::isError).findFirst().ifPresent(error -> {
            throw new UserException("series.unreadable", error.text());
        });
        if (sheets.isEmpty()) {
            throw new UserException("series.empty", file);
        }
        sheets.values().removeIf(table -> TimeColumns.found(table).isEmpty());
        if (sheets.isEmpty()) {
            throw new UserException("series.noTimes", file);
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

    /** What may hold the times: columns that go together, such as {@code Date + Hour}, then each column alone. */
    public List<String> timeChoices(String sheet) {
        Stream<String> found = TimeColumns.found(table(sheet)).stream().map(TimeColumns::label);
        return Stream.concat(found, table(sheet).columns().stream()).distinct().toList();
    }

    /** The choice that a user means, in any letter case, with or without spaces around a plus. */
    public String timeNamed(String sheet, String typed) {
        List<String> choices = timeChoices(sheet);
        return among(choices.contains(typed) ? typed : typed.replaceAll(" ?\\+ ?", " + "), choices, "series.noColumn");
    }

    /** The columns that one of the {@link #timeChoices} stands for. */
    public List<String> columnsOf(String sheet, String time) {
        return timeColumns(sheet, time).columns();
    }

    /** The likeliest times, and what goes with them. */
    public SeriesRequest suggestion(String sheet, @Nullable ZoneId zone) {
        return suggestion(sheet, timeChoices(sheet).get(0), zone);
    }

    /** Every other column of numbers, and the kind of stamp that the first times suggest. */
    public SeriesRequest suggestion(String sheet, String time, @Nullable ZoneId zone) {
        Table table = table(sheet);
        TimeColumns times = timeColumns(sheet, time);
        Map<String, String> names = new LinkedHashMap<>();
        for (String column : table.columns()) {
            if (!times.columns().contains(column) && TimeColumns.mostly(table, column, NUMBER.asMatchPredicate())) {
                names.put(column, nameFor(column));
            }
        }
        return new SeriesRequest(sheet, time, names, zone, times.likelyStamp(table), Ambiguities.Choices.NONE);
    }

    /** A header as a name that an expression can use: {@code Moyenne (MW)} gives {@code moyenne_mw}. */
    public static String nameFor(String column) {
        String lower = column.toLowerCase(Locale.ROOT).replace('³', '3');
        String name = lower.replaceAll("[^\\p{L}\\p{Nd}\\p{Mn}]+", "_").replaceAll("^_|_$", "");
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
        Table table = table(request.sheet());
        return Tables.of(List.of(selected(
                table, timeColumns(request.sheet(), request.timeColumn()).stamps(table), request)));
    }

    /** The ends of ranges follow as rows of their own, so that their dates are settled with the rest. */
    static Table selected(Table table, List<WrittenStamp> stamps, SeriesRequest request) {
        List<Row> rows = new ArrayList<>();
        List<Row> ends = new ArrayList<>();
        for (int i = 0; i < stamps.size(); i++) {
            Row row = table.rows().get(i);
            Map<String, String> cells = new HashMap<>();
            request.names().forEach((column, name) -> cells.put(name, row.get(column)));
            cells.put("time", stamps.get(i).time());
            rows.add(new Row(row.key(), row.sourceRow(), cells));
            if (stamps.get(i) instanceof WrittenStamp.Range range) {
                ends.add(new Row(stamps.size() + row.key(), row.sourceRow(), Map.of("time", range.end())));
            }
        }
        rows.addAll(ends);
        List<String> columns = Stream.concat(Stream.of("time"), request.names().values().stream())
                .toList();
        return new Table("series", columns, rows);
    }

    TimeColumns timeColumns(String sheet, String time) {
        List<TimeColumns> joined = table(sheet).columns().contains(time) ? List.of() : TimeColumns.found(table(sheet));
        Stream<TimeColumns> labelled =
                joined.stream().filter(columns -> columns.label().equals(time));
        return labelled.findFirst().orElse(TimeColumns.of(time));
    }

    private static String among(String typed, Collection<String> names, String key) {
        return LetterCase.among(typed, names)
                .orElseThrow(() -> new UserException(key, typed, String.join(", ", names)));
    }
}

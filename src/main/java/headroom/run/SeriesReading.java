package headroom.run;

import headroom.message.Message;
import headroom.message.UserException;
import headroom.run.ImportedSeries.Line;
import headroom.store.Failures;
import headroom.study.Cells;
import headroom.study.Times;
import headroom.table.Ambiguities;
import headroom.table.Place;
import headroom.table.Problem;
import headroom.table.Row;
import headroom.table.Table;
import headroom.table.TimeSpelling;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Reads the chosen columns of a file as series, and says what it had to leave out. One thread. */
final class SeriesReading {
    private static final int ROWS_NAMED = 5;

    private final SeriesSource source;
    private final SeriesRequest request;
    private final List<String> names;
    private final List<Message> warnings = new ArrayList<>();

    private record Stamped(Row row, TimeSpelling stamp) {}

    SeriesReading(SeriesSource source, SeriesRequest request) {
        this.source = source;
        this.request = request;
        this.names = List.copyOf(request.names().values());
    }

    ImportedSeries read() {
        requireNames();
        source.warnings().forEach(problem -> warnings.add(problem.cause()));
        Table typed = source.selected(request).get("series");
        Map<Long, String> stampTexts = new HashMap<>();
        typed.rows().forEach(row -> stampTexts.put(row.key(), row.get("time")));
        List<Stamped> rows = stamped(Ambiguities.settled(typed, request.choices()));
        StampedPeriods periods =
                new StampedPeriods(rows.stream().map(Stamped::stamp).toList(), request.zone(), request.stamp());
        List<Line> lines = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i).row();
            int index = i;
            Map<String, Double> values = new HashMap<>();
            request.names().forEach((column, name) -> {
                if (!row.get(name).isEmpty()) {
                    values.put(name, at(row.sourceRow(), column, () -> Cells.number(row.get(name))));
                }
            });
            lines.add(new Line(
                    row.sourceRow(),
                    stampTexts.getOrDefault(row.key(), ""),
                    at(row.sourceRow(), request.timeColumn(), () -> periods.period(index)),
                    Map.copyOf(values)));
        }
        checkSpacing(lines);
        request.names().forEach((column, name) -> checkValues(lines, column, name));
        return new ImportedSeries(names, List.copyOf(lines), periods.interval(), List.copyOf(warnings));
    }

    private void requireNames() {
        if (names.isEmpty()) {
            throw Failures.of("series.noValues");
        }
        Set<String> taken = new HashSet<>();
        for (String name : names) {
            if (!SeriesSource.isName(name)) {
                throw Failures.of("series.badName", name);
            }
            if (!taken.add(name.toLowerCase(Locale.ROOT))) {
                throw Failures.of("series.nameTwice", name);
            }
        }
    }

    /** The rows that have a time, oldest first. Notes, units and totals have none. */
    private List<Stamped> stamped(Table table) {
        List<Stamped> rows = new ArrayList<>();
        List<Integer> skipped = new ArrayList<>();
        for (Row row : table.rows()) {
            String time = row.get("time");
            boolean isReading = hasDigit(time) && names.stream().anyMatch(name -> hasDigit(row.get(name)));
            if (isReading || TimeSpelling.of(time).isPresent()) {
                TimeSpelling stamp = at(row.sourceRow(), request.timeColumn(), () -> Times.spelling(time));
                if (stamp.offset() == null && request.zone() == null) {
                    throw Failures.of("series.needsZone", time);
                }
                rows.add(new Stamped(row, stamp));
            } else {
                skipped.add(row.sourceRow());
            }
        }
        if (rows.isEmpty()) {
            throw Failures.of("series.noTimesIn", request.timeColumn());
        }
        warn("series.skipped", skipped, "");
        if (StampedPeriods.local(rows.get(0).stamp())
                .isAfter(StampedPeriods.local(rows.get(rows.size() - 1).stamp()))) {
            Collections.reverse(rows);
        }
        return rows;
    }

    private void checkSpacing(List<Line> lines) {
        List<Integer> afterGaps = new ArrayList<>();
        for (int i = 1; i < lines.size(); i++) {
            int order = lines.get(i)
                    .period()
                    .start()
                    .compareTo(lines.get(i - 1).period().end());
            if (order > 0) {
                afterGaps.add(lines.get(i).number());
            } else if (order < 0 && request.stamp() != SeriesRequest.Stamp.START) {
                throw located(lines.get(i).number(), request.timeColumn(), Message.of("series.uneven"));
            }
        }
        warn("series.gaps", afterGaps, "");
    }

    private void checkValues(List<Line> lines, String column, String name) {
        List<Integer> empty = lines.stream()
                .filter(line -> !line.values().containsKey(name))
                .map(Line::number)
                .toList();
        if (empty.size() == lines.size()) {
            throw Failures.of("series.emptyColumn", column);
        }
        warn("series.emptyCells", empty, column);
    }

    private void warn(String key, List<Integer> rows, String column) {
        if (!rows.isEmpty()) {
            String first = rows.stream().limit(ROWS_NAMED).map(String::valueOf).collect(Collectors.joining(", "));
            warnings.add(Message.of(key, rows.size(), first + (rows.size() > ROWS_NAMED ? "…" : ""), column));
        }
    }

    private static boolean hasDigit(String text) {
        return text.chars().anyMatch(Character::isDigit);
    }

    private <T> T at(int row, String column, Supplier<T> read) {
        try {
            return read.get();
        } catch (UserException e) {
            throw located(row, column, e.reason());
        }
    }

    private UserException located(int row, String column, Message cause) {
        return Failures.of(
                "series.unreadable",
                Problem.error(new Place(request.sheet(), row, 0, column), cause).text());
    }
}

package headroom.run.series;

import headroom.expression.Printer;
import headroom.message.Message;
import headroom.message.UserException;
import headroom.store.disk.FileLimits;
import headroom.study.Cells;
import headroom.study.Period;
import headroom.study.Times;
import headroom.table.Problem;
import headroom.table.Row;
import headroom.table.Table;
import headroom.table.Tables;
import headroom.table.edit.Batch;
import headroom.table.edit.Edit;
import headroom.table.spelling.LetterCase;
import headroom.table.spelling.TimeZones;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Puts imported series into a study's {@code series} table, whose columns share one column of times. Each series that
 * was there keeps its value at every time, except where the import replaces it. Any thread.
 *
 * @param summary of what was made from the import; empty where it is taken as it stands
 */
public record SeriesMerge(Batch batch, List<Message> summary, List<Message> warnings) {
    private static final String TABLE = "series";

    /** @param weather absent to take the series as they stand, and otherwise they become {@link WeatherYears} */
    public static SeriesMerge of(
            ImportedSeries imported,
            @Nullable WeatherRequest weather,
            Tables tables,
            ZoneId zone,
            LongSupplier newKey) {
        return weather == null
                ? of(imported, tables, zone, newKey)
                : WeatherYears.merge(imported, weather, tables, zone, newKey);
    }

    /**
     * @param zone in which new times are written
     * @param newKey gives keys for new rows
     * @throws UserException if a time that the table has cannot be read
     */
    public static SeriesMerge of(ImportedSeries imported, Tables tables, ZoneId zone, LongSupplier newKey) {
        Table old = tables.get(TABLE);
        NavigableMap<Instant, Row> oldRows = byTime(tables);
        Optional<Period> steps = steps(tables);
        List<Message> warnings = new ArrayList<>();
        Map<String, NavigableMap<Instant, String>> series = new LinkedHashMap<>();
        for (String column : old.columns()) {
            if (!column.equals("time") && !old.holdsOnlyWords(column)) {
                NavigableMap<Instant, String> cells = new TreeMap<>();
                oldRows.forEach((time, row) -> cells.put(time, row.get(column)));
                series.put(column, cells);
            }
        }
        for (String typed : imported.names()) {
            String name = LetterCase.among(typed, series.keySet()).orElse(typed);
            if (series.containsKey(name)) {
                warnings.add(Message.of("series.replaces", name));
            }
            lay(imported, typed, series.computeIfAbsent(name, unused -> new TreeMap<>()));
        }
        NavigableSet<Instant> times = new TreeSet<>(oldRows.keySet());
        series.values().forEach(cells -> times.addAll(cells.keySet()));
        FileLimits.require(TABLE, times.size(), series.size() + 1);
        series.forEach((name, cells) ->
                reachBack(name, cells, times.first(), steps, zone).ifPresent(warnings::add));
        steps.filter(run -> run.end().isAfter(imported.span().end()) || !run.overlaps(imported.span()))
                .ifPresent(run -> warnings.add(Message.of(
                        run.overlaps(imported.span()) ? "series.endsEarly" : "series.outsideSteps",
                        Times.format(run.start(), zone),
                        Times.format(run.end(), zone))));

        List<Edit> edits = new ArrayList<>();
        Stream.concat(Stream.of("time"), series.keySet().stream())
                .filter(name -> !old.columns().contains(name))
                .forEach(name -> edits.add(new Edit.AddColumn(TABLE, name)));
        for (Instant time : times) {
            Map<String, String> cells = new LinkedHashMap<>();
            series.forEach((name, held) -> cells.put(name, at(held, time)));
            Row row = oldRows.get(time);
            if (row == null) {
                cells.put("time", Times.format(time, zone));
                Map.Entry<Instant, Row> next = oldRows.higherEntry(time);
                long before = next == null ? Edit.END : next.getValue().key();
                edits.add(new Edit.InsertRow(TABLE, new Row(newKey.getAsLong(), cells), before));
            } else {
                cells.entrySet().removeIf(cell -> cell.getValue().equals(row.get(cell.getKey())));
                cells.forEach((name, text) -> edits.add(new Edit.SetCell(TABLE, row.key(), name, text)));
            }
        }
        return new SeriesMerge(
                new Batch(Message.of("series.label", String.join(", ", imported.names())), edits), List.of(), warnings);
    }

    /** From its first value to its end, the import takes the place of what was there, which then goes on. */
    private static void lay(ImportedSeries imported, String name, NavigableMap<Instant, String> cells) {
        NavigableMap<Instant, String> fresh = new TreeMap<>();
        String held = "";
        for (ImportedSeries.ImportedRow line : imported.lines()) {
            Double value = line.values().get(name);
            held = value == null ? held : Printer.number(value);
            if (!held.isEmpty()) {
                fresh.put(line.period().start(), held);
            }
        }
        Instant end = imported.span().end();
        if (cells.ceilingKey(end) != null && !at(cells, end).isEmpty()) {
            cells.put(end, at(cells, end));
        }
        cells.subMap(fresh.firstKey(), end).clear();
        cells.putAll(fresh);
    }

    /**
     * Every row needs a value in every series. Before a series begins, its first value can stand in only if no step
     * would use it.
     */
    private static Optional<Message> reachBack(
            String name, NavigableMap<Instant, String> cells, Instant first, Optional<Period> steps, ZoneId zone) {
        var filled = cells.entrySet().stream().filter(cell -> !cell.getValue().isEmpty());
        Instant begins = filled.map(Map.Entry::getKey).findFirst().orElse(first);
        if (!begins.isAfter(first)) {
            return Optional.empty();
        }
        if (steps.filter(run -> !run.start().isBefore(begins)).isEmpty()) {
            return Optional.of(Message.of("series.leftEmpty", name, Times.format(begins, zone)));
        }
        String value = at(cells, begins);
        cells.headMap(begins).clear();
        cells.put(first, value);
        return Optional.of(Message.of("series.reachesBack", name, Times.format(begins, zone)));
    }

    private static String at(NavigableMap<Instant, String> cells, Instant time) {
        Map.Entry<Instant, String> held = cells.floorEntry(time);
        return held == null ? "" : held.getValue();
    }

    static NavigableMap<Instant, Row> byTime(Tables tables) {
        Table table = tables.get(TABLE);
        ZoneId zone = TimeZones.of(tables.get("study")).orElse(null);
        NavigableMap<Instant, Row> rows = new TreeMap<>();
        Instant previous = Instant.MIN;
        for (int i = 0; i < table.rows().size(); i++) {
            Row row = table.rows().get(i);
            try {
                Instant time = Times.parse(row.get("time"), zone, previous);
                if (!time.isAfter(previous)) {
                    throw new UserException("study.timeOutOfOrder");
                }
                rows.put(time, row);
                previous = time;
            } catch (UserException e) {
                String fault = Problem.error(table.place(i, "time"), e.reason()).text();
                throw new UserException(Message.of("series.mendFirst", fault), e);
            }
        }
        return rows;
    }

    /** From the steps' own table, since a study that still lacks its series has errors. */
    static Optional<Period> steps(Tables tables) {
        List<Row> rows = tables.get("steps").rows();
        try {
            ZoneId zone = TimeZones.of(tables.get("study")).orElse(null);
            Instant start = Times.parse(rows.isEmpty() ? "" : rows.get(0).get("start"), zone, Instant.MIN);
            double minutes = rows.stream()
                    .mapToDouble(row -> Cells.number(row.get("minutes"))
                            * (row.get("count").isEmpty() ? 1 : Cells.number(row.get("count"))))
                    .sum();
            return Optional.of(new Period(start, start.plusMillis(Math.round(60_000 * minutes))));
        } catch (UserException e) {
            return Optional.empty();
        }
    }
}

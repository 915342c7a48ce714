package headroom.run.series;

import headroom.message.Message;
import headroom.message.UserException;
import headroom.run.series.ImportedSeries.ImportedRow;
import headroom.run.series.SeriesTimes.Stamped;
import headroom.study.Cells;
import headroom.study.Period;
import headroom.study.Times;
import headroom.table.Row;
import headroom.table.Table;
import headroom.table.spelling.Ambiguities;
import headroom.table.spelling.TimeSpelling;
import headroom.table.spelling.WrittenStamp;
import java.time.Duration;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads the chosen columns of a file as series, and says what it had to leave out. One thread. */
final class SeriesReading {
    private static final Pattern FIGURE = Pattern.compile("(?<!\\p{L})\\d");
    private static final int HOURS_A_DAY = 24;

    private final SeriesSource source;
    private final SeriesRequest request;
    private final List<String> names;
    private final Table file;
    private final TimeColumns timeColumns;
    private final SeriesNotes notes;

    private record StampedRow(Stamped stamp, Row cells) {}

    SeriesReading(SeriesSource source, SeriesRequest request) {
        this.source = source;
        this.request = request;
        names = List.copyOf(request.names().values());
        file = source.table(request.sheet());
        timeColumns = source.timeColumns(request.sheet(), request.timeColumn());
        notes = new SeriesNotes(request.sheet());
    }

    ImportedSeries read() {
        requireNames();
        source.warnings().forEach(problem -> notes.warn(problem.cause()));
        if (timeColumns.holdsSerials(file)) {
            notes.warn(Message.of("series.serials", timeColumns.day().get(0)));
        }
        List<StampedRow> rows = readings();
        List<Period> periods =
                new SeriesTimes(rows.stream().map(StampedRow::stamp).toList(), request, timeColumns, notes).periods();
        List<ImportedRow> lines = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            StampedRow row = rows.get(i);
            lines.add(new ImportedRow(row.stamp.row(), row.stamp.text(), periods.get(i), values(row.cells)));
        }
        request.names().forEach((column, name) -> checkValues(lines, column, name));
        return new ImportedSeries(names, List.copyOf(lines), rows.get(0).stamp().isRange(), notes.warnings());
    }

    private void requireNames() {
        if (names.isEmpty()) {
            throw new UserException("series.noValues");
        }
        Set<String> taken = new HashSet<>();
        for (String name : names) {
            if (!SeriesSource.isName(name)) {
                throw new UserException("series.badName", name);
            }
            if (!taken.add(name.toLowerCase(Locale.ROOT))) {
                throw new UserException("series.nameTwice", name);
            }
        }
    }

    /** The rows that have a time, oldest first. Notes, units and totals have none. */
    private List<StampedRow> readings() {
        List<WrittenStamp> forms = timeColumns.stamps(file);
        List<Row> settled = Ambiguities.settled(SeriesSource.selected(file, forms, request), request.choices())
                .rows();
        Iterator<Row> ends = settled.listIterator(forms.size());
        List<StampedRow> rows = new ArrayList<>();
        List<Integer> skipped = new ArrayList<>();
        List<Integer> blank = new ArrayList<>();
        for (int i = 0; i < forms.size(); i++) {
            Row row = settled.get(i);
            String time = row.get("time");
            String day = file.rows().get(i).get(timeColumns.day().get(0));
            boolean hasFigures = names.stream()
                    .anyMatch(name -> FIGURE.matcher(row.get(name)).find());
            if (TimeSpelling.of(time).isEmpty()
                    && !(hasFigures && FIGURE.matcher(day).find())) {
                skipped.add(row.sourceRow());
                continue;
            }
            WrittenStamp form = forms.get(i);
            TimeSpelling start = start(row, form);
            TimeSpelling end = form instanceof WrittenStamp.Range ? spelling(ends.next()) : null;
            Stamped stamp = new Stamped(
                    row.sourceRow(), timeColumns.asWritten(file.rows().get(i)), form, start, end);
            if (!hasFigures && mayNotExist(stamp)) {
                blank.add(row.sourceRow());
            } else {
                rows.add(new StampedRow(stamp, row));
            }
        }
        if (rows.isEmpty()) {
            throw new UserException("series.noTimesIn", request.timeColumn());
        }
        notes.warn("series.skipped", skipped, "");
        notes.warn("series.blankHours", blank, "");
        Comparator<Stamped> order =
                Comparator.comparing((Stamped stamp) -> stamp.time().local()).thenComparingInt(Stamped::number);
        if (order.compare(rows.get(0).stamp(), rows.get(rows.size() - 1).stamp()) > 0) {
            Collections.reverse(rows);
        }
        return rows;
    }

    /** In {@code 00:00-01:00 UTC}, the zone is that of both ends. */
    private TimeSpelling start(Row row, WrittenStamp form) {
        TimeSpelling time = spelling(row);
        if (time.offset() == null) {
            time = new TimeSpelling(time.dates(), time.clock(), form.endOffset());
        }
        if (time.offset() == null && request.zone() == null) {
            throw new UserException("series.needsZone", row.get("time"));
        }
        return time;
    }

    private TimeSpelling spelling(Row row) {
        return notes.at(row.sourceRow(), request.timeColumn(), () -> Times.spelling(row.get("time")));
    }

    /** Some files keep an empty row for the hour that the clocks skip, or for a 25th hour on every day. */
    private boolean mayNotExist(Stamped stamp) {
        ZoneId zone = request.zone();
        if (zone == null || stamp.time().offset() != null) {
            return false;
        }
        Duration day = HourNumbers.lengthOf(stamp.time().local().toLocalDate(), zone);
        return stamp.number() == HOURS_A_DAY + 1 || day.toHours() < HOURS_A_DAY;
    }

    private Map<String, Double> values(Row row) {
        Map<String, Double> values = new HashMap<>();
        request.names().forEach((column, name) -> {
            if (row.has(name)) {
                values.put(name, notes.at(row.sourceRow(), column, () -> Cells.number(row.get(name))));
            }
        });
        return Map.copyOf(values);
    }

    private void checkValues(List<ImportedRow> lines, String column, String name) {
        List<Integer> empty = lines.stream()
                .filter(line -> !line.values().containsKey(name))
                .map(ImportedRow::number)
                .toList();
        if (empty.size() == lines.size()) {
            throw new UserException("series.emptyColumn", column);
        }
        notes.warn("series.emptyCells", empty, column);
    }
}

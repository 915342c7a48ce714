package headroom.outage.queue;

import static java.util.Objects.requireNonNull;

import headroom.run.series.SerialDates;
import headroom.study.Times;
import headroom.table.Row;
import headroom.table.Table;
import headroom.table.Tables;
import headroom.table.spelling.Ambiguities;
import headroom.table.spelling.DateOrder;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The dates of an imported sheet. All its columns of dates together tell whether the day or the month comes first. */
final class QueueDates {
    /** The column of {@code requests} that each stands in, for its ambiguous cells to be found. */
    private static final Map<QueueField, String> COLUMNS = new EnumMap<>(Map.of(
            QueueField.PREFERRED,
            "preferred",
            QueueField.END,
            "start",
            QueueField.EARLIEST,
            "earliest",
            QueueField.LATEST,
            "latest"));

    private static final Pattern CLOCK = Pattern.compile("(?i)\\d\\h?(:|h\\b|h\\h?\\d|[ap]\\.?m\\b)|\\dT\\d");

    final ZoneId zone;
    private final Table written;
    private final Map<Long, Row> writtenRows;
    private final Map<Long, Row> settledRows;

    QueueDates(ColumnMapping mapping, Ambiguities.Choices readings, ZoneId zone) {
        this.zone = zone;
        Table sheet = mapping.sheet();
        List<Row> rows = new ArrayList<>(sheet.rows().stream()
                .map(row -> new Row(row.key(), row.sourceRow(), Map.of()))
                .toList());
        COLUMNS.forEach((field, column) -> {
            List<String> cells = SerialDates.asTimes(
                    sheet.cells(mapping.headers().getOrDefault(field, "")).toList());
            IntStream.range(0, rows.size()).forEach(i -> rows.set(i, rows.get(i).with(column, cells.get(i))));
        });
        written = new Table("requests", List.copyOf(COLUMNS.values()), rows);
        writtenRows = written.byKey();
        settledRows = Ambiguities.settled(written, readings).byKey();
    }

    /** The first date that can be read in two ways, whether or not the user has said how. */
    Optional<Ambiguities.Ambiguity<DateOrder>> question() {
        return Ambiguities.date(Tables.of(List.of(written)));
    }

    /** @param hourOfDay from a column of its own; without one, an end that is only a date is the end of that day */
    Instant time(Row row, QueueField field, OptionalDouble hourOfDay) {
        String column = requireNonNull(COLUMNS.get(field));
        String text = requireNonNull(settledRows.get(row.key())).get(column);
        if (hourOfDay.isPresent()) {
            LocalDateTime day = Times.spelling(text).local().toLocalDate().atStartOfDay();
            return Times.parse(
                    day.plusMinutes(Math.round(60 * hourOfDay.getAsDouble())).toString(), zone);
        }
        boolean wholeDay = (field == QueueField.END || field == QueueField.LATEST)
                && Times.spelling(text).clock().isZero()
                && !CLOCK.matcher(requireNonNull(writtenRows.get(row.key())).get(column))
                        .find();
        Instant time = Times.parse(text, zone);
        return wholeDay ? time.atZone(zone).plusDays(1).toInstant() : time;
    }
}

package headroom.study.read;

import headroom.message.Message;
import headroom.study.Outage;
import headroom.study.Series;
import headroom.study.Study;
import headroom.table.Place;
import headroom.table.Problem;
import headroom.table.Schema;
import headroom.table.Table;
import headroom.table.TableSchema;
import headroom.table.Tables;
import headroom.table.spelling.LetterCase;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Reads a table that arrives after its study, by the study's names and time zone. Any thread. */
public final class UpdateReader {
    private final ReadContext reading;
    private final Set<String> seriesNames;

    /** A unit's state, as it was measured at one time. */
    public record Measurement(String unit, Instant time, boolean running) {}

    /** @param tables those that the study was read from */
    public UpdateReader(Tables tables, Study study, Table update) {
        seriesNames = study.series().names();
        Table respelt = update.name().equals("series") ? LetterCase.withColumnsAs(update, seriesNames) : update;
        reading = new ReadContext(tables.with(respelt));
        reading.timeZone = study.timeZone();
    }

    /** What was odd, but did not keep the table from being read. */
    public List<Problem> warnings() {
        return List.copyOf(reading.problems);
    }

    /** Some of the study's series, which end with the table's last row. */
    public Series series() {
        requireNumbers();
        for (String name : reading.names.of("series")) {
            if (!seriesNames.contains(name)) {
                Message cause = DefinedIds.withSuggestion(Message.of("planning.unknownSeries"), name, seriesNames);
                reading.problems.add(Problem.error(Place.of("series").at(name), cause));
            }
        }
        reading.requireSound();
        Series series = TimeTables.series(reading);
        reading.requireSound();
        return series.ended();
    }

    public List<Outage> outages() {
        ShapeCheck.columns(reading, Schema.table("outages").orElseThrow(), reading.tables.get("outages"));
        List<Outage> outages = reading.list("outages", row -> TimeTables.outage(row, reading));
        reading.requireSound();
        return outages;
    }

    /** @param now the time of rows that have none */
    public List<Measurement> measurements(Instant now) {
        TableSchema schema = Schema.UNIT_STATES;
        Table table = reading.tables.get(schema.name());
        ShapeCheck.columns(reading, schema, table);
        List<Measurement> found = new ArrayList<>();
        for (int index = 0; index < table.rows().size(); index++) {
            RowReader row = new RowReader(reading, schema, table, index);
            if (!row.has("online") && !row.has("mw")) {
                row.error("online", "planning.noState");
            }
            // In a repeated hour, a measurement is of the hour that is passing.
            Instant time = row.has("time") ? row.time("time", now.minus(Duration.ofMinutes(30))) : now;
            found.add(new Measurement(row.reference("unit"), time, row.yesNo("online", row.number("mw", 0) > 0)));
        }
        reading.requireSound();
        return found;
    }

    /** A column with no number passes for remarks, unless it is one of the study's series or the table has no other. */
    private void requireNumbers() {
        Set<String> read = reading.names.of("series");
        reading.tables.get("series").columns().stream()
                .filter(column -> !column.equals("time") && !read.contains(column))
                .filter(column -> read.isEmpty() || seriesNames.contains(column))
                .forEach(column -> reading.rows("series").forEach(row -> row.number(column, 0)));
    }
}

package headroom.study.read;

import headroom.study.Outage;
import headroom.study.OutageRequest;
import headroom.study.Planning;
import headroom.study.Planning.Reliability;
import headroom.study.Value;
import headroom.study.WatchHorizon;
import headroom.study.WatchHorizon.Cadence;
import headroom.table.Schema;
import headroom.table.TableSchema;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Reads the watch's horizons, the forced-outage rates and the weather years. */
final class PlanningTables {
    private static final int MOST_STEPS = 10_000;
    private static final int MOST_HOURS = 10 * 366 * 24;
    private static final int MOST_MINUTES = 24 * 60;

    private PlanningTables() {}

    static Planning read(ReadContext reading, List<Outage> outages, List<OutageRequest> requests) {
        List<WatchHorizon> horizons = reading.list("horizons", PlanningTables::horizon);
        return new Planning(
                outages,
                requests,
                horizons.isEmpty()
                        ? WatchHorizon.defaults(!reading.rows("network").isEmpty())
                        : horizons,
                reliability(reading),
                weather(reading));
    }

    private static Map<String, Reliability> reliability(ReadContext reading) {
        Map<String, Reliability> byId = new TreeMap<>();
        Stream<String> tables = Schema.TABLES.stream()
                .filter(table -> table.columnNames().contains("forced_outage_rate"))
                .map(TableSchema::name);
        for (RowReader row :
                tables.flatMap(table -> reading.rows(table).stream()).toList()) {

            Reliability read =
                    new Reliability(row.nonNegative("forced_outage_rate", 0), row.nonNegative("repair_hours", 0));
            if (read.forcedOutageRate() >= 1) {
                row.error("forced_outage_rate", "planning.badRate", read.forcedOutageRate());
            } else if (read.forcedOutageRate() > 0 && read.repairHours() == 0 && row.isSound("repair_hours")) {
                row.error("repair_hours", "planning.noRepairTime");
            } else if (row.has("forced_outage_rate")) {
                byId.put(row.raw("id"), read);
            }
        }
        return Collections.unmodifiableMap(byId);
    }

    private static Map<String, Map<String, Value>> weather(ReadContext reading) {
        Map<String, Map<String, Value>> years = new LinkedHashMap<>();
        for (RowReader row : reading.rows("weather")) {
            String year = row.text("year");
            String series = row.reference("series");
            if (years.computeIfAbsent(year, any -> new LinkedHashMap<>()).put(series, row.value("value", 0)) != null
                    && row.isSound("year", "series")) {
                row.error("series", "planning.repeatedSeries", year, series);
            }
        }
        return Collections.unmodifiableMap(years);
    }

    private static WatchHorizon horizon(RowReader row) {
        WatchHorizon read = new WatchHorizon(
                row.text("id"),
                row.choice("kind", Cadence.class),
                row.nonNegative("from_hours", 0),
                row.number("to_hours", 0),
                row.number("minutes", 60),
                row.number("refresh_seconds", 60),
                row.yesNo("on_schedule", false),
                row.yesNo("contingencies", false));
        if (read.refreshSeconds() < 1 || read.refreshSeconds() > MOST_HOURS * 3600.0) {
            row.error("refresh_seconds", "planning.badRefresh", read.refreshSeconds());
        }
        if (read.kind() == Cadence.ROLLING && row.isSound("kind", "from_hours", "to_hours", "minutes")) {
            if (read.toHours() <= read.fromHours() || read.toHours() > MOST_HOURS) {
                row.error("to_hours", "planning.badReach", read.fromHours(), MOST_HOURS);
            } else if (read.minutes() < 1 || read.minutes() > MOST_MINUTES) {
                row.error("minutes", "planning.badMinutes", read.minutes(), MOST_MINUTES);
            } else if ((read.toHours() - read.fromHours()) * 60 / read.minutes() > MOST_STEPS) {
                row.error("minutes", "planning.tooManySteps", MOST_STEPS);
            }
        }
        return read;
    }
}

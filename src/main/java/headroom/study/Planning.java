package headroom.study;

import headroom.study.read.ReadContext;
import headroom.study.read.RowReader;
import java.io.Serializable;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What a study says of the watch, of outage requests and of risk. No margin of its steps depends on it.
 *
 * @param outages every row, whatever its status
 * @param reliability by unit; only those that state a forced-outage rate
 * @param weather for each year, the value that stands in for each series that it changes
 */
public record Planning(
        List<Outage> outages,
        List<WatchHorizon> horizons,
        Map<String, Reliability> reliability,
        Map<String, Map<String, Value>> weather) {

    /** @param forcedOutageRate the share of time for which the unit is broken */
    public record Reliability(double forcedOutageRate, double repairHours) implements Serializable {
        public static final Reliability PERFECT = new Reliability(0, 0);
    }

    public static Planning read(ReadContext reading, List<Outage> outages) {
        List<WatchHorizon> horizons = reading.list("horizons", WatchHorizon::read);
        return new Planning(
                outages, horizons.isEmpty() ? WatchHorizon.DEFAULTS : horizons, reliability(reading), weather(reading));
    }

    private static Map<String, Reliability> reliability(ReadContext reading) {
        Map<String, Reliability> byUnit = new TreeMap<>();
        for (RowReader row : reading.rows("units")) {

            Reliability unit =
                    new Reliability(row.nonNegative("forced_outage_rate", 0), row.nonNegative("repair_hours", 0));
            if (unit.forcedOutageRate >= 1) {
                row.error("forced_outage_rate", "planning.badRate", unit.forcedOutageRate);
            } else if (unit.forcedOutageRate > 0 && unit.repairHours == 0 && row.isSound("repair_hours")) {
                row.error("repair_hours", "planning.noRepairTime");
            } else if (row.has("forced_outage_rate")) {
                byUnit.put(row.raw("id"), unit);
            }
        }
        return Collections.unmodifiableMap(byUnit);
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
}

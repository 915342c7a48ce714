package headroom.study;

import java.io.Serializable;
import java.util.List;
import java.util.Map;

/**
 * What a study says of the watch, of outage requests and of risk. No margin of its steps depends on it.
 *
 * @param outages every row, and those of each request that has dates, whatever their status
 * @param reliability by the id of a unit or other equipment; only those that state a forced-outage rate
 * @param weather for each year, the value that stands in for each series that it changes
 */
public record Planning(
        List<Outage> outages,
        List<OutageRequest> requests,
        List<WatchHorizon> horizons,
        Map<String, Reliability> reliability,
        Map<String, Map<String, Value>> weather) {

    /** @param forcedOutageRate the share of time for which it is broken */
    public record Reliability(double forcedOutageRate, double repairHours) implements Serializable {
        public static final Reliability PERFECT = new Reliability(0, 0);
    }
}

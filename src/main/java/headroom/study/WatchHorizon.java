package headroom.study;

import headroom.expression.Printer;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A stretch of the future that the watch keeps solved: a row of {@code horizons}.
 *
 * @param fromHours and {@code toHours} and {@code minutes} shape a rolling horizon alone
 * @param onSchedule whether a stored schedule fixes the plants' units, as far as it reaches
 * @param contingencies whether it analyses the network's contingencies, in place of the reserves
 */
public record WatchHorizon(
        String id,
        Cadence kind,
        double fromHours,
        double toHours,
        double minutes,
        double refreshSeconds,
        boolean onSchedule,
        boolean contingencies) {

    /** The paper's. */
    public static final List<WatchHorizon> DEFAULTS = List.of(
            new WatchHorizon("real_time", Cadence.INSTANT, 0, 0, 60, 30, true, false),
            new WatchHorizon("hours_0_4", Cadence.ROLLING, 0, 4, 10, 60, true, false),
            new WatchHorizon("hours_4_16", Cadence.ROLLING, 4, 16, 30, 120, true, false),
            new WatchHorizon("hours_16_49", Cadence.ROLLING, 16, 49, 60, 300, true, false),
            new WatchHorizon("days_2_10", Cadence.ROLLING, 48, 240, 60, 600, false, false),
            new WatchHorizon("days_10_30", Cadence.ROLLING, 240, 720, 60, 1200, false, false),
            new WatchHorizon("this_year", Cadence.THIS_YEAR, 0, 0, 60, 86_400, false, false),
            new WatchHorizon("next_year", Cadence.NEXT_YEAR, 0, 0, 60, 86_400, false, false));

    /** ÉPOPÉ's, which a study with a network has too. */
    private static final List<WatchHorizon> NETWORK_DEFAULTS = List.of(
            new WatchHorizon("network_day_ahead", Cadence.ROLLING, 0, 48, 60, 1800, true, true),
            new WatchHorizon("network_28_days", Cadence.ROLLING, 48, 672, 60, 86_400, false, true));

    /** Those of a study that lists none. */
    public static List<WatchHorizon> defaults(boolean network) {
        return network
                ? Stream.concat(DEFAULTS.stream(), NETWORK_DEFAULTS.stream()).toList()
                : DEFAULTS;
    }

    public enum Cadence {
        INSTANT,
        ROLLING,
        /** Calendar days, from today on. */
        THIS_YEAR,
        NEXT_YEAR
    }

    /** Rolling steps lie on round local times, so they stay the same from one refresh to the next. */
    public List<Period> steps(Instant now, ZoneId zone) {
        LocalDate today = now.atZone(zone).toLocalDate();
        LocalDate newYear = today.withDayOfYear(1).plusYears(1);
        Instant second = now.truncatedTo(ChronoUnit.SECONDS);
        return switch (kind) {
            case INSTANT -> List.of(new Period(second, second.plusSeconds(1)));
            case ROLLING -> rolling(second, zone);
            case THIS_YEAR -> Period.days(today, newYear, zone);
            case NEXT_YEAR -> Period.days(newYear, newYear.plusYears(1), zone);
        };
    }

    public boolean isDaily() {
        return kind == Cadence.THIS_YEAR || kind == Cadence.NEXT_YEAR;
    }

    public Duration refresh() {
        return Duration.ofMillis(Math.round(1000 * refreshSeconds));
    }

    /** As a row of the table. */
    public Map<String, String> cells() {
        Map<String, String> cells =
                new HashMap<>(Map.of("id", id, "kind", kind.name().toLowerCase(Locale.ROOT)));
        cells.put("refresh_seconds", Printer.number(refreshSeconds));
        cells.put("on_schedule", onSchedule ? "yes" : "no");
        if (contingencies) {
            cells.put("contingencies", "yes");
        }
        if (kind == Cadence.ROLLING) {
            cells.put("from_hours", Printer.number(fromHours));
            cells.put("to_hours", Printer.number(toHours));
            cells.put("minutes", Printer.number(minutes));
        }
        return cells;
    }

    private List<Period> rolling(Instant now, ZoneId zone) {
        Instant from = now.plusSeconds(Math.round(3600 * fromHours));
        long stepSeconds = Math.round(60 * minutes);
        int offsetSeconds = zone.getRules().getOffset(from).getTotalSeconds();
        Instant start = from.minusSeconds(Math.floorMod(from.getEpochSecond() + offsetSeconds, stepSeconds));
        return new Period(start, now.plusSeconds(Math.round(3600 * toHours))).steps(Duration.ofSeconds(stepSeconds));
    }
}

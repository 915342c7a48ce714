package headroom.risk;

/**
 * Something that stands behind deficits before any action. Figures are means for one sample.
 *
 * @param id for an hour, its start
 * @param shortHours the short hours in which it applies, and {@code eueMwh} their deficits
 * @param share of all short hours
 * @param usualShare of all hours in which it applies: a forced outage rate, or the chance of a weather year; otherwise NaN
 */
public record RiskDriver(
        DriverKind kind, String id, double shortHours, double eueMwh, double share, double usualShare) {
    public enum DriverKind {
        /** A unit or other equipment is broken down. */
        BREAKDOWN,
        /** A limit binds, or a link is full. */
        LIMIT,
        WEATHER,
        HOUR
    }
}

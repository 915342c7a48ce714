package headroom.study;

/**
 * Stores energy. Positive MW supplies its zone.
 *
 * @param endMwh the least that a schedule must leave in it
 * @param efficiency of the round trip, all taken on charging
 */
public record Battery(
        String id, String zone, Value maxMw, double mwh, double initialMwh, double endMwh, double efficiency) {

    /** What it gains by supplying some MW, which are negative while it charges. */
    public double gainMwh(double mw, double hours) {
        return -mw * hours * (mw < 0 ? efficiency : 1);
    }
}

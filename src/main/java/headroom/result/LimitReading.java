package headroom.result;

/**
 * A limit or topology constraint, evaluated from its original expression at one operating point.
 *
 * @param table {@code limits} or {@code topology}
 * @param rowKey the row in force, since one id may have a row for each topology
 * @param limitMw with any action's easing
 * @param upper whether the quantity must stay below the limit
 * @param perMw what one MW comes to in the quantity and the limit, which keep the unit that they are written in
 */
public record LimitReading(
        String table, String id, long rowKey, double quantityMw, double limitMw, boolean upper, double perMw) {
    private static final double BINDING_MW = 0.05;

    public LimitReading {
        // A result that was stored without it is in MW.
        perMw = perMw == 0 ? 1 : perMw;
    }

    /** Negative where the limit is broken. */
    public double slackMw() {
        return (upper ? limitMw - quantityMw : quantityMw - limitMw) / perMw;
    }

    public boolean binds() {
        return slackMw() <= BINDING_MW;
    }
}

package headroom.result;

/**
 * A limit or topology constraint, evaluated from its original expression at one operating point.
 *
 * @param table {@code limits} or {@code topology}
 * @param rowKey the row in force, since one id may have a row for each topology
 * @param limitMw with any action's easing
 * @param upper whether the quantity must stay below the limit
 */
public record LimitReading(String table, String id, long rowKey, double quantityMw, double limitMw, boolean upper) {
    private static final double BINDING_MW = 0.05;

    /** Negative where the limit is broken. */
    public double slackMw() {
        return upper ? limitMw - quantityMw : quantityMw - limitMw;
    }

    public boolean binds() {
        return slackMw() <= BINDING_MW;
    }
}

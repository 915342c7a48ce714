package headroom.ui.limits;

/** A row of {@code limits} or {@code topology}, or else a trial expression, whose key is its index. */
record LimitKey(String table, long key) {
    static final String TRIALS = "trials";

    boolean isTrial() {
        return table.equals(TRIALS);
    }

    /** The column that holds the row's expression. */
    String column() {
        return table.equals("limits") ? "expression" : "limit";
    }
}

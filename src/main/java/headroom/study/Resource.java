package headroom.study;

/**
 * Supply of the kind {@code gas}, {@code tie} or {@code interruptible}. Positive MW supplies its zone.
 *
 * @param dispatch whether a schedule may move it
 * @param dispatchPrice what a schedule pays for each MWh above its schedule: its price, unless that cost is ignored
 */
public record Resource(
        String id,
        String zone,
        String kind,
        Value scheduledMw,
        Value minMw,
        Value maxMw,
        Value minutes,
        boolean firm,
        Value price,
        boolean dispatch,
        Value dispatchPrice) {
    /** Whether its MW are load of its zone that is not served. */
    public boolean isInterruptible() {
        return kind.equals("interruptible");
    }
}

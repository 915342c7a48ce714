package headroom.study;

/** Supply of the kind {@code gas}, {@code tie} or {@code interruptible}. Positive MW supplies its zone. */
public record Resource(
        String id,
        String zone,
        String kind,
        Value scheduledMw,
        Value minMw,
        Value maxMw,
        Value minutes,
        boolean firm,
        Value price) {
    /** Whether its MW are load of its zone that is not served. */
    public boolean isInterruptible() {
        return kind.equals("interruptible");
    }
}

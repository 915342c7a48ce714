package headroom.study;

/**
 * Lifts water from one reservoir to another, with no delay.
 *
 * @param from empty where the water comes from outside the study; {@code to} likewise
 * @param minM3s while it runs
 * @param plant that it cannot run beside, as in a reversible plant; empty if there is none
 */
public record Pump(
        String id,
        String zone,
        String from,
        String to,
        Value minM3s,
        Value maxM3s,
        double mwPerM3s,
        String plant,
        Value maneuverCost,
        double initialM3s) {
    /** A pump that lifts no more than this is stopped. */
    public static final double STOPPED_M3S = 0.05;
}

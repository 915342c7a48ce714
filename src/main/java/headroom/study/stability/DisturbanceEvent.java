package headroom.study.stability;

import java.io.Serializable;

/**
 * A three-phase fault at a bus, or the trip of a branch or a unit. Times count from the start of the simulation.
 *
 * @param endSeconds when a fault is cleared; for a trip, the same as its start
 * @param reactancePu of a fault, on 100 MVA
 */
public record DisturbanceEvent(
        boolean fault, String element, double startSeconds, double endSeconds, double reactancePu)
        implements Serializable {
    /** Simulators need some impedance, even for a bolted fault. */
    public static final double BOLTED_PU = 1e-4;

    public DisturbanceEvent at(String other) {
        return new DisturbanceEvent(fault, other, startSeconds, endSeconds, reactancePu);
    }
}

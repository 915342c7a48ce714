package headroom.result;

/** The parts of a schedule's cost. */
public enum CostTerm {
    MANEUVER,
    CHANGE,
    SETPOINT,
    YIELD,
    SPILL,
    LEVEL
}

package headroom.result;

/** The parts of a schedule's cost. */
public enum CostTerm {
    MANEUVER,
    CHANGE,
    SETPOINT,
    YIELD,
    SPILL,
    LEVEL,
    /** The worth of the water used: negative where more is left than there was. */
    WATER,
    /** What dispatched resources cost above their schedules: negative where they give less. */
    RESOURCES
}

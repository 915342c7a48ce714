package headroom.study;

/** A point on a unit's power curve. */
public enum Yield {
    MIN,
    OPT,
    MAX,
    /** What it can give for a moment, in a stability event. */
    STAB
}

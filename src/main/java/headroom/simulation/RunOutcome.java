package headroom.simulation;

import java.util.Locale;

/** What came of one case at one transfer. */
public enum RunOutcome {
    STABLE,
    UNSTABLE,
    /** The power flow before the disturbance has no solution. */
    DIVERGED,
    /** The source or the sink runs out of room before the transfer is this high. */
    ABOVE_REACH,
    /** They run out of room before it is this low. */
    BELOW_REACH,
    /** The case asks for what its plants cannot do, or disturbs nothing that is in service. */
    IMPOSSIBLE,
    /** The simulator crashed, or its output cannot be judged. */
    FAILED,
    TIMED_OUT;

    /** Whether the grid cannot be run at the transfer. */
    public boolean isUnsafe() {
        return this == UNSTABLE || this == DIVERGED;
    }

    /** Whether it says nothing of the grid, so that it is worth another try. */
    public boolean isFailure() {
        return this == FAILED || this == TIMED_OUT;
    }

    /** As files spell it. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}

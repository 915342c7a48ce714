package headroom.result;

import java.time.Instant;
import java.util.Locale;

/**
 * Water that a plan spills at one step, beyond the spillway's minimum, although the reservoir is not full at the step's end.
 *
 * @param roomHm3 what the reservoir could still hold
 */
public record EarlySpill(Instant time, String spillway, double hm3, double roomHm3, SpillCause cause) {
    /** The first of these that fits is taken as the reason. */
    public enum SpillCause {
        /** The river is at its minimum, which the units do not pass alone. */
        RIVER_MINIMUM,
        /** The river's flow is changing as fast as it may. */
        RIVER_RAMP,
        /** The study values the water more where it goes than where it is. */
        WATER_VALUE,
        /** The reservoir is full at a later step. */
        ROOM_FOR_INFLOW,
        /** The level is at or above a band that has a cost, then or later. */
        LEVEL_BAND,
        /** The water goes on to a reservoir that plants, pumps or a river draw from. */
        USED_DOWNSTREAM,
        /** Nothing in the study puts a price on the water. */
        NO_COST,
        /** The spill has a cost and no rule on water calls for it: it lowers the head, or the search stopped early. */
        HEAD;

        /** Its name in files and bundle keys. */
        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}

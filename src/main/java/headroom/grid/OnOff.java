package headroom.grid;

import headroom.milp.Linear;
import headroom.milp.Solution;
import java.util.function.Predicate;

/**
 * A choice of one step, other than which units run: whether a pump runs, or on which side of a forbidden zone a unit is.
 *
 * @param on a binary, or a constant where there is no choice
 * @param nearest the side that a solution with a fractional binary is nearer to
 */
public record OnOff(Linear on, Predicate<Solution> nearest) {
    /** @param zone the place of a forbidden zone among its unit's; 0 for a pump */
    public record OnOffKey(String id, int zone) {}
}

package headroom.grid;

import headroom.expression.Term;
import headroom.milp.Linear;
import headroom.study.Plant;
import headroom.study.Unit;
import java.util.List;

/** What reserves and schedules each model in their own way: mainly the hydro units of one step.
 * Callers do not change the forms. */
public interface Generation {
    Linear mw(Plant plant);

    Linear mw(Unit unit);

    /** False where a model leaves a plant's forbidden zones out. */
    default boolean holdsZones(Plant plant) {
        return true;
    }

    Linear running(Plant plant);

    /** What a contingency or a topology constraint over these units counts. */
    Linear exposedMw(List<String> units);

    /** The load that a reserve adds at the centre; 0 in a schedule. */
    Linear extraLoadMw();

    /** {@code worst}, {@code second} or {@code Ptrans}. */
    Linear special(Term term);
}

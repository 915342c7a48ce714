package headroom.grid;

import headroom.expression.Term;
import headroom.milp.Linear;
import headroom.study.Plant;
import headroom.study.Unit;
import java.util.List;

/** The hydro units of one step, as a model has them. Callers do not change the forms. */
public interface Generation {
    Linear mw(Plant plant);

    Linear mw(Unit unit);

    Linear running(Plant plant);

    /** What a contingency or a topology constraint over these units counts. */
    Linear exposedMw(List<String> units);

    /** {@code worst}, {@code second} or {@code Ptrans}. */
    Linear special(Term term);
}

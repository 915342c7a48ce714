package headroom.schedule;

import headroom.milp.Linear;
import headroom.milp.Opposed;
import headroom.study.Unit;
import java.util.List;

/** One controllable plant at one step in a model. Callers do not change the forms. */
interface PlantRows {
    Choice choice();

    Linear mw();

    Linear m3s();

    /** Output above the optimum; negative below it. */
    Linear movedMw();

    Linear sfcUpMw();

    Linear sfcDownMw();

    Linear stabMw();

    Linear mw(Unit unit);

    /** Output plus SFC up. */
    Linear exposedMw(List<Unit> units);

    /** The moves up and down from the optimum, which must not both be made. */
    List<Opposed> moves();
}

package headroom.schedule.model;

import headroom.milp.ComplementaryPair;
import headroom.milp.Linear;
import headroom.milp.Solution;
import headroom.schedule.instance.ActiveSet.PairKey;
import headroom.schedule.instance.Configuration;
import headroom.study.Unit;
import java.util.List;
import java.util.Map;

/** One controllable plant at one step in a model. Callers do not change the forms. */
public interface PlantRows {
    /** Rows whose solution can be taken for a plan. */
    interface Operable extends PlantRows {
        /** Output above the optimum; negative below it. */
        Linear movedMw();

        /** The moves up and down from the optimum, which must not both be made, by the units that make them. */
        Map<PairKey, ComplementaryPair> moves();
    }

    /** Rows that tell each unit's output from the others', as forbidden zones need. */
    interface ByUnit extends Operable {
        /** The least that a unit could fall to, forbidden zones aside. */
        Linear floorMw(Unit unit);
    }

    /** Rows whose solution gives each unit's output and flow. */
    interface Dispatchable extends ByUnit, Configured {
        Linear m3s(Unit unit);
    }

    /** Rows that choose from a list of configurations. */
    interface Configured extends PlantRows {
        ConfigurationChoice choice();

        @Override
        default Linear runs(int unit) {
            return choice().runs(unit);
        }

        @Override
        default Linear running() {
            return choice().select(k -> choice().get(k).count());
        }

        @Override
        default Configuration configuration(Solution solution) {
            return choice().get(choice().taken(solution));
        }
    }

    /** 1 where the unit at that place in the commitment order runs. */
    Linear runs(int unit);

    /** How many units run. */
    Linear running();

    Configuration configuration(Solution solution);

    Linear mw();

    Linear m3s();

    Linear sfcUpMw();

    Linear sfcDownMw();

    Linear stabMw();

    default Linear pfcMw() {
        return Linear.difference(stabMw(), mw());
    }

    Linear mw(Unit unit);

    /** Output plus SFC up. */
    Linear exposedMw(List<Unit> units);
}

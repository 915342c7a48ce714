package headroom.season;

import headroom.result.Margin;
import java.util.BitSet;

/** The pieces of equipment that placed requests take out at one step. One that is a key must not be changed. */
record StepOutages(int step, BitSet pieces) {
    StepOutages copy() {
        return new StepOutages(step, (BitSet) pieces.clone());
    }

    /** A step that no request touches may have any margin. */
    boolean allows(double marginMw) {
        return marginMw >= Margin.DEFICIT_MW || pieces.isEmpty();
    }
}

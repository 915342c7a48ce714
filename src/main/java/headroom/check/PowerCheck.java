package headroom.check;

import headroom.result.UnitOutput;
import headroom.study.Unit;

/** Checks that a running unit's output goes with its flow, and works out what it holds in reserve. */
interface PowerCheck {
    UnitReading run(Unit unit, UnitOutput output, Findings findings);
}

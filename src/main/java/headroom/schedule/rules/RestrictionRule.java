package headroom.schedule.rules;

import com.google.auto.service.AutoService;
import headroom.expression.Interval;
import headroom.grid.Enforcement;
import headroom.milp.Linear;
import headroom.result.Violation.Rule;
import headroom.schedule.instance.PlantStep;
import headroom.schedule.model.ScheduleRule;
import headroom.study.Unit;

/**
 * {@code restriction}: a running unit stays within the range that a restricting outage leaves it.
 *
 * <pre>low · y_u ≤ P_u ≤ high</pre>
 *
 * The formulations that are not exact narrow the unit's range to the same effect.
 */
@AutoService(ScheduleRule.class)
public final class RestrictionRule implements ScheduleRule {
    @Override
    public Rule label() {
        return Rule.RESTRICTION;
    }

    @Override
    public void addToUnit(PlantStep at, Unit unit, Linear runs, Linear mw, Enforcement enforcement) {
        if (at.state.isRestricted(unit)) {
            Interval range = at.state.restrictionMw(unit);
            enforcement.atMost(label(), unit.id(), new Linear().add(runs, range.low()), mw);
            enforcement.hold(label(), unit.id(), mw, new Interval(Double.NEGATIVE_INFINITY, range.high()));
        }
    }
}

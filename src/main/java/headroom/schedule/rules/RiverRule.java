package headroom.schedule.rules;

import com.google.auto.service.AutoService;
import headroom.expression.Interval;
import headroom.milp.Linear;
import headroom.result.Violation.Rule;
import headroom.schedule.instance.Instance;
import headroom.schedule.model.ScheduleRows;
import headroom.schedule.model.ScheduleRule;
import headroom.study.River;
import headroom.study.step.StepState;

/**
 * {@code river_flow} and {@code river_ramp}: all that enters a river, from plants and spillways, stays within its bounds and
 * changes no faster than its ramp. The first step is compared with the flow before it.
 *
 * <pre>min_m3s ≤ W_t ≤ max_m3s,   |W_t − W_(t−1)| ≤ ramp_m3s_per_hour · hours</pre>
 */
@AutoService(ScheduleRule.class)
public final class RiverRule implements ScheduleRule {
    @Override
    public Rule label() {
        return Rule.RIVER_FLOW;
    }

    @Override
    public void addToWater(ScheduleRows<?> rows) {
        Instance instance = rows.instance;
        for (River river : instance.study.rivers().values()) {
            for (int t = rows.window.from(); t < rows.window.andNext(instance).to(); t++) {
                StepState state = instance.horizon.step(t);
                Linear m3s = rows.water.enteringM3s(t, river);
                Interval bounds = state.riverM3s(river);
                if (rows.window.contains(t)) {
                    // No flow is ever negative, so a minimum of 0 needs no row.
                    double least = bounds.low() > 0 ? bounds.low() : Double.NEGATIVE_INFINITY;
                    rows.enforcement(t).hold(label(), river.id(), m3s, new Interval(least, bounds.high()));
                }
                double rampM3s = state.rampM3s(river);
                if (Double.isFinite(rampM3s)) {
                    Linear before = t > 0
                            ? rows.water.enteringM3s(t - 1, river)
                            : Linear.constant(instance.horizon
                                    .initial()
                                    .enteringM3s(river, state.period().start()));
                    rows.enforcement(t)
                            .hold(
                                    Rule.RIVER_RAMP,
                                    river.id(),
                                    Linear.difference(m3s, before),
                                    new Interval(-rampM3s, rampM3s));
                }
            }
        }
    }
}

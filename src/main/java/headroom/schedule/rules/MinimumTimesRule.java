package headroom.schedule.rules;

import com.google.auto.service.AutoService;
import headroom.milp.Linear;
import headroom.milp.Model;
import headroom.result.Violation.Rule;
import headroom.schedule.model.ScheduleRows;
import headroom.schedule.model.ScheduleRule;
import headroom.study.InitialState;
import headroom.study.Unit;
import headroom.study.step.Horizon;
import java.util.List;

/**
 * {@code min_up} and {@code min_down}: a unit that starts or stops at step t stays so at each later step s that begins before
 * its minimum time has passed. An outage may stop it sooner.
 *
 * <pre>y_s ≥ y_t − y_(t−1),   1 − y_s ≥ y_(t−1) − y_t</pre>
 */
@AutoService(ScheduleRule.class)
public final class MinimumTimesRule implements ScheduleRule {
    @Override
    public Rule label() {
        return Rule.MIN_UP;
    }

    @Override
    public void addAcrossSteps(ScheduleRows<?> rows, int h) {
        List<Unit> units = rows.instance.plants.get(h).units();
        for (int i = 0; i < units.size(); i++) {
            double longestMinutes = rows.instance.units.longestMinimumMinutes(units.get(i));
            for (int t = -1; t < rows.window.to() && longestMinutes > 0; t++) {
                for (boolean up : List.of(true, false)) {
                    holdAfter(rows, h, i, t, up, longestMinutes);
                }
            }
        }
    }

    /** @param t the step of the switch; -1 for the one that led to the initial state */
    private static void holdAfter(ScheduleRows<?> rows, int h, int i, int t, boolean up, double longestMinutes) {
        Horizon horizon = rows.instance.horizon;
        Unit unit = rows.instance.plants.get(h).units().get(i);
        InitialState.UnitState initial = horizon.initial().unit(unit);
        double sign = up ? 1 : -1;
        Linear switched = t < 0
                ? Linear.constant(initial.running() == up ? 1 : 0)
                : new Linear().add(rows.runs(t, h, i), sign).add(rows.runs(t - 1, h, i), -sign);
        double sinceMinutes =
                t < 0 ? initial.minutes() : horizon.step(t).period().minutes();
        // A time to start can grow from step to step. Once a start has been allowed, it bars only a new one.
        boolean freed = false;
        for (int u = t + 1; u < horizon.size() && sinceMinutes < longestMinutes; u++) {
            if (up && horizon.step(u).isOut(unit.id())) {
                return;
            }
            double minutes = rows.instance.period(u).minutes();
            boolean early = sinceMinutes < rows.instance.at(u, h).minimumMinutes(unit, up) - 1e-6;
            Linear stays = Linear.constant(up ? 0 : 1)
                    .add(rows.runs(u, h, i), sign)
                    .add(rows.runs(u - 1, h, i), freed ? 1 : 0);
            if (early && stays.size() + switched.size() > 0) {
                Rule rule = up ? Rule.MIN_UP : Rule.MIN_DOWN;
                rows.enforcement(u)
                        .hold(rule, unit.id(), minutes, Linear.difference(stays, switched), Model.NON_NEGATIVE);
            }
            freed |= !early;
            sinceMinutes += minutes;
        }
    }
}

package headroom.schedule.rules;

import com.google.auto.service.AutoService;
import headroom.expression.Interval;
import headroom.milp.ComplementaryPair;
import headroom.milp.Linear;
import headroom.result.Violation.Rule;
import headroom.schedule.model.ScheduleRows;
import headroom.schedule.model.ScheduleRule;
import headroom.study.Battery;

/**
 * {@code charge} and {@code end_charge}: a battery gives only what it holds, and ends with what it must keep. It loses its
 * share on charging C, and nothing on discharging D.
 *
 * <pre>K_t = K_(t−1) + hours · (efficiency · C_t − D_t),   0 ≤ K_t ≤ mwh,   K_last ≥ end_mwh</pre>
 */
@AutoService(ScheduleRule.class)
public final class ChargeRule implements ScheduleRule {
    @Override
    public Rule label() {
        return Rule.CHARGE;
    }

    @Override
    public void addToWater(ScheduleRows<?> rows) {
        for (int b = 0; b < rows.instance.batteries.size(); b++) {
            add(rows, b, rows.instance.batteries.get(b));
        }
    }

    /** Outside the window a battery follows the reference. */
    private void add(ScheduleRows<?> rows, int b, Battery battery) {
        Interval capacityMwh = new Interval(0, battery.mwh());
        Linear mwh = Linear.constant(battery.initialMwh());
        for (int t = 0; t < rows.instance.stepCount(); t++) {
            double hours = rows.instance.period(t).hours();
            if (rows.window.contains(t)) {
                ComplementaryPair mw = rows.grid(t).directionsMw(battery);
                Linear gained = mw.first()
                        .times(hours * battery.efficiency())
                        .add(mw.second(), -hours)
                        .add(mwh);
                mwh = rows.enforcement(t).breach(label()).add(rows.model.quantity("stored", capacityMwh));
                rows.model(t).about(battery.id()).equal(label().id(), mwh, gained);
            } else {
                double mw = rows.reference.steps().get(t).flows().batteryMw()[b];
                mwh = Linear.constant(battery.gainMwh(mw, hours)).add(mwh);
                if (t >= rows.window.to() && mw != 0) {
                    rows.enforcement(t).hold(label(), battery.id(), mwh, capacityMwh);
                }
            }
        }
        if (battery.endMwh() > 0) {
            rows.enforcement(rows.instance.stepCount() - 1)
                    .atMost(Rule.END_CHARGE, battery.id(), Linear.constant(battery.endMwh()), mwh);
        }
    }
}

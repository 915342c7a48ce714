package headroom.schedule.rules;

import com.google.auto.service.AutoService;
import headroom.grid.Enforcement;
import headroom.milp.Linear;
import headroom.result.Violation.Rule;
import headroom.schedule.instance.Instance;
import headroom.schedule.instance.PlantStep;
import headroom.schedule.model.ScheduleRows;
import headroom.schedule.model.ScheduleRule;
import headroom.study.Unit;
import java.util.Optional;

/**
 * {@code ramp}: from one step to the next, a running unit moves by its ramp Δ at most. It starts to, and stops from, its
 * minimum plus its ramp at most.
 *
 * <pre>
 * P_t − P_(t−1) ≤ Δ_t · y_t + min_mw · (1 − y_(t−1))
 * P_(t−1) − P_t ≤ Δ_t · y_t + (min_mw + Δ_(t−1)) · (1 − y_t)
 * </pre>
 */
@AutoService(ScheduleRule.class)
public final class RampRule implements ScheduleRule {
    @Override
    public Rule label() {
        return Rule.RAMP;
    }

    @Override
    public void addAcrossSteps(ScheduleRows<?> rows, int h) {
        for (int t = rows.window.from(); t < rows.window.to(); t++) {
            for (int i = 0; i < rows.instance.plants.get(h).units().size(); i++) {
                add(rows, t, h, i);
            }
        }
    }

    private void add(ScheduleRows<?> rows, int t, int h, int i) {
        Instance instance = rows.instance;
        Unit unit = instance.plants.get(h).units().get(i);
        double rampMw = instance.at(t, h).rampMw(unit);
        double stopMw = stopMw(instance, t, h, unit);
        // A unit that is out from the first step has tripped.
        if (Math.min(rampMw, stopMw) >= instance.largestMoveMw(t, unit)
                || (t == 0 && instance.horizon.step(0).isOut(unit.id()))) {
            return;
        }
        Enforcement enforcement = rows.enforcement(t);
        Linear mw = rows.plant(t, h).mw(unit);
        Linear runs = rows.runs(t, h, i);
        Linear ran = rows.runs(t - 1, h, i);
        Optional<Linear> before = rows.mwBefore(t, h, unit);
        if (before.isPresent() || ran.offset() == 0) {
            Linear riseMw = Linear.difference(mw, before.orElseGet(Linear::new));
            double minMw = instance.horizon.step(t).of(unit.minMw());
            Linear mostRiseMw = Linear.constant(minMw).add(ran, -minMw).add(runs, rampMw);
            enforcement.atMost(label(), unit.id(), riseMw, mostRiseMw);
            enforcement.atMost(label(), unit.id(), Linear.constant(-stopMw).add(runs, stopMw - rampMw), riseMw);
        }
        if (t + 1 == rows.window.to()
                && t + 1 < instance.stepCount()
                && rows.runs(t + 1, h, i).offset() == 0) {
            enforcement.atMost(label(), unit.id(), mw, Linear.constant(stopMw(instance, t + 1, h, unit)));
        }
    }

    /** The most that a unit may give just before it stops at a step. */
    private static double stopMw(Instance instance, int t, int h, Unit unit) {
        PlantStep before = instance.at(Math.max(0, t - 1), h);
        return before.state.of(unit.minMw()) + before.rampMw(unit);
    }
}

package headroom.schedule.rules;

import com.google.auto.service.AutoService;
import headroom.expression.Expr;
import headroom.grid.ActionEffects;
import headroom.grid.OnOff;
import headroom.milp.Linear;
import headroom.result.Violation.Rule;
import headroom.schedule.model.ScheduleRows;
import headroom.schedule.model.ScheduleRule;
import headroom.schedule.model.StepRows;
import headroom.study.Pump;
import headroom.study.Resource;
import headroom.study.step.StepState;
import java.util.Objects;

/**
 * What a schedule pays for the resources that it dispatches, and for starting and stopping pumps.
 *
 * <pre>Σ price · hours · (R_r − scheduled_r) + Σ maneuver_cost · |z_t − z_(t−1)|</pre>
 */
@AutoService(ScheduleRule.class)
public final class SupplyCosts implements ScheduleRule {
    @Override
    public Rule label() {
        return Rule.RESOURCE;
    }

    @Override
    public void addToStep(StepRows step) {
        StepState state = step.state;
        for (Resource resource : state.study().resources().values()) {
            if (resource.dispatch()) {
                Expr scheduledMw = ActionEffects.curtailed(state, resource, state.scheduledMw(resource));
                Linear aboveMw =
                        Linear.constant(-step.grid.ranges.of(scheduledMw).low()).add(step.grid.mw(resource));
                step.grid.model.addCost(
                        aboveMw,
                        step.instance.costWeight
                                * state.of(resource.dispatchPrice())
                                * state.period().hours());
            }
        }
    }

    @Override
    public void addToWater(ScheduleRows<?> rows) {
        for (int p = 0; p < rows.instance.pumps.size(); p++) {
            Pump pump = rows.instance.pumps.get(p);
            for (int t = rows.window.from();
                    t < rows.window.andNext(rows.instance).to();
                    t++) {
                double cost =
                        rows.instance.costWeight * rows.instance.horizon.step(t).of(pump.maneuverCost());
                if (cost > 0) {
                    Linear switched = Linear.difference(runs(rows, t, p), runs(rows, t - 1, p));
                    ChangeCosts.priceMove(rows.model(t).about(pump.id()), switched, cost, new Linear(), 0);
                }
            }
        }
    }

    private static Linear runs(ScheduleRows<?> rows, int t, int p) {
        Pump pump = rows.instance.pumps.get(p);
        if (rows.window.contains(t)) {
            return Objects.requireNonNull(rows.grid(t).choices.get(new OnOff.OnOffKey(pump.id(), 0)))
                    .on();
        }
        double m3s = t < 0
                ? pump.initialM3s()
                : rows.reference.steps().get(t).flows().pumpM3s()[p];
        return Linear.constant(m3s > Pump.STOPPED_M3S ? 1 : 0);
    }
}

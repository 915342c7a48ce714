package headroom.schedule.rules;

import com.google.auto.service.AutoService;
import headroom.expression.Interval;
import headroom.milp.Linear;
import headroom.result.Violation.Rule;
import headroom.schedule.instance.Configuration;
import headroom.schedule.instance.PlantStep;
import headroom.schedule.model.ScheduleRule;
import headroom.schedule.model.StepRows;
import headroom.study.Plant;

/**
 * {@code plant_mw} and {@code plant_flow}: a plant's output and its turbined flow stay within its bounds.
 *
 * <pre>min_mw ≤ P_h ≤ max_mw,   min_m3s ≤ Q_h ≤ max_m3s</pre>
 */
@AutoService(ScheduleRule.class)
public final class PlantBoundsRule implements ScheduleRule {
    @Override
    public Rule label() {
        return Rule.PLANT_MW;
    }

    @Override
    public void addToStep(StepRows step) {
        for (Plant plant : step.instance.plants) {
            bound(step, Rule.PLANT_MW, plant, step.rows(plant).mw(), step.state.plantMw(plant));
            bound(step, Rule.PLANT_FLOW, plant, step.rows(plant).m3s(), step.state.plantM3s(plant));
        }
    }

    @Override
    public double certainBreach(PlantStep at, Configuration configuration, Interval mw) {
        Interval m3s = configuration.units(at.plant).stream()
                .map(unit -> new Interval(unit.minM3s(), unit.maxM3s()))
                .reduce(Interval.of(0), Interval::plus);
        return Rule.PLANT_MW.weight() * mw.gap(at.mw) + Rule.PLANT_FLOW.weight() * m3s.gap(at.m3s);
    }

    /** Neither output nor flow is ever negative, so a minimum of 0 needs no row. */
    private static void bound(StepRows step, Rule rule, Plant plant, Linear form, Interval range) {
        if (range.low() > 0 || Double.isFinite(range.high())) {
            double low = range.low() > 0 ? range.low() : Double.NEGATIVE_INFINITY;
            step.grid.enforcement.hold(rule, plant.id(), form, new Interval(low, range.high()));
        }
    }
}

package headroom.schedule.rules;

import com.google.auto.service.AutoService;
import headroom.expression.Interval;
import headroom.grid.Enforcement;
import headroom.milp.Linear;
import headroom.result.Violation.Rule;
import headroom.schedule.instance.Configuration;
import headroom.schedule.instance.PlantStep;
import headroom.schedule.model.ScheduleRule;

/**
 * {@code plant_units}: a plant runs an allowed number of units.
 *
 * <pre>min_units ≤ Σ y_u ≤ max_units</pre>
 */
@AutoService(ScheduleRule.class)
public final class PlantUnitsRule implements ScheduleRule {
    @Override
    public Rule label() {
        return Rule.PLANT_UNITS;
    }

    @Override
    public void addToUnitCount(PlantStep at, Linear running, Enforcement enforcement) {
        enforcement.hold(label(), at.plant.id(), running, at.state.unitCount(at.plant));
    }

    @Override
    public double certainBreach(PlantStep at, Configuration configuration, Interval mw) {
        return label().weight() * at.countExcess(configuration);
    }
}

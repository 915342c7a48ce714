package headroom.grid.rules;

import com.google.auto.service.AutoService;
import headroom.expression.Interval;
import headroom.grid.GridRows;
import headroom.grid.GridRule;
import headroom.grid.OnOff;
import headroom.milp.Linear;
import headroom.result.Violation.Rule;
import headroom.study.Plant;
import headroom.study.Unit;
import java.util.List;

/**
 * {@code forbidden_zone}: a unit never stays strictly inside a rough zone. The binary b is 1 where it is above the zone,
 * and 0 where it is below it or stopped. A reserve may take a unit across a zone.
 *
 * <pre>high · b ≤ P_u ≤ low + (Pmax_u − low) · b</pre>
 */
@AutoService(GridRule.class)
public final class ForbiddenZoneRule implements GridRule {
    private static final double TOLERANCE_MW = 1e-6;

    @Override
    public Rule label() {
        return Rule.FORBIDDEN_ZONE;
    }

    @Override
    public void addTo(GridRows grid, GridRows.TreeConstraints trees) {
        for (Plant plant : grid.state.study().plants().values()) {
            for (Unit unit : grid.generation.holdsZones(plant) ? plant.units() : List.<Unit>of()) {
                for (int zone = 0; zone < unit.forbiddenMw().size(); zone++) {
                    add(grid, unit, zone);
                }
            }
        }
    }

    private void add(GridRows grid, Unit unit, int index) {
        Interval zone = unit.forbiddenMw().get(index);
        Interval range = grid.ranges.unit(unit).mw();
        Linear mw = grid.generation.mw(unit);
        if (range.high() <= zone.low() || range.low() >= zone.high() || (mw.size() == 0 && mw.offset() == 0)) {
            return;
        }
        int first = grid.model.variableCount();
        // A zone that ends at the unit's maximum must not shut it out by the rounding of its head.
        double topMw = range.high() < zone.high() - TOLERANCE_MW ? zone.high() : Math.min(zone.high(), range.high());
        Linear above = range.high() < topMw ? new Linear() : Linear.of(grid.model.binary("above_zone"));
        grid.model.waiveIntegrality(
                first, found -> Math.min(found.value(mw) - zone.low(), zone.high() - found.value(mw)) < TOLERANCE_MW);
        grid.enforcement.atMost(label(), unit.id(), above.times(topMw), mw);
        grid.enforcement.atMost(
                label(), unit.id(), mw, above.times(range.high() - zone.low()).add(zone.low()));
        double middleMw = (zone.low() + zone.high()) / 2;
        grid.choices.put(new OnOff.OnOffKey(unit.id(), index), new OnOff(above, found -> found.value(mw) > middleMw));
    }
}

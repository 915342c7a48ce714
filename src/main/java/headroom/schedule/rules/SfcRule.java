package headroom.schedule.rules;

import com.google.auto.service.AutoService;
import headroom.expression.Expr;
import headroom.expression.Interval;
import headroom.grid.OnOff;
import headroom.grid.RuleKey;
import headroom.milp.Linear;
import headroom.milp.Model;
import headroom.result.Violation.Rule;
import headroom.schedule.model.PlantRows;
import headroom.schedule.model.ScheduleRule;
import headroom.schedule.model.StepRows;
import headroom.study.Plant;
import headroom.study.Settings;
import headroom.study.Unit;
import headroom.study.Value;
import java.util.List;
import java.util.stream.Stream;

/**
 * {@code sfc_up}, {@code sfc_down} and {@code sfc_total}: the running units that give secondary frequency control have room
 * to rise and to fall. That room ends at the edge of a forbidden zone, by rows labelled {@code zone_edge}.
 *
 * <pre>U = Σ (Pmax_u − P_u) ≥ sfc_up_mw,   W = Σ (P_u − Pmin_u) ≥ sfc_down_mw,   U + W ≥ sfc_total_mw</pre>
 */
@AutoService(ScheduleRule.class)
public final class SfcRule implements ScheduleRule {
    @Override
    public Rule label() {
        return Rule.SFC_UP;
    }

    @Override
    public void addToStep(StepRows step) {
        Settings settings = step.instance.study.settings();
        Linear up = step.total(PlantRows::sfcUpMw);
        Linear down = step.total(PlantRows::sfcDownMw);
        if (Stream.of(settings.sfcUpMw(), settings.sfcDownMw(), settings.sfcTotalMw())
                .anyMatch(least -> step.state.of(least) > 0)) {
            for (Plant plant : step.instance.plants) {
                if (step.rows(plant) instanceof PlantRows.ByUnit rows) {
                    plant.units().stream()
                            .filter(unit -> unit.sfc() && unit.hasForbiddenZone())
                            .forEach(unit -> endAtZones(step, rows, unit, up, down));
                }
            }
        }
        atLeast(step, Rule.SFC_UP, up, settings.sfcUpMw());
        atLeast(step, Rule.SFC_DOWN, down, settings.sfcDownMw());
        atLeast(step, Rule.SFC_TOTAL, new Linear().add(up).add(down), settings.sfcTotalMw());
    }

    /** Takes the room that lies beyond a unit's zones off the sums. */
    private static void endAtZones(StepRows step, PlantRows.ByUnit rows, Unit unit, Linear up, Linear down) {
        Model model = step.grid.model.about(unit.id());
        Linear lostUpMw = model.quantity("beyond_zone", Model.NON_NEGATIVE);
        Linear lostDownMw = model.quantity("beyond_zone", Model.NON_NEGATIVE);
        double mostMw = step.grid.ranges.unit(unit).mw().high();
        for (int index = 0; index < unit.forbiddenMw().size(); index++) {
            Interval zone = unit.forbiddenMw().get(index);
            OnOff above = step.grid.choices.get(new OnOff.OnOffKey(unit.id(), index));
            if (above != null) {
                Linear edgeMw = above.on().times(mostMw - zone.low()).add(zone.low());
                model.atMost("zone_edge", rows.exposedMw(List.of(unit)), edgeMw.add(lostUpMw));
                model.atMost(
                        "zone_edge",
                        above.on().times(zone.high()),
                        rows.floorMw(unit).plus(lostDownMw));
            }
        }
        up.add(lostUpMw, -1);
        down.add(lostDownMw, -1);
    }

    /** Even 0 must be held: head loss can leave a unit less power at its maximum flow than it gives now. */
    private static void atLeast(StepRows step, Rule rule, Linear form, Value leastMw) {
        step.require(new RuleKey(rule, Model.WHOLE_GRID), form, () -> Expr.constant(-step.state.of(leastMw)));
    }
}

package headroom.schedule.rules;

import com.google.auto.service.AutoService;
import headroom.expression.Expr;
import headroom.grid.RuleKey;
import headroom.milp.Linear;
import headroom.milp.Model;
import headroom.result.Violation.Rule;
import headroom.schedule.model.PlantRows;
import headroom.schedule.model.ScheduleRule;
import headroom.schedule.model.StepRows;
import headroom.study.Settings;
import headroom.study.Value;

/**
 * {@code sfc_up}, {@code sfc_down} and {@code sfc_total}: the running units that give secondary frequency control have room
 * to rise and to fall.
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
        atLeast(step, Rule.SFC_UP, up, settings.sfcUpMw());
        atLeast(step, Rule.SFC_DOWN, down, settings.sfcDownMw());
        atLeast(step, Rule.SFC_TOTAL, new Linear().add(up).add(down), settings.sfcTotalMw());
    }

    /** Even 0 must be held: head loss can leave a unit less power at its maximum flow than it gives now. */
    private static void atLeast(StepRows step, Rule rule, Linear form, Value leastMw) {
        step.require(new RuleKey(rule, Model.WHOLE_GRID), form, () -> Expr.constant(-step.state.of(leastMw)));
    }
}

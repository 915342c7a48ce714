package headroom.schedule.rules;

import com.google.auto.service.AutoService;
import headroom.expression.Expr;
import headroom.expression.Expr.Op;
import headroom.expression.Term;
import headroom.grid.RuleKey;
import headroom.milp.Linear;
import headroom.milp.Model;
import headroom.result.Violation.Rule;
import headroom.schedule.model.PlantRows;
import headroom.schedule.model.ScheduleRule;
import headroom.schedule.model.StepRows;
import headroom.study.Plant;
import headroom.study.Study;
import java.util.List;

/**
 * {@code pfc} and {@code zone_pfc}: the running units hold enough primary frequency control, over the whole grid and in each
 * stability zone. Ptrans is the sum of Pstab over all running units.
 *
 * <pre>Σ (Pstab_u − P_u) ≥ pfc_mw,   Σ over the zone's plants ≥ min(abs_mw, rate · Ptrans)</pre>
 */
@AutoService(ScheduleRule.class)
public final class PfcRule implements ScheduleRule {
    @Override
    public Rule label() {
        return Rule.PFC;
    }

    @Override
    public void addToStep(StepRows step) {
        Study study = step.instance.study;
        Expr pfcMw = study.settings().pfcMw().tree();
        atLeast(step, new RuleKey(Rule.PFC, Model.WHOLE_GRID), step.total(PlantRows::pfcMw), pfcMw);
        study.stabilityZones().forEach((id, zone) -> {
            List<Plant> members = zone.plants().stream()
                    .map(study::plant)
                    .filter(Plant::controllable)
                    .toList();
            Expr rate = Expr.constant(
                    step.state.parameter("stability_zones", id, "rate").orElseThrow());
            Expr absMw = Expr.constant(
                    step.state.parameter("stability_zones", id, "abs_mw").orElseThrow());
            Expr required = Expr.of(Op.MIN, absMw, Expr.of(Op.PRODUCT, rate, Expr.of(Term.PTRANS)));
            Linear heldMw = Linear.sum(members, plant -> step.rows(plant).pfcMw());
            atLeast(step, new RuleKey(Rule.ZONE_PFC, id), heldMw, required);
        });
    }

    private static void atLeast(StepRows step, RuleKey key, Linear heldMw, Expr requiredMw) {
        step.require(key, heldMw, () -> step.grid.ranges.compile(Expr.of(Op.NEGATION, requiredMw)));
    }
}

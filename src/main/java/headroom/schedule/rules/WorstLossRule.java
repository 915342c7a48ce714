package headroom.schedule.rules;

import com.google.auto.service.AutoService;
import headroom.expression.Term;
import headroom.grid.ImportRows;
import headroom.grid.RuleKey;
import headroom.milp.Linear;
import headroom.milp.Model;
import headroom.result.Violation.Rule;
import headroom.schedule.model.ScheduleRule;
import headroom.schedule.model.StepRows;
import headroom.study.Contingency;
import headroom.study.Formula;
import headroom.study.Settings;

/**
 * {@code worst_loss}: no contingency loses more than the study allows. The rows labelled {@code worst} define the worst loss
 * L, which the PFC requirement can use too.
 *
 * <pre>L ≥ Σ X_u + Σ max(0, import) for each contingency,   L ≤ worst_limit_mw</pre>
 */
@AutoService(ScheduleRule.class)
public final class WorstLossRule implements ScheduleRule {
    @Override
    public Rule label() {
        return Rule.WORST_LOSS;
    }

    @Override
    public void addToStep(StepRows step) {
        Settings settings = step.instance.study.settings();
        Formula limit = settings.worstLimitMw();
        if (limit != null || settings.pfcMw().terms().contains(Term.WORST)) {
            ImportRows imports = new ImportRows(step.grid.model, step.grid.ranges);
            for (Contingency event : step.state.rules().contingencies()) {
                Linear lossMw = imports.lossMw(event, step.exposedMw(event.units()));
                step.define("worst", new RuleKey(label(), event), Linear.difference(step.worstMw, lossMw));
            }
            imports.tie(step.grid);
        }
        if (limit != null) {
            Linear lessWorst = new Linear().add(step.worstMw, -1);
            step.require(
                    new RuleKey(label(), Model.WHOLE_GRID), lessWorst, () -> step.grid.ranges.compile(limit.tree()));
        }
    }
}

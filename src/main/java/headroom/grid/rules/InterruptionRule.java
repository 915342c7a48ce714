package headroom.grid.rules;

import com.google.auto.service.AutoService;
import headroom.expression.Expr;
import headroom.grid.ActionEffects;
import headroom.grid.Enforcement;
import headroom.grid.GridRows;
import headroom.grid.GridRule;
import headroom.milp.Linear;
import headroom.result.Violation.Rule;

/**
 * {@code interruption}: a zone cannot interrupt more load than the actions leave it. No price can buy more.
 *
 * <pre>Σ R_r over the zone's interruptible loads ≤ max(0, D_z(x))</pre>
 */
@AutoService(GridRule.class)
public final class InterruptionRule implements GridRule {
    @Override
    public Rule label() {
        return Rule.INTERRUPTION;
    }

    @Override
    public void addTo(GridRows grid, GridRows.TreeConstraints trees) {
        grid.state.study().zones().forEach((id, zone) -> {
            Linear interruptedMw = new Linear();
            ActionEffects.interruptibles(grid.state, id).forEach(resource -> interruptedMw.add(grid.mw(resource)));
            if (interruptedMw.size() > 0) {
                Expr loadMw = grid.ranges.compile(ActionEffects.interruptibleMw(grid.state, zone));
                Enforcement.hard(grid.model)
                        .atMost(label(), id, interruptedMw, grid.lineariser(id).below(loadMw));
            }
        });
    }
}

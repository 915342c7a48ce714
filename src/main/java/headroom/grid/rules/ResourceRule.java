package headroom.grid.rules;

import com.google.auto.service.AutoService;
import headroom.expression.Expr;
import headroom.grid.GridRows;
import headroom.grid.GridRule;
import headroom.milp.Model;
import headroom.result.Violation.Rule;

/**
 * {@code resource}: a gas plant, a tie or an interruptible load stays in its range, which actions can move.
 *
 * <pre>least_r(x) ≤ R_r ≤ most_r(x)</pre>
 *
 * A range that depends on no open action is the variable's own bounds, and takes no row.
 */
@AutoService(GridRule.class)
public final class ResourceRule implements GridRule {
    @Override
    public Rule label() {
        return Rule.RESOURCE;
    }

    @Override
    public void addTo(GridRows grid, GridRows.TreeConstraints trees) {
        grid.state.study().resources().forEach((id, resource) -> {
            Expr least = grid.ranges.resourceMw(resource, false);
            Expr most = grid.ranges.resourceMw(resource, true);
            Model rows = grid.model.about(id);
            if (!least.isConstant()) {
                rows.atMost(label().id(), grid.lineariser(id).above(least), grid.mw(resource));
            }
            if (!most.isConstant()) {
                rows.atMost(label().id(), grid.mw(resource), grid.lineariser(id).below(most));
            }
        });
    }
}

package headroom.grid.rules;

import com.google.auto.service.AutoService;
import headroom.expression.Expr;
import headroom.expression.Expr.Op;
import headroom.grid.ActionEffects;
import headroom.grid.GridRows;
import headroom.grid.GridRule;
import headroom.grid.RuleKey;
import headroom.grid.TermRanges;
import headroom.milp.Linear;
import headroom.result.Violation.Rule;
import headroom.study.Effect.EffectKind;
import headroom.study.TopologyConstraint;

/**
 * {@code topology}: a set of units that shares a way to the grid stays below a cap. In a schedule, a unit that gives SFC
 * counts with its room to rise.
 *
 * <pre>Σ X_u over the set ≤ limit + eased(x)</pre>
 */
@AutoService(GridRule.class)
public final class TopologyRule implements GridRule {
    @Override
    public Rule label() {
        return Rule.TOPOLOGY;
    }

    @Override
    public void addTo(GridRows grid, GridRows.TreeConstraints trees) {
        for (TopologyConstraint set : grid.ranges.rules().topology()) {
            Linear exposedMw = grid.generation.exposedMw(set.units());
            trees.require(new RuleKey(label(), set), new Linear().add(exposedMw, -1), () -> cap(grid.ranges, set));
        }
    }

    /** A topology constraint's limit, compiled, with any easing. It caps a sum of outputs, so it is in MW already. */
    public static Expr cap(TermRanges ranges, TopologyConstraint constraint) {
        Expr limit = constraint.limit().tree();
        Expr eased = ranges.compile(ActionEffects.total(ranges.state(), EffectKind.LIMIT, constraint.id()));
        if (!eased.isConstant()) {
            double mostMw = ranges.mw(constraint.units()).high();
            double worstBreachMw = mostMw - ranges.of(ranges.compile(limit)).low();
            eased = ActionEffects.easingMw(ranges, constraint.id(), worstBreachMw, 1);
        }
        return ranges.compile(Expr.of(Op.SUM, limit, eased));
    }
}

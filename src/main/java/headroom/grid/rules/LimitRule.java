package headroom.grid.rules;

import com.google.auto.service.AutoService;
import headroom.expression.Expr;
import headroom.expression.Expr.Op;
import headroom.expression.Interval;
import headroom.grid.ActionEffects;
import headroom.grid.GridRows;
import headroom.grid.GridRule;
import headroom.grid.LimitScale;
import headroom.grid.RuleKey;
import headroom.grid.TermRanges;
import headroom.milp.Linear;
import headroom.result.Violation.Rule;
import headroom.study.Effect.EffectKind;
import headroom.study.Formula;
import headroom.study.Limit;

/**
 * {@code limit}: a quantity stays on its side of a stability limit. Both are min/max trees of the dispatch.
 *
 * <pre>quantity ≤ expression + eased(x),   or   quantity ≥ expression − eased(x)</pre>
 */
@AutoService(GridRule.class)
public final class LimitRule implements GridRule {
    @Override
    public Rule label() {
        return Rule.LIMIT;
    }

    @Override
    public void addTo(GridRows grid, GridRows.TreeConstraints trees) {
        for (Limit limit : grid.ranges.rules().limits()) {
            trees.require(new RuleKey(label(), limit), new Linear(), () -> slack(grid.ranges, limit));
        }
    }

    /** A limit's slack, scaled to MW and compiled: it is 0 or more where the limit holds. */
    public static Expr slack(TermRanges ranges, Limit limit) {
        double scale = LimitScale.of(ranges, limit);
        double sign = limit.upper() ? 1 : -1;
        Expr quantity = ranges.compile(LimitScale.over(limit.quantity().tree(), scale));
        Expr eased = ranges.compile(
                LimitScale.over(ActionEffects.total(ranges.state(), EffectKind.LIMIT, limit.id()), scale));
        // A limit matters only as far as the quantity can reach it. How far it is broken matters at any distance.
        Interval reach = ranges.of(quantity).plus(ranges.of(eased).times(-sign));
        Interval window = limit.upper()
                ? new Interval(Double.NEGATIVE_INFINITY, reach.high() + 1)
                : new Interval(reach.low() - 1, Double.POSITIVE_INFINITY);
        Formula formula = limit.expression();
        Expr bound = ranges.compile(
                new Formula(formula.text(), LimitScale.over(formula.tree(), scale), formula.terms(), formula.place()),
                window);
        Expr room = limit.upper()
                ? Expr.of(Op.SUM, bound, Expr.of(Op.NEGATION, quantity))
                : Expr.of(Op.SUM, quantity, Expr.of(Op.NEGATION, bound));
        Expr easing = eased.isConstant()
                ? eased
                : ActionEffects.easingMw(ranges, limit.id(), -ranges.of(room).low(), scale);
        return Expr.of(Op.SUM, room, easing);
    }
}

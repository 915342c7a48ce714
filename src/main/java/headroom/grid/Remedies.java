package headroom.grid;

import headroom.expression.Expr;
import headroom.expression.Expr.Op;
import headroom.expression.Span;
import headroom.expression.Term;
import headroom.study.Action;
import headroom.study.Effect;
import headroom.study.Reserve;
import headroom.study.Resource;
import headroom.study.StepState;
import headroom.study.Value;
import headroom.study.Zone;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the actions do at one step, as expressions in {@code action(a)}, whether those are settled or to be chosen. */
public final class Remedies {
    private Remedies() {}

    /** The sum of the amounts of one kind of effect on a target, over the actions taken. */
    public static Expr total(StepState state, Effect.Kind kind, String target) {
        List<Expr> parts = new ArrayList<>(List.of(Expr.ZERO));
        for (Action action : state.study().actions().values()) {
            for (Effect effect : action.effects()) {
                if (effect.kind() == kind && effect.target().equals(target)) {
                    double amount = kind == Effect.Kind.WAIVE ? 1 : state.of(effect.amount());
                    parts.add(times(amount, Expr.of(new Term("action", action.id()))));
                }
            }
        }
        return Expr.of(Op.SUM, parts, Span.NONE);
    }

    /** A zone's load after the actions, less the output that nobody dispatches. */
    static Expr netLoadMw(StepState state, Zone zone) {
        double loadMw = state.of(zone.loadMw());
        return Expr.of(
                Op.SUM,
                Expr.constant(loadMw - state.of(zone.fixedMw())),
                times(-1, total(state, Effect.Kind.LOAD, zone.id())),
                times(-loadMw, total(state, Effect.Kind.LOAD_SHARE, zone.id())));
    }

    /**
     * The least or the most that a resource may give, after any curtailment of its export.
     *
     * @param reserve absent for a schedule
     */
    static Expr resourceMw(StepState state, @Nullable Reserve reserve, Resource resource, boolean most) {
        if (state.isOut(resource.id()) || (reserve != null && reserve.firmOnly() && !resource.firm())) {
            return Expr.ZERO;
        }
        double scheduledMw = state.scheduledMw(resource);
        Expr share = Expr.of(Op.MIN, Expr.constant(1), total(state, Effect.Kind.CURTAIL, resource.id()));
        Expr scheduled = Expr.of(Op.SUM, Expr.constant(scheduledMw), times(Math.max(0, -scheduledMw), share));
        Value end = most ? resource.maxMw() : resource.minMw();
        boolean moves = reserve != null
                && reserve.uses().contains(resource.kind())
                && state.of(resource.minutes()) <= state.of(reserve.minutes())
                && state.of(resource.price()) <= state.of(reserve.maxPrice())
                && !end.equals(resource.scheduledMw());
        return moves ? Expr.of(most ? Op.MAX : Op.MIN, Expr.constant(state.of(end)), scheduled) : scheduled;
    }

    private static Expr times(double factor, Expr tree) {
        return Expr.of(Op.PRODUCT, Expr.constant(factor), tree);
    }
}

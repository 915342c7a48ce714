package headroom.grid;

import headroom.expression.Expr;
import headroom.expression.Expr.Op;
import headroom.expression.Span;
import headroom.expression.Term;
import headroom.study.Action;
import headroom.study.Effect;
import headroom.study.Effect.EffectKind;
import headroom.study.Reserve;
import headroom.study.Resource;
import headroom.study.Value;
import headroom.study.Zone;
import headroom.study.step.StepState;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the actions do at one step, as expressions in {@code action(a)}, whether those are settled or to be chosen. */
public final class ActionEffects {
    private ActionEffects() {}

    /** The sum of the amounts of one kind of effect on a target, over the actions taken. */
    public static Expr total(StepState state, EffectKind kind, String target) {
        return total(state, kind, target, Double.POSITIVE_INFINITY);
    }

    /**
     * As above, but true only up to what is enough. An oversized amount would be a big-M on its action, which would
     * then give real MW while it is 0 within the solver's tolerance.
     */
    static Expr total(StepState state, EffectKind kind, String target, double enough) {
        Map<String, Double> amounts = new LinkedHashMap<>();
        for (Action action : state.study().actions().values()) {
            for (Effect effect : action.effects()) {
                if (effect.kind() == kind && effect.target().equals(target)) {
                    amounts.merge(action.id(), kind == EffectKind.WAIVE ? 1 : state.of(effect.amount()), Double::sum);
                }
            }
        }
        double most = enough
                - amounts.values().stream()
                        .mapToDouble(amount -> Math.min(0, amount))
                        .sum();
        return sum(amounts.entrySet().stream()
                .map(each -> times(Math.min(each.getValue(), most), Expr.of(new Term("action", each.getKey())))));
    }

    /** What the actions ease a rule by, in MW, as far as it can ever be broken. */
    public static Expr easingMw(TermRanges ranges, String rule, double worstBreachMw, double scale) {
        double enough = (Math.max(0, worstBreachMw) + 1) * scale;
        return ranges.compile(LimitScale.over(total(ranges.state(), EffectKind.LIMIT, rule, enough), scale));
    }

    /** A zone's load after the actions, less the output that nobody dispatches. */
    public static Expr netLoadMw(StepState state, Zone zone) {
        return Expr.of(Op.SUM, loadMw(state, zone), Expr.constant(-state.of(zone.fixedMw())));
    }

    /** The load that the actions leave to be interrupted. */
    public static Expr interruptibleMw(StepState state, Zone zone) {
        return Expr.of(Op.MAX, Expr.ZERO, loadMw(state, zone));
    }

    public static List<Resource> interruptibles(StepState state, String zone) {
        return state.study().resources().values().stream()
                .filter(Resource::isInterruptible)
                .filter(resource -> resource.zone().equals(zone))
                .toList();
    }

    /**
     * The least or the most that a resource may give, after any curtailment of its export. An interruption gives only the load that is there.
     *
     * @param reserve absent for a schedule
     */
    static Expr resourceMw(StepState state, @Nullable Reserve reserve, Resource resource, boolean most) {
        Expr own = ownMw(state, reserve, resource, most);
        // A most that stands apart from the least is left to the zone's `interruption` row.
        if (!resource.isInterruptible()
                || positiveMw(own) == 0
                || !own.equals(ownMw(state, reserve, resource, false))) {
            return own;
        }
        // Interruptions that cannot be called off share the load in proportion, with what negative ones add to it.
        List<Expr> leasts = interruptibles(state, resource.zone()).stream()
                .map(each -> ownMw(state, reserve, each, false))
                .toList();
        Expr addedMw = times(-1, sum(leasts.stream().filter(least -> positiveMw(least) == 0)));
        Expr roomMw = Expr.of(Op.SUM, interruptibleMw(state, state.study().zone(resource.zone())), addedMw);
        double allMw = leasts.stream().mapToDouble(ActionEffects::positiveMw).sum();
        return Expr.of(Op.MIN, own, times(positiveMw(own) / allMw, roomMw));
    }

    /** A resource's bound where it is above 0, which no curtailment changes; otherwise 0. */
    private static double positiveMw(Expr bound) {
        return Math.max(0, bound.evaluate(action -> 0));
    }

    /** Never below 0, unless it was so before any action. */
    private static Expr loadMw(StepState state, Zone zone) {
        double loadMw = state.of(zone.loadMw());
        Expr shares = total(state, EffectKind.LOAD_SHARE, zone.id());
        double enoughMw = loadMw >= 0 ? loadMw : -loadMw * shares.evaluate(action -> 1);
        Expr shedMw = total(state, EffectKind.LOAD, zone.id(), enoughMw);
        Expr left = Expr.of(Op.SUM, Expr.constant(loadMw), times(-1, shedMw), times(-loadMw, shares));
        return Expr.of(Op.MAX, Expr.constant(Math.min(0, loadMw)), left);
    }

    private static Expr ownMw(StepState state, @Nullable Reserve reserve, Resource resource, boolean most) {
        if (state.isOut(resource.id()) || (reserve != null && reserve.firmOnly() && !resource.firm())) {
            return Expr.ZERO;
        }
        Expr scheduled = curtailed(state, resource, state.scheduledMw(resource));
        Value end = most ? resource.maxMw() : resource.minMw();
        boolean moves = reserve == null
                ? resource.dispatch()
                : reserve.uses().contains(resource.kind())
                        && state.of(resource.minutes()) <= state.of(reserve.minutes())
                        && state.of(resource.price()) <= state.of(reserve.maxPrice());
        Op outermost = most ? Op.MAX : Op.MIN;
        Expr unplanned = moves && !end.equals(resource.scheduledMw())
                ? Expr.of(outermost, Expr.constant(state.of(end)), scheduled)
                : scheduled;
        if (reserve == null && moves && !most && isCurtailed(state, resource)) {
            // Otherwise a schedule would sell again what the action cancels.
            return Expr.of(Op.MAX, unplanned, Expr.of(Op.MIN, Expr.ZERO, scheduled));
        }
        if (state.plannedMw(resource).isEmpty()) {
            return unplanned;
        }
        // A plan may have curtailed an export already, so a curtailment only caps it.
        double plannedMw = state.plannedMw(resource).getAsDouble();
        Expr cap = curtailed(state, resource, Math.min(plannedMw, state.scheduledMw(resource)));
        Expr planned = Expr.of(Op.MAX, Expr.constant(plannedMw), cap);
        return moves ? Expr.of(outermost, unplanned, planned) : planned;
    }

    /** A resource's MW, less the share of any export that the actions cancel. */
    public static Expr curtailed(StepState state, Resource resource, double mw) {
        Expr share = Expr.of(Op.MIN, Expr.constant(1), total(state, EffectKind.CURTAIL, resource.id()));
        return Expr.of(Op.SUM, Expr.constant(mw), times(Math.max(0, -mw), share));
    }

    private static boolean isCurtailed(StepState state, Resource resource) {
        Expr share = total(state, EffectKind.CURTAIL, resource.id());
        return share.evaluate(action -> state.data(action).orElseThrow()) > 0;
    }

    private static Expr sum(Stream<Expr> parts) {
        return Expr.of(Op.SUM, Stream.concat(Stream.of(Expr.ZERO), parts).toList(), Span.NONE);
    }

    private static Expr times(double factor, Expr tree) {
        return Expr.of(Op.PRODUCT, Expr.constant(factor), tree);
    }
}

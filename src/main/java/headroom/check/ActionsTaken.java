package headroom.check;

import headroom.expression.Interval;
import headroom.study.Effect;
import headroom.study.Effect.EffectKind;
import headroom.study.Reserve;
import headroom.study.Resource;
import headroom.study.Zone;
import headroom.study.step.StepState;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the actions taken at a step do, as numbers. */
public final class ActionsTaken {
    private ActionsTaken() {}

    /** Actions shed only the load that is there. */
    public static double loadMw(StepState state, Zone zone) {
        double beforeMw = state.of(zone.loadMw());
        double afterMw = beforeMw * (1 - total(state, EffectKind.LOAD_SHARE, zone.id()))
                - total(state, EffectKind.LOAD, zone.id());
        return Math.max(afterMw, Math.min(0, beforeMw));
    }

    /** With its export curtailed, and its interruption cut to the load that is there. */
    public static double scheduledMw(StepState state, Resource resource) {
        return rangeMw(state, null, resource).clamp(curtailedMw(state, resource));
    }

    /** @param reserve absent for a schedule */
    public static Interval rangeMw(StepState state, @Nullable Reserve reserve, Resource resource) {
        Interval own = ownMw(state, reserve, resource);
        double leastMw = withinLoadMw(
                state, resource, each -> ownMw(state, reserve, each).low());
        return new Interval(leastMw, reserve == null && own.isPoint() ? leastMw : own.high());
    }

    private static Interval ownMw(StepState state, @Nullable Reserve reserve, Resource resource) {
        if (state.isOut(resource.id()) || (reserve != null && reserve.firmOnly() && !resource.firm())) {
            return Interval.of(0);
        }
        double scheduledMw = curtailedMw(state, resource);
        double plannedMw = state.plannedMw(resource).orElse(Double.NaN);
        // A plan may have curtailed an export already, so a curtailment only caps it.
        double capMw = curtailedMw(state, resource, Math.min(plannedMw, state.scheduledMw(resource)));
        Interval held = Interval.of(Double.isNaN(plannedMw) ? scheduledMw : Math.max(plannedMw, capMw));
        boolean moves = reserve == null
                ? resource.dispatch()
                : reserve.uses().contains(resource.kind())
                        && state.of(resource.minutes()) <= state.of(reserve.minutes())
                        && state.of(resource.price()) <= state.of(reserve.maxPrice());
        if (!moves) {
            return held;
        }
        // An empty end is the schedule, and follows it when it is curtailed.
        double low = resource.minMw().equals(resource.scheduledMw()) ? scheduledMw : state.of(resource.minMw());
        double high = resource.maxMw().equals(resource.scheduledMw()) ? scheduledMw : state.of(resource.maxMw());
        if (reserve == null && total(state, EffectKind.CURTAIL, resource.id()) > 0) {
            // A schedule exports no more than a curtailment leaves.
            low = Math.max(low, Math.min(0, scheduledMw));
        }
        return held.hull(new Interval(Math.min(low, scheduledMw), Math.max(high, scheduledMw)));
    }

    /** Interruptions that ask for more than the actions leave of their zone's load share it in proportion. */
    private static double withinLoadMw(StepState state, Resource resource, ToDoubleFunction<Resource> askedMw) {
        double ownMw = askedMw.applyAsDouble(resource);
        if (!resource.isInterruptible() || ownMw <= 0) {
            return ownMw;
        }
        double[] allMw =
                interruptible(state, resource.zone()).mapToDouble(askedMw).toArray();
        double excessMw = Arrays.stream(allMw).sum()
                - Math.max(0, loadMw(state, state.study().zone(resource.zone())));
        double positiveMw = Arrays.stream(allMw).filter(mw -> mw > 0).sum();
        return ownMw * (1 - Math.max(0, excessMw) / positiveMw);
    }

    static double interruptedMw(StepState state, String zone, OperatingPoint point) {
        return interruptible(state, zone)
                .mapToDouble(resource -> point.mw(resource.id()))
                .sum();
    }

    private static Stream<Resource> interruptible(StepState state, String zone) {
        return state.study().resources().values().stream()
                .filter(resource ->
                        resource.isInterruptible() && resource.zone().equals(zone));
    }

    static double curtailedMw(StepState state, Resource resource) {
        return curtailedMw(state, resource, state.scheduledMw(resource));
    }

    private static double curtailedMw(StepState state, Resource resource, double mw) {
        return mw >= 0 ? mw : mw * Math.max(0, 1 - total(state, EffectKind.CURTAIL, resource.id()));
    }

    public static double easedMw(StepState state, String limit) {
        return total(state, EffectKind.LIMIT, limit);
    }

    public static boolean isWaived(StepState state, Reserve reserve) {
        return effects(state, EffectKind.WAIVE, reserve.id()).findAny().isPresent();
    }

    private static double total(StepState state, EffectKind kind, String target) {
        return effects(state, kind, target)
                .mapToDouble(effect -> state.of(effect.amount()))
                .sum();
    }

    private static Stream<Effect> effects(StepState state, EffectKind kind, String target) {
        return state.actions().stream()
                .flatMap(id -> state.study().action(id).effects().stream())
                .filter(effect -> effect.kind() == kind && effect.target().equals(target));
    }
}

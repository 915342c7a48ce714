package headroom.check;

import headroom.study.Effect;
import headroom.study.Reserve;
import headroom.study.Resource;
import headroom.study.StepState;
import headroom.study.Zone;
import java.util.stream.Stream;

/** What the actions taken at a step do, as numbers. */
public final class Relief {
    private Relief() {}

    public static double loadMw(StepState state, Zone zone) {
        return state.of(zone.loadMw()) * (1 - total(state, Effect.Kind.LOAD_SHARE, zone.id()))
                - total(state, Effect.Kind.LOAD, zone.id());
    }

    public static double scheduledMw(StepState state, Resource resource) {
        double mw = state.scheduledMw(resource);
        return mw >= 0 ? mw : mw * Math.max(0, 1 - total(state, Effect.Kind.CURTAIL, resource.id()));
    }

    static double easedMw(StepState state, String limit) {
        return total(state, Effect.Kind.LIMIT, limit);
    }

    static boolean isWaived(StepState state, Reserve reserve) {
        return effects(state, Effect.Kind.WAIVE, reserve.id()).findAny().isPresent();
    }

    private static double total(StepState state, Effect.Kind kind, String target) {
        return effects(state, kind, target)
                .mapToDouble(effect -> state.of(effect.amount()))
                .sum();
    }

    private static Stream<Effect> effects(StepState state, Effect.Kind kind, String target) {
        return state.actions().stream()
                .flatMap(id -> state.study().action(id).effects().stream())
                .filter(effect -> effect.kind() == kind && effect.target().equals(target));
    }
}

package headroom.grid;

import headroom.expression.Interval;
import headroom.study.Battery;
import headroom.study.Pump;
import headroom.study.Reserve;
import headroom.study.step.StepState;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * What pumps and batteries may do at one step. The rule {@code battery} is the bounds of their variables. In a reserve
 * those bounds also hold {@code charge}, over the hours H for which the reserve must be sustained.
 *
 * <pre>−max_mw ≤ B ≤ max_mw,   −(mwh − stored) / (efficiency · H) ≤ B ≤ stored / H</pre>
 */
public final class StorageRanges {
    /** More than any pump lifts. */
    private static final double BOUNDLESS_M3S = 1e5;

    private StorageRanges() {}

    /** @param reserve absent for a schedule */
    static Interval pumpM3s(StepState state, @Nullable Reserve reserve, Pump pump) {
        Interval range = state.pumpM3s(pump);
        if (reserve == null) {
            return range.within(new Interval(0, BOUNDLESS_M3S));
        }
        OptionalDouble planned = state.plannedM3s(pump);
        boolean stopped = planned.isPresent() && planned.getAsDouble() <= Pump.STOPPED_M3S;
        if (pump.mwPerM3s() == 0 || (stopped && state.of(reserve.minutes()) == 0)) {
            return Interval.of(0);
        }
        return Double.isFinite(range.high()) ? range : new Interval(range.low(), range.clamp(planned.orElse(0)));
    }

    public static Interval batteryMw(StepState state, @Nullable Reserve reserve, Battery battery) {
        Interval range = new Interval(-state.batteryMw(battery), state.batteryMw(battery));
        double hours = reserve == null ? 0 : state.of(reserve.sustainMinutes()) / 60;
        if (hours == 0) {
            return range;
        }
        double storedMwh = state.storedMwh(battery);
        return range.within(
                new Interval((storedMwh - battery.mwh()) / battery.efficiency() / hours, storedMwh / hours));
    }
}

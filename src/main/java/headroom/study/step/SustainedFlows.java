package headroom.study.step;

import headroom.expression.Interval;
import headroom.study.Reserve;
import headroom.study.Reservoir;
import headroom.study.Unit;

/**
 * What a reservoir can keep up for a reserve's {@code sustain_minutes}, with its natural inflow. Both flows are infinite
 * where the reserve has no such time.
 *
 * <p>A valid plan may run units on water from upstream, which a reserve does not count. Where that leaves too little for
 * their least output, an up reserve lets them stop, and a down reserve holds them at that output. Neither gains by it.
 *
 * @param drawnM3s the most that plants and pumps may take from it
 * @param liftedM3s the most that pumps may add to it
 * @param stopsPlannedUnits whether the units that only a plan keeps running may stop
 */
public record SustainedFlows(double drawnM3s, double liftedM3s, boolean stopsPlannedUnits) {
    private static final SustainedFlows UNBOUNDED =
            new SustainedFlows(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, false);

    /** @param reservoirId empty for a plant that has none */
    public static SustainedFlows of(StepState state, Reserve reserve, String reservoirId) {
        double seconds = 60 * state.of(reserve.sustainMinutes());
        if (seconds == 0 || reservoirId.isEmpty()) {
            return UNBOUNDED;
        }
        Reservoir reservoir = state.study().reservoir(reservoirId);
        Interval hm3 = state.storedHm3(reservoir);
        double inflowM3s = state.of(reservoir.inflowM3s());
        double drawnM3s = Math.max(0, 1e6 * hm3.low() / seconds + inflowM3s);
        double liftedM3s = Math.max(0, 1e6 * (reservoir.volumeHm3() - hm3.high()) / seconds - inflowM3s);
        double plannedM3s = state.study().plants().values().stream()
                .filter(plant -> plant.reservoir().equals(reservoirId))
                .flatMap(plant -> plant.units().stream())
                .filter(unit -> state.mustRun(unit) && state.plannedMw(unit).isPresent())
                .mapToDouble(unit -> TurbineFlow.inReserveM3s(state, unit, leastMw(state, reserve, unit)))
                .sum();
        return reserve.up()
                ? new SustainedFlows(drawnM3s, liftedM3s, plannedM3s > drawnM3s)
                : new SustainedFlows(Math.max(drawnM3s, plannedM3s), liftedM3s, false);
    }

    /** As {@link StepState#mustRun}, but for a planned unit that has no water. */
    public static boolean mustRun(StepState state, Reserve reserve, Unit unit) {
        if (!state.mustRun(unit)
                || state.isForcedOn(unit)
                || state.plannedMw(unit).isEmpty()) {
            return state.mustRun(unit);
        }
        return !of(state, reserve, state.study().plant(unit.plant()).reservoir()).stopsPlannedUnits;
    }

    /** Of a planned unit that keeps running. */
    private static double leastMw(StepState state, Reserve reserve, Unit unit) {
        double ratio = state.reserveHeadRatio(state.study().plant(unit.plant()));
        double mw = Math.max(
                ratio * state.of(unit.minMw()), state.restrictionMw(unit).low());
        double minutes = state.of(reserve.minutes());
        if (minutes > 0 && Double.isFinite(minutes)) {
            mw = Math.max(mw, state.plannedMw(unit).orElseThrow() - minutes * unit.rampMwPerMinute());
        }
        for (Interval zone : unit.forbiddenMw()) {
            mw = mw > zone.low() + 1e-9 ? Math.max(mw, zone.high()) : mw;
        }
        return mw;
    }
}

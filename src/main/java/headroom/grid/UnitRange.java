package headroom.grid;

import headroom.expression.Interval;
import headroom.study.Plant;
import headroom.study.Reserve;
import headroom.study.Reservoir;
import headroom.study.Unit;
import headroom.study.step.StepState;
import headroom.study.step.SustainedFlows;
import java.util.OptionalDouble;

/** What a unit may do in one problem: whether it must or may run, and between which outputs if it does. */
public record UnitRange(boolean must, boolean may, Interval runningMw) {
    /** Scaled once for head, at the step's level and the plant's full flow, and within a ramp of any plan. */
    public static UnitRange forReserve(StepState state, Reserve reserve, Unit unit) {
        Plant plant = state.study().plant(unit.plant());
        double ratio = state.reserveHeadRatio(plant);
        Interval restriction = state.restrictionMw(unit);
        Interval mw = new Interval(
                Math.max(ratio * state.of(unit.minMw()), restriction.low()),
                Math.min(ratio * state.of(unit.mw(reserve.point())), restriction.high()));
        double minutes = state.of(reserve.minutes());
        OptionalDouble plannedMw = state.plannedMw(unit);
        if (plannedMw.isPresent() && minutes > 0 && Double.isFinite(minutes)) {
            double reachMw = unit.rampMwPerMinute() * minutes;
            mw = new Interval(
                    Math.max(mw.low(), plannedMw.getAsDouble() - reachMw),
                    Math.min(mw.high(), plannedMw.getAsDouble() + reachMw));
        }
        boolean may = state.mustRun(unit) || isAvailable(state, unit, minutes);
        return new UnitRange(SustainedFlows.mustRun(state, reserve, unit), may, mw);
    }

    /** In service and rested by the deadline. A unit that an override leaves out must also start by then. */
    private static boolean isAvailable(StepState state, Unit unit, double minutes) {
        double startMinutes = state.of(unit.startMinutes());
        return !state.isOut(unit.id())
                && state.stoppedMinutes(unit) + minutes >= Math.max(unit.minDownMinutes(), startMinutes) - 1e-9
                && (state.mayRun(unit) || (minutes > 0 && minutes >= startMinutes));
    }

    /** Wide enough for any level and any flow through the plant. */
    public static UnitRange forSchedule(StepState state, Unit unit) {
        Plant plant = state.study().plant(unit.plant());
        if (!plant.controllable()) {
            double mw = runOfRiverMw(state, plant, unit);
            return new UnitRange(mw > 0, mw > 0, Interval.of(mw));
        }
        Interval ratio = headRatio(state, plant);
        Interval mw = new Interval(state.of(unit.minMw()) * ratio.low(), state.of(unit.maxMw()) * ratio.high());
        return new UnitRange(state.mustRun(unit), state.mayRun(unit), mw);
    }

    /** Every ratio of net to rated head that the plant can have. */
    public static Interval headRatio(StepState state, Plant plant) {
        if (!plant.hasReservoir()) {
            return Interval.of(1);
        }
        Reservoir reservoir = state.study().reservoir(plant.reservoir());
        return plant.headRatios(reservoir.hardLevelsM(), new Interval(0, plant.fullM3s()));
    }

    /** Whether its restrictions leave it any output at all. */
    public boolean isOperable() {
        return runningMw.low() <= runningMw.high() + 1e-9;
    }

    /** Running or not. */
    public Interval mw() {
        if (!may || !isOperable()) {
            return Interval.of(0);
        }
        return new Interval(must ? Math.min(runningMw.low(), runningMw.high()) : 0, runningMw.high());
    }

    public Interval count() {
        return isOperable() ? new Interval(must ? 1 : 0, may ? 1 : 0) : Interval.of(0);
    }

    private static double runOfRiverMw(StepState state, Plant plant, Unit unit) {
        double capacityMw = plant.units().stream()
                .filter(each -> !state.isOut(each.id()))
                .mapToDouble(each -> state.of(each.maxMw()))
                .sum();
        if (state.isOut(unit.id()) || capacityMw <= 0) {
            return 0;
        }
        return Math.min(state.of(plant.scheduledMw()), capacityMw) * state.of(unit.maxMw()) / capacityMw;
    }
}

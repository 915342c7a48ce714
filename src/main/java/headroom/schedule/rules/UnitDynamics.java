package headroom.schedule.rules;

import static java.util.Objects.requireNonNull;

import headroom.expression.Interval;
import headroom.milp.Linear;
import headroom.milp.Model;
import headroom.result.Violation;
import headroom.schedule.instance.Instance;
import headroom.schedule.instance.PlantStep;
import headroom.schedule.model.ScheduleRows;
import headroom.study.InitialState;
import headroom.study.Unit;
import headroom.study.step.Horizon;
import java.util.List;

/** The rows that tie a unit's steps together: its setpoint cost, its ramp and its minimum times. */
public final class UnitDynamics {
    private UnitDynamics() {}

    /** Prices a move, unless {@code exempt} is 1. */
    public static void priceMove(Model model, Linear moveMw, double cost, Linear exempt, double mostMw) {
        if (cost <= 0 || (exempt.size() == 0 && exempt.offset() > 0)) {
            return;
        }
        int up = model.continuous("setpoint_up", Model.NON_NEGATIVE);
        int down = model.continuous("setpoint_down", Model.NON_NEGATIVE);
        model.addCost(Linear.of(up).add(down, 1), cost);
        Linear unpaid = new Linear().add(moveMw).add(up, -1).add(down, 1);
        if (exempt.size() == 0) {
            model.row("setpoint", unpaid, Interval.of(0));
        } else {
            model.atMost("setpoint", unpaid, new Linear().add(exempt, mostMw));
            model.atMost("setpoint", new Linear().add(exempt, -mostMw), unpaid);
        }
    }

    /** Unit by unit, where the step before has its dispatch. */
    public static void priceSetpoints(ScheduleRows<?> rows, int t, int h, Linear changed) {
        for (Unit unit : rows.instance.plants.get(h).units()) {
            double cost = rows.instance.at(t, h).cost(unit.setpointCost());
            if (cost > 0 && knowsBefore(rows, t)) {
                priceMove(
                        rows.model,
                        Linear.difference(rows.plant(t, h).mw(unit), mwBefore(rows, t, h, unit)),
                        cost,
                        changed,
                        mostMw(rows, t, unit));
            }
        }
    }

    /** Holds every unit to its ramp and its minimum times. */
    public static void hold(ScheduleRows<?> rows) {
        for (int h = 0; h < rows.instance.plants.size(); h++) {
            for (int t = rows.window.from(); t < rows.window.to(); t++) {
                ramps(rows, t, h);
            }
            minimumTimes(rows, h);
        }
    }

    /** A running unit moves by its ramp at most. It starts to, and stops from, its minimum plus its ramp at most. */
    private static void ramps(ScheduleRows<?> rows, int t, int h) {
        Instance instance = rows.instance;
        List<Unit> units = instance.plants.get(h).units();
        for (int i = 0; i < units.size(); i++) {
            Unit unit = units.get(i);
            double rampMw = instance.at(t, h).rampMw(unit);
            // A unit that is out from the first step has tripped.
            if (Math.min(rampMw, stopMw(instance, t, h, unit)) >= mostMw(rows, t, unit)
                    || (t == 0 && instance.horizon.step(0).isOut(unit.id()))) {
                continue;
            }
            Linear mw = rows.plant(t, h).mw(unit);
            Linear runs = runs(rows, t, h, i);
            Linear ran = runs(rows, t - 1, h, i);
            if (knowsBefore(rows, t) || ran.offset() == 0) {
                Linear riseMw = Linear.difference(mw, knowsBefore(rows, t) ? mwBefore(rows, t, h, unit) : new Linear());
                double minMw = instance.horizon.step(t).of(unit.minMw());
                double stopMw = stopMw(instance, t, h, unit);
                rows.enforcement.atMost(
                        Violation.Rule.RAMP,
                        riseMw,
                        Linear.constant(minMw).add(ran, -minMw).add(runs, rampMw));
                rows.enforcement.atMost(
                        Violation.Rule.RAMP, Linear.constant(-stopMw).add(runs, stopMw - rampMw), riseMw);
            }
            if (t + 1 == rows.window.to()
                    && t + 1 < instance.stepCount()
                    && runs(rows, t + 1, h, i).offset() == 0) {
                rows.enforcement.atMost(Violation.Rule.RAMP, mw, Linear.constant(stopMw(instance, t + 1, h, unit)));
            }
        }
    }

    /** The most that a unit may give just before it stops at a step.  */
    private static double stopMw(Instance instance, int t, int h, Unit unit) {
        PlantStep before = instance.at(Math.max(0, t - 1), h);
        return before.state.of(unit.minMw()) + before.rampMw(unit);
    }

    /** A unit that starts or stops stays so until its minimum time has passed, unless an outage stops it. */
    public static void minimumTimes(ScheduleRows<?> rows, int h) {
        List<Unit> units = rows.instance.plants.get(h).units();
        for (int i = 0; i < units.size(); i++) {
            double longestMinutes = rows.instance.longestMinimumMinutes(units.get(i));
            for (int t = -1; t < rows.window.to() && longestMinutes > 0; t++) {
                for (boolean up : List.of(true, false)) {
                    holdAfter(rows, h, i, t, up, longestMinutes);
                }
            }
        }
    }

    /** @param t the step of the switch; -1 for the one that led to the initial state */
    private static void holdAfter(ScheduleRows<?> rows, int h, int i, int t, boolean up, double longestMinutes) {
        Horizon horizon = rows.instance.horizon;
        Unit unit = rows.instance.plants.get(h).units().get(i);
        InitialState.UnitState initial = horizon.initial().unit(unit);
        double sign = up ? 1 : -1;
        Linear switched = t < 0
                ? Linear.constant(initial.running() == up ? 1 : 0)
                : new Linear().add(runs(rows, t, h, i), sign).add(runs(rows, t - 1, h, i), -sign);
        double sinceMinutes =
                t < 0 ? initial.minutes() : horizon.step(t).period().seconds() / 60;
        // A time to start can grow from step to step. Once a start has been allowed, it bars only a new one.
        boolean freed = false;
        for (int u = t + 1;
                u < horizon.size()
                        && sinceMinutes < longestMinutes
                        && !(up && horizon.step(u).isOut(unit.id()));
                u++) {
            boolean early = sinceMinutes < rows.instance.at(u, h).minimumMinutes(unit, up) - 1e-6;
            Linear stays = Linear.constant(up ? 0 : 1)
                    .add(runs(rows, u, h, i), sign)
                    .add(runs(rows, u - 1, h, i), freed ? 1 : 0);
            if (early && stays.size() + switched.size() > 0) {
                rows.enforcement.hold(
                        up ? Violation.Rule.MIN_UP : Violation.Rule.MIN_DOWN,
                        horizon.step(u).period().seconds() / 60,
                        Linear.difference(stays, switched),
                        Model.NON_NEGATIVE);
            }
            freed |= !early;
            sinceMinutes += horizon.step(u).period().seconds() / 60;
        }
    }

    private static Linear runs(ScheduleRows<?> rows, int t, int h, int unit) {
        return rows.window.contains(t)
                ? rows.plant(t, h).runs(unit)
                : Linear.constant(rows.reference.before(rows.instance, t + 1, h).runs(unit) ? 1 : 0);
    }

    private static boolean knowsBefore(ScheduleRows<?> rows, int t) {
        return t == 0
                || t > rows.window.from()
                || rows.reference.steps().get(t - 1).planned() != null;
    }

    private static Linear mwBefore(ScheduleRows<?> rows, int t, int h, Unit unit) {
        if (t > rows.window.from()) {
            return rows.plant(t - 1, h).mw(unit);
        }
        return Linear.constant(
                t == 0
                        ? rows.instance.horizon.initial().unit(unit).mw()
                        : requireNonNull(rows.reference.steps().get(t - 1).planned())
                                .mw(unit.id()));
    }

    private static double mostMw(ScheduleRows<?> rows, int t, Unit unit) {
        double before = t == 0
                ? rows.instance.horizon.initial().unit(unit).mw()
                : rows.instance.ranges(t - 1).unit(unit).runningMw().high();
        return Math.max(before, rows.instance.ranges(t).unit(unit).runningMw().high());
    }
}

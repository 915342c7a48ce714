package headroom.schedule;

import static java.util.Objects.requireNonNull;

import headroom.expression.Interval;
import headroom.milp.Linear;
import headroom.milp.Model;
import headroom.result.Violation;
import headroom.study.Horizon;
import headroom.study.InitialState;
import headroom.study.Plant;
import headroom.study.Unit;
import java.util.List;

/** The rows that tie a unit's steps together: its setpoint cost, its ramp and its minimum times. */
final class UnitDynamics {
    private UnitDynamics() {}

    /** Prices a move, unless {@code exempt} is 1. */
    static void priceMove(Model model, Linear moveMw, double cost, Linear exempt, double mostMw) {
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
    static void priceSetpoints(ScheduleRows<?> rows, int t, int h, Linear changed) {
        for (Unit unit : rows.problem.plants.get(h).units()) {
            double cost = rows.problem.horizon.step(t).of(unit.setpointCost());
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

    /** Between two steps in which the unit runs. */
    static void ramps(ScheduleRows<?> rows, int t, int h) {
        Plant plant = rows.problem.plants.get(h);
        for (int i = 0; i < plant.units().size() && knowsBefore(rows, t); i++) {
            Unit unit = plant.units().get(i);
            double rampMw = unit.rampMwPerMinute()
                    * rows.problem.horizon.step(t).period().seconds()
                    / 60;
            if (rampMw < mostMw(rows, t, unit)) {
                Linear stopped = Linear.constant(2).add(runs(rows, t, h, i), -1).add(runs(rows, t - 1, h, i), -1);
                Linear room = Linear.constant(rampMw).add(stopped, mostMw(rows, t, unit));
                Linear moveMw = Linear.difference(rows.plant(t, h).mw(unit), mwBefore(rows, t, h, unit));
                rows.enforcement.atMost(Violation.Rule.RAMP, moveMw, room);
                rows.enforcement.atMost(Violation.Rule.RAMP, new Linear().add(moveMw, -1), room);
            }
        }
    }

    /** A unit that starts or stops stays so until its minimum time has passed, unless an outage stops it. */
    static void minimumTimes(ScheduleRows<?> rows, int h) {
        Problem problem = rows.problem;
        List<Unit> units = problem.plants.get(h).units();
        for (int i = 0; i < units.size(); i++) {
            Unit unit = units.get(i);
            for (int t = -1; t < rows.window.to() && unit.minUpMinutes() + unit.minDownMinutes() > 0; t++) {
                for (boolean up : List.of(true, false)) {
                    holdAfter(rows, h, i, t, up);
                }
            }
        }
    }

    /** @param t the step of the switch; -1 for the one that led to the initial state */
    private static void holdAfter(ScheduleRows<?> rows, int h, int i, int t, boolean up) {
        Horizon horizon = rows.problem.horizon;
        Unit unit = rows.problem.plants.get(h).units().get(i);
        InitialState.UnitState initial = horizon.initial().unit(unit);
        double sign = up ? 1 : -1;
        Linear switched = t < 0
                ? Linear.constant(initial.running() == up ? 1 : 0)
                : new Linear().add(runs(rows, t, h, i), sign).add(runs(rows, t - 1, h, i), -sign);
        double leftMinutes = (up ? unit.minUpMinutes() : unit.minDownMinutes())
                - (t < 0 ? initial.minutes() : horizon.step(t).period().seconds() / 60);
        for (int u = t + 1;
                u < horizon.size()
                        && leftMinutes > 1e-6
                        && !(up && horizon.step(u).isOut(unit.id()));
                u++) {
            Linear stays = Linear.constant(up ? 0 : 1).add(runs(rows, u, h, i), sign);
            if (stays.size() + switched.size() > 0) {
                rows.enforcement.hold(
                        up ? Violation.Rule.MIN_UP : Violation.Rule.MIN_DOWN,
                        horizon.step(u).period().seconds() / 60,
                        Linear.difference(stays, switched),
                        Model.NON_NEGATIVE);
            }
            leftMinutes -= horizon.step(u).period().seconds() / 60;
        }
    }

    private static Linear runs(ScheduleRows<?> rows, int t, int h, int unit) {
        return rows.window.contains(t)
                ? rows.plant(t, h).choice().runs(unit)
                : Linear.constant(rows.reference.before(rows.problem, t + 1, h).runs(unit) ? 1 : 0);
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
                        ? rows.problem.horizon.initial().unit(unit).mw()
                        : requireNonNull(rows.reference.steps().get(t - 1).planned())
                                .mw(unit.id()));
    }

    private static double mostMw(ScheduleRows<?> rows, int t, Unit unit) {
        double before = t == 0
                ? rows.problem.horizon.initial().unit(unit).mw()
                : rows.problem.ranges(t - 1).unit(unit).runningMw().high();
        return Math.max(before, rows.problem.ranges(t).unit(unit).runningMw().high());
    }
}

package headroom.check;

import headroom.expression.Interval;
import headroom.result.Violation.Rule;
import headroom.study.Plant;
import headroom.study.Pump;
import headroom.study.Reserve;
import headroom.study.Reservoir;
import headroom.study.Unit;
import headroom.study.step.StepState;
import headroom.study.step.SustainedFlows;
import headroom.study.step.TurbineFlow;
import java.util.List;

/** Checks that a reserve's dispatch asks no more of pumps, batteries and reservoirs than they can keep up. */
final class StorageCheck {
    private final StepState state;
    private final Reserve reserve;
    private final OperatingPoint point;
    private final Findings findings;
    private final double seconds;

    StorageCheck(StepState state, Reserve reserve, OperatingPoint point, Findings findings) {
        this.state = state;
        this.reserve = reserve;
        this.point = point;
        this.findings = findings;
        seconds = 60 * state.of(reserve.sustainMinutes());
    }

    void run() {
        for (Pump pump : state.study().pumps().values()) {
            boolean stopped = state.plannedM3s(pump).orElse(Double.POSITIVE_INFINITY) <= Pump.STOPPED_M3S;
            findings.pump(
                    pump, m3s(pump), point.generatesBeside(pump) || (stopped && state.of(reserve.minutes()) == 0));
        }
        state.study().batteries().forEach((id, battery) -> {
            double mw = point.mw(id);
            findings.within(Rule.BATTERY, id, mw, new Interval(-state.batteryMw(battery), state.batteryMw(battery)));
            double usedMwh = mw * seconds / 3600 * (mw < 0 ? battery.efficiency() : 1);
            findings.within(Rule.CHARGE, id, state.storedMwh(battery) - usedMwh, new Interval(0, battery.mwh()));
        });
        if (seconds > 0) {
            state.study().reservoirs().values().forEach(this::water);
        }
    }

    private void water(Reservoir reservoir) {
        double drawnM3s = 0;
        double liftedM3s = 0;
        for (Plant plant : state.study().plants().values()) {
            for (Unit unit : plant.reservoir().equals(reservoir.id()) ? plant.units() : List.<Unit>of()) {
                drawnM3s += point.runs(unit) ? TurbineFlow.inReserveM3s(state, unit, point.mw(unit.id())) : 0;
            }
        }
        for (Pump pump : state.study().pumps().values()) {
            drawnM3s += pump.from().equals(reservoir.id()) ? m3s(pump) : 0;
            liftedM3s += pump.to().equals(reservoir.id()) ? m3s(pump) : 0;
        }
        SustainedFlows most = SustainedFlows.of(state, reserve, reservoir.id());
        findings.atMost(Rule.SUSTAIN, reservoir.id(), drawnM3s, most.drawnM3s());
        findings.atMost(Rule.SUSTAIN, reservoir.id(), liftedM3s, most.liftedM3s());
    }

    private double m3s(Pump pump) {
        return pump.mwPerM3s() > 0 ? -point.mw(pump.id()) / pump.mwPerM3s() : 0;
    }
}

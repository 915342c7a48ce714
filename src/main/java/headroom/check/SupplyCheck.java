package headroom.check;

import headroom.expression.Interval;
import headroom.result.CostTerm;
import headroom.result.PlanStep;
import headroom.result.Violation.Rule;
import headroom.study.Pump;
import headroom.study.Resource;
import headroom.study.Study;
import headroom.study.step.StepState;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Checks and prices the dispatched resources, pumps and batteries of a plan, one step after another. */
final class SupplyCheck {
    private final Map<String, Double> chargeMwh = new HashMap<>();
    private final Set<String> pumping = new HashSet<>();

    SupplyCheck(Study study) {
        study.batteries().forEach((id, battery) -> chargeMwh.put(id, battery.initialMwh()));
        study.pumps().values().stream()
                .filter(pump -> pump.initialM3s() > Pump.STOPPED_M3S)
                .forEach(pump -> pumping.add(pump.id()));
    }

    /** Steps are checked in order. Returns each battery's charge at the step's end. */
    Map<String, Double> step(
            StepState state, PlanStep step, boolean last, Findings findings, Map<CostTerm, Double> costs) {
        double hours = state.period().hours();
        OperatingPoint point = OperatingPoint.of(state, step, 0, 0);
        for (Resource resource : state.study().resources().values()) {
            if (resource.dispatch()) {
                double mw = point.mw(resource.id());
                findings.within(Rule.RESOURCE, resource.id(), mw, ActionsTaken.rangeMw(state, null, resource));
                double aboveMw = mw - ActionsTaken.curtailedMw(state, resource);
                costs.merge(CostTerm.RESOURCES, state.of(resource.dispatchPrice()) * aboveMw * hours, Double::sum);
            }
        }
        state.study().pumps().forEach((id, pump) -> {
            double m3s = step.pumpM3s().getOrDefault(id, 0.0);
            findings.pump(pump, m3s, point.generatesBeside(pump));
            boolean switched = m3s > Pump.STOPPED_M3S ? pumping.add(id) : pumping.remove(id);
            costs.merge(CostTerm.MANEUVER, switched ? state.of(pump.maneuverCost()) : 0, Double::sum);
        });
        state.study().batteries().forEach((id, battery) -> {
            double mw = point.mw(id);
            findings.within(Rule.BATTERY, id, mw, new Interval(-state.batteryMw(battery), state.batteryMw(battery)));
            double mwh = chargeMwh.merge(id, -mw * hours * (mw < 0 ? battery.efficiency() : 1), Double::sum);
            findings.within(Rule.CHARGE, id, mwh, new Interval(0, battery.mwh()));
            if (last && battery.endMwh() > 0) {
                findings.atLeast(Rule.END_CHARGE, id, mwh, battery.endMwh());
            }
        });
        return Map.copyOf(chargeMwh);
    }
}

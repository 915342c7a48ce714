package headroom.result;

import java.util.List;
import java.util.Map;

/**
 * What follows from one step of a plan, as the validator works it out.
 *
 * @param zonePfc by stability zone
 * @param worst the largest contingency, counting output plus SFC up
 * @param riverM3s what enters each river
 * @param batteryMwh at the step's end
 * @param ptransMw the total {@code stab} power of the running controllable units
 */
public record StepOutcome(
        Cover sfcUp,
        Cover sfcDown,
        Cover sfcTotal,
        Cover pfc,
        Map<String, Cover> zonePfc,
        Loss worst,
        double ptransMw,
        List<LimitReading> limits,
        Map<String, Storage> reservoirs,
        Map<CostTerm, Double> costs,
        Map<String, Double> riverM3s,
        Map<String, Double> batteryMwh) {
    public StepOutcome {
        zonePfc = Map.copyOf(zonePfc);
        limits = List.copyOf(limits);
        reservoirs = Map.copyOf(reservoirs);
        costs = Map.copyOf(costs);
        riverM3s = Map.copyOf(riverM3s);
        batteryMwh = Map.copyOf(batteryMwh);
    }
}

package headroom.check;

import headroom.expression.Interval;
import headroom.result.CostTerm;
import headroom.result.PlanStep;
import headroom.result.Storage;
import headroom.result.Violation.Rule;
import headroom.study.Period;
import headroom.study.Plant;
import headroom.study.River;
import headroom.study.Spillway;
import headroom.study.step.Horizon;
import headroom.study.step.StepState;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Follows a plan's water through its reservoirs, rivers and spillways, one step after another. */
final class WaterCheck {
    private final Horizon horizon;
    private final List<PlanStep> plan;
    private final Map<String, double[]> enteringHm3 = new HashMap<>();
    private final Map<String, Double> gainedHm3 = new HashMap<>();
    private final Map<String, Double> meanLevelM = new HashMap<>();

    WaterCheck(Horizon horizon, List<PlanStep> plan) {
        this.horizon = horizon;
        this.plan = plan;
    }

    /** Over the step last checked. */
    double meanLevelM(String reservoir) {
        return meanLevelM.getOrDefault(reservoir, 0.0);
    }

    /** Steps are checked in order. Returns each reservoir at the step's end. */
    Map<String, Storage> step(int t, Findings findings, Map<CostTerm, Double> costs) {
        StepState state = horizon.step(t);
        double hm3PerM3s = state.period().hm3PerM3s();
        Map<String, Double> changeHm3 = new HashMap<>();
        for (Plant plant : horizon.study().plants().values()) {
            double hm3 = hm3PerM3s
                    * plant.units().stream()
                            .mapToDouble(unit -> plan.get(t).m3s(unit.id()))
                            .sum();
            release(plant.reservoir(), plant.river(), t, hm3, changeHm3);
        }
        for (Spillway spillway : horizon.study().spillways().values()) {
            double m3s = plan.get(t).spillM3s().getOrDefault(spillway.id(), 0.0);
            findings.within(Rule.SPILL, spillway.id(), m3s, state.spillM3s(spillway));
            costs.merge(CostTerm.SPILL, state.of(spillway.cost()) * m3s * hm3PerM3s, Double::sum);
            release(spillway.reservoir(), spillway.river(), t, m3s * hm3PerM3s, changeHm3);
        }
        for (River river : horizon.study().rivers().values()) {
            changeHm3.merge(river.to(), leavingHm3(river, t), Double::sum);
        }
        Map<String, Storage> storage = new HashMap<>();
        horizon.study().reservoirs().forEach((id, reservoir) -> {
            double change = changeHm3.getOrDefault(id, 0.0) + state.of(reservoir.inflowM3s()) * hm3PerM3s;
            double levelM = horizon.initial().levelM(reservoir)
                    + gainedHm3.merge(id, change, Double::sum) / reservoir.hm3PerM();
            double hm3 = (levelM - reservoir.minLevelM()) * reservoir.hm3PerM();
            meanLevelM.put(id, levelM - change / reservoir.hm3PerM() / 2);
            findings.within(Rule.LEVEL, id, hm3, new Interval(0, reservoir.volumeHm3()));
            double outsideM =
                    new Interval(state.of(reservoir.softMinM()), state.of(reservoir.softMaxM())).excess(levelM);
            if (t == horizon.size() - 1) {
                outsideM += new Interval(state.of(reservoir.endMinM()), state.of(reservoir.endMaxM())).excess(levelM);
            }
            costs.merge(CostTerm.LEVEL, state.of(reservoir.levelCost()) * outsideM * reservoir.hm3PerM(), Double::sum);
            // Water counts as the reservoir's from the moment that it enters a river bound for it.
            double boundForHm3 = horizon.study().rivers().values().stream()
                    .filter(river -> river.to().equals(id))
                    .mapToDouble(river -> entering(river.id())[t] - leavingHm3(river, t))
                    .sum();
            costs.merge(CostTerm.WATER, -reservoir.waterValue() * (change + boundForHm3), Double::sum);
            storage.put(id, new Storage(levelM, hm3));
        });
        return storage;
    }

    private void release(String reservoir, String river, int t, double hm3, Map<String, Double> changeHm3) {
        changeHm3.merge(reservoir, -hm3, Double::sum);
        entering(river)[t] += hm3;
    }

    private double[] entering(String river) {
        return enteringHm3.computeIfAbsent(river, id -> new double[horizon.size()]);
    }

    private double leavingHm3(River river, int t) {
        Period period = horizon.step(t).period();
        Instant earliest = period.start().minus(river.hydrograph().longestDelay());
        double hm3 = horizon.initial().arrivingHm3(river, period);
        for (int u = t; u >= 0 && !horizon.step(u).period().end().isBefore(earliest); u--) {
            hm3 += entering(river.id())[u]
                    * river.hydrograph().share(horizon.step(u).period(), period);
        }
        return hm3;
    }
}

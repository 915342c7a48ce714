package headroom.check;

import headroom.expression.Interval;
import headroom.result.CostTerm;
import headroom.result.PlanStep;
import headroom.result.Storage;
import headroom.result.Violation.Rule;
import headroom.study.Period;
import headroom.study.Plant;
import headroom.study.Pump;
import headroom.study.Reservoir;
import headroom.study.River;
import headroom.study.Spillway;
import headroom.study.Value;
import headroom.study.step.Horizon;
import headroom.study.step.StepState;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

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
        for (Pump pump : horizon.study().pumps().values()) {
            double hm3 = plan.get(t).pumpM3s().getOrDefault(pump.id(), 0.0) * hm3PerM3s;
            changeHm3.merge(pump.from(), -hm3, Double::sum);
            changeHm3.merge(pump.to(), hm3, Double::sum);
        }
        for (River river : horizon.study().rivers().values()) {
            changeHm3.merge(river.to(), leavingHm3(river, t), Double::sum);
            riverRules(river, t, findings);
        }
        Map<String, Storage> storage = new HashMap<>();
        horizon.study().reservoirs().forEach((id, reservoir) -> {
            double change = changeHm3.getOrDefault(id, 0.0) + state.of(reservoir.inflowM3s()) * hm3PerM3s;
            double gained = gainedHm3.merge(id, change, Double::sum);
            double startM = horizon.initial().levelM(reservoir);
            double levelM = reservoir.levelAfterM(startM, gained);
            double hm3 = reservoir.gainHm3(reservoir.minLevelM(), startM) + gained;
            meanLevelM.put(id, reservoir.levelAfterM(startM, gained - change / 2));
            findings.within(Rule.LEVEL, id, hm3, new Interval(0, reservoir.volumeHm3()));
            double outsideHm3 = band(state, reservoir, reservoir.softMinM(), reservoir.softMaxM())
                    .excess(hm3);
            if (t == horizon.size() - 1) {
                outsideHm3 += band(state, reservoir, reservoir.endMinM(), reservoir.endMaxM())
                        .excess(hm3);
            }
            costs.merge(CostTerm.LEVEL, state.of(reservoir.levelCost()) * outsideHm3, Double::sum);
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

    /** What enters each river in a step that has been checked. */
    Map<String, Double> riverM3s(int t) {
        return horizon.study().rivers().keySet().stream().collect(Collectors.toMap(id -> id, id -> enteringM3s(id, t)));
    }

    private void riverRules(River river, int t, Findings findings) {
        StepState state = horizon.step(t);
        double m3s = enteringM3s(river.id(), t);
        double beforeM3s =
                t == 0 ? horizon.initial().enteringM3s(river, state.period().start()) : enteringM3s(river.id(), t - 1);
        findings.within(Rule.RIVER_FLOW, river.id(), m3s, state.riverM3s(river));
        double rampM3s = state.of(river.rampM3sPerHour()) * state.period().hours();
        findings.atMost(Rule.RIVER_RAMP, river.id(), Math.abs(m3s - beforeM3s), rampM3s);
    }

    private double enteringM3s(String river, int t) {
        return entering(river)[t] / horizon.step(t).period().hm3PerM3s();
    }

    private static Interval band(StepState state, Reservoir reservoir, Value lowM, Value highM) {
        double floorM = reservoir.minLevelM();
        return new Interval(reservoir.gainHm3(floorM, state.of(lowM)), reservoir.gainHm3(floorM, state.of(highM)));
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

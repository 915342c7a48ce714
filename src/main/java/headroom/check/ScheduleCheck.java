package headroom.check;

import headroom.result.Assessment;
import headroom.result.CostTerm;
import headroom.result.Cover;
import headroom.result.LimitReading;
import headroom.result.Loss;
import headroom.result.PlanStep;
import headroom.result.StepOutcome;
import headroom.result.Storage;
import headroom.result.Violation;
import headroom.result.Violation.Rule;
import headroom.study.Formula;
import headroom.study.Plant;
import headroom.study.Settings;
import headroom.study.step.Horizon;
import headroom.study.step.StepState;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** Checks every rule of a plan and itemises its cost. Any thread. */
public final class ScheduleCheck {
    private static final double TOLERANCE_MW = 0.1;

    private final Horizon horizon;
    private final List<PlanStep> plan;
    private final WaterCheck water;
    private final PlantCheck plants;
    private final SupplyCheck supplies;
    private final List<Violation> violations = new ArrayList<>();

    private ScheduleCheck(Horizon horizon, List<PlanStep> plan) {
        this.horizon = horizon;
        this.plan = plan;
        water = new WaterCheck(horizon, plan);
        plants = new PlantCheck(horizon);
        supplies = new SupplyCheck(horizon.study());
    }

    /** @param plan one step for each of the horizon's */
    public static Assessment run(Horizon horizon, List<PlanStep> plan) {
        ScheduleCheck check = new ScheduleCheck(horizon, plan);
        List<StepOutcome> outcomes = new ArrayList<>();
        for (int t = 0; t < horizon.size(); t++) {
            outcomes.add(check.step(t));
        }
        return new Assessment(outcomes, check.violations, new SpillCauses(horizon, outcomes).of(plan));
    }

    private StepOutcome step(int t) {
        StepState state = horizon.step(t);
        PlanStep step = plan.get(t);
        Settings settings = state.study().settings();
        Findings findings = new Findings(state, TOLERANCE_MW, violations);
        Map<CostTerm, Double> costs = new EnumMap<>(CostTerm.class);
        Map<String, Storage> storage = water.step(t, findings, costs);
        Map<String, UnitReading> units = new LinkedHashMap<>();
        for (Plant plant : state.study().plants().values()) {
            if (plant.controllable()) {
                units.putAll(plants.controllable(t, plant, step, water.meanLevelM(plant.reservoir()), findings, costs));
            } else {
                PlantCheck.runOfRiver(state, plant, step, findings);
            }
        }
        boolean last = t == horizon.size() - 1;
        if (last) {
            plants.wholePlan(findings);
        }
        Map<String, Double> chargeMwh = supplies.step(state, step, last, findings, costs);
        ToDoubleFunction<String> exposedMw =
                id -> step.mw(id) + (units.containsKey(id) ? units.get(id).sfcUpMw() : 0);
        Loss worst = GridCheck.losses(state.rules(), exposedMw, OperatingPoint.of(state, step, 0, 0))
                .get(0);
        double ptransMw = total(units, UnitReading::stabMw);
        OperatingPoint point = OperatingPoint.of(state, step, worst.mw(), ptransMw);
        List<LimitReading> limits = GridCheck.run(state, state.rules(), point, exposedMw, findings);
        Formula worstLimit = settings.worstLimitMw();
        if (worstLimit != null) {
            findings.atMost(Rule.WORST_LOSS, worst.contingency(), worst.mw(), point.evaluate(worstLimit));
        }
        double upMw = total(units, UnitReading::sfcUpMw);
        double downMw = total(units, UnitReading::sfcDownMw);
        double pfcMw = total(units, UnitReading::pfcMw);
        return new StepOutcome(
                cover(Rule.SFC_UP, "", upMw, state.of(settings.sfcUpMw()), findings),
                cover(Rule.SFC_DOWN, "", downMw, state.of(settings.sfcDownMw()), findings),
                cover(Rule.SFC_TOTAL, "", upMw + downMw, state.of(settings.sfcTotalMw()), findings),
                cover(Rule.PFC, "", pfcMw, point.evaluate(settings.pfcMw()), findings),
                zones(state, units, ptransMw, findings),
                worst,
                ptransMw,
                limits,
                storage,
                costs,
                water.riverM3s(t),
                chargeMwh);
    }

    private static Map<String, Cover> zones(
            StepState state, Map<String, UnitReading> units, double ptransMw, Findings findings) {
        Map<String, Cover> covers = new HashMap<>();
        state.study().stabilityZones().forEach((id, zone) -> {
            Map<String, UnitReading> members = new LinkedHashMap<>(units);
            members.keySet()
                    .removeIf(unit ->
                            !zone.plants().contains(state.study().unit(unit).plant()));
            double requiredMw = Math.min(
                    state.parameter("stability_zones", id, "abs_mw").orElseThrow(),
                    state.parameter("stability_zones", id, "rate").orElseThrow() * ptransMw);
            covers.put(id, cover(Rule.ZONE_PFC, id, total(members, UnitReading::pfcMw), requiredMw, findings));
        });
        return covers;
    }

    private static Cover cover(Rule rule, String subject, double heldMw, double requiredMw, Findings findings) {
        findings.atLeast(rule, subject, heldMw, requiredMw);
        return new Cover(heldMw, requiredMw);
    }

    private static double total(Map<String, UnitReading> units, ToDoubleFunction<UnitReading> part) {
        return units.values().stream().mapToDouble(part).sum();
    }
}

package headroom.schedule;

import static java.util.Objects.requireNonNull;

import headroom.expression.Expr;
import headroom.grid.TermRanges;
import headroom.result.PlanStep;
import headroom.study.Horizon;
import headroom.study.Plant;
import headroom.study.Reservoir;
import headroom.study.Spillway;
import headroom.study.StepState;
import headroom.study.Study;
import headroom.study.Unit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** What every model of one schedule shares, worked out once. Plants are the controllable ones, by index. Any thread. */
final class Problem {
    /** In units of the dearest single change of configuration. */
    private static final double DEPARTURE_PRICE = 20;

    private static final double RESTLESSNESS_PRICE = 0.1;
    private static final double BREACH_PRICE = 2;

    final Horizon horizon;
    final Study study;
    final List<Plant> plants;
    final List<Reservoir> reservoirs;
    final List<Spillway> spillways;
    final List<Preference> preferences = new ArrayList<>();
    /** The cost of the dearest single change, or another measure of the study's costs where changes are free. */
    final double costScale;
    /** Of a MW of reserve missing. */
    final double breachPrice;

    private final Map<String, Integer> plantIndices = new HashMap<>();
    private final Map<String, Integer> reservoirIndices = new HashMap<>();
    private final List<TermRanges> ranges;
    private final List<List<PlantStep>> plantSteps;
    private final List<List<List<Configuration>>> configurations = new ArrayList<>();
    private final Map<List<Object>, Expr> compiled = new ConcurrentHashMap<>();

    Problem(Horizon horizon, boolean repairGuideline, List<PlanStep> startFrom) {
        this.horizon = horizon;
        study = horizon.study();
        plants = study.controllablePlants();
        reservoirs = List.copyOf(study.reservoirs().values());
        spillways = List.copyOf(study.spillways().values());
        plants.forEach(plant -> plantIndices.put(plant.id(), plantIndices.size()));
        reservoirs.forEach(reservoir -> reservoirIndices.put(reservoir.id(), reservoirIndices.size()));
        ranges = horizon.steps().stream()
                .map(step -> new TermRanges(step, null, Set.of()))
                .toList();
        plantSteps = horizon.steps().stream()
                .map(step ->
                        plants.stream().map(plant -> new PlantStep(step, plant)).toList())
                .toList();
        costScale = plantSteps.stream()
                .flatMap(List::stream)
                .mapToDouble(each -> Math.max(each.dearestChange(), 100 * each.yieldCostPerMw()))
                .reduce(1, Math::max);
        if (repairGuideline) {
            preferences.add(Preference.guideline(horizon, plants, DEPARTURE_PRICE * costScale));
        }
        if (!startFrom.isEmpty()) {
            preferences.add(Preference.plan(horizon, plants, startFrom, RESTLESSNESS_PRICE * costScale));
        }
        breachPrice = BREACH_PRICE * Math.max(costScale * (repairGuideline ? DEPARTURE_PRICE : 1), dearestWater());
        for (int h = 0; h < plants.size(); h++) {
            configurations.add(configurations(h));
        }
    }

    int plantIndex(String id) {
        return requireNonNull(plantIndices.get(id));
    }

    int reservoirIndex(String id) {
        return requireNonNull(reservoirIndices.get(id));
    }

    int stepCount() {
        return horizon.size();
    }

    TermRanges ranges(int t) {
        return ranges.get(t);
    }

    PlantStep at(int t, int h) {
        return plantSteps.get(t).get(h);
    }

    /** Those of Algorithm 1 that are legal at a step. */
    List<Configuration> configurations(int t, int h) {
        return configurations.get(h).get(t);
    }

    Configuration initial(int h) {
        return Configuration.of(
                plants.get(h), unit -> horizon.initial().unit(unit).running());
    }

    double preferenceCost(int t, int h, Configuration configuration) {
        double cost = 0;
        for (Preference preference : preferences) {
            cost += preference.cost(t, h, configuration);
        }
        return cost;
    }

    /** A tree of one step, compiled by the first model that needs it. */
    Expr compiled(int t, Object key, Supplier<Expr> compile) {
        List<Object> place = List.of(t, key);
        Expr known = compiled.get(place);
        if (known == null) {
            known = compile.get();
            compiled.put(place, known);
        }
        return known;
    }

    double levelM(Reservoir reservoir, double gainedHm3) {
        return horizon.initial().levelM(reservoir) + gainedHm3 / reservoir.hm3PerM();
    }

    /** What one MW for one step can cost in spill, bands or worth of water: a rule must cost more to break. */
    private double dearestWater() {
        double perHm3 = 0;
        double hm3PerMw = 0;
        for (StepState step : List.of(horizon.step(0), horizon.step(stepCount() - 1))) {
            for (Reservoir reservoir : reservoirs) {
                perHm3 = Math.max(perHm3, step.of(reservoir.levelCost()) + Math.abs(reservoir.waterValue()));
            }
            for (Spillway spillway : spillways) {
                perHm3 = Math.max(perHm3, step.of(spillway.cost()));
            }
            for (Unit unit : study.units().values()) {
                hm3PerMw = Math.max(
                        hm3PerMw, unit.maxM3s() * step.period().hm3PerM3s() / Math.max(1, step.of(unit.maxMw())));
            }
        }
        return perHm3 * hm3PerMw;
    }

    private List<List<Configuration>> configurations(int h) {
        Set<Configuration> all = ConfigurationGenerator.generate(horizon, plants.get(h));
        for (int t = 0; t < stepCount(); t++) {
            for (Preference preference : preferences) {
                preference.at(t, h).ifPresent(all::add);
            }
        }
        return plantSteps.stream().map(step -> step.get(h).legal(all)).toList();
    }
}

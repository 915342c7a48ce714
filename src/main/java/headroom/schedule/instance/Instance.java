package headroom.schedule.instance;

import static java.util.Objects.requireNonNull;

import headroom.expression.Branches;
import headroom.expression.Expr;
import headroom.expression.Interval;
import headroom.expression.Term;
import headroom.grid.RuleKey;
import headroom.grid.TermRanges;
import headroom.grid.rules.TopologyRule;
import headroom.result.PlanStep;
import headroom.result.Violation;
import headroom.study.Battery;
import headroom.study.Formula;
import headroom.study.InitialState.UnitState;
import headroom.study.Period;
import headroom.study.Plant;
import headroom.study.Pump;
import headroom.study.Reservoir;
import headroom.study.Spillway;
import headroom.study.Study;
import headroom.study.TopologyConstraint;
import headroom.study.Unit;
import headroom.study.step.Horizon;
import headroom.study.step.LimitsInForce;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What every model of one schedule shares, worked out once. Plants are the controllable ones, by index. Any thread. */
public final class Instance {
    /** In units of the dearest single change of configuration. */
    private static final double DEPARTURE_PRICE = 20;

    private static final double PLAN_CHANGE_PRICE = 0.1;
    private static final double BREACH_PRICE = 2;

    public final Horizon horizon;
    public final Study study;
    public final List<Plant> plants;
    public final List<Plant> runOfRiverPlants;
    public final List<Reservoir> reservoirs;
    public final List<Spillway> spillways;
    public final List<Pump> pumps;
    public final List<Battery> batteries;
    public final RiverRouting rivers;
    public final UnitGrouping units;
    public final boolean repairsGuideline;
    public final List<Preference> preferences = new ArrayList<>();
    /** The cost of the dearest single change, or another measure of the study's costs where changes are free. */
    public final double costScale;
    /** The most that one MW for one step costs in water or fuel. */
    public final double waterCostPerMw;
    /** Of a MW of reserve missing. */
    public final double breachPrice;
    /** The solves that have failed so far. The search goes on without them, and the schedule says so. */
    public final AtomicInteger failedSolves;
    /** 1, or 0 where only the rules count. */
    public final double costWeight;

    private record RuleAtStep(int t, RuleKey key) {}

    private final Map<String, Integer> plantIndices = new HashMap<>();
    private final Map<String, Integer> reservoirIndices = new HashMap<>();
    private final Map<String, int[]> spillwayIndices = new ConcurrentHashMap<>();
    private final Set<Term> terms;
    private final List<TermRanges> ranges;
    private final List<List<PlantStep>> plantSteps;
    private final List<List<List<Configuration>>> configurations = new ArrayList<>();
    private final Map<RuleAtStep, Expr> compiled;

    public Instance(Horizon horizon, boolean repairGuideline, List<PlanStep> startFrom) {
        failedSolves = new AtomicInteger();
        costWeight = 1;
        compiled = new ConcurrentHashMap<>();
        this.horizon = horizon;
        repairsGuideline = repairGuideline;
        study = horizon.study();
        plants = study.controllablePlants();
        runOfRiverPlants = study.plants().values().stream()
                .filter(plant -> !plant.controllable())
                .toList();
        reservoirs = List.copyOf(study.reservoirs().values());
        spillways = List.copyOf(study.spillways().values());
        pumps = List.copyOf(study.pumps().values());
        batteries = List.copyOf(study.batteries().values());
        plants.forEach(plant -> plantIndices.put(plant.id(), plantIndices.size()));
        reservoirs.forEach(reservoir -> reservoirIndices.put(reservoir.id(), reservoirIndices.size()));
        Stream<Formula> settings = Stream.concat(
                Stream.of(study.settings().pfcMw()),
                Stream.ofNullable(study.settings().worstLimitMw()));
        terms = Stream.concat(new LimitsInForce(study.limits(), study.topology(), List.of()).formulas(), settings)
                .flatMap(formula -> formula.terms().stream())
                .collect(Collectors.toSet());
        rivers = new RiverRouting(horizon, reservoirs);

        ranges = horizon.steps().stream()
                .map(step -> new TermRanges(step, null, Set.of()))
                .toList();
        plantSteps = plantSteps();
        units = new UnitGrouping(this, terms);
        costScale = plantSteps.stream()
                .flatMap(List::stream)
                .mapToDouble(each -> Math.max(each.dearestChange(), 100 * each.yieldCostPerMw()))
                .reduce(1, Math::max);
        if (!startFrom.isEmpty()) {
            preferences.add(Preference.plan(horizon, plants, startFrom, PLAN_CHANGE_PRICE * costScale));
        }
        if (repairGuideline) {
            preferences.add(Preference.guideline(horizon, plants, DEPARTURE_PRICE * costScale));
        }
        waterCostPerMw = Math.max(MarginalCosts.ofWater(horizon), MarginalCosts.ofSupplies(horizon));
        double dearestMw = Math.max(waterCostPerMw, MarginalCosts.ofSetpoints(horizon));
        breachPrice = BREACH_PRICE * Math.max(costScale * (repairGuideline ? DEPARTURE_PRICE : 1), dearestMw);
        for (int h = 0; h < plants.size(); h++) {
            configurations.add(configurations(h));
        }
    }

    private Instance(Instance priced) {
        horizon = priced.horizon;
        study = priced.study;
        plants = priced.plants;
        runOfRiverPlants = priced.runOfRiverPlants;
        reservoirs = priced.reservoirs;
        spillways = priced.spillways;
        pumps = priced.pumps;
        batteries = priced.batteries;
        rivers = priced.rivers;
        failedSolves = priced.failedSolves;
        terms = priced.terms;
        ranges = priced.ranges;
        units = priced.units;
        compiled = priced.compiled;
        plantIndices.putAll(priced.plantIndices);
        reservoirIndices.putAll(priced.reservoirIndices);
        configurations.addAll(priced.configurations);
        repairsGuideline = false;
        costWeight = 0;
        costScale = 1;
        waterCostPerMw = 0;
        breachPrice = BREACH_PRICE;
        plantSteps = plantSteps();
    }

    /** The same rules, with no cost and no preference that could outbid them. The two can share drafts. */
    public Instance withoutCosts() {
        return new Instance(this);
    }

    public int plantIndex(String id) {
        return requireNonNull(plantIndices.get(id));
    }

    public int reservoirIndex(String id) {
        return requireNonNull(reservoirIndices.get(id));
    }

    /** A smaller saving is lost in the approximations. */
    public double leastSaving() {
        return 2e-3 * costScale;
    }

    /** Whether some rule depends on Ptrans. */
    public boolean usesPtrans() {
        return terms.contains(Term.PTRANS) || !study.stabilityZones().isEmpty();
    }

    /** Whether some plant is judged by true power, which no linear model holds exactly. */
    public boolean hasTruePower() {
        return plants.stream().anyMatch(Plant::truePower);
    }

    /**
     * Whether the paper's model could refuse a valid plan. Its heads are linear, and it counts an SFC unit for its maximum
     * where the validator stops at a forbidden zone.
     */
    public boolean outgrowsPaperModel() {
        Predicate<Unit> inSet = unit -> horizon.steps().stream()
                .anyMatch(step -> step.rules().unitSets().stream().anyMatch(set -> set.contains(unit.id())));
        return hasTruePower()
                || study.units().values().stream()
                        .anyMatch(unit -> unit.sfc() && unit.hasForbiddenZone() && inSet.test(unit));
    }

    public int stepCount() {
        return horizon.size();
    }

    public StepRange wholeHorizon() {
        return new StepRange(0, stepCount());
    }

    public Period period(int t) {
        return horizon.step(t).period();
    }

    public UnitState initial(Unit unit) {
        return horizon.initial().unit(unit);
    }

    public TermRanges ranges(int t) {
        return ranges.get(t);
    }

    public PlantStep at(int t, int h) {
        return plantSteps.get(t).get(h);
    }

    /** The most that a unit's output can change into a step. */
    public double largestMoveMw(int t, Unit unit) {
        double before = t == 0
                ? initial(unit).mw()
                : ranges(t - 1).unit(unit).runningMw().high();
        return Math.max(before, ranges(t).unit(unit).runningMw().high());
    }

    /** The gain since the start at which a reservoir stands between two levels. */
    public Interval gainHm3(Reservoir reservoir, double lowM, double highM) {
        double startM = horizon.initial().levelM(reservoir);
        return new Interval(reservoir.gainHm3(startM, lowM), reservoir.gainHm3(startM, highM));
    }

    /** The gains that the hard levels allow. */
    public Interval hardGainHm3(Reservoir reservoir) {
        return gainHm3(reservoir, reservoir.minLevelM(), reservoir.maxLevelM());
    }

    /** Those of Algorithm 1 that are legal at a step. */
    public List<Configuration> configurations(int t, int h) {
        return configurations.get(h).get(t);
    }

    public Configuration initial(int h) {
        return Configuration.of(plants.get(h), unit -> initial(unit).running());
    }

    public double preferenceCost(int t, int h, Configuration configuration) {
        double cost = 0;
        for (Preference preference : preferences) {
            cost += preference.cost(t, h, configuration);
        }
        return cost;
    }

    /** A tree of one step, compiled by the first model that needs it. */
    public Expr compiled(int t, RuleKey key, Supplier<Expr> compile) {
        RuleAtStep place = new RuleAtStep(t, key);
        Expr known = compiled.get(place);
        if (known == null) {
            known = compile.get();
            compiled.put(place, known);
        }
        return known;
    }

    /** The most that a topology constraint or the worst-loss limit can ever allow, for those sets that it can break. */
    public Map<List<Unit>, Double> capsMw(int t, int h) {
        TermRanges at = ranges(t);
        Map<List<Unit>, Double> caps = new LinkedHashMap<>();
        BiConsumer<List<String>, Expr> cap = (set, tree) -> {
            List<Unit> members = plants.get(h).units().stream()
                    .filter(unit -> set.contains(unit.id()))
                    .toList();
            double mostMw = at.mw(members.stream().map(Unit::id).toList()).high();
            if (!members.isEmpty() && mostMw > at.of(tree).high()) {
                caps.merge(members, at.of(tree).high(), Math::min);
            }
        };
        for (TopologyConstraint each : at.rules().topology()) {
            RuleKey key = new RuleKey(Violation.Rule.TOPOLOGY, each);
            cap.accept(each.units(), compiled(t, key, () -> TopologyRule.cap(at, each)));
        }
        Formula worstLimit = study.settings().worstLimitMw();
        if (worstLimit != null) {
            at.rules().contingencies().forEach(each -> cap.accept(each.units(), worstLimit.tree()));
        }
        return caps;
    }

    /** Whether a tree that some model has compiled picks among branches. */
    public boolean hasChoices(int t, RuleKey key) {
        return Branches.choicesBelow(compiled.getOrDefault(new RuleAtStep(t, key), Expr.ZERO)) > 0;
    }

    /** The mean levels that some plan could have over a step, and perhaps more. */
    public Interval reachM(int t, Reservoir reservoir) {
        int r = reservoirIndex(reservoir.id());
        Interval hm3 = rivers.reachHm3(t, r).hull(t == 0 ? Interval.of(0) : rivers.reachHm3(t - 1, r));
        return new Interval(levelM(reservoir, hm3.low()), levelM(reservoir, hm3.high()))
                .within(new Interval(reservoir.minLevelM(), reservoir.maxLevelM()));
    }

    public double levelM(Reservoir reservoir, double gainedHm3) {
        return reservoir.levelAfterM(horizon.initial().levelM(reservoir), gainedHm3);
    }

    /** The places among {@link #spillways} of those that drain a plant's reservoir. */
    public int[] spillwaysOf(Plant plant) {
        return spillwayIndices.computeIfAbsent(
                plant.reservoir(),
                id -> study.spillwaysOf(id).stream()
                        .mapToInt(spillways::indexOf)
                        .toArray());
    }

    private List<List<PlantStep>> plantSteps() {
        return horizon.steps().stream()
                .map(step -> plants.stream()
                        .map(plant -> new PlantStep(step, plant, costWeight))
                        .toList())
                .toList();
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

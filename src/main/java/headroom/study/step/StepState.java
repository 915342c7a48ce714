package headroom.study.step;

import headroom.expression.Interval;
import headroom.expression.Term;
import headroom.message.Message;
import headroom.message.UserException;
import headroom.study.Battery;
import headroom.study.FixedUnits;
import headroom.study.Link;
import headroom.study.Outage;
import headroom.study.Outage.OutageKind;
import headroom.study.Period;
import headroom.study.Plant;
import headroom.study.ProgrammedAction;
import headroom.study.Pump;
import headroom.study.Reserve;
import headroom.study.Reservoir;
import headroom.study.Resource;
import headroom.study.River;
import headroom.study.RuleParameter;
import headroom.study.Spillway;
import headroom.study.Study;
import headroom.study.Unit;
import headroom.study.Value;
import headroom.study.network.Connectivity;
import headroom.study.network.NetworkSets;
import headroom.table.InvalidStudyException;
import headroom.table.Problem;
import java.time.Instant;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A study at one step, as the models and the validator both read it: an immutable value, made from any period. Any thread. */
public final class StepState {
    private static final Interval UNRESTRICTED = new Interval(0, Double.POSITIVE_INFINITY);

    private final Study study;
    private final Period period;
    /** The whole period, or the one hour of it that the series are read over. */
    final Period sampled;

    final Map<String, Double> means;
    private final List<Outage> outages;
    private final Set<String> namedOut;
    final Set<String> out;
    final Set<String> forcedOn;
    final Map<String, Interval> restrictions = new TreeMap<>();
    final Map<String, FixedUnits> fixed;
    private final Set<String> actions;
    private final Set<String> unboundedLinks;
    final Map<String, Double> loweredMinMw;
    final @Nullable PlannedState plan;
    private final Map<String, LimitsInForce> rules = new ConcurrentHashMap<>();
    private volatile @Nullable NetworkSets networkSets;
    private volatile @Nullable List<StepState> hours;

    private StepState(
            Study study,
            Period period,
            Period sampled,
            Map<String, Double> means,
            Map<String, FixedUnits> fixed,
            Collection<String> actions,
            Set<String> unboundedLinks,
            Map<String, Double> loweredMinMw,
            @Nullable PlannedState plan) {
        this.plan = plan;
        this.unboundedLinks = unboundedLinks;
        this.loweredMinMw = loweredMinMw;
        this.study = study;
        this.period = period;
        this.sampled = sampled;
        this.means = means;
        this.fixed = fixed;
        outages = study.outages().stream()
                .filter(outage -> outage.period().overlaps(period))
                .toList();
        namedOut = marked(study, period, OutageKind.OUT);
        out = Connectivity.withCutOff(study.network(), namedOut);
        forcedOn = marked(study, period, OutageKind.FORCED_ON);
        this.actions = new TreeSet<>(actions);
        this.actions.removeAll(out);
        for (Outage outage : outages) {
            if (outage.kind() == OutageKind.RESTRICTED) {
                restrictions.merge(
                        outage.equipment(),
                        outage.rangeMw(),
                        (a, b) -> new Interval(Math.max(a.low(), b.low()), Math.min(a.high(), b.high())));
            }
        }
    }

    /** One hour of a step, with all the step's outages, overrides and actions. */
    StepState(StepState step, Period hour) {
        study = step.study;
        period = step.period;
        sampled = hour;
        means = study.series().means(hour);
        plan = step.plan == null ? null : step.plan.later(new Period(step.sampled.start(), hour.start()).hours());
        outages = step.outages;
        namedOut = step.namedOut;
        out = step.out;
        forcedOn = step.forcedOn;
        restrictions.putAll(step.restrictions);
        fixed = step.fixed;
        actions = step.actions;
        unboundedLinks = step.unboundedLinks;
        loweredMinMw = step.loweredMinMw;
    }

    /** The state with each series at its mean over the period. */
    public static StepState of(Study study, Period period) {
        if (!study.series().covers(period.start())) {
            throw new UserException("study.seriesStartsLate", study.format(period.start()));
        }
        List<String> programmed = study.programmedActions().stream()
                .filter(action -> action.period().overlaps(period))
                .map(ProgrammedAction::action)
                .toList();
        Map<String, Double> means = study.series().means(period);
        Map<String, FixedUnits> overrides = fixedAt(study.overrides(), period);
        return new StepState(study, period, period, means, overrides, programmed, Set.of(), Map.of(), null);
    }

    /** The number of a {@link RuleParameter}; empty where its cell is. */
    public OptionalDouble parameter(String table, String id, String column) {
        Value value = study.parameters().get(new RuleParameter(table, id, column));
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(of(value));
    }

    /** A value cell's number. */
    public double of(Value value) {
        if (value.expression().isConstant()) {
            return value.expression().value();
        }
        double number = value.expression().evaluate(term -> means.getOrDefault(term.name(), Double.NaN));
        if (!Double.isFinite(number)) {
            Message cause = Message.of("study.atTime", Message.of("study.undefined"), study.format(sampled.start()));
            throw new InvalidStudyException(List.of(Problem.error(value.place(), cause)));
        }
        return number;
    }

    /** The fixed units of each plant for a period: of two rows, the later wins. */
    public static Map<String, FixedUnits> fixedAt(List<FixedUnits> rows, Period period) {
        Map<String, FixedUnits> byPlant = new TreeMap<>();
        rows.stream().filter(row -> row.period().overlaps(period)).forEach(row -> byPlant.put(row.plant(), row));
        return byPlant;
    }

    /** What reserves are judged on: the first of each set of hours that have the same inputs, or a short step itself. */
    public List<StepState> hours() {
        List<StepState> known = hours;
        if (known == null) {
            known = StepHours.distinct(this);
            hours = known;
        }
        return known;
    }

    /** @param start of one of a long step's hours, as a margin names it; with none, this state is returned */
    public StepState atHour(@Nullable Instant start) {
        return start == null ? this : new StepState(this, StepHours.from(start, period));
    }

    /** Absent unless this is one hour of a longer step. */
    public @Nullable Instant hour() {
        return sampled.equals(period) ? null : sampled.start();
    }

    /** This state if it is of one hour at most. Otherwise the hour to show until a margin has named the worst. */
    public StepState forReserve(Reserve reserve) {
        return StepHours.hardestFirst(this, reserve).get(0);
    }

    /** This state with more actions taken. */
    public StepState withActions(Collection<String> more) {
        List<String> all = Stream.concat(actions.stream(), more.stream()).toList();
        return new StepState(study, period, sampled, means, fixed, all, unboundedLinks, loweredMinMw, plan);
    }

    /** This state with more fixed units, which replace those of the same plants. */
    public StepState withFixedUnits(Collection<FixedUnits> more) {
        Map<String, FixedUnits> all = new TreeMap<>(fixed);
        more.forEach(row -> all.put(row.plant(), row));
        return new StepState(study, period, sampled, means, all, actions, unboundedLinks, loweredMinMw, plan);
    }

    /** This state as a plan has it. The plan's configurations come as {@linkplain #withFixedUnits fixed units}. */
    public StepState withPlan(PlannedState units) {
        return new StepState(study, period, sampled, means, fixed, actions, unboundedLinks, loweredMinMw, units);
    }

    /** This state with no maximum on some links, nor on the way back for reversible ones, to see what they hold back. */
    public StepState withUnboundedLinks(Set<String> links) {
        return new StepState(study, period, sampled, means, fixed, actions, links, loweredMinMw, plan);
    }

    /** This state with these figures in place of some plants' {@code min_mw}. */
    public StepState withLoweredMinMw(Map<String, Double> byPlant) {
        return new StepState(
                study, period, sampled, means, fixed, actions, unboundedLinks, new TreeMap<>(byPlant), plan);
    }

    /** This state with other rules for one reserve. No state that is made from it keeps them. */
    public StepState withRules(Reserve reserve, LimitsInForce others) {
        StepState copy = withActions(List.of());
        copy.rules.put(reserve.id(), others);
        return copy;
    }

    public Study study() {
        return study;
    }

    public Period period() {
        return period;
    }

    /** The outage rows, of every kind, that overlap the step. */
    public List<Outage> outages() {
        return outages;
    }

    /** The actions that are taken: programmed, or added by {@link #withActions}. */
    public Set<String> actions() {
        return Collections.unmodifiableSet(actions);
    }

    /** The number of a {@linkplain Term#isStepData step-data} term; empty for one that the dispatch decides. */
    public OptionalDouble data(Term term) {
        return switch (term.function()) {
            case "load" -> OptionalDouble.of(of(study.zone(term.name()).loadMw()));
            case "series" -> OptionalDouble.of(means.getOrDefault(term.name(), Double.NaN));
            case "out" -> OptionalDouble.of(isOut(term.name()) ? 1 : 0);
            case "action" -> OptionalDouble.of(actions.contains(term.name()) ? 1 : 0);
            default -> OptionalDouble.empty();
        };
    }

    /** The rows in force for a schedule. */
    public LimitsInForce rules() {
        return rules.computeIfAbsent("", this::inForce);
    }

    public LimitsInForce rules(Reserve reserve) {
        return rules.computeIfAbsent(reserve.id(), this::inForce);
    }

    private LimitsInForce inForce(String reserve) {
        return LimitsInForce.inForce(study, out, reserve).with(networkSets());
    }

    /** What the network gives under this step's outages. The rules in force include it. */
    public NetworkSets networkSets() {
        NetworkSets sets = networkSets;
        if (sets == null) {
            sets = NetworkSets.of(study, namedOut, this::of);
            networkSets = sets;
        }
        return sets;
    }

    /** A unit that the outages cut off from the grid is out too. */
    public boolean isOut(String id) {
        return out.contains(id);
    }

    public boolean isForcedOn(Unit unit) {
        return forcedOn.contains(unit.id()) && !isOut(unit.id());
    }

    public boolean isRestricted(Unit unit) {
        return restrictions.containsKey(unit.id());
    }

    /** From 0 to infinity for a unit that has no restriction. */
    public Interval restrictionMw(Unit unit) {
        return restrictions.getOrDefault(unit.id(), UNRESTRICTED);
    }

    public Optional<FixedUnits> fixedUnits(String plant) {
        return Optional.ofNullable(fixed.get(plant));
    }

    /** Forced on or fixed to run, and not out. */
    public boolean mustRun(Unit unit) {
        FixedUnits row = fixed.get(unit.plant());
        return isForcedOn(unit) || (row != null && row.units().contains(unit.id()) && !isOut(unit.id()));
    }

    /** In a schedule: in service, and not left out of its plant's fixed units. */
    public boolean mayRun(Unit unit) {
        return mustRun(unit) || (!isOut(unit.id()) && !fixed.containsKey(unit.plant()));
    }

    /** Empty unless a plan holds the unit at this step. */
    public OptionalDouble plannedMw(Unit unit) {
        return planned(PlannedState::mw, unit.id());
    }

    /** Empty unless a plan dispatches the resource at this step. */
    public OptionalDouble plannedMw(Resource resource) {
        return resource.dispatch() && !isOut(resource.id())
                ? planned(PlannedState::mw, resource.id())
                : OptionalDouble.empty();
    }

    public OptionalDouble plannedM3s(Pump pump) {
        return planned(PlannedState::m3s, pump.id());
    }

    /** Above the minimum level. Where the study's level and a plan disagree, it lies between the two. */
    public Interval storedHm3(Reservoir reservoir) {
        double givenHm3 = reservoir.gainHm3(reservoir.minLevelM(), of(reservoir.levelM()));
        double plannedHm3 = stored(PlannedState::storedHm3, reservoir.id(), givenHm3);
        return Interval.of(givenHm3).hull(Interval.of(plannedHm3)).within(new Interval(0, reservoir.volumeHm3()));
    }

    /** When the step or its judged hour starts: by the plan if there is one, and otherwise its initial charge. */
    public double storedMwh(Battery battery) {
        double mwh = stored(PlannedState::storedMwh, battery.id(), battery.initialMwh());
        return new Interval(0, battery.mwh()).clamp(mwh);
    }

    /** The head that a reserve counts on: at the step's level and the plant's full flow, with the spill that is known. */
    public double reserveHeadRatio(Plant plant) {
        if (!plant.hasReservoir()) {
            return 1;
        }
        double spillM3s = 0;
        for (Spillway spillway : plant.truePower() ? study.spillwaysOf(plant.reservoir()) : List.<Spillway>of()) {
            spillM3s += spillM3s(spillway)
                    .clamp(planned(PlannedState::m3s, spillway.id()).orElse(0));
        }
        return Math.max(0, plant.headRatio(of(study.reservoir(plant.reservoir()).levelM()), plant.fullM3s(), spillM3s));
    }

    private double stored(
            Function<PlannedState, Map<String, PlannedState.Filling>> stores, String id, double unplanned) {
        PlannedState.Filling store = plan == null ? null : stores.apply(plan).get(id);
        return store == null ? unplanned : store.now();
    }

    private OptionalDouble planned(Function<PlannedState, Map<String, Double>> figures, String id) {
        Double figure = plan == null ? null : figures.apply(plan).get(id);
        return figure == null ? OptionalDouble.empty() : OptionalDouble.of(figure);
    }

    /**
     * For how long a unit has been stopped when the step or its hour starts: by the plan if there is one, and otherwise by its
     * initial state. Infinite where no stop is known.
     */
    public double stoppedMinutes(Unit unit) {
        if (plan != null) {
            return plan.stoppedMinutes().getOrDefault(unit.id(), Double.POSITIVE_INFINITY);
        }
        double minutes = unit.initial().minutes() + new Period(study.span().start(), sampled.start()).minutes();
        // The watch and assessments also judge steps that come before the study's first.
        boolean stopsLater = minutes + sampled.minutes() <= 0;
        return unit.initial().running() || stopsLater ? Double.POSITIVE_INFINITY : Math.max(0, minutes);
    }

    /** How many of the plant's units may run. Its minimums are waived as far as its outages force. */
    public Interval unitCount(Plant plant) {
        double least = Math.min(
                Math.ceil(of(plant.minUnits()) - 1e-9), inService(plant).size());
        return new Interval(least, Math.floor(of(plant.maxUnits()) + 1e-9));
    }

    public Interval plantMw(Plant plant) {
        double minMw = loweredMinMw.getOrDefault(plant.id(), of(plant.minMw()));
        return new Interval(inService(plant).isEmpty() ? 0 : minMw, of(plant.maxMw()));
    }

    public Interval plantM3s(Plant plant) {
        return new Interval(inService(plant).isEmpty() ? 0 : of(plant.minM3s()), of(plant.maxM3s()));
    }

    public Interval flowMw(Link link) {
        Interval range = isOut(link.id()) ? Interval.of(0) : new Interval(of(link.minMw()), of(link.maxMw()));
        if (range.isPoint() || !unboundedLinks.contains(link.id())) {
            return range;
        }
        return new Interval(
                range.low() < 0 ? Double.NEGATIVE_INFINITY : range.low(),
                range.high() > 0 ? Double.POSITIVE_INFINITY : range.high());
    }

    public Interval spillM3s(Spillway spillway) {
        return isOut(spillway.id()) ? Interval.of(0) : new Interval(of(spillway.minM3s()), of(spillway.maxM3s()));
    }

    /** While it runs. */
    public Interval pumpM3s(Pump pump) {
        return isOut(pump.id()) ? Interval.of(0) : new Interval(of(pump.minM3s()), of(pump.maxM3s()));
    }

    public double batteryMw(Battery battery) {
        return isOut(battery.id()) ? 0 : of(battery.maxMw());
    }

    public Interval riverM3s(River river) {
        return new Interval(of(river.minM3s()), of(river.maxM3s()));
    }

    /** By how much the river's flow may differ from that of the step before. */
    public double rampM3s(River river) {
        return of(river.rampM3sPerHour()) * period.hours();
    }

    /** Before any action. */
    public double scheduledMw(Resource resource) {
        return isOut(resource.id()) ? 0 : of(resource.scheduledMw());
    }

    /** The plant's units in service, grouped by the contingency and topology sets that they lie in. */
    public List<List<Unit>> superGenerators(Plant plant) {
        AlikeUnits units = AlikeUnits.of(inService(plant)).apart(this::isRestricted);
        return units.by(AlikeUnits.memberships(rules().unitSets())).groups();
    }

    public static Set<String> outAt(Study study, Period period) {
        return Connectivity.withCutOff(study.network(), marked(study, period, OutageKind.OUT));
    }

    private List<Unit> inService(Plant plant) {
        return plant.units().stream().filter(unit -> !isOut(unit.id())).toList();
    }

    /** A plant stands for its units too. */
    private static Set<String> marked(Study study, Period period, OutageKind kind) {
        Set<String> ids = new TreeSet<>();
        for (Outage outage : study.outages()) {
            if (outage.kind() == kind && outage.period().overlaps(period)) {
                ids.add(outage.equipment());
                Optional.ofNullable(study.plants().get(outage.equipment()))
                        .ifPresent(plant -> plant.units().forEach(unit -> ids.add(unit.id())));
            }
        }
        return ids;
    }
}

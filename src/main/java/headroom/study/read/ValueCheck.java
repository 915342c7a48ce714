package headroom.study.read;

import headroom.expression.Expr;
import headroom.expression.Expr.Op;
import headroom.expression.ExpressionException;
import headroom.expression.Interval;
import headroom.expression.Linearity;
import headroom.expression.Simplifier;
import headroom.expression.Term;
import headroom.message.Message;
import headroom.study.Action;
import headroom.study.Effect;
import headroom.study.Effect.EffectKind;
import headroom.study.Formula;
import headroom.study.Limit;
import headroom.study.Link;
import headroom.study.Period;
import headroom.study.Plant;
import headroom.study.Pump;
import headroom.study.Reservoir;
import headroom.study.Resource;
import headroom.study.River;
import headroom.study.Settings;
import headroom.study.Spillway;
import headroom.study.Study;
import headroom.study.Unit;
import headroom.study.Value;
import headroom.study.Yield;
import headroom.study.step.StepState;
import headroom.table.Place;
import headroom.table.Problem;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Checks the numbers of a study at each of its steps: their signs, their order and their physics. */
final class ValueCheck {

    private final Study study;
    private final ReadContext reading;
    private final Set<Place> faulty = new HashSet<>();
    private final List<Period> steps = new ArrayList<>();
    private final List<Map<String, Double>> means = new ArrayList<>();

    ValueCheck(Study study, ReadContext reading) {
        this.study = study;
        this.reading = reading;
        reading.problems.stream().filter(Problem::isError).forEach(problem -> faulty.add(problem.place()));
    }

    void run() {
        if (!study.steps().isEmpty()
                && faulty.stream().noneMatch(place -> place.table().equals("series"))) {
            Instant start = study.span().start();
            if (study.series().covers(start)) {
                steps.addAll(study.steps());
                steps.forEach(step -> means.add(study.series().means(step)));
            } else if (faulty.stream().noneMatch(place -> place.table().equals("steps"))) {
                reading.error(Place.of("series").at("time"), "study.seriesStartsLate", study.format(start));
            }
        }
        Settings settings = study.settings();
        nonNegative(settings.sfcUpMw(), settings.sfcDownMw(), settings.sfcTotalMw(), settings.yieldCost());
        study.zones().values().forEach(zone -> finite(zone.loadMw(), zone.fixedMw()));
        study.links().values().forEach(this::link);
        study.network()
                .branches()
                .forEach(branch -> nonNegative(branch.ratingMw(), branch.normalMva(), branch.emergencyMva()));
        study.plants().values().forEach(this::plant);
        study.resources().values().forEach(this::resource);
        study.reservoirs().values().forEach(this::reservoir);
        for (Spillway spillway : study.spillways().values()) {
            nonNegative(spillway.minM3s(), spillway.maxM3s(), spillway.cost());
            ordered(spillway.minM3s(), spillway.maxM3s());
        }
        for (River river : study.rivers().values()) {
            nonNegative(river.minM3s(), river.maxM3s(), river.rampM3sPerHour());
            ordered(river.minM3s(), river.maxM3s());
        }
        study.pumps().values().forEach(this::pump);
        study.batteries().values().forEach(battery -> nonNegative(battery.maxMw()));
        study.parameters().values().forEach(this::nonNegative);
        study.reserves().values().forEach(reserve -> {
            nonNegative(reserve.minutes(), reserve.sustainMinutes());
            finite(reserve.maxPrice());
            risesWithLosses(reserve.requirement());
        });
        risesWithLosses(settings.pfcMw());
        study.actions().values().forEach(this::action);
        for (Limit limit : study.limits()) {
            divisors(limit.quantity());
            divisors(limit.expression());
        }
        study.topology().forEach(constraint -> divisors(constraint.limit()));
        Optional.ofNullable(settings.worstLimitMw()).ifPresent(this::divisors);
    }

    private void link(Link link) {
        within(link.loss(), new Interval(0, Math.nextDown(1.0)), "study.badLoss");
        finite(link.minMw(), link.maxMw());
        ordered(link.minMw(), link.maxMw());
        each(
                List.of(link.maxMw(), link.minMw()),
                v -> v[1] < 0 && Double.isInfinite(v[0]) ? Message.of("study.reversibleNeedsMax") : null);
    }

    private void plant(Plant plant) {
        nonNegative(plant.minMw(), plant.maxMw(), plant.minUnits(), plant.maxUnits());
        nonNegative(plant.minM3s(), plant.maxM3s(), plant.scheduledMw(), plant.changeCost());
        ordered(plant.minMw(), plant.maxMw());
        ordered(plant.minUnits(), plant.maxUnits());
        ordered(plant.minM3s(), plant.maxM3s());
        for (Unit unit : plant.units()) {
            nonNegative(unit.minMw(), unit.optMw(), unit.maxMw(), unit.stabMw());
            nonNegative(unit.startMinutes(), unit.maneuverCost(), unit.setpointCost());
            ordered(unit.minMw(), unit.optMw());
            ordered(unit.optMw(), unit.maxMw());
            ordered(unit.maxMw(), unit.stabMw());
            forbiddenZones(unit);
        }
        Reservoir reservoir = study.reservoirs().get(plant.reservoir());
        Place place = plant.changeCost().place();
        if (reservoir == null
                || isFaulty(place.at("tailwater_m"))
                || isFaulty(place.at("rated_head_m"))
                || isFaulty(reservoir.levelM().place().at("min_level_m"))) {
            return;
        }
        double netHeadM = plant.headRatio(reservoir.minLevelM(), plant.fullM3s()) * plant.ratedHeadM();
        if (netHeadM <= 0 && plant.truePower() && plant.headRatio(reservoir.maxLevelM(), 0) > 0) {
            // A real plant can be drowned by a flood at a low level, and still run on most days.
            reading.warning(place.at("tailwater_m"), "study.noHead", netHeadM, reservoir.id());
        } else if (netHeadM <= 0) {
            reading.error(place.at("tailwater_m"), "study.noHead", netHeadM, reservoir.id());
        }
        plant.units().stream().filter(unit -> unit.maxM3s() > 0).forEach(unit -> efficiency(unit, plant));
        if (returnsToItsReservoir(plant)) {
            reading.warning(place.at("river"), "study.waterReturns", plant.id(), reservoir.id());
        }
    }

    /** Zones are in MW as they are produced, so this can only be said of the rated head. */
    private void forbiddenZones(Unit unit) {
        if (!means.isEmpty()
                && !isFaulty(unit.minMw().place())
                && !isFaulty(unit.maxMw().place())) {
            double minMw = at(unit.minMw().expression(), 0);
            double maxMw = at(unit.maxMw().expression(), 0);
            if (unit.forbiddenMw().stream().anyMatch(zone -> zone.low() < minMw && maxMw < zone.high())) {
                reading.warning(unit.maxMw().place().at("forbidden_mw"), "study.allForbidden", unit.id(), minMw, maxMw);
            }
        }
    }

    /** Whether a plant's own discharge can come back to the reservoir that it draws from, to give power again. */
    private boolean returnsToItsReservoir(Plant plant) {
        Set<String> reached = new HashSet<>();
        Deque<String> rivers = new ArrayDeque<>(List.of(plant.river()));
        while (!rivers.isEmpty()) {
            River river = study.rivers().get(rivers.remove());
            if (river != null && !river.to().isEmpty() && reached.add(river.to())) {
                study.plants().values().stream()
                        .filter(each -> each.reservoir().equals(river.to()))
                        .forEach(each -> rivers.add(each.river()));
                study.spillways().values().stream()
                        .filter(each -> each.reservoir().equals(river.to()))
                        .forEach(each -> rivers.add(each.river()));
            }
        }
        return reached.contains(plant.reservoir());
    }

    /** A schedule would seek out any point that gives more power than its water holds. One warning a unit is enough. */
    private void efficiency(Unit unit, Plant plant) {
        for (Yield point : means.isEmpty() ? List.<Yield>of() : List.of(Yield.MAX, Yield.OPT, Yield.MIN)) {
            Place place = unit.mw(point).place();
            double mw = isFaulty(place) ? 0 : at(unit.mw(point).expression(), 0);
            double waterMw = Unit.MW_PER_M3S_M * unit.m3s(point) * plant.ratedHeadM();
            if (mw > waterMw && waterMw > 0) {
                reading.warning(place, "study.efficiency", mw / waterMw);
                return;
            }
            if (mw > waterMw && point == Yield.MIN && plant.controllable()) {
                reading.warning(place.at("min_m3s"), "study.powerFromNoWater", unit.id(), mw);
            }
        }
    }

    /** A pump that takes less than its water gives on the way back down would make power from nothing. */
    private void pump(Pump pump) {
        nonNegative(pump.minM3s(), pump.maxM3s(), pump.maneuverCost());
        ordered(pump.minM3s(), pump.maxM3s());
        Place place = pump.maxM3s().place();
        if (pump.maxM3s().isConstant(Double.POSITIVE_INFINITY) && !isFaulty(place)) {
            reading.warning(place, "study.pumpUnbounded", pump.id());
        }
        for (Plant plant : means.isEmpty() || isFaulty(place.at("mw_per_m3s"))
                ? List.<Plant>of()
                : study.plants().values()) {
            River river = study.rivers().get(plant.river());
            boolean closesLoop = plant.hasReservoir()
                    && plant.reservoir().equals(pump.to())
                    && pump.from().equals(river == null ? "" : river.to());
            double bestMwPerM3s = plant.units().stream()
                    .filter(unit -> unit.optM3s() > 0)
                    .mapToDouble(unit -> at(unit.optMw().expression(), 0) / unit.optM3s())
                    .max()
                    .orElse(0);
            if (closesLoop && bestMwPerM3s > pump.mwPerM3s()) {
                reading.warning(place.at("mw_per_m3s"), "study.pumpGains", pump.id(), plant.id(), bestMwPerM3s);
            }
        }
    }

    private void resource(Resource resource) {
        finite(resource.scheduledMw(), resource.minMw(), resource.maxMw(), resource.price());
        nonNegative(resource.minutes());
        if (resource.dispatch()
                && resource.minMw().equals(resource.scheduledMw())
                && resource.maxMw().equals(resource.scheduledMw())) {
            reading.warning(resource.scheduledMw().place().at("dispatch"), "study.nothingToDispatch", resource.id());
        }
        if (!resource.minMw().equals(resource.scheduledMw())
                && !resource.maxMw().equals(resource.scheduledMw())) {
            ordered(resource.minMw(), resource.maxMw());
        }
    }

    private void reservoir(Reservoir reservoir) {
        finite(reservoir.inflowM3s(), reservoir.softMinM(), reservoir.softMaxM());
        finite(reservoir.endMinM(), reservoir.endMaxM());
        nonNegative(reservoir.levelCost());
        ordered(reservoir.softMinM(), reservoir.softMaxM());
        ordered(reservoir.endMinM(), reservoir.endMaxM());
        Place place = reservoir.levelM().place();
        if (!isFaulty(place.at("min_level_m")) && !isFaulty(place.at("max_level_m"))) {
            Interval range = new Interval(reservoir.minLevelM(), reservoir.maxLevelM());
            Function<double[], Message> outside =
                    v -> Message.of("study.levelOutside", v[0], range.low(), range.high());
            each(List.of(reservoir.levelM()), v -> range.excess(v[0]) > 1e-9 ? outside.apply(v) : null);
        }
    }

    private void action(Action action) {
        nonNegative(action.priority());
        for (Effect effect : action.effects()) {
            if (effect.kind() == EffectKind.LOAD_SHARE || effect.kind() == EffectKind.CURTAIL) {
                within(effect.amount(), new Interval(0, 1), "study.badShare");
            } else {
                finite(effect.amount());
            }
        }
    }

    private void risesWithLosses(Formula formula) {
        divisors(formula);
        int count = formula.terms().stream().anyMatch(Term::isStepData) ? steps.size() : 1;
        for (Term loss : List.of(Term.WORST, Term.SECOND)) {
            for (int t = 0; t < count && formula.terms().contains(loss) && !isFaulty(formula.place()); t++) {
                int step = t;
                Expr bound = formula.tree()
                        .bind(term -> term.isStepData() ? OptionalDouble.of(data(term, step)) : OptionalDouble.empty());
                if (Linearity.mayFallWith(Simplifier.simplify(bound), loss)) {
                    fault(formula.place(), Message.of("study.fallsWithLoss", loss));
                }
            }
        }
    }

    private void divisors(Formula formula) {
        formula.tree().forEachNode(node -> {
            for (int t = 0; node.op() == Op.QUOTIENT && t < steps.size() && !isFaulty(formula.place()); t++) {
                int step = t;
                if (node.child(1).evaluate(term -> data(term, step)) == 0) {
                    int offset = node.child(1).origin().start();
                    Message cause = new ExpressionException(offset, Message.of("expression.zeroDivisor")).reason();
                    fault(formula.place(), atStep(cause, t));
                }
            }
        });
    }

    private double data(Term term, int step) {
        return switch (term.function()) {
            case "series" -> means.get(step).getOrDefault(term.name(), 0.0);
            case "load" -> at(study.zone(term.name()).loadMw().expression(), step);
            case "out" -> StepState.outAt(study, steps.get(step)).contains(term.name()) ? 1 : 0;
            default -> 0;
        };
    }

    private void finite(Value... values) {
        for (Value value : values) {
            each(List.of(value), v -> null);
        }
    }

    private void nonNegative(Value... values) {
        for (Value value : values) {
            within(value, new Interval(0, Double.POSITIVE_INFINITY), "study.negative");
        }
    }

    private void within(Value value, Interval range, String key) {
        each(List.of(value), v -> v[0] < range.low() || v[0] > range.high() ? Message.of(key, v[0]) : null);
    }

    private void ordered(Value low, Value high) {
        String column = high.place().column();
        each(List.of(low, high), v -> v[0] > v[1] + 1e-9 ? Message.of("study.above", v[0], column, v[1]) : null);
    }

    /** Reports the first step at which the cells break a rule, at the first cell. */
    private void each(List<Value> values, Function<double[], @Nullable Message> rule) {
        if (values.stream().anyMatch(value -> isFaulty(value.place()))) {
            return;
        }
        Value first = values.get(0);
        boolean varies = values.stream().anyMatch(value -> value.expression().hasTerm(term -> true));
        for (int t = 0; t < (varies ? steps.size() : 1); t++) {
            int step = t;
            double[] numbers = new double[values.size()];
            Arrays.setAll(numbers, i -> at(values.get(i).expression(), step));
            boolean undefined =
                    !Double.isFinite(numbers[0]) && !first.expression().isConstant();
            Message cause = undefined ? Message.of("study.undefined") : rule.apply(numbers);
            if (cause != null) {
                fault(first.place(), varies ? atStep(cause, t) : cause);
                return;
            }
        }
    }

    private double at(Expr expression, int step) {
        return expression.evaluate(term -> means.get(step).getOrDefault(term.name(), 0.0));
    }

    private Message atStep(Message cause, int step) {
        return Message.of("study.atTime", cause, study.format(steps.get(step).start()));
    }

    private boolean isFaulty(Place place) {
        return faulty.contains(place);
    }

    private void fault(Place place, Message cause) {
        faulty.add(place);
        reading.problems.add(Problem.error(place, cause));
    }
}

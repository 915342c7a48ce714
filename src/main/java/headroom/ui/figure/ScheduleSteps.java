package headroom.ui.figure;

import static headroom.message.Messages.text;

import headroom.result.Cover;
import headroom.result.PlanStep;
import headroom.result.StepOutcome;
import headroom.result.StepPrices;
import headroom.result.Storage;
import headroom.study.Period;
import headroom.study.Plant;
import headroom.study.Study;
import headroom.study.Unit;
import headroom.study.step.StepState;
import headroom.ui.chart.TimeFigure;
import headroom.ui.chart.Traces;
import headroom.ui.workspace.Results;
import headroom.ui.workspace.Snapshot;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** A scenario's schedule, laid against its steps. The scenario has no errors, but may have no schedule. */
public final class ScheduleSteps {
    public final Snapshot snapshot;
    public final Study study;
    private final Map<Period, Results.Planned> planned = new HashMap<>();
    private final Map<Period, StepState> states = new ConcurrentHashMap<>();
    private final Map<Period, StepPrices> prices = new HashMap<>();
    private final Map<Period, Optional<GridPoint>> points = new ConcurrentHashMap<>();

    public ScheduleSteps(Snapshot snapshot) {
        this.snapshot = snapshot;
        study = snapshot.sound();
        snapshot.results().planned().forEach(found -> planned.put(found.period(), found));
        snapshot.results().schedule().ifPresent(schedule -> {
            for (int index = 0; index < schedule.prices().size(); index++) {
                PlanStep step = schedule.plan().get(index);
                prices.put(
                        new Period(step.start(), step.end()), schedule.prices().get(index));
            }
        });
    }

    public Optional<Results.Planned> at(Period step) {
        return Optional.ofNullable(planned.get(step));
    }

    Optional<StepOutcome> outcome(Period step) {
        return at(step).map(Results.Planned::outcome);
    }

    public StepState state(Period step) {
        return states.computeIfAbsent(step, key -> StepState.of(study, key));
    }

    /** In commitment order; absent where the schedule does not reach. */
    public Optional<List<String>> running(Plant plant, Period step) {
        List<String> ids = plant.units().stream().map(Unit::id).toList();
        return at(step).map(found ->
                ids.stream().filter(found.step().running()::containsKey).toList());
    }

    /** NaN where the schedule does not reach. */
    public double mw(Collection<Plant> plants, Period step) {
        Stream<Unit> units = plants.stream().flatMap(plant -> plant.units().stream());
        return at(step).map(found ->
                        units.map(Unit::id).mapToDouble(found.step()::mw).sum())
                .orElse(Double.NaN);
    }

    /** NaN where the schedule does not reach. */
    double m3s(Plant plant, Period step) {
        return at(step).map(found -> sum(plant.units(), unit -> found.step().m3s(unit.id())))
                .orElse(Double.NaN);
    }

    /** At the step's end. */
    public double levelM(String reservoir, Period step) {
        Optional<Storage> storage =
                outcome(step).map(found -> found.reservoirs().get(reservoir));
        return storage.map(Storage::levelM).orElse(Double.NaN);
    }

    Optional<GridPoint> point(Period step) {
        return points.computeIfAbsent(step, key -> at(key).flatMap(any -> GridPoint.ofSchedule(snapshot, state(key))));
    }

    /** Of the whole grid; absent where the schedule does not reach. */
    Optional<PowerBalance> balance(Period step) {
        return point(step).map(point -> PowerBalance.of(state(step), Optional.of(point), zone -> true));
    }

    /** What a resource, pump or battery supplies. This and the next four are NaN where the schedule has no figure. */
    double suppliedMw(String id, Period step) {
        return point(step).map(point -> point.mw(id)).orElse(Double.NaN);
    }

    /** At the step's end. */
    double chargeMwh(String battery, Period step) {
        return outcome(step).map(found -> found.batteryMwh().get(battery)).orElse(Double.NaN);
    }

    double riverM3s(String river, Period step) {
        return outcome(step).map(found -> found.riverM3s().get(river)).orElse(Double.NaN);
    }

    double pricePerMwh(String zone, Period step) {
        return Optional.ofNullable(prices.get(step))
                .map(found -> found.perMwh().get(zone))
                .orElse(Double.NaN);
    }

    double valuePerHm3(String reservoir, Period step) {
        return Optional.ofNullable(prices.get(step))
                .map(found -> found.perHm3().get(reservoir))
                .orElse(Double.NaN);
    }

    public boolean hasPrices() {
        return !prices.isEmpty();
    }

    /** Over the steps that have a figure. */
    double total(ToDoubleFunction<Period> value) {
        return study.steps().stream()
                .mapToDouble(value)
                .filter(Double::isFinite)
                .sum();
    }

    /** Hatched if the schedule is outdated. */
    TimeFigure figure(String title, String unit, Traces<?> traces) {
        return new TimeFigure(title, unit, traces.toList(), outdatedSteps());
    }

    static <T> double sum(Collection<T> things, ToDoubleFunction<T> value) {
        return things.stream().mapToDouble(value).sum();
    }

    public List<Plant> plantsOf(String zone) {
        return study.plants().values().stream()
                .filter(plant -> plant.zone().equals(zone))
                .toList();
    }

    public boolean isOutdated() {
        return snapshot.results().scheduleOutdated();
    }

    public List<Period> outdatedSteps() {
        return isOutdated() ? study.steps() : List.of();
    }

    /** SFC up, down and in all, then PFC for the grid and each stability zone, by name. */
    public Map<String, Function<StepOutcome, Cover>> covers() {
        Map<String, Function<StepOutcome, Cover>> covers = new LinkedHashMap<>();
        covers.put(text("plan.sfcUp"), StepOutcome::sfcUp);
        covers.put(text("plan.sfcDown"), StepOutcome::sfcDown);
        covers.put(text("plan.sfcTotal"), StepOutcome::sfcTotal);
        covers.put(text("plan.pfc"), StepOutcome::pfc);
        Cover unknown = new Cover(Double.NaN, Double.NaN);
        for (String zone : study.stabilityZones().keySet()) {
            covers.put(text("plan.zonePfc", zone), outcome -> outcome.zonePfc().getOrDefault(zone, unknown));
        }
        return covers;
    }
}

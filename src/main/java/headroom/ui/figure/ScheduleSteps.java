package headroom.ui.figure;

import static headroom.message.Messages.text;

import headroom.result.Cover;
import headroom.result.StepOutcome;
import headroom.result.Storage;
import headroom.study.Period;
import headroom.study.Plant;
import headroom.study.Study;
import headroom.study.Unit;
import headroom.study.step.StepState;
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
import java.util.stream.Stream;

/** A scenario's schedule, laid against its steps. The scenario has no errors, but may have no schedule. */
public final class ScheduleSteps {
    public final Snapshot snapshot;
    public final Study study;
    private final Map<Period, Results.Planned> planned = new HashMap<>();
    private final Map<Period, StepState> states = new ConcurrentHashMap<>();

    public ScheduleSteps(Snapshot snapshot) {
        this.snapshot = snapshot;
        study = snapshot.sound();
        snapshot.results().planned().forEach(found -> planned.put(found.period(), found));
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

    /** At the step's end. */
    public double levelM(String reservoir, Period step) {
        Optional<Storage> storage =
                outcome(step).map(found -> found.reservoirs().get(reservoir));
        return storage.map(Storage::levelM).orElse(Double.NaN);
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

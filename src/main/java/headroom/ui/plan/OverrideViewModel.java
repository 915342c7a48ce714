package headroom.ui.plan;

import static headroom.message.Messages.text;

import headroom.message.Message;
import headroom.run.explain.PlantConfigurations;
import headroom.study.FixedUnits;
import headroom.study.Period;
import headroom.study.Plant;
import headroom.study.Study;
import headroom.study.Unit;
import headroom.study.step.StepState;
import headroom.ui.chart.Figure;
import headroom.ui.editing.DistinctProperty;
import headroom.ui.editing.SingleChoice;
import headroom.ui.figure.ScheduleSteps;
import headroom.ui.figure.Timelines;
import headroom.ui.part.PeriodEdits;
import headroom.ui.workspace.LatestTask;
import headroom.ui.workspace.OpenStudy;
import headroom.ui.workspace.Snapshot;
import headroom.ui.workspace.TimeCursor;
import headroom.ui.workspace.Workers;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** Overrides a plant's units for a period, locks a stretch of the schedule, or clears overrides. FX thread. */
final class OverrideViewModel {
    record UnitChoice(String id, String label) {}

    private record FilledFor(String plant, Period period, Study study) {}

    final SingleChoice<String> plant = new SingleChoice<String>().named(this::plantName);

    /** Empty until the study has steps. */
    final ObjectProperty<Optional<Period>> period = new DistinctProperty<>(Optional.empty());

    /** Its value is the units that are to run, whether or not that is one of the configurations on offer. */
    final SingleChoice<List<String>> configuration = new SingleChoice<>();

    final ObjectProperty<List<UnitChoice>> units = new DistinctProperty<>(List.of());
    final BooleanProperty runOfRiver = new SimpleBooleanProperty();
    final ObservableValue<String> advice =
            runOfRiver.map(fixed -> text(fixed ? "plan.runOfRiver" : "plan.overrideAdvice"));
    final BooleanProperty nothingToLock = new SimpleBooleanProperty();
    final BooleanProperty nothingToClear = new SimpleBooleanProperty();
    final ObjectProperty<Figure> unitsTimeline = new SimpleObjectProperty<>();
    private final OpenStudy study;
    private final TimeCursor cursor;
    private final LatestTask configurationsTask;
    private final LatestTask unitsTask;
    private @Nullable FilledFor filled;

    OverrideViewModel(OpenStudy study, TimeCursor cursor, Workers workers) {
        this.study = study;
        this.cursor = cursor;
        configurationsTask = workers.latestTask();
        unitsTask = workers.latestTask();
        configuration.named(running -> text("plan.configuration", running.size(), String.join(" ", running)));
        configuration.set(List.of());
    }

    /** Does nothing for a plant that the study does not have. */
    void choose(String id, Period wanted) {
        if (study.snapshot().plant(id).isPresent()) {
            plant.set(id);
            period.set(Optional.of(wanted));
        }
    }

    void chooseAtCursor(String id) {
        study.snapshot().study().ifPresent(sound -> choose(id, sound.steps().get(cursor.step())));
    }

    void refresh(Snapshot snapshot) {
        Study sound = snapshot.sound();
        Stream<Plant> inOrder =
                sound.plants().values().stream().sorted(Comparator.comparing(each -> !each.controllable()));
        plant.offer(inOrder.map(Plant::id).toList());
        Period chosen = period.get().orElse(sound.steps().get(cursor.step()));
        period.set(Optional.of(chosen));
        nothingToLock.set(snapshot.results().schedule().isEmpty());
        nothingToClear.set(sound.overrides().isEmpty());
        snapshot.plant(plant.get()).ifPresent(found -> {
            runOfRiver.set(!found.controllable());
            // A schedule that is improving must not undo the user's ticks.
            FilledFor subject = new FilledFor(found.id(), chosen, sound);
            if (!subject.equals(filled)) {
                filled = subject;
                fill(new ScheduleSteps(snapshot), found, sound.steps().get(snapshot.stepAt(chosen.start())));
            }
        });
    }

    void drawUnits(Snapshot snapshot) {
        snapshot.plant(plant.get())
                .ifPresent(found -> unitsTask.compute(() -> new Timelines(snapshot).units(found), unitsTimeline::set));
    }

    String plantName(String id) {
        return study.snapshot().plant(id).map(Plant::name).orElse(id);
    }

    void setRunning(String unit, boolean running) {
        Predicate<String> runs =
                id -> id.equals(unit) ? running : configuration.get().contains(id);
        configuration.set(units.get().stream().map(UnitChoice::id).filter(runs).toList());
    }

    void override() {
        List<String> running = configuration.get();
        Message label = Message.of("plan.overrideLabel", plant.get());
        edit(label, false, (edits, each, span) -> edits.override(each.id(), span, running));
    }

    void lock(boolean everyPlant) {
        ScheduleSteps schedule = new ScheduleSteps(study.snapshot());
        edit(Message.of("plan.lockLabel"), everyPlant, (edits, each, span) -> edits.lock(each, span, schedule));
    }

    void clear(boolean everyPlant) {
        edit(Message.of("plan.clearLabel"), everyPlant, (edits, each, span) -> edits.clearOverrides(each.id(), span));
    }

    /** Starts from the plant's override at the step, or else from its schedule. */
    private void fill(ScheduleSteps schedule, Plant found, Period step) {
        StepState state = schedule.state(step);
        List<String> ids = found.units().stream().map(Unit::id).toList();
        units.set(ids.stream()
                .map(id -> new UnitChoice(id, state.isOut(id) ? text("plan.unitOut", id) : id))
                .toList());
        Optional<List<String>> fixed = state.fixedUnits(found.id()).map(FixedUnits::units);
        List<String> running = fixed.or(() -> schedule.running(found, step)).orElse(List.of());
        configuration.items.set(List.of());
        configuration.set(ids.stream().filter(running::contains).toList());
        configurationsTask.compute(() -> configurations(schedule.study, found, step), offered -> {
            if (found.id().equals(plant.get())) {
                configuration.items.set(offered);
            }
        });
    }

    /** Each lists its units in the plant's own order. */
    private static List<List<String>> configurations(Study sound, Plant found, Period step) {
        List<List<Unit>> all = found.controllable() ? PlantConfigurations.at(sound, found, step) : List.of();
        List<String> inOrder = found.units().stream().map(Unit::id).toList();
        Comparator<String> order = Comparator.comparing(inOrder::indexOf);
        return all.stream()
                .map(running -> running.stream().map(Unit::id).sorted(order).toList())
                .toList();
    }

    private interface PlantEdit {
        void gather(PeriodEdits edits, Plant plant, Period period);
    }

    private void edit(Message label, boolean everyPlant, PlantEdit edit) {
        List<Plant> plants = everyPlant
                ? study.snapshot().study().map(Study::controllablePlants).orElse(List.of())
                : study.snapshot().plant(plant.get()).stream().toList();
        period.get()
                .ifPresent(span -> PeriodEdits.apply(
                        study, label, edits -> plants.forEach(each -> edit.gather(edits, each, span))));
    }
}

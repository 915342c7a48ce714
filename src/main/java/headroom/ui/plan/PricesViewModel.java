package headroom.ui.plan;

import headroom.study.Period;
import headroom.study.Plant;
import headroom.study.Reservoir;
import headroom.ui.chart.TimeFigure;
import headroom.ui.editing.SingleChoice;
import headroom.ui.figure.PlantReasons;
import headroom.ui.figure.PriceFigures;
import headroom.ui.figure.Sheet;
import headroom.ui.figure.StatusMessage;
import headroom.ui.workspace.LatestTask;
import headroom.ui.workspace.OpenStudy;
import headroom.ui.workspace.Snapshot;
import headroom.ui.workspace.TimeCursor;
import headroom.ui.workspace.Workers;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;

/** A schedule's prices and water values, and why the chosen plant runs at the cursor's step. FX thread. */
final class PricesViewModel {
    /** Choosing a plant chooses its reservoir too. */
    final SingleChoice<String> plant = new SingleChoice<String>().named(this::plantName);

    final SingleChoice<String> reservoir = new SingleChoice<>();
    final ObjectProperty<TimeFigure> zones = new SimpleObjectProperty<>();
    final ObjectProperty<TimeFigure> output = new SimpleObjectProperty<>();

    /** Empty if the study has no reservoir. */
    final ObjectProperty<Optional<TimeFigure>> waterValue = new SimpleObjectProperty<>(Optional.empty());

    final ObjectProperty<StatusMessage> verdict = new SimpleObjectProperty<>(StatusMessage.NONE);
    final ObjectProperty<Sheet> sum = new SimpleObjectProperty<>(Sheet.EMPTY);
    final TimeCursor cursor;

    private final OpenStudy study;
    private final LatestTask plantTask;
    private final LatestTask reservoirTask;
    private final LatestTask reasonsTask;

    PricesViewModel(OpenStudy study, TimeCursor cursor, Workers workers) {
        this.study = study;
        this.cursor = cursor;
        plantTask = workers.latestTask();
        reservoirTask = workers.latestTask();
        reasonsTask = workers.latestTask();
        plant.value.subscribe((before, id) -> plant(study.snapshot(), id)
                .filter(Plant::hasReservoir)
                .ifPresent(found -> reservoir.set(found.reservoir())));
    }

    /** Does nothing for a plant that the study does not have. */
    void choose(String id) {
        plant(study.snapshot(), id).ifPresent(found -> plant.set(id));
    }

    void drawPlant(Snapshot snapshot) {
        plant.offer(snapshot.study().orElseThrow().plants().values().stream()
                .sorted(Comparator.comparing(each -> !each.controllable()))
                .map(Plant::id)
                .toList());
        plant(snapshot, plant.get())
                .ifPresent(found -> plantTask.compute(
                        () -> {
                            PriceFigures figures = new PriceFigures(snapshot);
                            return List.of(figures.zonesAgainst(found), figures.output(found));
                        },
                        drawn -> {
                            zones.set(drawn.get(0));
                            output.set(drawn.get(1));
                        }));
    }

    void drawReservoir(Snapshot snapshot) {
        Map<String, Reservoir> all = snapshot.study().orElseThrow().reservoirs();
        reservoir.offer(List.copyOf(all.keySet()));
        Optional<Reservoir> chosen = Optional.ofNullable(reservoir.get()).map(all::get);
        reservoirTask.compute(() -> chosen.map(new PriceFigures(snapshot)::waterValue), waterValue::set);
    }

    void explain(Snapshot snapshot) {
        Period step = snapshot.steps().get(cursor.step());
        plant(snapshot, plant.get())
                .ifPresent(found -> reasonsTask.compute(
                        () -> {
                            PlantReasons reasons = new PlantReasons(snapshot, found, step);
                            return Map.entry(reasons.verdict(), reasons.sheet());
                        },
                        told -> {
                            verdict.set(told.getKey());
                            sum.set(told.getValue());
                        }));
    }

    private String plantName(String id) {
        return plant(study.snapshot(), id).map(Plant::name).orElse(id);
    }

    private static Optional<Plant> plant(Snapshot snapshot, @Nullable String id) {
        return snapshot.study().map(sound -> id == null ? null : sound.plants().get(id));
    }
}

package headroom.ui.data.plant;

import static headroom.message.Messages.text;

import headroom.expression.Interval;
import headroom.expression.Printer;
import headroom.message.Message;
import headroom.study.Period;
import headroom.study.Plant;
import headroom.study.Study;
import headroom.study.Unit;
import headroom.table.Row;
import headroom.table.edit.Batch;
import headroom.table.edit.Edit;
import headroom.ui.data.edit.ScenarioTable;
import headroom.ui.data.form.RowListViewModel;
import headroom.ui.data.plant.UnitStates.Availability;
import headroom.ui.editing.SingleChoice;
import headroom.ui.figure.StatusMessage;
import headroom.ui.widget.Tone;
import headroom.ui.workspace.Formats;
import headroom.ui.workspace.LatestTask;
import headroom.ui.workspace.OpenStudy;
import headroom.ui.workspace.Snapshot;
import headroom.ui.workspace.TimeCursor;
import headroom.ui.workspace.Workers;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** A plant's commitment order and its units' states, with the super-generators and configurations that follow. FX thread. */
public final class ConfigurationsViewModel {
    /** The steps that a change of a unit's state applies to. */
    enum StateSpan {
        STEP,
        ONWARD,
        STUDY;

        @Override
        public String toString() {
            return text("data.reach." + name().toLowerCase(Locale.ROOT));
        }
    }

    final RowListViewModel plants;
    final SingleChoice<StateSpan> span = new SingleChoice<>();
    final StringProperty time = new SimpleStringProperty("");
    final ObjectProperty<StatusMessage> note = new SimpleObjectProperty<>(StatusMessage.NONE);

    /** The last plant that could be shown; null before the first. */
    final ObjectProperty<PlantAtStep> shown = new SimpleObjectProperty<>();

    /** False while the study has errors, or no plants. */
    final BooleanProperty available = new SimpleBooleanProperty();

    final TimeCursor cursor;
    private final OpenStudy study;
    private final LatestTask generator;

    /** @param plantKey of the selected plant, which the page of plants shares */
    public ConfigurationsViewModel(OpenStudy study, TimeCursor cursor, Workers workers, ObjectProperty<Long> plantKey) {
        this.study = study;
        this.cursor = cursor;
        generator = workers.latestTask();
        plants = new RowListViewModel(plantKey);
        span.offer(List.of(StateSpan.values()));
    }

    /** Moves a unit some places later in its plant's commitment order, or earlier if the number is negative. */
    void move(Unit unit, int places) {
        study.change((file, scenario) -> {
            // From the file's own order, since clicks may come faster than the page follows.
            Plant plant = file.outcome(scenario).orThrow().plant(unit.plant());
            List<Edit> edits = UnitStates.move(file.tables(scenario), plant, unit.id(), places);
            file.apply(scenario, new Batch(Message.of("data.reorder", plant.name()), edits));
        });
    }

    /** A restriction starts as the range that the unit has now. */
    void setState(Unit unit, Availability state) {
        Interval mw = shown.get().mw(List.of(unit));
        setState(unit, state, Map.of("min_mw", Printer.rounded(mw.low()), "max_mw", Printer.rounded(mw.high())));
    }

    /** @param least in MW, as typed */
    void restrict(Unit unit, String least, String most) {
        Map<String, String> range = Map.of("min_mw", Formats.withPoint(least), "max_mw", Formats.withPoint(most));
        setState(unit, Availability.RESTRICTED, range);
    }

    /** @param beforeShowing stores what is being typed, which is meant for the step that was shown until then */
    void refresh(Runnable beforeShowing) {
        Snapshot snapshot = study.snapshot();
        ScenarioTable table = ScenarioTable.of(snapshot, "plants");
        Optional<Row> row = plants.show(table, plant -> PlantsViewModel.detail(plant, table.tables), plant -> false);
        Study valid = snapshot.study().orElse(null);
        if (valid == null || row.isEmpty()) {
            available.set(false);
            time.set("");
            note.set(new StatusMessage(Tone.INFO, text("data.configurations.errors")));
            return;
        }
        Period step = valid.steps().get(cursor.step());
        generator.compute(() -> PlantAtStep.of(valid, valid.plant(row.get().get("id")), step), plant -> {
            beforeShowing.run();
            time.set(snapshot.formats().period(step));
            note.set(new StatusMessage(Tone.INFO, plant.note()));
            shown.set(plant);
            available.set(true);
        });
    }

    private void setState(Unit unit, Availability state, Map<String, String> range) {
        Period whole = Period.span(shown.get().state().study().steps());
        Period step = shown.get().state().period();
        Period period = switch (span.get()) {
            case STEP -> step;
            case ONWARD -> new Period(step.start(), whole.end());
            case STUDY -> whole;
        };
        study.change((file, scenario) -> {
            Study now = file.outcome(scenario).orThrow();
            List<Edit> edits =
                    UnitStates.set(now, file.tables(scenario), unit.id(), period, state, range, file::newKey);
            file.apply(scenario, new Batch(Message.of("data.setState", unit.id(), state), edits));
        });
    }
}

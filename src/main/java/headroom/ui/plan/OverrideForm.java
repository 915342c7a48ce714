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
import headroom.ui.figure.ScheduleSteps;
import headroom.ui.part.PeriodEdits;
import headroom.ui.part.PeriodPicker;
import headroom.ui.part.StudyPage;
import headroom.ui.widget.Fxml;
import headroom.ui.widget.Widgets;
import headroom.ui.workspace.LatestTask;
import headroom.ui.workspace.Snapshot;
import headroom.ui.workspace.Workspace;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.StackPane;

/** Pins a plant to a configuration for a period, locks a stretch of the plan, or clears pins. FX thread. */
final class OverrideForm {
    private final Workspace workspace;
    private final Node root;
    private final PeriodPicker picker;
    private final Map<String, CheckBox> ticks = new LinkedHashMap<>();
    private final LatestTask work;
    private List<Object> tickedFor = List.of();
    private boolean filling;

    @FXML
    private ComboBox<String> pinPlant;

    @FXML
    private StackPane periodHolder;

    @FXML
    private ComboBox<List<String>> configuration;

    @FXML
    private FlowPane unitTicks;

    @FXML
    private Label pinNote;

    @FXML
    private Button pin;

    @FXML
    private MenuButton lock;

    @FXML
    private MenuButton clear;

    OverrideForm(Workspace workspace) {
        this.workspace = workspace;
        root = Fxml.load("pin", this, Node.class);
        work = workspace.latest();
        picker = new PeriodPicker(workspace);
        periodHolder.getChildren().add(picker);
        workspace.snapshot().study().ifPresent(study -> {
            picker.offer(study.steps());
            picker.set(study.steps().get(workspace.step()));
        });
        Widgets.nameChoices(
                pinPlant,
                id -> workspace
                        .snapshot()
                        .study()
                        .map(study -> study.plants().get(id))
                        .map(Plant::name)
                        .orElse(id));
        Widgets.nameChoices(configuration, units -> text("plan.configuration", units.size(), String.join(" ", units)));
        configuration.valueProperty().addListener((property, before, units) -> {
            if (units != null && !filling) {
                tick(units);
            }
        });
        pin.setOnAction(event -> {
            List<String> units = ticked();
            edit(
                    Message.of("plan.overrideLabel", pinPlant.getValue()),
                    false,
                    (edits, plant, period) -> edits.override(plant.id(), period, units));
        });
        for (boolean all : new boolean[] {false, true}) {
            String scope = all ? "All" : "Plant";
            lock.getItems().add(Widgets.item("lock" + scope, text("plan.lock" + scope), () -> {
                ScheduleSteps plan = new ScheduleSteps(workspace.snapshot());
                edit(Message.of("plan.lockLabel"), all, (edits, plant, period) -> edits.lock(plant, period, plan));
            }));
            clear.getItems()
                    .add(Widgets.item(
                            "clear" + scope,
                            text("plan.clear" + scope),
                            () -> edit(
                                    Message.of("plan.clearLabel"),
                                    all,
                                    (edits, plant, period) -> edits.clearOverrides(plant.id(), period))));
        }
        StudyPage.follow(workspace, root, this::refresh, pinPlant.valueProperty(), picker.period());
    }

    Node root() {
        return root;
    }

    ReadOnlyObjectProperty<String> plant() {
        return pinPlant.valueProperty();
    }

    ReadOnlyObjectProperty<Optional<Period>> period() {
        return picker.period();
    }

    Optional<Plant> chosenPlant(Snapshot snapshot) {
        return snapshot.study().map(study -> study.plants().get(pinPlant.getValue()));
    }

    void choose(String plant, Period period) {
        workspace
                .snapshot()
                .study()
                .filter(study -> study.plants().containsKey(plant))
                .ifPresent(study -> {
                    offer(study);
                    pinPlant.setValue(plant);
                    picker.set(period);
                });
    }

    private void offer(Study study) {
        Widgets.offer(
                pinPlant,
                study.plants().values().stream()
                        .sorted(Comparator.comparing(plant -> !plant.controllable()))
                        .map(Plant::id)
                        .toList());
        picker.offer(study.steps());
    }

    private void refresh(Snapshot snapshot) {
        Study study = snapshot.study().orElseThrow();
        offer(study);
        lock.setDisable(snapshot.results().schedule().isEmpty());
        clear.setDisable(study.overrides().isEmpty());
        chosenPlant(snapshot).ifPresent(plant -> {
            Period period = picker.period().get().orElseThrow();
            Period first = study.steps().get(snapshot.stepAt(period.start()));
            Stream.of(pin, configuration, unitTicks).forEach(control -> control.setDisable(!plant.controllable()));
            pinNote.setText(text(plant.controllable() ? "plan.overrideAdvice" : "plan.runOfRiver"));
            // A schedule that is improving must not undo the user's ticks.
            List<Object> subject = List.of(plant.id(), period, System.identityHashCode(study));
            if (!subject.equals(tickedFor)) {
                tickedFor = subject;
                fill(new ScheduleSteps(snapshot), plant, first);
            }
        });
    }

    private void fill(ScheduleSteps plan, Plant plant, Period step) {
        StepState state = plan.state(step);
        ticks.clear();
        for (Unit unit : plant.units()) {
            CheckBox box = Widgets.named(
                    "unit-" + unit.id(),
                    new CheckBox(state.isOut(unit.id()) ? text("plan.unitOut", unit.id()) : unit.id()));
            box.setMnemonicParsing(false);
            box.setMinWidth(118);
            box.setOnAction(event -> matchConfiguration());
            ticks.put(unit.id(), box);
        }
        unitTicks.getChildren().setAll(ticks.values());
        tick(state.fixedUnits(plant.id())
                .map(FixedUnits::units)
                .or(() -> plan.running(plant, step))
                .orElse(List.of()));
        offerConfigurations(List.of());
        work.compute(
                () -> plant.controllable() ? PlantConfigurations.at(plan.study(), plant, step) : List.<List<Unit>>of(),
                found -> {
                    if (plant.id().equals(pinPlant.getValue())) {
                        offerConfigurations(found.stream()
                                .map(units -> plant.units().stream()
                                        .filter(units::contains)
                                        .map(Unit::id)
                                        .toList())
                                .toList());
                    }
                });
    }

    private void offerConfigurations(List<List<String>> offered) {
        filling = true;
        // A list goes blank if its items are replaced under a value that stays the same.
        configuration.setValue(null);
        configuration.getItems().setAll(offered);
        matchConfiguration();
    }

    /** The list shows what is ticked, whether or not that is one of the generated configurations. */
    private void matchConfiguration() {
        filling = true;
        configuration.setValue(ticked());
        filling = false;
    }

    private void tick(List<String> units) {
        ticks.forEach((unit, box) -> box.setSelected(units.contains(unit)));
    }

    private List<String> ticked() {
        return ticks.entrySet().stream()
                .filter(tick -> tick.getValue().isSelected())
                .map(Map.Entry::getKey)
                .toList();
    }

    private interface PlantEdit {
        void gather(PeriodEdits edits, Plant plant, Period period);
    }

    private void edit(Message label, boolean everyPlant, PlantEdit edit) {
        Snapshot snapshot = workspace.snapshot();
        List<Plant> plants = everyPlant
                ? snapshot.study().map(Study::controllablePlants).orElse(List.of())
                : chosenPlant(snapshot).stream().toList();
        picker.period()
                .get()
                .ifPresent(period -> PeriodEdits.apply(
                        workspace, label, edits -> plants.forEach(plant -> edit.gather(edits, plant, period))));
    }
}

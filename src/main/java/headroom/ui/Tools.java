package headroom.ui;

import headroom.message.Message;
import headroom.message.Messages;
import headroom.message.UserException;
import headroom.run.session.StudySession;
import headroom.study.Period;
import headroom.table.edit.Scenario;
import headroom.ui.part.OutageDialog;
import headroom.ui.part.PeriodEdits;
import headroom.ui.widget.Dialogs;
import headroom.ui.widget.Fxml;
import headroom.ui.widget.Widgets;
import headroom.ui.workspace.Formats;
import headroom.ui.workspace.Run.RunKind;
import headroom.ui.workspace.RunQueue;
import headroom.ui.workspace.Snapshot;
import headroom.ui.workspace.Workspace;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.IntegerProperty;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.Slider;
import javafx.scene.control.SplitMenuButton;

/** The tool bar: scenario, run, stop, the time cursor, undo and redo. FX thread. */
final class Tools {
    private final Workspace workspace;
    private final Node root;
    private boolean refreshing;

    @FXML
    private ComboBox<String> scenario;

    @FXML
    private MenuButton scenarioMenu;

    @FXML
    private SplitMenuButton run;

    @FXML
    private Button stop;

    @FXML
    private Button earlier;

    @FXML
    private Button later;

    @FXML
    private Label time;

    @FXML
    private Slider slider;

    @FXML
    private Button zoomOut;

    @FXML
    private Button undo;

    @FXML
    private Button redo;

    private final MenuItem rename;
    private final MenuItem delete;
    private final MenuItem addOutage;
    private final MenuItem timeLimit;

    Tools(Workspace workspace) {
        this.workspace = workspace;
        root = Fxml.load("tools", this, Node.class);
        Widgets.nameChoices(scenario, Formats::scenario);
        scenario.valueProperty().addListener((property, before, chosen) -> {
            if (!refreshing && chosen != null) {
                workspace.switchTo(chosen);
            }
        });
        rename = item(
                "renameScenario",
                () -> askName("renameScenario", workspace.snapshot().scenario(), StudySession::renameScenario));
        delete = item("deleteScenario", this::deleteScenario);
        addOutage = item("addOutage", this::addOutage);
        scenarioMenu
                .getItems()
                .addAll(
                        item(
                                "newScenario",
                                () -> askName(
                                        "newScenario",
                                        "",
                                        (file, present, name) -> file.createScenario(name, present))),
                        item(
                                "copyScenario",
                                () -> askName(
                                        "copyScenario",
                                        Messages.text(
                                                "window.copyName",
                                                Formats.scenario(
                                                        workspace.snapshot().scenario())),
                                        StudySession::copyScenario)),
                        rename,
                        delete,
                        new SeparatorMenuItem(),
                        addOutage);
        RunQueue runs = workspace.runs();
        timeLimit = Widgets.item("timeLimit", "", this::askTimeLimit);
        run.setOnAction(event -> runs.start(RunKind.RESERVES, RunKind.SCHEDULE));
        run.getItems()
                .addAll(
                        item("runReserves", () -> runs.start(RunKind.RESERVES)),
                        item("runSchedule", () -> runs.start(RunKind.SCHEDULE)),
                        item("runPlanReserves", () -> runs.start(RunKind.PLAN_RESERVES)),
                        item(
                                "runAll",
                                () -> runs.start(workspace.snapshot().scenarios(), RunKind.RESERVES, RunKind.SCHEDULE)),
                        new SeparatorMenuItem(),
                        item("runFreshReserves", () -> runs.start(RunKind.FRESH_RESERVES)),
                        item("runFresh", () -> runs.start(RunKind.FRESH_SCHEDULE)),
                        item("runFreshPlanReserves", () -> runs.start(RunKind.FRESH_PLAN_RESERVES)),
                        new SeparatorMenuItem(),
                        timeLimit);
        stop.setOnAction(event -> runs.stop());
        earlier.setOnAction(event -> workspace.moveTo(workspace.step() - 1));
        later.setOnAction(event -> workspace.moveTo(workspace.step() + 1));
        slider.valueProperty().addListener((property, before, step) -> {
            if (!refreshing) {
                workspace.moveTo((int) Math.round(step.doubleValue()));
            }
        });
        zoomOut.setOnAction(event -> workspace.zoom().set(Optional.empty()));
        undo.setOnAction(event -> workspace.undo());
        redo.setOnAction(event -> workspace.redo());
        workspace.whileShown(
                root,
                this::refresh,
                workspace.snapshotProperty(),
                workspace.cursor(),
                workspace.zoom(),
                runs.queueProperty(),
                workspace.preferences().scheduleSeconds());
    }

    Node root() {
        return root;
    }

    private void refresh() {
        refreshing = true;
        Snapshot snapshot = workspace.snapshot();
        Widgets.offer(scenario, snapshot.scenarios());
        scenario.setValue(snapshot.scenario());
        rename.setDisable(snapshot.scenario().equals(Scenario.BASE));
        delete.setDisable(rename.isDisable());
        addOutage.setDisable(snapshot.study().isEmpty());
        timeLimit.setText(Messages.text(
                "window.timeLimit", workspace.preferences().scheduleSeconds().get()));
        stop.setDisable(workspace.runs().queue().isEmpty());
        List<Period> steps = snapshot.steps();
        Stream.of(earlier, later, slider).forEach(control -> control.setDisable(steps.isEmpty()));
        time.setText(steps.isEmpty() ? "" : snapshot.formats().step(steps.get(workspace.step())));
        slider.setMax(Math.max(1, steps.size() - 1));
        if (!slider.isValueChanging()) {
            slider.setValue(workspace.step());
        }
        zoomOut.setDisable(workspace.zoom().get().isEmpty());
        describe(undo, "window.undo", snapshot.file().undoLabel());
        describe(redo, "window.redo", snapshot.file().redoLabel());
        refreshing = false;
    }

    private static void describe(Button button, String key, Optional<Message> change) {
        button.setDisable(change.isEmpty());
        button.setAccessibleText(Messages.text(key, change.map(Message::text).orElse("")));
        button.getTooltip().setText(button.getAccessibleText());
    }

    private interface Naming {
        void apply(StudySession file, String present, String name);
    }

    private void askName(String action, String suggestion, Naming naming) {
        Dialogs.askText(
                root,
                Messages.text("window." + action),
                Messages.text("window.scenarioName"),
                suggestion,
                name -> workspace.switchTo(name, (file, present) -> naming.apply(file, present, name)));
    }

    private void addOutage() {
        OutageDialog.show(
                workspace,
                root,
                Messages.text(
                        "window.outageTitle",
                        Formats.scenario(workspace.snapshot().scenario())),
                Messages.text("window.outageAdvice"),
                (id, period) -> PeriodEdits.apply(
                        workspace, Message.of("window.outageLabel", id), edits -> edits.takeOut(id, period)));
    }

    private void deleteScenario() {
        workspace.commitEditors();
        String name = workspace.snapshot().scenario();
        workspace.change(
                (file, present) -> file.deleteScenario(name),
                () -> workspace.tell(Messages.text("window.scenarioDeleted", name)));
    }

    private void askTimeLimit() {
        IntegerProperty seconds = workspace.preferences().scheduleSeconds();
        Dialogs.askText(
                root,
                Messages.text("window.timeLimitTitle"),
                Messages.text("window.seconds"),
                Integer.toString(seconds.get()),
                typed -> {
                    if (typed.matches("0*[1-9][0-9]{0,4}")) {
                        seconds.set(Integer.parseInt(typed));
                    } else {
                        workspace.fail(new UserException(Message.of("window.badSeconds", typed)));
                    }
                });
    }

    private static MenuItem item(String id, Runnable action) {
        return Widgets.item(id, Messages.text("window." + id), action);
    }
}

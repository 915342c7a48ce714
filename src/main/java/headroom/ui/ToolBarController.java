package headroom.ui;

import static headroom.message.Messages.text;

import headroom.ui.editing.ControlBindings;
import headroom.ui.part.OutageDialog;
import headroom.ui.part.ViewFactory;
import headroom.ui.widget.Dialogs;
import headroom.ui.workspace.Formats;
import headroom.ui.workspace.Run.RunKind;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.StringProperty;
import javafx.event.ActionEvent;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Slider;
import javafx.scene.control.SplitMenuButton;

/** Binds {@code tool-bar.fxml} to its view model. FX thread. */
final class ToolBarController {
    private final ToolBarViewModel model;
    private boolean refreshing;

    @FXML
    private ComboBox<String> scenario;

    @FXML
    private MenuItem newScenario;

    @FXML
    private MenuItem copyScenario;

    @FXML
    private MenuItem renameScenario;

    @FXML
    private MenuItem deleteScenario;

    @FXML
    private MenuItem addOutage;

    @FXML
    private SplitMenuButton run;

    @FXML
    private MenuItem runAll;

    @FXML
    private MenuItem timeLimit;

    @FXML
    private Button stop;

    @FXML
    private Button earlier;

    @FXML
    private Label time;

    @FXML
    private Button later;

    @FXML
    private Slider slider;

    @FXML
    private Button zoomOut;

    @FXML
    private Button undo;

    @FXML
    private Button redo;

    ToolBarController(ToolBarViewModel model) {
        this.model = model;
    }

    Node load(ViewFactory views) {
        Node root = views.load("shell/tool-bar", this);
        ControlBindings.choice(scenario, model.scenarios, Formats::scenario);
        askName(newScenario, () -> "", model::newScenario);
        askName(copyScenario, () -> text("window.copyName", model.scenarioName()), model::copyScenario);
        askName(renameScenario, model::scenarioName, model::renameScenario);
        deleteScenario.setOnAction(event -> model.deleteScenario());
        Stream.of(renameScenario, deleteScenario)
                .forEach(item -> item.disableProperty().bind(model.onBase));
        addOutage.disableProperty().bind(model.steps.isEqualTo(0));
        addOutage.setOnAction(event -> {
            String title = text("window.outageTitle", model.scenarioName());
            OutageDialog.show(views, root, title, text("window.outageAdvice"), model::addOutage);
        });

        run.setOnAction(event -> model.run());
        runAll.setOnAction(event -> model.runAll());
        timeLimit.textProperty().bind(model.timeLimit);
        timeLimit.setOnAction(event -> {
            String seconds = Integer.toString(model.scheduleSeconds.get());
            Dialogs.askText(root, text("window.timeLimitTitle"), text("window.seconds"), seconds, model::setTimeLimit);
        });
        stop.disableProperty().bind(model.running.not());
        stop.setOnAction(event -> model.runs.stop());

        Stream.of(earlier, later, slider)
                .forEach(control -> control.disableProperty().bind(model.steps.isEqualTo(0)));
        earlier.setOnAction(event -> model.cursor.moveBy(-1));
        later.setOnAction(event -> model.cursor.moveBy(1));
        time.textProperty().bind(model.time);
        slider.valueProperty().subscribe((before, step) -> {
            if (!refreshing) {
                model.cursor.moveTo((int) Math.round(step.doubleValue()));
            }
        });
        zoomOut.disableProperty().bind(model.zoomed.not());
        zoomOut.setOnAction(event -> model.cursor.zoom().set(Optional.empty()));

        describe(undo, "window.undo", model.undoLabel);
        describe(redo, "window.redo", model.redoLabel);
        undo.setOnAction(event -> model.study.undo());
        redo.setOnAction(event -> model.study.redo());
        views.whileShown(root, this::refresh, model.sources());
        return root;
    }

    /** The menu item's user data names the kind. */
    @FXML
    void runOneKind(ActionEvent event) {
        model.runs.start(RunKind.valueOf((String) ((MenuItem) event.getSource()).getUserData()));
    }

    private void refresh() {
        model.refresh();
        refreshing = true;
        slider.setMax(Math.max(1, model.steps.get() - 1));
        if (!slider.isValueChanging()) {
            slider.setValue(model.step.get());
        }
        refreshing = false;
    }

    private void askName(MenuItem item, Supplier<String> suggestion, Consumer<String> then) {
        item.setOnAction(event ->
                Dialogs.askText(scenario, item.getText(), text("window.scenarioName"), suggestion.get(), then));
    }

    private static void describe(Button button, String key, StringProperty change) {
        button.disableProperty().bind(change.isEmpty());
        button.accessibleTextProperty().bind(change.map(label -> text(key, label)));
        button.getTooltip().textProperty().bind(button.accessibleTextProperty());
    }
}

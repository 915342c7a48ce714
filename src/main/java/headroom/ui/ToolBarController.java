package headroom.ui;

import static headroom.message.Messages.text;

import headroom.ui.part.PeriodDialog;
import headroom.ui.part.ViewFactory;
import headroom.ui.widget.Dialogs;
import headroom.ui.workspace.Run.RunKind;
import java.util.function.Consumer;
import javafx.beans.property.StringProperty;
import javafx.event.ActionEvent;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Slider;

/** Binds {@code tool-bar.fxml} to its view model. FX thread. */
final class ToolBarController {
    final Node root;
    private final ViewFactory views;
    private final ToolBarViewModel model;
    private boolean refreshing;

    @FXML
    private MenuItem timeLimit;

    @FXML
    private Slider slider;

    @FXML
    private Button undo;

    @FXML
    private Button redo;

    ToolBarController(ViewFactory views, ToolBarViewModel model) {
        this.views = views;
        this.model = model;
        root = views.load("shell/tool-bar", this);
        timeLimit.textProperty().bind(model.timeLimit);
        slider.valueProperty().subscribe((before, step) -> {
            if (!refreshing) {
                model.cursor.moveTo((int) Math.round(step.doubleValue()));
            }
        });
        describe(undo, "window.undo", model.undoLabel);
        describe(redo, "window.redo", model.redoLabel);
        views.whileShown(root, this::refresh, model.study.snapshotProperty(), model.cursor.time, model.scheduleSeconds);
    }

    void newScenario() {
        askName("window.newScenario", "", model::newScenario);
    }

    void copyScenario() {
        askName("window.copyScenario", text("window.copyName", model.scenarioName()), model::copyScenario);
    }

    void renameScenario() {
        askName("window.renameScenario", model.scenarioName(), model::renameScenario);
    }

    void addOutage() {
        String title = text("window.outageTitle", model.scenarioName());
        PeriodDialog.showForOutage(views, root, title, text("window.outageAdvice"), model::addOutage);
    }

    void askTimeLimit() {
        String seconds = Integer.toString(model.scheduleSeconds.get());
        Dialogs.askText(root, text("window.timeLimitTitle"), text("window.seconds"), seconds, model::setTimeLimit);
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

    private void askName(String titleKey, String suggestion, Consumer<String> then) {
        Dialogs.askText(root, text(titleKey), text("window.scenarioName"), suggestion, then);
    }

    private static void describe(Button button, String key, StringProperty change) {
        button.accessibleTextProperty().bind(change.map(label -> text(key, label)));
        button.getTooltip().textProperty().bind(button.accessibleTextProperty());
    }
}

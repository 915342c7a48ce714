package headroom.ui;

import static headroom.message.Messages.text;

import headroom.ui.part.Bind;
import headroom.ui.part.ViewFactory;
import headroom.ui.widget.Dialogs;
import headroom.ui.widget.ProblemList;
import headroom.ui.widget.Widgets;
import headroom.ui.workspace.Run;
import headroom.ui.workspace.RunQueue;
import headroom.ui.workspace.Snapshot;
import java.util.List;
import java.util.function.Function;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import javafx.util.Duration;
import org.controlsfx.control.Notifications;
import org.controlsfx.control.PopOver;
import org.kordamp.ikonli.javafx.FontIcon;

/** Binds {@code status-bar.fxml}, and the run log that pops up from it, to their view model. FX thread. */
final class StatusBarController {
    final VBox root;
    private final ViewFactory views;
    private final StatusBarViewModel model;

    /** A schedule's progress is in time, so nothing but a clock tells of it. */
    private final Timeline clock;

    @FXML
    private ProgressBar progress;

    @FXML
    private MenuButton waiting;

    @FXML
    private Button runLog;

    @FXML
    private ToggleButton problems;

    StatusBarController(ViewFactory views, StatusBarViewModel model) {
        this.views = views;
        this.model = model;
        clock = new Timeline(new KeyFrame(Duration.millis(500), event -> model.refreshRuns()));
        clock.setCycleCount(Animation.INDEFINITE);
        root = views.load("shell/status-bar", this);
        progress.progressProperty().bind(model.progress);
        model.running.subscribe((before, running) -> showRunning(running));
        model.waiting.subscribe(this::showWaiting);

        ProblemList list = new ProblemList(model::open);
        list.setPrefHeight(150);
        root.getChildren().add(0, list);
        model.problems.subscribe(found -> list.getItems().setAll(found));
        Widgets.showWhile(list, problems.selectedProperty().and(Bindings.isNotEmpty(list.getItems())));
        model.problemCount.subscribe(count -> Bind.show(problems, count).setGraphic(new FontIcon(count.tone().icon)));

        RunQueue runs = model.runs;
        ObservableValue<Snapshot> snapshot = model.study.snapshotProperty();
        views.whileShown(root, model::refreshStudy, snapshot);
        views.whileShown(root, model::refreshRuns, runs.queueProperty(), runs.progress(), runs.lastRun(), snapshot);
    }

    void close() {
        clock.stop();
    }

    /** Somebody who has turned to another program meanwhile is told on the desktop that the last run has ended. */
    private void showRunning(boolean running) {
        if (running) {
            clock.play();
            return;
        }
        clock.stop();
        if (Window.getWindows().stream().noneMatch(Window::isFocused) && !model.runs.isClosed()) {
            String summary = model.runs.lastRun().get();
            String words = summary.isEmpty() ? text("window.runFailed") : summary;
            Notifications notice = Notifications.create().title(text("window.product"));
            notice.text(words).hideAfter(Duration.seconds(20)).show();
        }
    }

    private void showWaiting(List<Run> runs) {
        waiting.setText(text("window.waiting", runs.size()));
        Function<Run, MenuItem> item =
                run -> Widgets.item("unqueue", text("window.unqueue", run.text()), () -> model.runs.remove(run));
        waiting.getItems().setAll(runs.stream().map(item).toList());
    }

    void showRunLog() {
        model.readRunLog(
                log -> Dialogs.popOver(runLog, views.load("shell/run-log", log), PopOver.ArrowLocation.BOTTOM_RIGHT));
    }
}

package headroom.ui;

import headroom.message.Messages;
import headroom.study.warning.MissingInputs;
import headroom.table.Problem;
import headroom.ui.widget.Fxml;
import headroom.ui.widget.ProblemList;
import headroom.ui.widget.Tone;
import headroom.ui.widget.Widgets;
import headroom.ui.workspace.Run;
import headroom.ui.workspace.RunQueue;
import headroom.ui.workspace.Snapshot;
import headroom.ui.workspace.Target;
import headroom.ui.workspace.Workspace;
import java.util.List;
import java.util.stream.Stream;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.kordamp.ikonli.javafx.FontIcon;

/** The present run's progress, the runs that wait, and the study's problems. FX thread. */
final class StatusBar {
    private final Workspace workspace;
    private final VBox root;
    private final ProblemList problemList;
    private final Timeline clock = new Timeline(new KeyFrame(Duration.millis(500), event -> showProgress()));

    @FXML
    private ProgressBar progress;

    @FXML
    private Label activity;

    @FXML
    private MenuButton waiting;

    @FXML
    private HBox runLog;

    @FXML
    private Label zone;

    @FXML
    private ToggleButton problems;

    StatusBar(Workspace workspace) {
        this.workspace = workspace;
        root = Fxml.load("status", this, VBox.class);
        problemList = new ProblemList(problem -> workspace.navigate(new Target.StudyCell(problem.place())));
        runLog.getChildren().add(new RunLogButton(workspace).root());
        problemList.setPrefHeight(150);
        root.getChildren().add(0, problemList);
        clock.setCycleCount(Animation.INDEFINITE);
        RunQueue runs = workspace.runs();
        workspace.whileShown(root, this::showProblems, workspace.snapshotProperty(), problems.selectedProperty());
        workspace.whileShown(root, this::showQueue, runs.queueProperty());
        workspace.whileShown(
                root,
                this::showProgress,
                runs.queueProperty(),
                runs.progress(),
                runs.lastRun(),
                workspace.snapshotProperty());
    }

    Node root() {
        return root;
    }

    void close() {
        clock.stop();
    }

    private void showQueue() {
        List<Run> queue = workspace.runs().queue();
        Widgets.show(waiting, queue.size() > 1);
        waiting.setText(Messages.text("window.waiting", queue.size() - 1));
        waiting.getItems()
                .setAll(queue.stream()
                        .skip(1)
                        .map(run -> Widgets.item(
                                "unqueue",
                                Messages.text("window.unqueue", run.text()),
                                () -> workspace.runs().remove(run)))
                        .toList());
        if (queue.isEmpty()) {
            clock.stop();
        } else {
            clock.play();
        }
    }

    private void showProgress() {
        List<Run> queue = workspace.runs().queue();
        RunQueue.RunProgress now = workspace.runs().progress().get();
        Widgets.show(progress, !queue.isEmpty());
        progress.setProgress(now.share());
        if (queue.isEmpty()) {
            String last = workspace.runs().lastRun().get();
            activity.setText(last.isEmpty() ? Messages.text(savingKey()) : last);
        } else if (now.limitSeconds() > 0) {
            activity.setText(Messages.text(
                    "window.progressSeconds", queue.get(0).text(), Math.floor(now.seconds()), now.limitSeconds()));
        } else {
            activity.setText(Messages.text("window.progressSteps", queue.get(0).text(), now.stepsDone(), now.steps()));
        }
    }

    private String savingKey() {
        if (!workspace.isChangeable()) {
            return "safety.notSaving";
        }
        return workspace.snapshot().provenance().unstored() ? "safety.resultsUnsaved" : "window.saved";
    }

    private void showProblems() {
        Snapshot snapshot = workspace.snapshot();
        List<Problem> found = Stream.concat(
                        snapshot.problems().stream(),
                        snapshot.study().stream().flatMap(study -> MissingInputs.of(study).stream()))
                .toList();
        long errors = found.stream().filter(Problem::isError).count();
        Tone tone = errors > 0 ? Tone.DANGER : found.isEmpty() ? Tone.QUIET : Tone.WARNING;
        tone.applyTo(problems);
        ((FontIcon) problems.getGraphic()).setIconCode(tone.icon());
        problems.setText(
                found.isEmpty()
                        ? Messages.text("window.noProblems")
                        : Messages.text("window.problems", errors, found.size() - errors));
        if (!problemList.getItems().equals(found)) {
            problemList.getItems().setAll(found);
        }
        Widgets.show(problemList, problems.isSelected() && !found.isEmpty());
        zone.setText(
                snapshot.study().isEmpty()
                        ? ""
                        : Messages.text("window.zone", snapshot.formats().zone().getId()));
    }
}

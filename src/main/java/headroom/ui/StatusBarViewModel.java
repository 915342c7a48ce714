package headroom.ui;

import static headroom.message.Messages.text;

import headroom.study.warning.MissingInputs;
import headroom.table.Problem;
import headroom.ui.figure.RunSheets;
import headroom.ui.figure.Sheet;
import headroom.ui.figure.StatusMessage;
import headroom.ui.widget.Tone;
import headroom.ui.workspace.Navigator;
import headroom.ui.workspace.OpenStudy;
import headroom.ui.workspace.Run;
import headroom.ui.workspace.RunQueue;
import headroom.ui.workspace.Snapshot;
import headroom.ui.workspace.Target;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** The present run's progress, the runs that wait, the run log, and the study's problems. FX thread. */
final class StatusBarViewModel {
    record RunLogSheets(StatusMessage unstored, Sheet inUse, Sheet earlier) {}

    final BooleanProperty running = new SimpleBooleanProperty();
    final DoubleProperty progress = new SimpleDoubleProperty();
    final StringProperty activity = new SimpleStringProperty("");
    final ObjectProperty<List<Run>> waiting = new SimpleObjectProperty<>(List.of());
    final StringProperty lastStoredRun = new SimpleStringProperty("");
    final StringProperty zone = new SimpleStringProperty("");
    final ObjectProperty<List<Problem>> problems = new SimpleObjectProperty<>(List.of());
    final ObjectProperty<StatusMessage> problemCount = new SimpleObjectProperty<>(StatusMessage.NONE);

    final OpenStudy study;
    final RunQueue runs;
    private final Navigator navigator;

    StatusBarViewModel(OpenStudy study, RunQueue runs, Navigator navigator) {
        this.study = study;
        this.runs = runs;
        this.navigator = navigator;
    }

    void refreshRuns() {
        List<Run> queue = runs.queue();
        RunQueue.RunProgress now = runs.progress().get();
        progress.set(now.share());
        waiting.set(queue.stream().skip(1).toList());
        if (queue.isEmpty()) {
            String summary = runs.lastRun().get();
            activity.set(summary.isEmpty() ? text(savingKey()) : summary);
        } else if (now.limitSeconds() > 0) {
            activity.set(
                    text("window.progressSeconds", queue.get(0).text(), Math.floor(now.seconds()), now.limitSeconds()));
        } else {
            activity.set(text("window.progressSteps", queue.get(0).text(), now.stepsDone(), now.steps()));
        }
        running.set(!queue.isEmpty());
    }

    void refreshStudy() {
        Snapshot snapshot = study.snapshot();
        List<Problem> found = new ArrayList<>(snapshot.problems());
        snapshot.study().map(MissingInputs::of).ifPresent(found::addAll);
        long errors = found.stream().filter(Problem::isError).count();
        problems.set(found);
        Tone tone = errors > 0 ? Tone.DANGER : found.isEmpty() ? Tone.QUIET : Tone.WARNING;
        String key = found.isEmpty() ? "window.noProblems" : "window.problems";
        problemCount.set(new StatusMessage(tone, text(key, errors, found.size() - errors)));
        String zoneId = snapshot.formats().zone().getId();
        zone.set(snapshot.study().isEmpty() ? "" : text("window.zone", zoneId));
        lastStoredRun.set(snapshot.provenance().runs().stream()
                .findFirst()
                .map(run -> text("runs.last", run.user(), RunSheets.when(run, snapshot.formats())))
                .orElse(text("runs.title")));
    }

    void open(Problem problem) {
        navigator.navigate(new Target.StudyCell(problem.place()));
    }

    void readRunLog(Consumer<RunLogSheets> then) {
        Snapshot snapshot = study.snapshot();
        study.query(
                (file, present) -> RunSheets.earlier(snapshot, file.runs(snapshot.scenario())),
                earlier -> then.accept(
                        new RunLogSheets(RunSheets.unstored(snapshot), RunSheets.inUse(snapshot), earlier)));
    }

    private String savingKey() {
        if (!study.isChangeable()) {
            return "safety.notSaving";
        }
        return study.snapshot().provenance().unstored() ? "safety.resultsUnsaved" : "window.saved";
    }
}

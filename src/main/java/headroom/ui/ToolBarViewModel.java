package headroom.ui;

import static headroom.message.Messages.text;

import headroom.message.Message;
import headroom.message.UserException;
import headroom.study.Period;
import headroom.table.edit.Scenario;
import headroom.ui.editing.SingleChoice;
import headroom.ui.part.PeriodEdits;
import headroom.ui.workspace.Formats;
import headroom.ui.workspace.OpenStudy;
import headroom.ui.workspace.Preferences;
import headroom.ui.workspace.Run.RunKind;
import headroom.ui.workspace.RunQueue;
import headroom.ui.workspace.Snapshot;
import headroom.ui.workspace.TimeCursor;
import headroom.ui.workspace.UserNotices;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** The scenario, running and stopping, the time cursor, undo and redo. FX thread. */
final class ToolBarViewModel {
    final SingleChoice<String> scenarios;
    final BooleanProperty onBase = new SimpleBooleanProperty();
    final StringProperty timeLimit = new SimpleStringProperty("");
    final StringProperty time = new SimpleStringProperty("");
    final IntegerProperty steps = new SimpleIntegerProperty();
    final IntegerProperty step = new SimpleIntegerProperty();
    final ObservableValue<Boolean> noSteps = steps.isEqualTo(0);

    /** What Undo would undo; empty for nothing. */
    final StringProperty undoLabel = new SimpleStringProperty("");

    final StringProperty redoLabel = new SimpleStringProperty("");

    final OpenStudy study;
    final TimeCursor cursor;
    final RunQueue runs;
    final IntegerProperty scheduleSeconds;
    private final UserNotices notices;

    ToolBarViewModel(OpenStudy study, TimeCursor cursor, RunQueue runs, UserNotices notices, Preferences preferences) {
        this.study = study;
        this.cursor = cursor;
        this.runs = runs;
        this.notices = notices;
        scenarios = new SingleChoice<String>(study::switchTo).named(Formats::scenario);
        scheduleSeconds = preferences.scheduleSeconds;
    }

    void refresh() {
        Snapshot snapshot = study.snapshot();
        scenarios.items.set(snapshot.scenarios());
        scenarios.set(snapshot.scenario());
        onBase.set(snapshot.scenario().equals(Scenario.BASE));
        timeLimit.set(text("window.timeLimit", scheduleSeconds.get()));
        steps.set(snapshot.steps().size());
        step.set(cursor.step());
        time.set(
                steps.get() == 0 ? "" : snapshot.formats().step(snapshot.steps().get(step.get())));
        undoLabel.set(snapshot.file().undoLabel().map(Message::text).orElse(""));
        redoLabel.set(snapshot.file().redoLabel().map(Message::text).orElse(""));
    }

    String scenarioName() {
        return Formats.scenario(study.snapshot().scenario());
    }

    void newScenario(String name) {
        study.switchTo(name, (file, present) -> file.createScenario(name, present));
    }

    void copyScenario(String name) {
        study.switchTo(name, (file, present) -> file.copyScenario(present, name));
    }

    void renameScenario(String name) {
        study.switchTo(name, (file, present) -> file.renameScenario(present, name));
    }

    void deleteScenario() {
        study.commitEditors();
        String name = study.snapshot().scenario();
        study.change(
                (file, present) -> file.deleteScenario(name), () -> notices.tell(text("window.scenarioDeleted", name)));
    }

    void addOutage(String equipment, Period period) {
        PeriodEdits.apply(
                study, Message.of("window.outageLabel", equipment), edits -> edits.takeOut(equipment, period));
    }

    void earlier() {
        cursor.moveBy(-1);
    }

    void later() {
        cursor.moveBy(1);
    }

    void zoomOut() {
        cursor.zoom.set(Optional.empty());
    }

    void run() {
        runs.start(RunKind.RESERVES, RunKind.SCHEDULE);
    }

    void runAll() {
        runs.start(study.snapshot().scenarios(), RunKind.RESERVES, RunKind.SCHEDULE);
    }

    void setTimeLimit(String seconds) {
        if (seconds.matches("0*[1-9][0-9]{0,4}")) {
            scheduleSeconds.set(Integer.parseInt(seconds));
        } else {
            notices.fail(new UserException(Message.of("window.badSeconds", seconds)));
        }
    }
}

package headroom.ui.outages;

import headroom.message.Messages;
import headroom.outage.OutageAssessment;
import headroom.study.Period;
import headroom.study.Study;
import headroom.table.Tables;
import headroom.ui.chart.Figure;
import headroom.ui.chart.LaneFigure;
import headroom.ui.editing.SingleChoice;
import headroom.ui.figure.OutageFigures;
import headroom.ui.figure.StatusMessage;
import headroom.ui.workspace.BackgroundSolve;
import headroom.ui.workspace.LatestTask;
import headroom.ui.workspace.ReserveResults;
import headroom.ui.workspace.Run.RunKind;
import headroom.ui.workspace.Snapshot;
import headroom.ui.workspace.TimeCursor;
import headroom.ui.workspace.UserNotices;
import headroom.ui.workspace.UserNotices.Notice;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;

/** The outages as a Gantt chart, and the margins that follow from them. FX thread. */
final class GanttViewModel {
    /** @param lane the chosen outage's */
    record OutageCharts(LaneFigure gantt, String lane, Figure margins) {}

    final OutagePlanner planner;
    final TimeCursor cursor;
    final StringProperty search = new SimpleStringProperty("");

    /** The empty id stands for the lowest of the reserves to restore. */
    final SingleChoice<String> reserve =
            new SingleChoice<String>().named(id -> id.isEmpty() ? Messages.text("outages.lowestRestored") : id);

    final BooleanProperty canSolve = new SimpleBooleanProperty();
    final ObjectProperty<StatusMessage> status = new SimpleObjectProperty<>(StatusMessage.NONE);
    final ObjectProperty<OutageCharts> charts = new SimpleObjectProperty<>();
    private final UserNotices notices;
    private final LatestTask task;
    private @Nullable Tables solvedFor;

    GanttViewModel(OutagePlanner planner, TimeCursor cursor, UserNotices notices, LatestTask task) {
        this.planner = planner;
        this.cursor = cursor;
        this.notices = notices;
        this.task = task;
    }

    void solve() {
        planner.runs.start(RunKind.RESERVES);
    }

    void choose(String lane) {
        planner.chosenKey.set(Long.valueOf(lane));
    }

    void move(String lane, Period period) {
        planner.outages().stream()
                .filter(outage -> OutageFigures.laneId(outage).equals(lane))
                .forEach(outage -> planner.move(outage, period));
    }

    void refresh(Snapshot snapshot) {
        Study study = snapshot.sound();
        ReserveResults results = snapshot.results().reserves();
        reserve.offer(
                Stream.concat(Stream.of(""), study.reserves().keySet().stream()).toList());
        int current = results.solved().size() - results.outdated().size();
        canSolve.set(current < study.steps().size() && planner.runs.queue().isEmpty());
        // Outdated margins are solved again once for each state of the study, so that Stop stops it.
        if (!results.outdated().isEmpty() && !snapshot.tables().equals(solvedFor)) {
            solvedFor = snapshot.tables();
            // A run dismisses the notice, but the user did not ask for this one.
            Optional<Notice> told = notices.current.get();
            planner.runs.start(List.of(snapshot.scenario()), RunKind.RESERVES);
            notices.current.set(notices.current.get().or(() -> told));
        }
        status.set(planner.assess());
        Optional<OutageAssessment> assessed =
                planner.assessment.state().answer().map(BackgroundSolve.Answer::value);
        OutageFigures figures = new OutageFigures(study, cursor.zoom.get().orElse(Period.span(study.steps())));
        String typed = search.get();
        String id = reserve.get();
        String lane = Long.toString(planner.chosenKey.get());
        task.compute(
                () -> new OutageCharts(figures.gantt(typed), lane, figures.margins(results, id, assessed)),
                charts::set);
    }
}

package headroom.ui.outages;

import headroom.message.Messages;
import headroom.outage.OutageAssessment;
import headroom.study.Outage;
import headroom.study.Outage.OutageStatus;
import headroom.ui.chart.TimeFigure;
import headroom.ui.figure.AssessmentFigures;
import headroom.ui.figure.StatusMessage;
import headroom.ui.report.Reports;
import headroom.ui.workspace.BackgroundSolve;
import headroom.ui.workspace.FileExports;
import headroom.ui.workspace.Snapshot;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** The chosen outage's assessment, and the decision on it. FX thread. */
final class AssessmentViewModel {
    final OutagePlanner planner;
    final ObjectProperty<StatusMessage> status = new SimpleObjectProperty<>(StatusMessage.NONE);
    final ObjectProperty<Optional<BackgroundSolve.Answer<OutageAssessment>>> answer =
            new SimpleObjectProperty<>(Optional.empty());
    final ObservableValue<Optional<AssessmentFigures>> figures =
            answer.map(latest -> latest.map(found -> new AssessmentFigures(found.from(), found.value())));
    final ObservableValue<Optional<TimeFigure>> margins = figures.map(latest -> latest.map(found -> found.margins("")));
    final BooleanProperty canApprove = new SimpleBooleanProperty();
    final BooleanProperty canReject = new SimpleBooleanProperty();
    final BooleanProperty canAssessAfresh = new SimpleBooleanProperty();
    private final FileExports exports;

    AssessmentViewModel(OutagePlanner planner, FileExports exports) {
        this.planner = planner;
        this.exports = exports;
    }

    void refresh() {
        status.set(planner.assess());
        Optional<OutageStatus> now = planner.chosen().map(Outage::status);
        canApprove.set(now.isPresent() && now.get() != OutageStatus.APPROVED);
        canReject.set(now.isPresent() && now.get() != OutageStatus.REJECTED);
        canAssessAfresh.set(now.isPresent() && planner.assessment.state().done().isEmpty());
        answer.set(planner.assessment.state().answer());
    }

    void decide(OutageStatus decision) {
        planner.chosen().ifPresent(outage -> planner.decide(outage, decision));
    }

    void saveReport() {
        Snapshot snapshot = planner.study.snapshot();
        answer.get().map(BackgroundSolve.Answer::value).ifPresent(found -> {
            String name = Messages.text("outages.reportTitle", found.outage().label());
            exports.save(name, "html", () -> Reports.assessment(snapshot, found));
        });
    }
}

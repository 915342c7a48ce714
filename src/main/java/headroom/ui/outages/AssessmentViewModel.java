package headroom.ui.outages;

import static headroom.message.Messages.text;

import headroom.outage.OutageAssessment;
import headroom.risk.RiskCase;
import headroom.risk.RiskGoal;
import headroom.risk.RiskQuestion;
import headroom.risk.RiskResult;
import headroom.run.solve.Solver;
import headroom.study.Outage;
import headroom.study.OutageRequest.RequestStatus;
import headroom.study.Period;
import headroom.study.Planning;
import headroom.ui.chart.TimeFigure;
import headroom.ui.editing.DistinctProperty;
import headroom.ui.figure.AssessmentFigures;
import headroom.ui.figure.OutageFigures;
import headroom.ui.figure.QueueEntry;
import headroom.ui.figure.QueueEntry.RowKey;
import headroom.ui.figure.RiskFigures;
import headroom.ui.figure.StatusMessage;
import headroom.ui.report.Reports;
import headroom.ui.widget.Tone;
import headroom.ui.workspace.BackgroundSolve;
import headroom.ui.workspace.FileExports;
import headroom.ui.workspace.Snapshot;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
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
            new DistinctProperty<>(Optional.empty());
    final ObservableValue<Optional<AssessmentFigures>> figures =
            answer.map(latest -> latest.map(found -> new AssessmentFigures(found.from(), found.value())));
    final ObservableValue<Optional<TimeFigure>> margins = figures.map(latest -> latest.map(found -> found.margins("")));
    final BooleanProperty canApprove = new SimpleBooleanProperty();
    final BooleanProperty canReject = new SimpleBooleanProperty();
    final ObjectProperty<StatusMessage> riskStatus = new SimpleObjectProperty<>(StatusMessage.NONE);
    final BooleanProperty canSample = new SimpleBooleanProperty();
    final BooleanProperty sampling = new SimpleBooleanProperty();
    final BooleanProperty busy = new SimpleBooleanProperty();
    final BooleanProperty canAssessAfresh = new SimpleBooleanProperty();
    private final FileExports exports;

    AssessmentViewModel(OutagePlanner planner, FileExports exports) {
        this.planner = planner;
        this.exports = exports;
    }

    void refresh() {
        status.set(planner.assess());
        Optional<QueueEntry> now = planner.chosenEntry();
        canApprove.set(now.filter(entry -> DecisionViewModel.isAllowed(entry, RequestStatus.APPROVED))
                .isPresent());
        canReject.set(now.filter(entry -> DecisionViewModel.isAllowed(entry, RequestStatus.REJECTED))
                .isPresent());
        busy.set(planner.assessment.state().done().isPresent());
        canAssessAfresh.set(now.isPresent() && !busy.get());
        answer.set(planner.assessment.state().answer());
        showRisk();
    }

    /** The chance of a deficit with and without the outage, over its own days. A stop keeps the finished samples. */
    void sampleRisk() {
        Snapshot snapshot = planner.study.snapshot();
        Solver solver = planner.runs.solver;
        planner.chosenEntry().flatMap(QueueEntry::span).ifPresent(span -> {
            Optional<Outage> outage = planner.chosen();
            planner.risk.start(snapshot.sound(), onSample -> {
                RiskQuestion question =
                        RiskQuestion.of(span, snapshot.formats().zone(), 1, outage, Planning.Reliability.PERFECT);
                return solver.risk(
                        new RiskCase(snapshot.tables(), question), RiskGoal.of(RiskGoal.DEFAULT_SAMPLES), onSample);
            });
        });
    }

    void saveReport() {
        report((title, page) -> exports.save(title, "html", page));
    }

    void openReport() {
        report((title, page) -> exports.open(title, false, page));
    }

    void printReport() {
        report((title, page) -> exports.open(title, true, page));
    }

    private void report(BiConsumer<String, Supplier<byte[]>> send) {
        Snapshot snapshot = planner.study.snapshot();
        Optional<RiskFigures> sampled = risk(snapshot);
        answer.get()
                .filter(found -> !found.isOutdated(snapshot))
                .map(BackgroundSolve.Answer::value)
                .ifPresent(found -> send.accept(
                        text("outages.reportTitle", found.work().label()),
                        () -> Reports.assessment(snapshot, found, sampled)));
    }

    /** Only samples of the study as it is, with and without the chosen outage, over all of its days. */
    private Optional<RiskFigures> risk(Snapshot snapshot) {
        Optional<Period> span = planner.chosenEntry().flatMap(QueueEntry::span);
        return planner.risk
                .state()
                .answer()
                .filter(found -> !found.isOutdated(snapshot))
                .map(BackgroundSolve.Answer::value)
                .filter(found -> found.riskCase()
                        .outage()
                        .filter(outage -> RowKey.of(outage.place()).equals(planner.chosenKey.get()))
                        .isPresent())
                .filter(found -> span.filter(own ->
                                own.within(Period.span(found.riskCase().days())).equals(own))
                        .isPresent())
                .map(found -> new RiskFigures(found, snapshot.formats(), false));
    }

    private void showRisk() {
        BackgroundSolve.SolveState<RiskResult> state = planner.risk.state();
        Optional<RiskFigures> found = risk(planner.study.snapshot());
        sampling.set(state.done().isPresent());
        canSample.set(!sampling.get() && found.isEmpty());
        if (sampling.get()) {
            riskStatus.set(new StatusMessage(
                    Tone.INFO, text("queue.samplingRisk", state.done().getAsInt())));
        } else {
            riskStatus.set(found.map(each -> OutageFigures.riskVerdict(each.result(), each.formats()))
                    .orElse(new StatusMessage(Tone.INFO, (text("queue.noRisk") + " " + state.failure()).strip())));
        }
    }
}

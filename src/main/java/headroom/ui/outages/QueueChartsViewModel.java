package headroom.ui.outages;

import static headroom.message.Messages.text;

import headroom.result.StepMargin;
import headroom.result.StepReserves;
import headroom.risk.RiskCase;
import headroom.risk.RiskGoal;
import headroom.risk.RiskQuestion;
import headroom.risk.RiskResult;
import headroom.run.solve.Solver;
import headroom.study.Planning;
import headroom.study.Study;
import headroom.table.Tables;
import headroom.ui.chart.Figure;
import headroom.ui.chart.TimeFigure;
import headroom.ui.editing.SingleChoice;
import headroom.ui.figure.OutageFigures;
import headroom.ui.figure.QueueEntry;
import headroom.ui.figure.QueueFigures;
import headroom.ui.figure.StatusMessage;
import headroom.ui.figure.StatusMessages;
import headroom.ui.workspace.BackgroundSolve;
import headroom.ui.workspace.LatestTask;
import headroom.ui.workspace.ReserveResults;
import headroom.ui.workspace.Run.RunKind;
import headroom.ui.workspace.Snapshot;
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

/** What lies under the queue: the season's margin and risk, and the margins of the chosen bar. FX thread. */
final class QueueChartsViewModel {
    final BarMargins bar;
    final BackgroundSolve<RiskResult> sampling;

    /** The empty id stands for the lowest of the reserves to restore. */
    final SingleChoice<String> reserve =
            new SingleChoice<String>().named(id -> id.isEmpty() ? text("queue.restored") : id);

    final BooleanProperty canSolve = new SimpleBooleanProperty();
    final ObjectProperty<StatusMessage> status = new SimpleObjectProperty<>(StatusMessage.NONE);
    final StringProperty about = new SimpleStringProperty("");
    final ObjectProperty<Figure> margins = new SimpleObjectProperty<>();
    final ObjectProperty<Optional<TimeFigure>> risk = new SimpleObjectProperty<>(Optional.empty());

    /** What the button that samples the risk, or stops that, says. */
    final StringProperty riskAction = new SimpleStringProperty("");

    private final QueueViewModel queue;
    private final OutagePlanner planner;
    private final UserNotices notices;
    private final LatestTask task;
    private @Nullable Tables solvedFor;
    private List<Object> riskShownFor = List.of();

    QueueChartsViewModel(QueueViewModel queue, UserNotices notices, LatestTask task) {
        this.queue = queue;
        this.notices = notices;
        this.task = task;
        planner = queue.planner;
        bar = planner.bar;
        sampling = planner.seasonRisk;
    }

    void solve() {
        planner.runs.start(RunKind.RESERVES);
    }

    /** Over the period shown, with the outages that count. A stop keeps the finished samples. */
    void sampleOrStop() {
        if (sampling.state().done().isPresent()) {
            sampling.stop();
            return;
        }
        Snapshot snapshot = planner.study.snapshot();
        Solver solver = planner.runs.solver;
        notices.attempt(() -> {
            RiskQuestion question = RiskQuestion.of(
                    queue.span(), snapshot.formats().zone(), 1, Optional.empty(), Planning.Reliability.PERFECT);
            RiskGoal goal = RiskGoal.of(RiskGoal.DEFAULT_SAMPLES);
            sampling.start(
                    snapshot.sound(),
                    onSample -> solver.risk(new RiskCase(snapshot.tables(), question), goal, onSample));
        });
    }

    void refresh(Snapshot snapshot) {
        Study study = snapshot.sound();
        Optional<QueueEntry> entry = queue.held.get().or(planner::chosenEntry);
        bar.ask(snapshot, entry);
        status.set(bar.verdict(snapshot.formats()));
        about.set(
                entry.map(each -> QueueFigures.about(each, snapshot.formats())).orElse(""));
        ReserveResults results = snapshot.results().reserves();
        reserve.offer(
                Stream.concat(Stream.of(""), study.reserves().keySet().stream()).toList());
        int current = results.solved().size() - results.outdated().size();
        canSolve.set(current < study.steps().size() && planner.runs.queue().isEmpty());
        // Outdated margins are solved again after the bar's, and once for each state of the study, so that Stop stops
        // it.
        if (!results.outdated().isEmpty()
                && !bar.isSolving()
                && !snapshot.tables().equals(solvedFor)) {
            solvedFor = snapshot.tables();
            // A run dismisses the notice, but the user did not ask for this one.
            Optional<Notice> told = notices.current.get();
            planner.runs.start(List.of(snapshot.scenario()), RunKind.RESERVES);
            notices.current.set(notices.current.get().or(() -> told));
        }
        String id = reserve.get();
        List<StepReserves> withBar = bar.solved();
        String label = entry.map(QueueEntry::label).orElse("");
        List<StepMargin> placement = planner.season.margins(snapshot);
        task.compute(() -> new OutageFigures(study).margins(results, id, label, withBar, placement), margins::set);
    }

    void refreshRisk(Snapshot snapshot) {
        BackgroundSolve.SolveState<RiskResult> state = sampling.state();
        riskAction.set(
                state.done().isPresent() ? text("queue.stopRisk", state.done().getAsInt()) : text("queue.sampleRisk"));
        List<Object> now = List.of(snapshot.sound(), state.answer().map(System::identityHashCode), state.failure());
        if (!now.equals(riskShownFor)) {
            riskShownFor = now;
            risk.set(state.answer().map(answer -> OutageFigures.risk(answer.value(), answer.isOutdated(snapshot))));
            // A study with no forced outage rates, say, shows a chance of 0 that means little.
            state.answer()
                    .filter(answer -> !answer.isOutdated(snapshot)
                            && !answer.value().caveats().isEmpty())
                    .ifPresent(answer ->
                            notices.tell(StatusMessages.sentences(answer.value().caveats())));
            if (!state.failure().isEmpty()) {
                notices.current.set(Optional.of(new Notice(state.failure(), true)));
                sampling.clear();
            }
        }
    }
}

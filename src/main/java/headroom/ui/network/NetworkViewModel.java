package headroom.ui.network;

import static headroom.message.Messages.text;

import headroom.result.Schedule;
import headroom.result.TimedFinding;
import headroom.ui.editing.SingleChoice;
import headroom.ui.workspace.FileExports;
import headroom.ui.workspace.Snapshot;
import headroom.ui.workspace.TimeCursor;
import headroom.ui.workspace.Workers;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** The choices that the parts of the Network view share, and those parts. FX thread. */
final class NetworkViewModel {
    final NetworkRuns runs;
    final DiagramViewModel diagram;
    final FindingsViewModel findings;
    final LimitOfferViewModel limit;
    final SecurePlanViewModel securing;
    final SingleChoice<DispatchChoice> dispatch;
    final SingleChoice<Boolean> emergency;

    /** Null until the study has been looked at, so that neither the view nor its empty state shows too soon. */
    final ObjectProperty<Boolean> hasNetwork = new SimpleObjectProperty<>();

    final ObservableValue<Boolean> lacksNetwork = hasNetwork.map(has -> !has);
    final StringProperty caveat = new SimpleStringProperty("");

    NetworkViewModel(NetworkRuns runs, TimeCursor cursor, FileExports exports, Workers workers) {
        this.runs = runs;
        diagram = new DiagramViewModel(cursor, workers);
        findings = new FindingsViewModel(runs, cursor, exports, workers, this::show);
        limit = new LimitOfferViewModel(runs, diagram.shown, workers);
        securing = new SecurePlanViewModel(runs);
        dispatch = new SingleChoice<>(runs.wanted::set).named(DispatchChoice::name);
        emergency = new SingleChoice<Boolean>(runs.emergency::set)
                .named(chosen -> text(chosen ? "flows.emergencyRatings" : "flows.normalRatings"));
        emergency.items.set(List.of(false, true));
    }

    /** What {@link #refresh} must follow, besides the study and the time cursor. */
    Stream<ObservableValue<?>> sources() {
        return Stream.of(
                runs.wanted,
                runs.emergency,
                runs.analysis.stateProperty(),
                runs.securing.stateProperty(),
                runs.queue.queueProperty(),
                diagram.contingency.value,
                findings.allSteps.value);
    }

    void refresh(Snapshot snapshot) {
        hasNetwork.set(!snapshot.sound().network().stored().isEmpty());
        if (!hasNetwork.get()) {
            return;
        }
        FlowInputs inputs = runs.inputs(snapshot);
        dispatch.items.set(DispatchChoice.offered(snapshot));
        dispatch.set(inputs.dispatch());
        emergency.set(inputs.emergency());
        boolean broken = !inputs.plan().isEmpty()
                && snapshot.results()
                        .schedule()
                        .filter(found -> found.status() == Schedule.ScheduleStatus.VIOLATED)
                        .isPresent();
        caveat.set(text(
                broken
                        ? "flows.caveat.broken"
                        : "flows.caveat." + inputs.dispatch().basis()));
        diagram.refresh(inputs);
        findings.refresh(inputs);
        securing.refresh(snapshot);
    }

    private void show(TimedFinding found) {
        diagram.show(found);
        // Another hour of the same long step moves no cursor.
        runs.study.snapshot().study().ifPresent(sound -> diagram.refresh(runs.inputs(runs.study.snapshot())));
    }
}

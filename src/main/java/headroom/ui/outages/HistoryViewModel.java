package headroom.ui.outages;

import static headroom.message.Messages.text;

import headroom.message.Message;
import headroom.run.session.DecisionEntry;
import headroom.run.session.DecisionLog;
import headroom.table.Tables;
import headroom.ui.figure.DecisionSheets;
import headroom.ui.figure.QueueEntry;
import headroom.ui.figure.Sheet;
import headroom.ui.figure.StatusMessage;
import headroom.ui.figure.StatusMessages;
import headroom.ui.widget.Tone;
import headroom.ui.workspace.LatestTask;
import headroom.ui.workspace.Snapshot;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;

/** The record of decisions: that of the chosen outage, or all of it. FX thread. */
final class HistoryViewModel {
    final BooleanProperty everyOutage = new SimpleBooleanProperty();
    final ObjectProperty<Sheet> sheet = new SimpleObjectProperty<>(Sheet.EMPTY);
    final ObjectProperty<StatusMessage> irregular = new SimpleObjectProperty<>(StatusMessage.NONE);

    private final OutagePlanner planner;
    private final LatestTask task;

    private record ShownHistory(Sheet sheet, List<Message> irregularities) {}

    HistoryViewModel(OutagePlanner planner, LatestTask task) {
        this.planner = planner;
        this.task = task;
    }

    void refresh(Snapshot snapshot) {
        Optional<QueueEntry> chosen = planner.chosenEntry().filter(any -> !everyOutage.get());
        String title =
                chosen.map(entry -> text("queue.historyOf", entry.label())).orElse(text("queue.wholeHistory"));
        task.compute(
                () -> {
                    Tables tables = snapshot.tables();
                    List<DecisionEntry> entries = chosen.map(entry ->
                                    DecisionLog.entries(tables, entry.work().place()))
                            .orElseGet(() -> DecisionLog.entries(tables));
                    return new ShownHistory(
                            DecisionSheets.of(title, entries, snapshot.formats()),
                            DecisionLog.irregularities(snapshot.file().layers()));
                },
                found -> {
                    sheet.set(found.sheet);
                    irregular.set(new StatusMessage(
                            Tone.WARNING,
                            StatusMessages.sentences(
                                    found.irregularities.stream().limit(4).toList())));
                });
    }
}

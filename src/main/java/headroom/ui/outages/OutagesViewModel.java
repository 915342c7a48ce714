package headroom.ui.outages;

import headroom.ui.editing.SingleChoice;
import headroom.ui.figure.QueueEntry;
import headroom.ui.workspace.UserNotices;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** The bar above the tabs: it chooses an outage, and edits its period. FX thread. */
final class OutagesViewModel {
    final OutagePlanner planner;
    final SingleChoice<QueueEntry> outage;
    final StringProperty status = new SimpleStringProperty("");
    final TypedPeriod period;

    /** The end of daily and recurring work follows from its start. */
    final BooleanProperty endFollows = new SimpleBooleanProperty();

    private final UserNotices notices;

    /** The outage whose period the fields hold. It lags behind a new choice until the next refresh. */
    private Optional<QueueEntry> shown = Optional.empty();

    private boolean startTyped;
    private boolean endTyped;

    OutagesViewModel(OutagePlanner planner, UserNotices notices) {
        this.planner = planner;
        this.notices = notices;
        outage = new SingleChoice<>(planner::choose).named(QueueEntry::label);
        period = new TypedPeriod(planner.study);
        period.from.text.subscribe((before, after) -> startTyped = true);
        period.until.text.subscribe((before, after) -> endTyped = true);
        planner.study.addEditorHook(this::commit);
    }

    void refresh() {
        Optional<QueueEntry> chosen = planner.chosenEntry();
        if (!chosen.equals(shown)) {
            commit();
        }
        shown = chosen;
        outage.items.set(planner.entries());
        outage.set(shown.orElse(null));
        status.set(shown.map(QueueEntry::statusText).orElse(""));
        endFollows.set(shown.filter(entry -> !entry.isContinuous()).isPresent());
        if (!startTyped && !endTyped) {
            period.show(shown.flatMap(QueueEntry::span));
            startTyped = false;
            endTyped = false;
        }
    }

    /** Moves the outage to what was typed, if anything was. A request keeps its hours unless its end was typed. */
    void commit() {
        if (startTyped || endTyped) {
            boolean resized = endTyped;
            startTyped = false;
            endTyped = false;
            notices.attempt(() -> shown.ifPresent(entry -> planner.edits.move(
                    entry,
                    entry.request().isPresent() && !resized
                            ? entry.startingAt(period.from.get())
                            : entry.over(period.read()))));
        }
    }

    void delete() {
        planner.edits.delete(shown.stream().toList());
    }
}

package headroom.ui.outages;

import headroom.message.Messages;
import headroom.study.Outage;
import headroom.study.Outage.OutageStatus;
import headroom.ui.editing.SingleChoice;
import headroom.ui.figure.OutageFigures;
import headroom.ui.workspace.UserNotices;
import headroom.ui.workspace.Workers;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The bar above the tabs: it chooses an outage, and edits its period and status. FX thread. */
final class OutagesViewModel {
    final OutagePlanner planner;
    final SingleChoice<Outage> outage;
    final SingleChoice<OutageStatus> status =
            new SingleChoice<>(this::decide).named(each -> Messages.text("outages.status." + each));
    final TypedPeriod period;
    private final UserNotices notices;
    private final Workers workers;

    /** The outage whose period the fields hold. It lags behind a new choice until the next refresh. */
    private Optional<Outage> shown = Optional.empty();

    private boolean typed;

    OutagesViewModel(OutagePlanner planner, UserNotices notices, Workers workers) {
        this.planner = planner;
        this.notices = notices;
        this.workers = workers;
        outage = new SingleChoice<>(planner::choose).named(Outage::label);
        status.items.set(List.of(OutageStatus.REQUESTED, OutageStatus.APPROVED, OutageStatus.REJECTED));
        period = new TypedPeriod(planner.study);
        Stream.of(period.from, period.until).forEach(time -> time.text.subscribe((before, after) -> typed = true));
        planner.study.addEditorHook(this::commit);
    }

    void refresh() {
        Optional<Outage> chosen = planner.chosen();
        if (!chosen.equals(shown)) {
            commit();
        }
        shown = chosen;
        outage.items.set(OutageFigures.inOrder(planner.outages()));
        outage.set(shown.orElse(null));
        status.set(shown.map(Outage::status).orElse(null));
        if (!typed) {
            period.show(shown.map(Outage::period));
            typed = false;
        }
    }

    /** Moves the outage to the period that was typed, if one was. */
    void commit() {
        if (typed) {
            typed = false;
            notices.attempt(() -> shown.ifPresent(moved -> planner.move(moved, period.read())));
        }
    }

    void delete() {
        shown.ifPresent(planner::delete);
    }

    private void decide(OutageStatus wanted) {
        shown.ifPresent(decided -> planner.decide(decided, wanted));
        // The list shows what is stored, and an approval may yet be declined.
        workers.later(this::refresh);
    }
}

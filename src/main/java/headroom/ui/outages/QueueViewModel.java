package headroom.ui.outages;

import static headroom.message.Messages.text;

import headroom.message.UserException;
import headroom.study.Period;
import headroom.study.Study;
import headroom.ui.editing.DistinctProperty;
import headroom.ui.editing.EquipmentLabels;
import headroom.ui.editing.SingleChoice;
import headroom.ui.figure.QueueEntry;
import headroom.ui.outages.QueueFilter.QueueLine;
import headroom.ui.workspace.LatestTask;
import headroom.ui.workspace.Snapshot;
import headroom.ui.workspace.TimeCursor;
import headroom.ui.workspace.UserNotices;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** The queue's lines, its filter, what is selected, and the bar that is being dragged. FX thread. */
final class QueueViewModel {
    final OutagePlanner planner;
    final TimeCursor cursor;
    final StringProperty search = new SimpleStringProperty("");
    final SingleChoice<QueueFilter.Shown> shown =
            new SingleChoice<QueueFilter.Shown>().named(each -> text("queue.shown." + each));
    final SingleChoice<QueueFilter.QueueGrouping> grouping =
            new SingleChoice<QueueFilter.QueueGrouping>().named(each -> text("queue.group." + each));
    final BooleanProperty inPeriod = new SimpleBooleanProperty();
    final ObjectProperty<Comparator<QueueEntry>> order =
            new SimpleObjectProperty<>(Comparator.comparingInt(unused -> 0));
    final ObjectProperty<List<QueueLine>> lines = new DistinctProperty<>(List.of());
    final StringProperty count = new SimpleStringProperty("");
    final BooleanProperty filtered = new SimpleBooleanProperty();

    /** Of the entries that are listed. A decision never reaches one that the filter hides. */
    final ObjectProperty<List<QueueEntry>> selected = new DistinctProperty<>(List.of());

    /** Where a bar is held, or where it was dropped until the study has it there. */
    final ObjectProperty<Optional<QueueEntry>> held = new DistinctProperty<>(Optional.empty());

    private final UserNotices notices;
    private final LatestTask task;
    private List<Object> listedFor = List.of();

    private record Listing(int entries, List<QueueLine> lines) {}

    QueueViewModel(OutagePlanner planner, TimeCursor cursor, UserNotices notices, LatestTask task) {
        this.planner = planner;
        this.cursor = cursor;
        this.notices = notices;
        this.task = task;
        shown.offer(List.of(QueueFilter.Shown.values()));
        grouping.offer(List.of(QueueFilter.QueueGrouping.values()));
    }

    void refresh(Snapshot snapshot) {
        Study study = snapshot.sound();
        QueueFilter filter = filter();
        Comparator<QueueEntry> sorting = order.get();
        // Each solved step brings a new snapshot of the same study.
        if (listedFor.equals(List.of(study, filter, sorting))) {
            return;
        }
        listedFor = List.of(study, filter, sorting);
        List<QueueEntry> all = planner.entries();
        task.compute(
                () -> {
                    List<QueueEntry> matching = filter.matching(all, new EquipmentLabels(snapshot.tables())).stream()
                            .sorted(sorting)
                            .toList();
                    return new Listing(matching.size(), filter.lines(matching, study));
                },
                listing -> {
                    filtered.set(filter.hidesAny());
                    count.set(
                            filter.hidesAny()
                                    ? text("queue.countFiltered", listing.entries, all.size())
                                    : text("queue.count", all.size()));
                    lines.set(listing.lines);
                });
    }

    /** What the time axis shows. */
    Period span() {
        List<Period> steps = planner.study.steps();
        return cursor.zoom
                .get()
                .orElseGet(() -> steps.isEmpty()
                        ? new Period(Instant.EPOCH, Instant.EPOCH.plusSeconds(3600))
                        : Period.span(steps));
    }

    QueueFilter filter() {
        return new QueueFilter(
                search.get(), shown.get(), Optional.of(span()).filter(any -> inPeriod.get()), grouping.get());
    }

    void clearFilter() {
        search.set("");
        shown.set(QueueFilter.Shown.ALL);
        inPeriod.set(false);
    }

    /** @return whether the entry may move; if not, the user is told why */
    boolean hold(QueueEntry moved) {
        try {
            QueueEdits.requireMovable(moved);
        } catch (UserException e) {
            notices.tell(e.reason().text());
            return false;
        }
        planner.chosenKey.set(moved.key());
        held.set(Optional.of(moved));
        return true;
    }

    void letGo() {
        held.set(Optional.empty());
    }

    /** Moves the held entry to where its bar is. */
    void drop() {
        held.get().ifPresent(moved -> {
            notices.attempt(() -> planner.entry(moved.key()).ifPresent(entry -> planner.edits.move(entry, moved)));
            // This comes after the edit, whether or not that worked.
            planner.study.query(
                    (file, scenario) -> moved, dropped -> held.set(held.get().filter(now -> !now.equals(dropped))));
        });
    }

    void lock() {
        notices.attempt(() -> planner.edits.lock(selected.get(), true));
    }

    void unlock() {
        planner.edits.lock(selected.get(), false);
    }

    void delete() {
        planner.edits.delete(selected.get());
    }
}

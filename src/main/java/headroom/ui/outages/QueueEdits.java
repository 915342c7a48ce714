package headroom.ui.outages;

import headroom.expression.Printer;
import headroom.message.Message;
import headroom.message.UserException;
import headroom.study.OutageRequest;
import headroom.study.OutageRequest.RequestStatus;
import headroom.study.Period;
import headroom.study.Study;
import headroom.table.edit.Batch;
import headroom.table.edit.Edit;
import headroom.ui.figure.QueueEntry;
import headroom.ui.figure.QueueEntry.RowKey;
import headroom.ui.workspace.OpenStudy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Moves, locks and deletes entries of the queue, each time as one undo step. FX thread. */
final class QueueEdits {
    private final OpenStudy study;

    /** States of the study that differ only in the dates of {@link #lastMoved}. The file thread writes both, under this lock. */
    private final Set<Study> alike = Collections.newSetFromMap(new WeakHashMap<>());

    private RowKey lastMoved = RowKey.NONE;

    QueueEdits(OpenStudy study) {
        this.study = study;
    }

    /** @throws UserException if it is locked, or its work has begun */
    static void requireMovable(QueueEntry entry) {
        if (entry.isLocked() || entry.hasBegun()) {
            throw new UserException(entry.hasBegun() ? "queue.begun" : "queue.isLocked", entry.label());
        }
    }

    /**
     * What was approved or studied is requested again, even a row that had no status.
     *
     * @throws UserException if it may not move
     */
    void move(QueueEntry entry, QueueEntry moved) {
        if (moved.periods().equals(entry.periods())) {
            return;
        }
        requireMovable(entry);
        Period span = moved.span().orElseThrow();
        List<Edit> edits =
                new ArrayList<>(List.of(set(entry, "start", study.formats().iso(span.start()))));
        if (entry.request().isEmpty()) {
            edits.add(set(entry, "end", study.formats().iso(span.end())));
        } else if (Math.abs(moved.hours() - entry.hours()) > 1e-4) {
            edits.add(set(entry, "hours", Printer.number(Math.rint(moved.hours() * 1e4) / 1e4)));
        }
        if (entry.status() == RequestStatus.APPROVED || entry.status() == RequestStatus.STUDIED) {
            edits.add(set(entry, "status", "requested"));
        }
        applyDates(entry.key(), new Batch(Message.of("outages.moveLabel", entry.label()), edits));
    }

    /** Applies a batch that only gives one entry its dates, or adds it as a request. */
    void applyDates(RowKey row, Batch batch) {
        study.change((file, scenario) -> {
            Study before = file.outcome(scenario).study();
            file.apply(scenario, batch);
            Study after = file.outcome(scenario).study();
            synchronized (alike) {
                if (!row.equals(lastMoved) || !alike.contains(before)) {
                    alike.clear();
                }
                lastMoved = row;
                Stream.of(before, after).filter(Objects::nonNull).forEach(alike::add);
            }
        });
    }

    /** Whether all that changed between two states of the study is where one entry lies. What was solved for it then still holds. */
    boolean differOnlyInDates(Study one, Study other, RowKey row) {
        synchronized (alike) {
            return one.equals(other) || (row.equals(lastMoved) && alike.contains(one) && alike.contains(other));
        }
    }

    /** @throws UserException unless each is a request with dates */
    void lock(List<QueueEntry> entries, boolean locked) {
        for (QueueEntry entry : locked ? entries : List.<QueueEntry>of()) {
            if (entry.request().isEmpty() || !entry.hasDates()) {
                throw new UserException(
                        entry.request().isEmpty() ? "queue.rowIsFixed" : "queue.undated", entry.label());
            }
        }
        Stream<Edit> edits = entries.stream()
                .filter(entry -> entry.isLocked() != locked)
                .map(entry -> set(entry, "locked", locked ? "yes" : ""));
        apply(locked ? "queue.lockLabel" : "queue.unlockLabel", entries, edits.toList());
    }

    /** The requests that waited for them no longer do. */
    void delete(List<QueueEntry> entries) {
        List<Edit> edits = new ArrayList<>();
        Set<String> ids = entries.stream()
                .filter(entry -> entry.request().isPresent())
                .map(entry -> entry.work().id())
                .collect(Collectors.toSet());
        for (OutageRequest other : study.snapshot().sound().planning().requests()) {
            if (!ids.contains(other.id()) && !Collections.disjoint(ids, other.after())) {
                String left =
                        other.after().stream().filter(id -> !ids.contains(id)).collect(Collectors.joining(" "));
                edits.add(new Edit.SetCell("requests", other.place().rowKey(), "after", left));
            }
        }
        entries.forEach(entry ->
                edits.add(new Edit.DeleteRow(entry.key().table(), entry.key().key())));
        apply("queue.deleteLabel", entries, edits);
    }

    /** The first of R1, R2… that the queue does not have. */
    static String freeId(List<QueueEntry> entries) {
        Set<String> taken = entries.stream()
                .map(entry -> entry.work().id().toUpperCase(Locale.ROOT))
                .collect(Collectors.toSet());
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> "R" + number)
                .filter(id -> !taken.contains(id))
                .findFirst()
                .orElseThrow();
    }

    private void apply(String labelKey, List<QueueEntry> entries, List<Edit> edits) {
        if (!edits.isEmpty()) {
            study.apply(new Batch(
                    Message.of(labelKey, entries.size(), entries.get(0).label()), edits));
        }
    }

    private static Edit set(QueueEntry entry, String column, String text) {
        return new Edit.SetCell(entry.key().table(), entry.key().key(), column, text);
    }
}

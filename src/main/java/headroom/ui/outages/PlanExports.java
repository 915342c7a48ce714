package headroom.ui.outages;

import headroom.message.Messages;
import headroom.outage.queue.PlanCalendar;
import headroom.outage.queue.PlanSheets;
import headroom.study.Period;
import headroom.ui.editing.EquipmentLabels;
import headroom.ui.figure.QueueEntry;
import headroom.ui.report.OutagePlanReport;
import headroom.ui.workspace.FileExports;
import headroom.ui.workspace.Snapshot;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Prints and exports the plan: the outages that the queue lists, over the period that it shows. FX thread. */
final class PlanExports {
    private final QueueViewModel queue;
    private final FileExports exports;

    PlanExports(QueueViewModel queue, FileExports exports) {
        this.queue = queue;
        this.exports = exports;
    }

    void open() {
        exports.open(title(), false, page());
    }

    void print() {
        exports.open(title(), true, page());
    }

    void save() {
        exports.save(title(), "html", page());
    }

    /** The files for other programs have the whole queue, whatever the filter. */
    void saveWorkbook() {
        Snapshot snapshot = queue.planner.study.snapshot();
        exports.save(title(), "xlsx", () -> PlanSheets.workbook(snapshot.sound(), snapshot.tables()));
    }

    void saveCalendar() {
        Snapshot snapshot = queue.planner.study.snapshot();
        exports.save(title(), "ics", () -> PlanCalendar.bytes(snapshot.sound(), snapshot.tables(), Instant.now()));
    }

    private String title() {
        return Messages.text(
                "queue.planTitle",
                queue.planner.study.snapshot().sound().settings().name());
    }

    private Supplier<byte[]> page() {
        Snapshot snapshot = queue.planner.study.snapshot();
        List<QueueEntry> all = queue.planner.entries();
        QueueFilter filter = queue.filter();
        Period shown = queue.span();
        return () -> {
            Stream<QueueEntry> listed = filter.matching(all, new EquipmentLabels(snapshot.tables())).stream();
            Comparator<QueueEntry> byStart =
                    Comparator.comparing(entry -> entry.start().orElse(Instant.MAX));
            return OutagePlanReport.of(snapshot, listed.sorted(byStart).toList(), all.size(), shown);
        };
    }
}

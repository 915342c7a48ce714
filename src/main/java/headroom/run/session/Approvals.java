package headroom.run.session;

import headroom.table.Row;
import headroom.table.Tables;
import headroom.table.edit.Batch;
import headroom.table.edit.Edit;
import headroom.table.edit.Layers;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Keeps the approval of an outage or a request to the work that was approved. Any thread. */
public final class Approvals {
    private static final String STATUS = OutageTable.STATUS;

    private Approvals() {}

    /**
     * Applies a batch. An approved or studied outage that it changes is requested again, in that scenario and those built
     * on it, unless the batch itself gives it that status. An approval does not reach a scenario that has other cells for
     * the outage. A row of {@code outages} with no status had no approval, and goes on counting, as does work that has
     * started.
     */
    static Layers apply(Layers before, String scenario, Batch batch) {
        Layers after = before.apply(scenario, batch);
        for (OutageTable kind : OutageTable.values()) {
            if (batch.edits().stream().anyMatch(edit -> edit.table().equals(kind.table))) {
                after = requestedAgain(kind, before, after, scenario, batch);
            }
        }
        return after;
    }

    private static Layers requestedAgain(OutageTable kind, Layers before, Layers edited, String scenario, Batch batch) {
        Set<Long> restated = new HashSet<>();
        for (Edit edit : batch.edits()) {
            if (edit instanceof Edit.SetCell cell
                    && cell.table().equals(kind.table)
                    && cell.column().equals(STATUS)
                    && isJudged(cell.text())) {
                restated.add(cell.key());
            }
        }
        Layers after = edited;
        for (String layer : before.withDescendants(scenario)) {
            Tables now = after.tables(layer);
            Tables earlier = before.tables(layer);
            BiPredicate<Row, Row> decidedNow =
                    (old, row) -> !kind.counts(old) && !kind.status(old).equals(kind.status(row));
            Set<Long> waiting =
                    changed(kind, earlier, now, decidedNow).map(Row::key).collect(Collectors.toSet());
            Stream<Row> moved = changed(
                            kind, earlier, now, (old, row) -> isJudged(old.get(STATUS)) && kind.differ(old, row))
                    .filter(row -> !restated.contains(row.key()));
            Stream<Row> approvedWithOtherCells = changed(
                    kind,
                    after.tables(scenario),
                    now,
                    (decided, row) -> kind.differ(decided, row) && waiting.contains(row.key()));
            List<Edit> requests = Stream.concat(moved, approvedWithOtherCells)
                    .filter(row -> isJudged(row.get(STATUS)))
                    .<Edit>map(row -> new Edit.SetCell(kind.table, row.key(), STATUS, "requested"))
                    .toList();
            after = requests.isEmpty() ? after : after.apply(layer, new Batch(batch.label(), requests));
        }
        return after;
    }

    /** The names of the outages that were changed and no longer count, since they are requested again. */
    public static List<String> withdrawn(Tables before, Tables after) {
        return Stream.of(OutageTable.values())
                .flatMap(kind -> changed(
                        kind,
                        before,
                        after,
                        (old, row) ->
                                kind.counts(old) && kind.status(row).equals("requested") && kind.differ(old, row)))
                .map(Approvals::label)
                .toList();
    }

    /** The names of the outages that a batch would approve, as they are or as it changes them. */
    public static List<String> granted(Tables before, Batch batch) {
        Tables after = batch.edits().stream().anyMatch(OutageTable::isEditedBy) ? batch.applyTo(before) : before;
        return Stream.of(OutageTable.values())
                .flatMap(kind -> changed(kind, before, after, (old, row) -> isGranted(kind, old, row)))
                .map(Approvals::label)
                .toList();
    }

    private static boolean isGranted(OutageTable kind, Row old, Row row) {
        boolean restated = kind.differ(old, row) && !old.get(STATUS).equals(row.get(STATUS));
        return kind.counts(row) && (!kind.counts(old) || restated);
    }

    private static Stream<Row> changed(OutageTable kind, Tables before, Tables after, BiPredicate<Row, Row> how) {
        Map<Long, Row> old = before.get(kind.table).byKey();
        return after.get(kind.table).rows().stream().filter(row -> how.test(old.getOrDefault(row.key(), row), row));
    }

    private static boolean isJudged(String status) {
        return status.equalsIgnoreCase("approved") || status.equalsIgnoreCase("studied");
    }

    private static String label(Row row) {
        return (row.get("id") + " " + row.get("equipment")).strip();
    }
}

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

/** Keeps an outage's approval to the outage that was approved. Any thread. */
public final class Approvals {
    private static final String TABLE = "outages";
    private static final String STATUS = "status";
    private static final List<String> ASSESSED = List.of("equipment", "kind", "start", "end", "min_mw", "max_mw");

    private Approvals() {}

    /**
     * Applies a batch. An approved outage that it changes is requested again, in that scenario and those built on it,
     * unless the batch itself approves it. An approval does not reach a scenario that has other cells for the outage. A
     * row with no status had no approval, and goes on counting.
     */
    static Layers apply(Layers before, String scenario, Batch batch) {
        Layers after = before.apply(scenario, batch);
        if (!touchesOutages(batch)) {
            return after;
        }
        Set<Long> restated = new HashSet<>();
        for (Edit edit : batch.edits()) {
            if (edit instanceof Edit.SetCell cell
                    && cell.equals(new Edit.SetCell(TABLE, cell.key(), STATUS, "approved"))) {
                restated.add(cell.key());
            }
        }
        for (String layer : before.withDescendants(scenario)) {
            Tables now = after.tables(layer);
            List<Row> earlier = before.tables(layer).get(TABLE).rows();
            Set<Long> waiting =
                    earlier.stream().filter(row -> !counts(row)).map(Row::key).collect(Collectors.toSet());
            BiPredicate<Row, Row> edited = (old, row) -> is(old, "approved") && differ(old, row);
            Stream<Row> moved = changed(before.tables(layer), now, edited).filter(row -> !restated.contains(row.key()));
            Stream<Row> approvedWithOtherCells = changed(
                    after.tables(scenario), now, (decided, row) -> differ(decided, row) && waiting.contains(row.key()));
            List<Edit> requests = Stream.concat(moved, approvedWithOtherCells)
                    .filter(row -> is(row, "approved"))
                    .<Edit>map(row -> new Edit.SetCell(TABLE, row.key(), STATUS, "requested"))
                    .toList();
            after = requests.isEmpty() ? after : after.apply(layer, new Batch(batch.label(), requests));
        }
        return after;
    }

    /** The names of the outages that were changed and no longer count, since they are requested again. */
    public static List<String> withdrawn(Tables before, Tables after) {
        return changed(before, after, (old, row) -> counts(old) && is(row, "requested") && differ(old, row))
                .map(Approvals::label)
                .toList();
    }

    /** The names of the outages that a batch would approve, as they are or as it changes them. */
    public static List<String> granted(Tables before, Batch batch) {
        Tables after = touchesOutages(batch) ? batch.applyTo(before) : before;
        BiPredicate<Row, Row> restated =
                (old, row) -> differ(old, row) && !old.get(STATUS).equals(row.get(STATUS));
        return changed(before, after, (old, row) -> counts(row) && (!counts(old) || restated.test(old, row)))
                .map(Approvals::label)
                .toList();
    }

    private static boolean touchesOutages(Batch batch) {
        return batch.edits().stream().anyMatch(edit -> edit.table().equals(TABLE));
    }

    private static Stream<Row> changed(Tables before, Tables after, BiPredicate<Row, Row> how) {
        Map<Long, Row> old = before.get(TABLE).byKey();
        return after.get(TABLE).rows().stream().filter(row -> how.test(old.getOrDefault(row.key(), row), row));
    }

    private static boolean differ(Row old, Row row) {
        return ASSESSED.stream().anyMatch(column -> !old.get(column).equals(row.get(column)));
    }

    private static boolean counts(Row row) {
        return is(row, "") || is(row, "approved");
    }

    private static boolean is(Row row, String status) {
        return row.get(STATUS).equalsIgnoreCase(status);
    }

    private static String label(Row row) {
        return (row.get("id") + " " + row.get("equipment")).strip();
    }
}

package headroom.network.security;

import headroom.message.Message;
import headroom.result.Finding;
import headroom.table.Row;
import headroom.table.Tables;
import headroom.table.edit.Batch;
import headroom.table.edit.Edit;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A row of {@code limits} that keeps one branch within its rating after one contingency. It is the tangent to the AC flow
 * at one dispatch, so a plan that moves far from that dispatch must be analysed again.
 *
 * @param when the buses and branches that were out
 */
public record OverloadLimit(Finding overload, Instant time, List<String> when, String quantity, String expression) {
    /** An id that says what it is for. */
    public String name() {
        String after = overload.contingency().isEmpty() ? "" : "_AFTER_" + overload.contingency();
        return "RATING_" + overload.element() + after;
    }

    /** As a row of the table. */
    public Map<String, String> cells(String id) {
        return Map.of(
                "id",
                id,
                "quantity",
                quantity,
                "sense",
                "<=",
                "expression",
                expression,
                "when",
                String.join(" ", when));
    }

    /** One edit that adds these limits, under ids that the study does not have yet. */
    public static Batch batch(Tables tables, List<OverloadLimit> limits, LongSupplier newKey) {
        List<String> ids = ids(tables, limits);
        List<Edit> rows = IntStream.range(0, limits.size())
                .<Edit>mapToObj(i -> new Edit.InsertRow(
                        "limits", new Row(newKey.getAsLong(), limits.get(i).cells(ids.get(i)))))
                .toList();
        return new Batch(Message.of("security.addLimits", limits.size()), rows);
    }

    /** Those that {@link #batch} gives them. */
    public static List<String> ids(Tables tables, List<OverloadLimit> limits) {
        Set<String> taken = tables.get("limits").cells("id").collect(Collectors.toCollection(HashSet::new));
        List<String> ids = new ArrayList<>();
        for (OverloadLimit limit : limits) {
            String id = limit.name();
            for (int turn = 2; !taken.add(id); turn++) {
                id = limit.name() + "_" + turn;
            }
            ids.add(id);
        }
        return ids;
    }
}

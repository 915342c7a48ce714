package headroom.season;

import headroom.message.Message;
import headroom.result.StepMargin;
import headroom.study.OutageRequest;
import headroom.study.Period;
import headroom.study.Study;
import headroom.table.Row;
import headroom.table.Tables;
import headroom.table.edit.Batch;
import headroom.table.edit.Edit;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongSupplier;

/**
 * A placement of the open requests, as ALFRED has judged it.
 *
 * @param requests each open request, in the order of the table
 * @param margins each step's lowest restored margin, with the placed requests out
 * @param together proposals to take work that shares an outage together
 * @param proven whether every other placement was tried, and none is better
 */
public record Season(
        List<PlacedRequest> requests,
        List<StepMargin> margins,
        List<Message> together,
        List<Message> warnings,
        boolean proven) {
    /**
     * @param period from its first outage to the end of its last; empty if it is left out
     * @param lowest the lowest restored margin while it is out
     * @param reasons why it is left out, or is not at its preferred start
     * @param unstudied the topologies, with no limit of their own, that it takes part in
     */
    public record PlacedRequest(
            OutageRequest request,
            Optional<Period> period,
            Optional<StepMargin> lowest,
            List<Message> reasons,
            List<Message> unstudied) {
        public boolean isMoved() {
            Optional<Instant> wanted =
                    Optional.ofNullable(request.dates().preferred()).map(request.pattern()::firstWork);
            return period.isPresent()
                    && wanted.isPresent()
                    && !wanted.get().equals(period.get().start());
        }
    }

    public List<PlacedRequest> leftOut() {
        return requests.stream().filter(each -> each.period.isEmpty()).toList();
    }

    public StepMargin lowest() {
        return margins.stream()
                .reduce((low, next) -> next.margin().isBelow(low.margin()) ? next : low)
                .orElseThrow();
    }

    /**
     * One edit that writes each start, and clears that of a request that is left out.
     *
     * @param counted whether the placed requests are to count in margins before they are approved, as in a scenario to compare
     */
    public Batch batch(Tables tables, Study study, boolean counted, LongSupplier newKey) {
        List<Edit> edits = new ArrayList<>();
        for (PlacedRequest placed : requests) {
            String start =
                    placed.period.map(period -> study.format(period.start())).orElse("");
            edits.add(new Edit.SetCell("requests", placed.request.place().rowKey(), "start", start));
        }
        if (counted) {
            edits.add(tables.get("study")
                    .rowsWith("key", "count_placed")
                    .findFirst()
                    .<Edit>map(row -> new Edit.SetCell("study", row.key(), "value", "yes"))
                    .orElseGet(() -> new Edit.InsertRow(
                            "study", new Row(newKey.getAsLong(), Map.of("key", "count_placed", "value", "yes")))));
        }
        return new Batch(Message.of("season.edit"), edits);
    }
}

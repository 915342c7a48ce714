package headroom.ui.data.plant;

import headroom.message.Messages;
import headroom.message.UserException;
import headroom.study.Outage;
import headroom.study.Period;
import headroom.study.Plant;
import headroom.study.Study;
import headroom.study.Unit;
import headroom.study.step.StepState;
import headroom.table.Row;
import headroom.table.Tables;
import headroom.table.edit.Edit;
import headroom.ui.data.edit.ScenarioTable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.LongSupplier;

/** Reads and sets whether a unit is free, forced on, out or restricted, as rows of {@code outages}. Any thread. */
final class UnitStates {
    enum Availability {
        AVAILABLE,
        FORCED_ON,
        OUT,
        RESTRICTED;

        String id() {
            return name().toLowerCase(Locale.ROOT);
        }

        @Override
        public String toString() {
            return Messages.text("data.state." + id());
        }
    }

    private UnitStates() {}

    static Availability of(StepState step, Unit unit) {
        if (step.isOut(unit.id())) {
            return Availability.OUT;
        }
        return step.isRestricted(unit)
                ? Availability.RESTRICTED
                : step.isForcedOn(unit) ? Availability.FORCED_ON : Availability.AVAILABLE;
    }

    /**
     * Cuts the period out of the unit's own outage rows, which keep their other times, and adds one for the new state.
     *
     * @param range the cells {@code min_mw} and {@code max_mw} of a restriction
     */
    static List<Edit> set(
            Study study,
            Tables tables,
            String unit,
            Period period,
            Availability state,
            Map<String, String> range,
            LongSupplier newKey) {
        List<Edit> edits = new ArrayList<>();
        ScenarioTable outages = new ScenarioTable("outages", tables, null, List.of());
        String start = study.format(period.start());
        String end = study.format(period.end());
        for (Outage outage : study.outages()) {
            if (outage.equipment().equals(unit) && outage.period().overlaps(period)) {
                if (outage.isOfRequest()) {
                    throw new UserException("requests.heldByRequest", unit, outage.id());
                }
                long key = outage.place().rowKey();
                boolean before = outage.period().start().isBefore(period.start());
                boolean after = outage.period().end().isAfter(period.end());
                Row row = outages.row(key).orElseThrow();
                if ((before || after) && !row.get("status").isEmpty()) {
                    // What is left of it was approved, and must go on counting.
                    edits.add(new Edit.SetCell("outages", key, "status", "approved"));
                }
                if (before && after) {
                    Row rest = row.with("id", "").with("start", end);
                    edits.add(new Edit.InsertRow("outages", new Row(newKey.getAsLong(), rest.cells())));
                }
                Edit cut = new Edit.SetCell("outages", key, before ? "end" : "start", before ? start : end);
                edits.add(before || after ? cut : new Edit.DeleteRow("outages", key));
            }
        }
        if (state != Availability.AVAILABLE) {
            Map<String, String> cells = new HashMap<>(state == Availability.RESTRICTED ? range : Map.of());
            cells.putAll(Map.of("equipment", unit, "kind", state.id(), "start", start, "end", end));
            edits.add(new Edit.InsertRow("outages", new Row(newKey.getAsLong(), cells)));
        }
        return edits;
    }

    /** Moves a unit up or down its plant's commitment order, and numbers the order from 1. */
    static List<Edit> move(Tables tables, Plant plant, String unit, int places) {
        List<String> ids = new ArrayList<>(plant.units().stream().map(Unit::id).toList());
        int from = ids.indexOf(unit);
        ids.add(Math.max(0, Math.min(ids.size() - 1, from + places)), ids.remove(from));
        return tables.get("units").rows().stream()
                .filter(row -> ids.contains(row.get("id")))
                .<Edit>map(row ->
                        new Edit.SetCell("units", row.key(), "order", Integer.toString(ids.indexOf(row.get("id")) + 1)))
                .toList();
    }
}

package headroom.ui.data.edit;

import headroom.expression.Printer;
import headroom.expression.Term;
import headroom.message.Messages;
import headroom.study.Cells;
import headroom.table.Column;
import headroom.table.ColumnType;
import headroom.table.Row;
import headroom.table.Schema;
import headroom.table.TableSchema;
import headroom.table.Tables;
import headroom.table.edit.Batch;
import headroom.table.edit.Edit;
import headroom.ui.editing.Completions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a new row starts with: a free id, and whatever else can be told without guessing a figure. Any thread. */
public final class NewRows {
    private NewRows() {}

    /** @param step the period that a row with a start and an end gets, as text; empty if the study has errors */
    static Row of(Tables tables, String table, long key, List<String> step) {
        Map<String, String> cells = new HashMap<>();
        for (Column column : Schema.table(table).map(TableSchema::columns).orElse(List.of())) {
            if (column.type() == ColumnType.ID && column.required()) {
                cells.put(column.name(), freeId(tables, table, Messages.text("data.newId." + table)));
            } else if (column.type() == ColumnType.CHOICE && column.required()) {
                cells.put(column.name(), column.options().get(0));
            } else if (column.type() == ColumnType.REFERENCE
                    && column.required()
                    && CellText.words(column, tables).size() == 1) {
                cells.put(column.name(), CellText.words(column, tables).get(0));
            } else if (column.name().equals("end") && !step.isEmpty()) {
                cells.putAll(Map.of("start", step.get(0), "end", step.get(1)));
            }
        }
        if (table.equals("reserves")) {
            // A deficit of a reserve that is only watched would call for no action, and show as a mere warning.
            cells.putAll(Map.of("yield", "max", "requirement", Term.WORST.name(), "restore", "yes"));
        }
        return new Row(key, cells);
    }

    /** Like the plant's last unit, since a plant's units are mostly alike, but stopped and last in the order. */
    public static Row unit(Tables tables, String plant, long key) {
        List<Row> units = unitsOf(tables, plant);
        Map<String, String> cells = new HashMap<>(
                units.isEmpty() ? Map.of() : units.get(units.size() - 1).cells());
        cells.keySet().removeIf(column -> column.startsWith("initial_"));
        ScenarioTable table = new ScenarioTable("units", tables, null, List.of());
        double last = units.stream()
                .mapToDouble(row -> table.cell(row, "order").number())
                .filter(Double::isFinite)
                .reduce(units.size(), Math::max);
        cells.putAll(Map.of("id", freeId(tables, "units", plant), "plant", plant, "order", Printer.number(last + 1)));
        return new Row(key, cells);
    }

    public static List<Row> unitsOf(Tables tables, String plant) {
        return tables.get("units").rowsWith("plant", plant).toList();
    }

    /** Where every unit is in a contingency, the units that a batch adds get theirs: one left out would hide its loss. */
    static Batch withContingencies(Tables tables, Batch batch, LongSupplier newKey) {
        boolean addsUnits = batch.edits().stream()
                .anyMatch(edit -> edit instanceof Edit.InsertRow && edit.table().equals("units"));
        if (!addsUnits
                || tables.get("units").rows().isEmpty()
                || !unitsInNoContingency(tables).isEmpty()) {
            return batch;
        }
        List<Edit> edits = new ArrayList<>(batch.edits());
        for (Edit edit : batch.edits()) {
            if (edit instanceof Edit.InsertRow added && !added.row().get("id").isEmpty()) {
                edits.add(contingency(tables, added.row().get("id"), newKey.getAsLong()));
            }
        }
        return new Batch(batch.label(), edits);
    }

    public static List<String> unitsInNoContingency(Tables tables) {
        Stream<String> lists = tables.get("contingencies").cells("units");
        Set<String> named = lists.flatMap(units -> Cells.words(units).stream()).collect(Collectors.toSet());
        Stream<String> ids = tables.get("units").cells("id");
        return ids.filter(id -> !id.isEmpty() && !named.contains(id)).distinct().toList();
    }

    /** The loss of one unit, named after it. */
    static Edit contingency(Tables tables, String unit, long key) {
        boolean taken = Completions.ids(tables, "contingencies").contains(unit);
        String id = taken ? freeId(tables, "contingencies", unit) : unit;
        return new Edit.InsertRow("contingencies", new Row(key, Map.of("id", id, "units", unit)));
    }

    static String freeId(Tables tables, String table, String stem) {
        Set<String> taken = Set.copyOf(Completions.ids(
                tables, Schema.EQUIPMENT_TABLES.contains(table) ? Schema.EQUIPMENT_TABLES : List.of(table)));
        Stream<String> ids = IntStream.iterate(1, n -> n + 1).mapToObj(n -> stem + "_" + n);
        return ids.filter(id -> !taken.contains(id)).findFirst().orElseThrow();
    }
}

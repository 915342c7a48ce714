package headroom.store.text;

import static java.util.Objects.requireNonNull;

import headroom.message.UserException;
import headroom.table.Problem;
import headroom.table.Row;
import headroom.table.Table;
import headroom.table.Tables;
import headroom.table.edit.Edit;
import headroom.table.edit.Edit.AddColumn;
import headroom.table.edit.Edit.DeleteRow;
import headroom.table.edit.Edit.InsertRow;
import headroom.table.edit.Edit.MoveRow;
import headroom.table.edit.Edit.RemoveColumn;
import headroom.table.edit.Edit.RenameColumn;
import headroom.table.edit.Edit.SetCell;
import headroom.table.edit.Layers;
import headroom.table.edit.Scenario;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Scenarios as two more tables, so that every form of a study stores them as it stores the rest. */
public final class ScenarioTables {
    public static final String SCENARIOS = "scenarios";
    public static final String EDITS = "scenario_edits";
    public static final List<String> NAMES = List.of(SCENARIOS, EDITS);

    private ScenarioTables() {}

    static List<String> columns(String table) {
        return switch (table) {
            case SCENARIOS -> List.of("name", "parent");
            case EDITS -> List.of("scenario", "edit", "table", "row", "column", "value");
            default -> List.of();
        };
    }

    /** The base's tables, and those of the scenarios if there are any. */
    public static Tables flatten(Layers layers) {
        if (layers.scenarios().isEmpty()) {
            return layers.base();
        }
        List<List<String>> names = new ArrayList<>();
        List<List<String>> edits = new ArrayList<>();
        for (Scenario scenario : layers.scenarios()) {
            names.add(List.of(scenario.name(), scenario.parent()));
            scenario.edits().forEach(edit -> addLines(scenario.name(), edit, edits));
        }
        return layers.base().with(table(SCENARIOS, names)).with(table(EDITS, edits));
    }

    public static Layers layers(Tables stored, List<Problem> problems) {
        Map<String, Table> base = new LinkedHashMap<>(stored.byName());
        base.values().removeIf(table -> NAMES.contains(table.name()) || table.equals(Table.empty(table.name())));
        Map<String, List<Edit>> edits = new HashMap<>();
        stored.get(SCENARIOS).rows().forEach(row -> edits.put(row.get("name"), new ArrayList<>()));
        forEachRow(stored.get(EDITS), problems, row -> {
            List<Edit> layer = edits.get(row.get("scenario"));
            if (layer == null) {
                throw new UserException("store.editOfNoScenario", row.get("scenario"));
            }
            add(edit(row), layer);
        });
        Set<String> defined = new HashSet<>(Set.of(Scenario.BASE));
        List<Scenario> scenarios = new ArrayList<>();
        forEachRow(stored.get(SCENARIOS), problems, row -> {
            String name = row.get("name");
            if (!defined.contains(row.get("parent")) || !defined.add(name)) {
                throw new UserException("store.badScenario");
            }
            scenarios.add(new Scenario(name, row.get("parent"), requireNonNull(edits.get(name))));
        });
        return new Layers(new Tables(base), scenarios);
    }

    private static void forEachRow(Table table, List<Problem> problems, Consumer<Row> read) {
        for (int i = 0; i < table.rows().size(); i++) {
            Row row = table.rows().get(i);
            try {
                read.accept(row);
            } catch (UserException e) {
                problems.add(Problem.error(table.place(i, ""), e.reason()));
            }
        }
    }

    /** A new row is stored as an insert, followed by its cells. */
    private static void add(Edit edit, List<Edit> layer) {
        int last = layer.size() - 1;
        if (edit instanceof SetCell set
                && last >= 0
                && layer.get(last) instanceof InsertRow insert
                && insert.table().equals(set.table())
                && insert.row().key() == set.key()) {
            Row filled = insert.row().with(set.column(), set.text());
            layer.set(last, new InsertRow(insert.table(), filled, insert.beforeKey()));
        } else {
            layer.add(edit);
        }
    }

    private static Edit edit(Row row) {
        String table = Columns.tableName(row.get("table"));
        String column = Columns.name(table, row.get("column"));
        String value = row.typed("value");
        return switch (row.get("edit").toLowerCase(Locale.ROOT)) {
            case "set" -> new SetCell(table, key(row.get("row")), column, value);
            case "insert" ->
                new InsertRow(table, new Row(key(row.get("row")), Map.of()), value.isBlank() ? Edit.END : key(value));
            case "delete" -> new DeleteRow(table, key(row.get("row")));
            case "move" -> new MoveRow(table, key(row.get("row")), value.isBlank() ? Edit.END : key(value));
            case "add_column" -> new AddColumn(table, column, value);
            case "remove_column" -> new RemoveColumn(table, column);
            case "rename_column" -> new RenameColumn(table, column, value);
            default -> throw new UserException("store.badEdit", row.get("edit"));
        };
    }

    private static long key(String text) {
        return CsvKeys.parse(text).orElseThrow(() -> new UserException("store.badKey", text));
    }

    private static void addLines(String scenario, Edit edit, List<List<String>> lines) {
        String table = edit.table();
        if (edit instanceof SetCell set) {
            lines.add(List.of(scenario, "set", table, text(set.key()), set.column(), set.text()));
        } else if (edit instanceof InsertRow insert) {
            String key = text(insert.row().key());
            lines.add(List.of(scenario, "insert", table, key, "", text(insert.beforeKey())));
            new TreeMap<>(insert.row().cells())
                    .forEach((column, cell) -> lines.add(List.of(scenario, "set", table, key, column, cell)));
        } else if (edit instanceof DeleteRow delete) {
            lines.add(List.of(scenario, "delete", table, text(delete.key()), "", ""));
        } else if (edit instanceof MoveRow move) {
            lines.add(List.of(scenario, "move", table, text(move.key()), "", text(move.beforeKey())));
        } else if (edit instanceof AddColumn add) {
            lines.add(List.of(scenario, "add_column", table, "", add.column(), add.beforeColumn()));
        } else if (edit instanceof RemoveColumn remove) {
            lines.add(List.of(scenario, "remove_column", table, "", remove.column(), ""));
        } else if (edit instanceof RenameColumn rename) {
            lines.add(List.of(scenario, "rename_column", table, "", rename.column(), rename.newName()));
        }
    }

    private static String text(long key) {
        return key == Edit.END ? "" : Long.toString(key);
    }

    private static Table table(String name, List<List<String>> lines) {
        List<String> columns = columns(name);
        List<Row> rows = new ArrayList<>();
        for (List<String> line : lines) {
            Map<String, String> cells = new HashMap<>();
            IntStream.range(0, columns.size()).forEach(i -> cells.put(columns.get(i), line.get(i)));
            rows.add(new Row(rows.size() + 1L, cells));
        }
        return new Table(name, columns, rows);
    }
}

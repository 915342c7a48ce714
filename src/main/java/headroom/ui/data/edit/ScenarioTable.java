package headroom.ui.data.edit;

import headroom.table.Place;
import headroom.table.Problem;
import headroom.table.Row;
import headroom.table.Schema;
import headroom.table.Table;
import headroom.table.TableSchema;
import headroom.table.Tables;
import headroom.table.edit.Scenario;
import headroom.ui.workspace.Snapshot;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One table of a scenario, with what is wrong in it and what the scenario changed. It never changes; any thread. */
public final class ScenarioTable {
    final TableSchema schema;

    /** The same table in the scenario that this one is built on; absent for the base. */
    final @Nullable ScenarioTable parent;

    public final Tables tables;
    private final Table table;
    private final Map<Long, Integer> indices = new HashMap<>();
    /** Those that lie in no one row. */
    public final List<Problem> tableProblems = new ArrayList<>();

    private final Map<Long, List<Problem>> rowProblems = new HashMap<>();

    public ScenarioTable(String name, Tables tables, @Nullable ScenarioTable parent, List<Problem> problems) {
        this.tables = tables;
        this.parent = parent;
        table = tables.get(name);
        schema = Schema.table(name).orElse(new TableSchema(name, false, List.of()));
        table.rows().forEach(row -> indices.put(row.key(), indices.size()));
        for (Problem problem : problems) {
            Place place = problem.place();
            if (place.table().equals(name) && place.row() == 0) {
                tableProblems.add(problem);
            } else if (place.table().equals(name)) {
                rowProblems
                        .computeIfAbsent(place.rowKey(), key -> new ArrayList<>())
                        .add(problem);
            }
        }
    }

    public static ScenarioTable of(Snapshot snapshot, String name) {
        ScenarioTable parent = null;
        if (!snapshot.scenario().equals(Scenario.BASE)) {
            String builtOn =
                    snapshot.file().layers().scenario(snapshot.scenario()).parent();
            parent = new ScenarioTable(name, snapshot.file().tables(builtOn), null, List.of());
        }
        return new ScenarioTable(name, snapshot.tables(), parent, snapshot.problems());
    }

    public String name() {
        return table.name();
    }

    public List<Row> rows() {
        return table.rows();
    }

    public Optional<Row> row(long key) {
        return Optional.ofNullable(indices.get(key)).map(table.rows()::get);
    }

    /** As messages name it. */
    public int rowNumber(Row row) {
        return table.rowNumber(indices.getOrDefault(row.key(), 0));
    }

    /** Those of the format, whether the table has them yet or not, then any others. */
    public List<String> columns() {
        Stream<String> all = Stream.concat(schema.columnNames().stream(), table.columns().stream());
        return all.distinct().toList();
    }

    /** In the reader's language. A column that the format does not know, such as a series, keeps its name. */
    public String title(String column) {
        return schema.columnNames().contains(column)
                ? CellText.wording(column, "column.title." + name() + "." + column, "column.title." + column)
                : column;
    }

    public EditableCell cell(Row row, String column) {
        return new EditableCell(this, row, column);
    }

    /** A row's cells, by column. */
    public Map<String, EditableCell> cells(Row row) {
        return columns().stream().collect(Collectors.toMap(column -> column, column -> cell(row, column)));
    }

    List<Problem> problems(Row row) {
        return rowProblems.getOrDefault(row.key(), List.of());
    }

    public boolean hasProblem(Row row) {
        return rowProblems.containsKey(row.key());
    }
}

package headroom.store.sqlite;

import headroom.message.UserException;
import headroom.store.Json;
import headroom.store.text.Columns;
import headroom.store.text.ScenarioTables;
import headroom.table.Row;
import headroom.table.Table;
import headroom.table.Tables;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A study's tables as SQLite tables of the same names and columns. The file describes itself, not the schema. */
final class SqlTables {
    private static final String POSITION = "_position";
    private static final String TYPED = "_typed";
    private static final List<String> OWN_COLUMNS = List.of(Columns.KEY, POSITION, TYPED);
    private static final Pattern OWN_TABLE = Pattern.compile("(?is)(sqlite|headroom|result)_.*");

    private final Database database;

    SqlTables(Database database) {
        this.database = database;
    }

    Tables read() {
        requireWithinLimits();
        return Tables.of(names().stream().map(this::read).toList());
    }

    void requireWithinLimits() {
        Map<String, List<String>> columns = new TreeMap<>();
        names().forEach(name -> columns.put(name, withoutOwn(database.columns(name))));
        database.limits().checkTables(database, columns);
    }

    /** Writes only what differs from what the file holds. */
    void write(Tables before, Tables after) {
        Set<String> names = new LinkedHashSet<>(after.byName().keySet());
        names.addAll(before.byName().keySet());
        for (String name : names) {
            Table table = after.get(name);
            if (!table.equals(before.get(name))) {
                // Scenario rows are keyed anew at each write, so the file's keys for them mean nothing.
                if (!ScenarioTables.NAMES.contains(name)
                        && database.columns(name).equals(storedColumns(table))) {
                    update(before.get(name), table);
                } else {
                    create(table);
                }
            }
        }
    }

    /** Makes SQLite give rows that other programs add a key above all those in use, scenarios' included. */
    void reserveKeys(long highestKey) {
        database.execute("INSERT INTO sqlite_sequence SELECT name, 0 FROM sqlite_master WHERE type = 'table'"
                + " AND sql LIKE '%AUTOINCREMENT%' AND name NOT IN (SELECT name FROM sqlite_sequence)");
        database.update("UPDATE sqlite_sequence SET seq = max(seq, ?) WHERE name NOT LIKE 'result%'", highestKey);
    }

    void create(Table table) {
        requireStorable(table);
        database.limits()
                .checkColumns(database.name(), table.name(), table.columns().size());
        String name = Database.quoted(table.name());
        database.execute("DROP TABLE IF EXISTS " + name);
        if (!table.columns().isEmpty()) {
            String columns = table.columns().stream()
                    .map(column -> Database.quoted(column)
                            + (SqlCells.holdsNumbers(table.name(), column) ? " NUMERIC" : " TEXT"))
                    .collect(Collectors.joining(", "));
            database.execute("CREATE TABLE " + name + " (" + columns
                    + ", _key INTEGER PRIMARY KEY AUTOINCREMENT, _position REAL, _typed TEXT)");
            insert(table, IntStream.range(0, table.rows().size()));
        }
    }

    private List<String> names() {
        String sql = "SELECT name FROM sqlite_master WHERE type = 'table' ORDER BY name";
        List<String> all = database.query(sql, row -> row.getString(1));
        return all.stream().filter(OWN_TABLE.asMatchPredicate().negate()).toList();
    }

    private Table read(String storedName) {
        String name = Columns.tableName(storedName);
        List<String> stored = database.columns(storedName);
        String order = stored.containsAll(OWN_COLUMNS) ? " ORDER BY _position IS NULL, _position, _key" : "";
        List<String> columns =
                stored.stream().map(column -> Columns.name(name, column)).toList();
        List<Row> rows =
                database.query("SELECT * FROM " + Database.quoted(storedName) + order, row -> row(row, columns));
        if (rows.stream().map(Row::key).distinct().count() < rows.size()) {
            throw new UserException("store.repeatedKeys", database.name(), name);
        }
        return new Table(name, withoutOwn(columns), rows);
    }

    private static Row row(ResultSet row, List<String> columns) throws SQLException {
        Map<String, String> spellings = columns.contains(TYPED) ? Json.spellings(row.getString(TYPED)) : Map.of();
        Map<String, String> cells = new HashMap<>();
        for (int i = 0; i < columns.size(); i++) {
            if (!OWN_COLUMNS.contains(columns.get(i))) {
                cells.put(columns.get(i), SqlCells.text(row.getObject(i + 1), spellings.get(columns.get(i))));
            }
        }
        return new Row(columns.contains(Columns.KEY) ? row.getLong(Columns.KEY) : row.getRow(), cells);
    }

    private void update(Table before, Table after) {
        String name = Database.quoted(after.name());
        Set<Row> kept = new HashSet<>(before.rows());
        kept.retainAll(new HashSet<>(after.rows()));
        Stream<List<Long>> gone =
                before.rows().stream().filter(row -> !kept.contains(row)).map(row -> List.of(row.key()));
        database.updateEach("DELETE FROM " + name + " WHERE _key = ?", gone.toList());
        List<Row> rows = after.rows();
        insert(after, IntStream.range(0, rows.size()).filter(i -> !kept.contains(rows.get(i))));
        Stream<List<Long>> positions = IntStream.range(0, rows.size())
                .mapToObj(i -> List.of(i + 1L, rows.get(i).key()));
        database.updateEach(
                "UPDATE " + name + " SET _position = ?1 WHERE _key = ?2 AND _position IS NOT ?1", positions.toList());
    }

    private void insert(Table table, IntStream indexes) {
        String columns = storedColumns(table).stream().map(Database::quoted).collect(Collectors.joining(", "));
        Stream<List<@Nullable Object>> rows = indexes.mapToObj(index -> values(table, index));
        database.insertEach(table.name(), columns, rows.toList());
    }

    private static List<@Nullable Object> values(Table table, int index) {
        Row row = table.rows().get(index);
        List<@Nullable Object> values = new ArrayList<>();
        Map<String, String> spellings = new TreeMap<>();
        for (String column : table.columns()) {
            String typed = row.typed(column);
            Object value = SqlCells.value(typed, SqlCells.holdsNumbers(table.name(), column));
            values.add(value);
            if (SqlCells.needsSpelling(value, typed)) {
                spellings.put(column, typed);
            }
        }
        values.add(row.key());
        values.add(index + 1);
        values.add(spellings.isEmpty() ? null : Json.text(spellings));
        return values;
    }

    private static List<String> withoutOwn(List<String> columns) {
        return columns.stream().filter(column -> !OWN_COLUMNS.contains(column)).toList();
    }

    private static List<String> storedColumns(Table table) {
        return Stream.concat(table.columns().stream(), OWN_COLUMNS.stream()).toList();
    }

    private static void requireStorable(Table table) {
        if (OWN_TABLE.matcher(table.name()).matches()) {
            throw new UserException("store.reservedTable", table.name());
        }
        Set<String> taken = new HashSet<>(OWN_COLUMNS);
        for (String column : table.columns()) {
            if (!taken.add(column.toLowerCase(Locale.ROOT))) {
                throw new UserException("store.columnClash", table.name(), column);
            }
        }
    }
}

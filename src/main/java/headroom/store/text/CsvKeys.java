package headroom.store.text;

import headroom.table.Place;
import headroom.table.Problem;
import headroom.table.Row;
import headroom.table.Table;
import headroom.table.Tables;
import headroom.table.edit.Edit;
import headroom.table.edit.Layers;
import headroom.table.edit.Scenario;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Row keys in a CSV folder or a workbook. A table that a scenario edits is written with a column of them, so that the scenario
 * still finds its rows after someone has sorted the file or added to it.
 */
public final class CsvKeys {
    private static final Pattern KEY = Pattern.compile("\\d{1,18}");

    private CsvKeys() {}

    static Optional<Long> parse(String text) {
        return Optional.of(text.strip()).filter(KEY.asMatchPredicate()).map(Long::valueOf);
    }

    public static Set<String> editedTables(Layers layers) {
        Stream<Edit> edits = layers.scenarios().stream().flatMap(scenario -> scenario.edits().stream());
        return edits.map(Edit::table).collect(Collectors.toCollection(TreeSet::new));
    }

    public static Table withKeyColumn(Table table) {
        List<String> columns = new ArrayList<>(table.columns());
        columns.add(Columns.KEY);
        Stream<Row> rows = table.rows().stream().map(row -> row.with(Columns.KEY, Long.toString(row.key())));
        return new Table(table.name(), columns, rows.toList());
    }

    /** Takes the keys out of their columns. A row with no key gets one that nothing uses. */
    public static Layers restore(Layers read, List<Problem> problems) {
        AtomicLong highest = new AtomicLong(read.base().byName().values().stream()
                .flatMap(table -> table.rows().stream())
                .flatMap(row -> parse(row.get(Columns.KEY)).stream())
                .reduce(read.highestKey(), Math::max));
        Set<String> edited = editedTables(read);
        List<Table> tables = new ArrayList<>();
        for (Table table : read.base().byName().values()) {
            boolean keyed = table.columns().contains(Columns.KEY);
            boolean isEdited = edited.contains(table.name());
            if (!keyed && isEdited && !table.rows().isEmpty() && namesBaseRows(read, table.name())) {
                problems.add(Problem.error(Place.of(table.name()).at(Columns.KEY), "store.keysMissing"));
            }
            tables.add(keyed || isEdited ? rekeyed(table, highest, isEdited ? problems : new ArrayList<>()) : table);
        }
        return new Layers(Tables.of(tables), read.scenarios());
    }

    private static boolean namesBaseRows(Layers layers, String table) {
        return layers.scenarios().stream()
                .filter(scenario -> scenario.parent().equals(Scenario.BASE))
                .flatMap(scenario -> scenario.edits().stream())
                .filter(edit -> edit.table().equals(table))
                .anyMatch(edit ->
                        edit instanceof Edit.SetCell || edit instanceof Edit.DeleteRow || edit instanceof Edit.MoveRow);
    }

    private static Table rekeyed(Table table, AtomicLong highest, List<Problem> problems) {
        Set<Long> taken = new HashSet<>();
        List<Row> rows = new ArrayList<>();
        for (Row row : table.rows()) {
            long key = parse(row.get(Columns.KEY)).orElseGet(highest::incrementAndGet);
            if (!taken.add(key)) {
                key = highest.incrementAndGet();
                Place place = new Place(table.name(), row.sourceRow(), key, Columns.KEY);
                problems.add(Problem.warning(place, "store.repeatedKey"));
            }
            rows.add(new Row(key, row.sourceRow(), row.with(Columns.KEY, "").cells()));
        }
        Stream<String> columns = table.columns().stream().filter(column -> !column.equals(Columns.KEY));
        return new Table(table.name(), columns.toList(), rows);
    }
}

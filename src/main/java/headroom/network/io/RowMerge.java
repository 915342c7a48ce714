package headroom.network.io;

import headroom.table.Row;
import headroom.table.Table;
import headroom.table.Tables;
import headroom.table.edit.Edit;
import headroom.table.edit.Layers;
import headroom.table.edit.TableBuilder;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongSupplier;
import java.util.regex.Pattern;

/**
 * Gathers the edits that bring a study's rows up to a newer file. A cell follows the file unless the user has changed it
 * since the file before.
 */
final class RowMerge {
    private static final Pattern WORD_BREAK = Pattern.compile("[^\\p{L}\\p{N}\\p{Mn}_]+");

    private final Tables tables;
    private final LongSupplier newKey;
    private final List<Edit> edits = new ArrayList<>();
    private final List<String> kept = new ArrayList<>();
    /** What the scenarios name, which must stay too. */
    private final Set<String> namedElsewhere = new HashSet<>();

    RowMerge(Layers layers, String scenario, LongSupplier newKey) {
        tables = layers.tables(scenario);
        this.newKey = newKey;
        layers.builtOn(scenario).stream()
                .flatMap(layer -> layer.edits().stream())
                .forEach(edit -> {
                    if (edit instanceof Edit.SetCell set) {
                        namedElsewhere.addAll(words(set.text()));
                    } else if (edit instanceof Edit.InsertRow insert) {
                        insert.row().cells().values().forEach(cell -> namedElsewhere.addAll(words(cell)));
                    }
                });
    }

    Tables before() {
        return tables;
    }

    Tables after() {
        return TableBuilder.apply(tables, edits, true);
    }

    List<Edit> edits() {
        return edits;
    }

    /** The cells where both the user and the file have changed what the file before gave. */
    List<String> kept() {
        return kept;
    }

    void insert(String table, Map<String, String> cells) {
        edits.add(new Edit.InsertRow(table, new Row(newKey.getAsLong(), cells)));
    }

    void delete(String table, Row row) {
        edits.add(new Edit.DeleteRow(table, row.key()));
    }

    void set(String table, Row row, String column, String text) {
        if (!same(row.get(column), text)) {
            edits.add(new Edit.SetCell(table, row.key(), column, text));
        }
    }

    /** @param old what the file before gave the row; empty if it gave nothing */
    void update(String table, Row row, Map<String, String> old, Map<String, String> now, List<String> columns) {
        for (String column : columns) {
            String was = old.getOrDefault(column, "");
            String wanted = now.getOrDefault(column, "");
            if (same(row.get(column), was)) {
                set(table, row, column, wanted);
            } else if (!same(was, wanted)) {
                keep(row, column, wanted);
            }
        }
    }

    void keep(Row row, String column, String inFile) {
        if (!same(row.get(column), inFile)) {
            kept.add("%s %s = %s (%s)".formatted(row.get("id"), column, orDash(row.get(column)), orDash(inFile)));
        }
    }

    /** Deletes those of the rows that nothing names, and gives the others. */
    List<Row> deleteUnused(String table, List<Row> rows) {
        if (rows.isEmpty()) {
            return rows;
        }
        Set<String> named = new HashSet<>(namedElsewhere);
        for (Table other : after().byName().values()) {
            if (!other.name().equals("network") && !other.name().equals("series")) {
                other.columns().stream()
                        .filter(column -> !column.equals("id") && !column.equals("generator"))
                        .flatMap(other::cells)
                        .forEach(cell -> named.addAll(words(cell)));
            }
        }
        rows.stream().filter(row -> !named.contains(row.get("id"))).forEach(row -> delete(table, row));
        return rows.stream().filter(row -> named.contains(row.get("id"))).toList();
    }

    /** A workbook may respell a number. */
    static boolean same(String one, String other) {
        try {
            return one.equalsIgnoreCase(other) || new BigDecimal(one).compareTo(new BigDecimal(other)) == 0;
        } catch (NumberFormatException notBothNumbers) {
            return false;
        }
    }

    private static List<String> words(String cell) {
        return List.of(WORD_BREAK.split(cell));
    }

    private static String orDash(String cell) {
        return cell.isEmpty() ? "–" : cell;
    }
}

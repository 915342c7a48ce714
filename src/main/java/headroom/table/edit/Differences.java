package headroom.table.edit;

import static java.util.Objects.requireNonNull;

import headroom.table.Row;
import headroom.table.Schema;
import headroom.table.Table;
import headroom.table.Tables;
import headroom.table.edit.Differences.Difference.DifferenceKind;
import headroom.table.edit.Edit.AddColumn;
import headroom.table.edit.Edit.DeleteRow;
import headroom.table.edit.Edit.InsertRow;
import headroom.table.edit.Edit.MoveRow;
import headroom.table.edit.Edit.RemoveColumn;
import headroom.table.edit.Edit.SetCell;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Compares two versions of one study, such as two of its scenarios. Rows are matched by key. Any thread. */
public final class Differences {
    private Differences() {}

    public static List<Difference> between(Tables before, Tables after) {
        List<Difference> found = new ArrayList<>();
        for (String name : tableNames(before, after)) {
            Table old = before.get(name);
            Table now = after.get(name);
            if (name.equals(Schema.NETWORK)) {
                if (!checksum(old).equals(checksum(now))) {
                    found.add(new Difference(
                            DifferenceKind.CELL_CHANGED, name, 0, name, "data", checksum(old), checksum(now)));
                }
                continue;
            }
            Map<Long, Row> oldRows = old.byKey();
            for (Edit edit : edits(old, now)) {
                if (edit instanceof SetCell set) {
                    Row row = requireNonNull(oldRows.get(set.key()));
                    String was = row.typed(set.column());
                    String rowName = rowName(old, row);
                    found.add(new Difference(
                            DifferenceKind.CELL_CHANGED, name, row.key(), rowName, set.column(), was, set.text()));
                } else if (edit instanceof InsertRow insert) {
                    found.add(ofRow(DifferenceKind.ROW_ADDED, now, insert.row()));
                } else if (edit instanceof DeleteRow delete) {
                    found.add(ofRow(DifferenceKind.ROW_REMOVED, old, requireNonNull(oldRows.get(delete.key()))));
                } else if (edit instanceof MoveRow move) {
                    found.add(ofRow(DifferenceKind.ROW_MOVED, old, requireNonNull(oldRows.get(move.key()))));
                } else if (edit instanceof AddColumn add) {
                    found.add(new Difference(DifferenceKind.COLUMN_ADDED, name, 0, "", add.column(), "", ""));
                } else if (edit instanceof RemoveColumn remove) {
                    found.add(new Difference(DifferenceKind.COLUMN_REMOVED, name, 0, "", remove.column(), "", ""));
                }
            }
        }
        return found;
    }

    /** The fewest edits that turn one into the other. */
    public static List<Edit> edits(Tables before, Tables after) {
        return tableNames(before, after).stream()
                .flatMap(name -> edits(before.get(name), after.get(name)).stream())
                .toList();
    }

    /** What a user would call the row. */
    public static String rowName(Table table, Row row) {
        Stream<String> naming = Stream.of("id", "key", "time").filter(row::has);
        Stream<String> first = table.columns().stream().filter(row::has).limit(2);
        return naming.map(row::get)
                .findFirst()
                .orElseGet(() -> first.map(row::get).collect(Collectors.joining(" ")));
    }

    /** Stands for the stored network, whose text nobody can read. */
    private static String checksum(Table parts) {
        return parts.rows().isEmpty()
                ? ""
                : "#%08x".formatted(parts.cells("data").toList().hashCode());
    }

    private static Set<String> tableNames(Tables before, Tables after) {
        Set<String> names = new LinkedHashSet<>(before.byName().keySet());
        names.addAll(after.byName().keySet());
        names.removeIf(name -> before.get(name).equals(after.get(name)));
        return names;
    }

    private static Difference ofRow(DifferenceKind kind, Table table, Row row) {
        Stream<String> filled = table.columns().stream().filter(row.cells()::containsKey);
        String cells = filled.map(column -> column + " = " + row.get(column)).collect(Collectors.joining(", "));
        String before = kind == DifferenceKind.ROW_REMOVED ? cells : "";
        String after = kind == DifferenceKind.ROW_ADDED ? cells : "";
        return new Difference(kind, table.name(), row.key(), rowName(table, row), "", before, after);
    }

    private static List<Edit> edits(Table before, Table after) {
        String name = after.name();
        List<Edit> edits = columnEdits(before, after);
        Map<Long, Row> oldRows = before.byKey();
        Map<Long, Row> newRows = after.byKey();
        before.rows().stream()
                .filter(row -> !newRows.containsKey(row.key()))
                .forEach(row -> edits.add(new DeleteRow(name, row.key())));
        Deque<Long> unmoved = unmovedKeys(before, after);
        for (Row row : after.rows()) {
            Row old = oldRows.get(row.key());
            long anchor = unmoved.isEmpty() ? Edit.END : unmoved.getFirst();
            if (old == null) {
                edits.add(new InsertRow(name, row, anchor));
                continue;
            }
            if (anchor == row.key()) {
                unmoved.removeFirst();
            } else {
                edits.add(new MoveRow(name, row.key(), anchor));
            }
            for (String column : after.columns()) {
                if (!row.typed(column).equals(old.typed(column))) {
                    edits.add(new SetCell(name, row.key(), column, row.typed(column)));
                }
            }
        }
        return edits;
    }

    private static List<Edit> columnEdits(Table before, Table after) {
        List<Edit> edits = new ArrayList<>();
        before.columns().stream()
                .filter(column -> !after.columns().contains(column))
                .forEach(column -> edits.add(new RemoveColumn(after.name(), column)));
        for (String column : after.columns()) {
            if (!before.columns().contains(column)) {
                Stream<String> later = after.columns().stream().dropWhile(other -> !other.equals(column));
                String next =
                        later.filter(before.columns()::contains).findFirst().orElse("");
                edits.add(new AddColumn(after.name(), column, next));
            }
        }
        return edits;
    }

    /** The longest run of rows that stand in the same order in both: a longest increasing subsequence. */
    private static Deque<Long> unmovedKeys(Table before, Table after) {
        Map<Long, Integer> oldIndex = new HashMap<>();
        before.rows().forEach(row -> oldIndex.put(row.key(), oldIndex.size()));
        int[] tails = new int[oldIndex.size()];
        int[] previous = new int[oldIndex.size()];
        int length = 0;
        for (Row row : after.rows()) {
            Integer index = oldIndex.get(row.key());
            if (index != null) {
                int slot = -Arrays.binarySearch(tails, 0, length, index) - 1;
                tails[slot] = index;
                previous[index] = slot == 0 ? -1 : tails[slot - 1];
                length = Math.max(length, slot + 1);
            }
        }
        Deque<Long> keys = new ArrayDeque<>();
        for (int index = length == 0 ? -1 : tails[length - 1]; index >= 0; index = previous[index]) {
            keys.addFirst(before.rows().get(index).key());
        }
        return keys;
    }

    /**
     * One way in which two versions of a study differ.
     *
     * @param rowKey meaningless for a column
     * @param rowName the row's id, key or time, or else its first cells; empty for a column
     * @param column empty for a whole row
     * @param before the cell's text, or all the cells of a removed row
     * @param after the cell's text, or all the cells of an added row
     */
    public record Difference(
            DifferenceKind kind,
            String table,
            long rowKey,
            String rowName,
            String column,
            String before,
            String after) {
        public enum DifferenceKind {
            CELL_CHANGED,
            ROW_ADDED,
            ROW_REMOVED,
            ROW_MOVED,
            COLUMN_ADDED,
            COLUMN_REMOVED
        }
    }
}

package headroom.table.edit;

import headroom.table.Row;
import headroom.table.Table;
import headroom.table.Tables;
import headroom.table.edit.Edit.AddColumn;
import headroom.table.edit.Edit.InsertRow;
import headroom.table.edit.Edit.MoveRow;
import headroom.table.edit.Edit.RemoveColumn;
import headroom.table.edit.Edit.RenameColumn;
import headroom.table.edit.Edit.SetCell;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A named layer of edits. What it does not edit follows its parent, which is another scenario or {@link #BASE}. */
public record Scenario(String name, String parent, List<Edit> edits) {
    /** Stands for the base wherever a scenario's name is asked for. */
    public static final String BASE = "";

    public Scenario {
        edits = List.copyOf(edits);
    }

    /** An edit of a row that the parent has lost does nothing. */
    public Tables over(Tables parentTables) {
        return TableBuilder.apply(parentTables, edits, false);
    }

    /**
     * The layer that shows {@code wanted}. It is worked out anew, so it does not grow as a cell is edited again.
     *
     * @param made the user's edits that led there; a cell that they set to the parent's text follows the parent again
     */
    Scenario showing(Tables wanted, Tables parentTables, List<Edit> made) {
        List<Edit> layer = new ArrayList<>();
        Tables renamed = parentTables;
        for (Edit edit : Stream.concat(edits.stream(), made.stream()).toList()) {
            if (edit instanceof RenameColumn rename && fits(rename, renamed)) {
                layer.add(rename);
                renamed = TableBuilder.apply(renamed, List.of(rename), false);
            }
        }
        layer.addAll(Differences.edits(renamed, wanted));
        Stream<Edit> cells = Stream.concat(layer.stream(), made.stream()).filter(SetCell.class::isInstance);
        Set<SetCell> settled = cells.map(edit -> cellOf((SetCell) edit)).collect(Collectors.toSet());
        // A cell that this layer set stays its own even while the parent happens to agree.
        Map<String, Map<Long, Row>> rows = new HashMap<>();
        Stream<Edit> inserts = layer.stream().filter(InsertRow.class::isInstance);
        Set<Row> inserted = inserts.map(edit -> ((InsertRow) edit).row()).collect(Collectors.toSet());
        for (Edit edit : edits) {
            if (edit instanceof SetCell set && settled.add(cellOf(set))) {
                Table table = wanted.get(set.table());
                Row row =
                        rows.computeIfAbsent(set.table(), name -> table.byKey()).get(set.key());
                if (row != null && !inserted.contains(row) && table.columns().contains(set.column())) {
                    layer.add(new SetCell(set.table(), set.key(), set.column(), row.typed(set.column())));
                }
            }
        }
        return new Scenario(name, parent, layer);
    }

    /** This layer after edits below it: it follows renamed columns, and its rows keep their places. */
    Scenario following(List<Edit> made, Tables oldParent, Tables newParent) {
        List<Edit> layer = new ArrayList<>(edits);
        for (Edit below : made) {
            if (below instanceof RenameColumn rename) {
                layer.replaceAll(edit -> edit.table().equals(rename.table()) ? renamed(edit, rename) : edit);
            }
        }
        Map<String, LongUnaryOperator> anchors = new HashMap<>();
        layer.replaceAll(edit -> {
            LongUnaryOperator anchor = anchors.computeIfAbsent(
                    edit.table(), table -> survivors(oldParent.get(table), newParent.get(table)));
            if (edit instanceof InsertRow insert) {
                return new InsertRow(insert.table(), insert.row(), anchor.applyAsLong(insert.beforeKey()));
            }
            return edit instanceof MoveRow move
                    ? new MoveRow(move.table(), move.key(), anchor.applyAsLong(move.beforeKey()))
                    : edit;
        });
        return new Scenario(name, parent, layer);
    }

    /** Takes the key of a deleted row to that of the next row that is left. */
    private static LongUnaryOperator survivors(Table before, Table after) {
        Set<Long> left = after.byKey().keySet();
        Map<Long, Long> nextLeft = new HashMap<>();
        long next = Edit.END;
        for (int i = before.rows().size() - 1; i >= 0; i--) {
            long key = before.rows().get(i).key();
            next = left.contains(key) ? key : next;
            nextLeft.put(key, next);
        }
        return key -> nextLeft.getOrDefault(key, key);
    }

    private static Edit renamed(Edit edit, RenameColumn rename) {
        UnaryOperator<String> column = old -> old.equals(rename.column()) ? rename.newName() : old;
        if (edit instanceof SetCell set) {
            return new SetCell(set.table(), set.key(), column.apply(set.column()), set.text());
        } else if (edit instanceof InsertRow insert) {
            return new InsertRow(insert.table(), TableBuilder.renamed(insert.row(), rename), insert.beforeKey());
        } else if (edit instanceof AddColumn add) {
            return new AddColumn(add.table(), column.apply(add.column()), column.apply(add.beforeColumn()));
        } else if (edit instanceof RemoveColumn remove) {
            return new RemoveColumn(remove.table(), column.apply(remove.column()));
        } else if (edit instanceof RenameColumn own) {
            return new RenameColumn(own.table(), column.apply(own.column()), own.newName());
        }
        return edit;
    }

    private static boolean fits(RenameColumn rename, Tables tables) {
        List<String> columns = tables.get(rename.table()).columns();
        return columns.contains(rename.column()) && !columns.contains(rename.newName());
    }

    private static SetCell cellOf(SetCell set) {
        return new SetCell(set.table(), set.key(), set.column(), "");
    }
}

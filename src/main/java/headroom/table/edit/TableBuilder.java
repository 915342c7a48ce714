package headroom.table.edit;

import headroom.message.Message;
import headroom.message.UserException;
import headroom.table.Row;
import headroom.table.Table;
import headroom.table.Tables;
import headroom.table.edit.Edit.AddColumn;
import headroom.table.edit.Edit.DeleteRow;
import headroom.table.edit.Edit.InsertRow;
import headroom.table.edit.Edit.MoveRow;
import headroom.table.edit.Edit.RemoveColumn;
import headroom.table.edit.Edit.RenameColumn;
import headroom.table.edit.Edit.SetCell;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One table while edits are applied to it. */
public final class TableBuilder {
    private final List<String> columns;
    private final List<Long> order = new ArrayList<>();
    private final Map<Long, Row> rows = new HashMap<>();

    private TableBuilder(Table table) {
        columns = new ArrayList<>(table.columns());
        for (Row row : table.rows()) {
            order.add(row.key());
            rows.put(row.key(), row);
        }
    }

    /** @param strict whether an edit that does not fit is refused; a layer skips it, since its parent may have changed */
    public static Tables apply(Tables tables, List<Edit> edits, boolean strict) {
        Map<String, TableBuilder> drafts = new LinkedHashMap<>();
        for (Edit edit : edits) {
            TableBuilder draft = drafts.computeIfAbsent(edit.table(), table -> new TableBuilder(tables.get(table)));
            if (!draft.apply(edit) && strict) {
                throw new UserException(misfit(edit));
            }
        }
        Map<String, Table> byName = new LinkedHashMap<>(tables.byName());
        drafts.forEach((name, draft) -> {
            List<Row> rows = draft.order.stream().map(draft.rows::get).toList();
            Table table = new Table(name, draft.columns, rows);
            if (table.equals(Table.empty(name))) {
                byName.remove(name);
            } else {
                byName.put(name, table);
            }
        });
        return new Tables(byName);
    }

    private static Message misfit(Edit edit) {
        if (edit instanceof AddColumn add) {
            return Message.of("edit.badColumn", add.table(), add.column());
        }
        if (edit instanceof RenameColumn rename) {
            return Message.of("edit.badColumn", rename.table(), rename.newName());
        }
        return Message.of("edit.misfit", edit.table());
    }

    private boolean apply(Edit edit) {
        if (edit instanceof SetCell set) {
            if (rows.computeIfPresent(set.key(), (key, row) -> row.with(set.column(), set.text())) == null) {
                return false;
            }
            if (!set.text().isEmpty()) {
                addColumn(set.column(), "");
            }
            return true;
        } else if (edit instanceof InsertRow insert) {
            return insert(insert.row(), insert.beforeKey());
        } else if (edit instanceof DeleteRow delete) {
            return rows.remove(delete.key()) != null && order.remove(Long.valueOf(delete.key()));
        } else if (edit instanceof MoveRow move) {
            if (move.key() != move.beforeKey() && order.remove(Long.valueOf(move.key()))) {
                place(move.key(), move.beforeKey());
            }
            return rows.containsKey(move.key());
        } else if (edit instanceof AddColumn add) {
            return addColumn(add.column(), add.beforeColumn());
        } else if (edit instanceof RemoveColumn remove) {
            rows.replaceAll((key, row) -> row.with(remove.column(), ""));
            return columns.remove(remove.column());
        }
        RenameColumn rename = (RenameColumn) edit;
        if (!columns.contains(rename.column()) || !addColumn(rename.newName(), rename.column())) {
            return false;
        }
        rows.replaceAll((key, row) -> renamed(row, rename));
        return columns.remove(rename.column());
    }

    static Row renamed(Row row, RenameColumn rename) {
        String text = row.cells().get(rename.column());
        return text == null ? row : row.with(rename.column(), "").with(rename.newName(), text);
    }

    private boolean insert(Row row, long beforeKey) {
        if (rows.putIfAbsent(row.key(), row) != null) {
            return false;
        }
        row.cells().keySet().stream().sorted().forEach(column -> addColumn(column, ""));
        place(row.key(), beforeKey);
        return true;
    }

    private void place(long key, long beforeKey) {
        int index = beforeKey == Edit.END ? -1 : order.indexOf(beforeKey);
        order.add(index < 0 ? order.size() : index, key);
    }

    private boolean addColumn(String column, String beforeColumn) {
        if (column.isBlank() || columns.contains(column)) {
            return false;
        }
        int index = columns.indexOf(beforeColumn);
        columns.add(index < 0 ? columns.size() : index, column);
        return true;
    }
}

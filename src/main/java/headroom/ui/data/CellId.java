package headroom.ui.data;

import headroom.table.Place;
import headroom.table.edit.Edit;

/** One cell of a study, wherever its row stands. An empty column means the whole row. */
record CellId(String table, long key, String column) {
    static CellId of(Place place) {
        return new CellId(place.table(), place.rowKey(), place.column());
    }

    Edit set(String text) {
        return new Edit.SetCell(table, key, column, text);
    }
}

package headroom.table;

import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;

/**
 * One row's cells as they were typed. An empty cell is left out.
 *
 * @param key identifies the row within its table, through edits, moves and scenarios
 * @param sourceRow its row in the file that it was read from, the header being 1; 0 if it has none
 */
public record Row(long key, int sourceRow, Map<String, String> cells) implements Serializable {
    public Row {
        Map<String, String> filled = new HashMap<>(cells);
        filled.values().removeIf(String::isEmpty);
        cells = Map.copyOf(filled);
    }

    public Row(long key, Map<String, String> cells) {
        this(key, 0, cells);
    }

    /** The cell without the space around it; empty if there is none. */
    public String get(String column) {
        return typed(column).strip();
    }

    /** The cell with the space around it. */
    public String typed(String column) {
        return cells.getOrDefault(column, "");
    }

    public boolean has(String column) {
        return !get(column).isEmpty();
    }

    public Row with(String column, String text) {
        Map<String, String> changed = new HashMap<>(cells);
        changed.put(column, text);
        return new Row(key, sourceRow, changed);
    }
}

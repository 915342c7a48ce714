package headroom.table;

import java.io.Serializable;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** The text of a whole study. */
public record Tables(Map<String, Table> byName) implements Serializable {
    public Tables {
        byName = Collections.unmodifiableMap(new LinkedHashMap<>(byName));
    }

    public static Tables of(Collection<Table> tables) {
        Map<String, Table> byName = new LinkedHashMap<>();
        tables.forEach(table -> byName.put(table.name(), table));
        return new Tables(byName);
    }

    /** The named table, or an empty one if the study has none. */
    public Table get(String name) {
        Table table = byName.get(name);
        return table == null ? Table.empty(name) : table;
    }

    public Tables with(Table table) {
        Map<String, Table> changed = new LinkedHashMap<>(byName);
        changed.put(table.name(), table);
        return new Tables(changed);
    }
}

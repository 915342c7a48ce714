package headroom.ui.editing;

import headroom.message.Messages;
import headroom.table.Row;
import headroom.table.Schema;
import headroom.table.Tables;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Words each piece of equipment with its kind and what it belongs to, so that a search finds it by any of them. Any thread. */
public final class EquipmentLabels {
    private static final List<String> ABOUT = List.of("name", "plant", "link", "reservoir", "from", "to");

    private final Map<String, String> names = new LinkedHashMap<>();

    public EquipmentLabels(Tables tables) {
        Map<String, String> plants = new HashMap<>();
        tables.get("plants")
                .rows()
                .forEach(row -> plants.put(row.get("id"), row.has("name") ? row.get("name") : row.get("id")));
        for (String table : Stream.concat(Stream.of("equipment", "links"), Schema.EQUIPMENT_TABLES.stream())
                .distinct()
                .toList()) {
            for (Row row : tables.get(table).rows()) {
                Stream<String> about = ABOUT.stream()
                        .filter(row::has)
                        .map(column ->
                                column.equals("plant") ? plants.getOrDefault(row.get(column), "") : row.get(column));
                String words = Stream.concat(Stream.of(Messages.text("queue.kind." + table)), about)
                        .collect(Collectors.joining(", "));
                names.putIfAbsent(row.get("id"), row.get("id") + " (" + words + ")");
            }
        }
    }

    public List<String> ids() {
        return List.copyOf(names.keySet());
    }

    /** Such as {@code CF_1 (unit, Churchill Falls)}. */
    public String of(String id) {
        return names.getOrDefault(id, id);
    }
}

package headroom.table;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The columns of the tables that a schedule is written as. Each starts with the time and an id. */
public final class PlanSchema {
    /** Keeps their names apart from those of a study's tables. No file or sheet can have it in its name. */
    private static final String PREFIX = "plan/";

    private static final Map<String, TableSchema> BY_NAME = Stream.of(
                    table("units", "unit", number("online"), number("mw"), number("m3s")),
                    table("links", "link", number("mw")),
                    table("spillways", "spillway", number("m3s")),
                    table("reservoirs", "reservoir", number("level_m"), number("hm3")),
                    table("resources", "resource", number("mw")),
                    table("pumps", "pump", number("m3s"), number("mw")),
                    table("batteries", "battery", number("mw"), number("mwh")),
                    table("rivers", "river", number("m3s")),
                    table("prices", "zone", number("cost_per_mwh")),
                    table("water_values", "reservoir", number("value_per_hm3")),
                    table("spills", "spillway", number("hm3"), number("room_hm3"), Column.of("cause", ColumnType.TEXT)))
            .collect(Collectors.toUnmodifiableMap(table -> table.name().substring(PREFIX.length()), table -> table));

    private PlanSchema() {}

    /** The names of their files, without the extension. */
    public static Set<String> names() {
        return BY_NAME.keySet();
    }

    public static TableSchema of(String name) {
        return requireNonNull(BY_NAME.get(name));
    }

    static Stream<TableSchema> tables() {
        return BY_NAME.values().stream();
    }

    private static TableSchema table(String name, String id, Column... figures) {
        Stream<Column> key = Stream.of(Column.of("time", ColumnType.TIME), Column.of(id, ColumnType.ID));
        return new TableSchema(
                PREFIX + name, false, Stream.concat(key, Stream.of(figures)).toList());
    }

    private static Column number(String name) {
        return Column.of(name, ColumnType.NUMBER);
    }
}

package headroom.network.io;

import headroom.message.Message;
import headroom.study.Times;
import headroom.table.Row;
import headroom.table.Table;
import headroom.table.Tables;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A new study made from a network alone: one step, a zone for each area, links, plants, units and one reserve. */
public record NetworkStudy(Tables tables, Message contents, List<Message> notes) {
    /** Ten minutes to cover the worst single loss, which the topology processor finds. */
    static final Map<String, String> RESERVE = Map.of(
            "id", "10NS", "direction", "up", "yield", "max", "minutes", "10", "requirement", "worst", "restore", "yes");

    /** @param now the step is the hour that this falls in, and the study takes its time zone */
    public static NetworkStudy of(NetworkOutline outline, ImportChoices choices, String name, ZonedDateTime now) {
        NetworkGrouping grouping = new NetworkGrouping(outline, choices, NetworkGrouping.Settled.NOTHING);
        NetworkRows rows = grouping.rows();
        String centre = loadCentre(rows);
        String start = Times.format(now.truncatedTo(ChronoUnit.HOURS).toInstant(), now.getZone());
        List<Table> tables = new ArrayList<>();
        tables.add(table(
                "study",
                List.of(
                        setting("name", name),
                        setting("time_zone", now.getZone().getId()),
                        setting("load_centre", centre))));
        tables.add(table("steps", List.of(Map.of("start", start, "minutes", "60", "count", "1"))));
        Stream.concat(rows.tables().stream(), Stream.of("plants", "units"))
                .distinct()
                .forEach(table -> tables.add(table(table, rows.of(table))));
        tables.add(table("reserves", List.of(RESERVE)));
        return new NetworkStudy(Tables.of(tables), contents(outline, rows), grouping.notes(any -> true));
    }

    static Message contents(NetworkOutline outline, NetworkRows rows) {
        return Message.of(
                "import.contents",
                outline.buses().size(),
                rows.of("lines").size(),
                rows.of("transformers").size(),
                outline.generators().size(),
                outline.buses().stream()
                        .mapToDouble(NetworkOutline.OutlineBus::loadMw)
                        .sum(),
                rows.of("zones").size(),
                rows.of("plants").size(),
                rows.of("units").size());
    }

    /** The zone with the most load. */
    static String loadCentre(NetworkRows rows) {
        return rows.of("zones").stream()
                .max(Comparator.comparingDouble(zone -> Double.parseDouble(zone.getOrDefault("load_mw", "0"))))
                .map(zone -> zone.getOrDefault("id", ""))
                .orElseThrow();
    }

    static Map<String, String> setting(String key, String value) {
        return Map.of("key", key, "value", value);
    }

    /** With the columns that its rows use, in the schema's order. */
    private static Table table(String name, List<Map<String, String>> cells) {
        List<Row> rows = new ArrayList<>();
        cells.forEach(own -> rows.add(new Row(rows.size() + 1L, own)));
        List<String> columns = Table.empty(name).columns().stream()
                .filter(column -> rows.isEmpty() || rows.stream().anyMatch(row -> row.has(column)))
                .toList();
        return new Table(name, columns, rows);
    }
}

package headroom.network.io;

import static java.util.Objects.requireNonNull;

import headroom.network.io.NetworkOutline.OutlineBus;
import headroom.network.io.NetworkOutline.OutlineGenerator;
import headroom.table.Row;
import headroom.table.Schema;
import headroom.table.Table;
import headroom.table.Tables;
import java.text.Normalizer;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a study has already of a network: the unit of each generator, and the zone of each area. */
final class StudyMatch {
    private final Tables tables;
    private final NetworkOutline outline;
    private final Map<String, Row> plants;
    private final Map<String, Row> units = new LinkedHashMap<>();
    private final Map<Long, Row> unmatched = new LinkedHashMap<>();

    /** @param byIdAlone for a network that the study was matched to before */
    StudyMatch(Tables tables, NetworkOutline outline, boolean byIdAlone) {
        this.tables = tables;
        this.outline = outline;
        plants = byId(tables.get("plants"));
        Set<String> generators =
                outline.generators().stream().map(OutlineGenerator::id).collect(Collectors.toSet());
        for (Row unit : tables.get("units").rows()) {
            String named = unit.get(unit.has("generator") ? "generator" : "id");
            if (generators.contains(named)) {
                units.putIfAbsent(named, unit);
            } else {
                unmatched.put(unit.key(), unit);
            }
        }
        if (!byIdAlone) {
            Map<String, String> busNames =
                    outline.buses().stream().collect(Collectors.toMap(OutlineBus::id, OutlineBus::name));
            pair(unit -> unit.get("id"), OutlineGenerator::id);
            pair(unit -> unit.get("id"), OutlineGenerator::name);
            pair(unit -> unit.get("bus"), OutlineGenerator::bus);
            pair(unit -> unit.get("plant"), generator -> busNames.getOrDefault(generator.bus(), ""));
            pair(unit -> plantCell(unit, "name"), generator -> busNames.getOrDefault(generator.bus(), ""));
        }
    }

    static Map<String, Row> byId(Table table) {
        Map<String, Row> rows = new LinkedHashMap<>();
        table.rows().forEach(row -> rows.putIfAbsent(row.get("id"), row));
        return rows;
    }

    /** By generator. Where several units name one generator, the first stands for it. */
    Map<String, Row> units() {
        return units;
    }

    /** The units that are no generator of the network. */
    Collection<Row> unmatched() {
        return unmatched.values();
    }

    Map<String, String> plants() {
        Map<String, String> ids = new HashMap<>();
        units.forEach((generator, unit) -> ids.put(generator, unit.get("plant")));
        return ids;
    }

    /** Of a unit's plant. */
    String plantCell(Row unit, String column) {
        Row plant = plants.get(unit.get("plant"));
        return plant == null ? "" : plant.get(column);
    }

    /** The zones that the study gives its buses. */
    Map<String, String> busZones() {
        Map<String, String> zones = new HashMap<>();
        tables.get("buses").rows().stream()
                .filter(bus -> bus.has("zone"))
                .forEach(bus -> zones.put(bus.get("id"), bus.get("zone")));
        return zones;
    }

    /**
     * For each area that the study knows: the zone of most of its buses, or the zone of its name, or the zone of most of
     * its units. If there is only one zone and nothing else to go by, that is it.
     *
     * @param busZones of the buses that are to keep theirs
     */
    Map<String, String> areaZones(ImportChoices.ZoneBasis basis, Map<String, String> busZones) {
        Map<String, String> areas = outline.buses().stream().collect(Collectors.toMap(OutlineBus::id, basis::of));
        List<String> zones = tables.get("zones").cells("id").toList();
        Map<String, String> found = mostCommon(busZones.entrySet().stream()
                .filter(bus -> areas.containsKey(bus.getKey()))
                .map(bus -> Map.entry(requireNonNull(areas.get(bus.getKey())), bus.getValue())));
        for (String area : areas.values()) {
            zones.stream()
                    .filter(zone -> plain(zone).equals(plain(basis.defaultId(area))))
                    .findFirst()
                    .ifPresent(zone -> found.putIfAbsent(area, zone));
        }
        if (tables.get("network").rows().isEmpty()) {
            mostCommon(outline.generators().stream()
                            .filter(generator -> units.containsKey(generator.id()))
                            .map(generator -> Map.entry(
                                    requireNonNull(areas.get(generator.bus())),
                                    plantCell(requireNonNull(units.get(generator.id())), "zone"))))
                    .forEach(found::putIfAbsent);
            areas.values().stream()
                    .filter(area -> zones.size() == 1)
                    .forEach(area -> found.putIfAbsent(area, zones.get(0)));
        }
        found.values().retainAll(zones);
        return found;
    }

    /** The ids that new equipment must avoid. */
    Stream<String> takenIds() {
        return Schema.EQUIPMENT_TABLES.stream()
                .flatMap(table -> tables.get(table).cells("id"));
    }

    /** Pairs, in their order, units and generators that share a name, but only where there are as many of each. */
    private void pair(Function<Row, String> unitName, Function<OutlineGenerator, String> generatorName) {
        Map<String, List<OutlineGenerator>> generators = outline.generators().stream()
                .filter(generator -> !units.containsKey(generator.id()))
                .collect(Collectors.groupingBy(generator -> plain(generatorName.apply(generator))));
        // A unit that names a generator means that one and no other.
        Map<String, List<Row>> named = unmatched.values().stream()
                .filter(unit -> !unit.has("generator"))
                .collect(Collectors.groupingBy(
                        unit -> plain(unitName.apply(unit)), LinkedHashMap::new, Collectors.toList()));
        named.forEach((name, alike) -> {
            List<OutlineGenerator> candidates = generators.getOrDefault(name, List.of());
            for (int i = 0; !name.isEmpty() && candidates.size() == alike.size() && i < alike.size(); i++) {
                units.put(candidates.get(i).id(), alike.get(i));
                unmatched.remove(alike.get(i).key());
            }
        });
    }

    /** For each key, the value that comes with it most often. */
    static Map<String, String> mostCommon(Stream<Map.Entry<String, String>> votes) {
        Map<String, TreeMap<String, Integer>> counts = new HashMap<>();
        votes.forEach(vote ->
                counts.computeIfAbsent(vote.getKey(), any -> new TreeMap<>()).merge(vote.getValue(), 1, Integer::sum));
        Map<String, String> winners = new HashMap<>();
        counts.forEach((area, zones) -> winners.put(
                area,
                Collections.max(zones.entrySet(), Map.Entry.comparingByValue()).getKey()));
        return winners;
    }

    /** Without case, accents or punctuation. A mark between two digits stays, since 1-12 is not 11-2. */
    private static String plain(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFD)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}]+", "_")
                .replaceAll("(?<!\\d)_|_(?!\\d)", "");
    }
}

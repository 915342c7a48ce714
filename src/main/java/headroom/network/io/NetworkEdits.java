package headroom.network.io;

import headroom.message.Message;
import headroom.table.Row;
import headroom.table.Table;
import headroom.table.Tables;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The edits that put a network's rows into a study, table by table, and what they leave over. */
final class NetworkEdits {
    private static final int NAMES_LISTED = 200;
    /** A unit with any of these has been modelled by hand, and its range must go on agreeing with them. */
    private static final List<String> MODELLED = List.of("opt_mw", "stab_mw", "max_m3s", "forbidden_mw");

    private static final List<String> BRANCHES = List.of("lines", "transformers");

    private final RowMerge merge;
    private final Tables tables;
    private final Function<String, Map<String, Map<String, String>>> old;
    private final NetworkRows now;
    private final Map<String, List<String>> notes = new LinkedHashMap<>();
    /** For each link of the file, the study's own between the same zones; empty if it is to have none. */
    private final Map<String, String> linkIds = new HashMap<>();

    /** @param before the rows that the study's present network gives, if it has one */
    NetworkEdits(RowMerge merge, Optional<NetworkRows> before, NetworkRows now) {
        this.merge = merge;
        this.now = now;
        tables = merge.before();
        old = table -> before.map(rows -> byId(rows, table)).orElse(Map.of());
    }

    /** What the user should look at. */
    List<Message> make(StudyMatch match) {
        zonesAndPlants();
        links();
        wiring("buses");
        BRANCHES.forEach(this::wiring);
        units(match);
        removeLost();
        parts();
        merge.kept().forEach(cell -> note("import.keptCells", cell));
        return notes.entrySet().stream()
                .map(note -> ImportedFile.listing(note.getKey(), note.getValue(), NAMES_LISTED))
                .toList();
    }

    private void zonesAndPlants() {
        for (String table : List.of("zones", "plants")) {
            Map<String, Row> rows = StudyMatch.byId(tables.get(table));
            Map<String, Map<String, String>> before = old.apply(table);
            byId(now, table).forEach((id, cells) -> {
                Row row = rows.get(id);
                if (row == null) {
                    merge.insert(table, cells);
                    if (table.equals("zones") && !rows.isEmpty()) {
                        note("import.newZones", id);
                    }
                } else if (before.containsKey(id)) {
                    merge.update(
                            table,
                            row,
                            before.get(id),
                            cells,
                            table.equals("zones") ? List.of("load_mw", "fixed_mw") : List.of("zone"));
                }
            });
        }
    }

    /** A link between two of the user's own zones would let power round their limits, so none is added there. */
    private void links() {
        Map<String, Row> rows = StudyMatch.byId(tables.get("links"));
        Map<String, Map<String, String>> before = old.apply("links");
        Set<String> zones = StudyMatch.byId(tables.get("zones")).keySet();
        boolean allFromFile = !old.apply("zones").isEmpty() && before.keySet().containsAll(rows.keySet());
        byId(now, "links").forEach((id, cells) -> {
            Row wanted = new Row(0, cells);
            List<Row> alike = rows.values().stream()
                    .filter(row -> joinsSameZones(row, wanted))
                    .toList();
            if (rows.containsKey(id)) {
                if (before.containsKey(id) && rows.get(id).get("from").equals(wanted.get("from"))) {
                    merge.update("links", rows.get(id), before.get(id), cells, List.of("min_mw", "max_mw", "loss"));
                }
            } else if (!zones.containsAll(List.of(wanted.get("from"), wanted.get("to")))
                    || (allFromFile && !before.containsKey(id))) {
                merge.insert("links", cells);
            } else if (alike.size() == 1 && wanted.get("kind").equals("ac")) {
                linkIds.put(id, alike.get(0).get("id"));
            } else {
                linkIds.put(id, "");
                note("import.noLink", id);
            }
        });
    }

    static boolean joinsSameZones(Row link, Row other) {
        return link.get("kind").equalsIgnoreCase("dc") == other.get("kind").equalsIgnoreCase("dc")
                && Stream.of(link.get("from"), link.get("to"))
                        .sorted()
                        .toList()
                        .equals(Stream.of(other.get("from"), other.get("to"))
                                .sorted()
                                .toList());
    }

    private void wiring(String table) {
        Map<String, Row> rows = StudyMatch.byId(tables.get(table));
        Map<String, Map<String, String>> before = old.apply(table);
        List<String> columns = Table.empty(table).columns();
        // The same branch may have been listed as plain equipment, or as the other kind of branch.
        Map<String, Map<String, Row>> others = new HashMap<>();
        Stream.of("equipment", "lines", "transformers")
                .filter(other -> !other.equals(table))
                .forEach(other -> others.put(other, StudyMatch.byId(tables.get(other))));
        byId(now, table).forEach((id, cells) -> {
            if (rows.containsKey(id)) {
                merge.update(table, rows.get(id), linked(before.getOrDefault(id, Map.of())), linked(cells), columns);
                // It was worked out from the row itself.
                Optional.ofNullable(cells.get("zone")).ifPresent(zone -> merge.set(table, rows.get(id), "zone", zone));
            } else {
                merge.insert(table, linked(cells));
                others.forEach(
                        (other, own) -> Optional.ofNullable(own.get(id)).ifPresent(row -> merge.delete(other, row)));
            }
        });
    }

    private Map<String, String> linked(Map<String, String> cells) {
        Map<String, String> own = new HashMap<>(cells);
        own.computeIfPresent("link", (column, id) -> linkIds.getOrDefault(id, id));
        return own;
    }

    private void units(StudyMatch match) {
        Map<String, Map<String, String>> before = old.apply("units");
        Map<String, Map<String, String>> generators = byId(now, "units");
        Map<String, Long> sharing =
                tables.get("units").cells("generator").collect(Collectors.groupingBy(id -> id, Collectors.counting()));
        generators.forEach((id, cells) -> {
            Row unit = match.units().get(id);
            if (unit == null) {
                merge.insert("units", cells);
                return;
            }
            String bus = cells.getOrDefault("bus", "");
            Stream.concat(Stream.of(unit), tables.get("units").rowsWith("generator", id))
                    .distinct()
                    .forEach(row -> merge.set("units", row, "bus", bus));
            if (!unit.get("id").equals(id)) {
                merge.set("units", unit, "generator", id);
            }
            boolean byHand = MODELLED.stream().anyMatch(unit::has) || sharing.getOrDefault(id, 0L) > 1;
            Map<String, String> was = before.get(id);
            if (was != null && !byHand) {
                merge.update("units", unit, was, cells, List.of("min_mw", "max_mw", "initial_mw", "initial_running"));
            } else if (sharing.getOrDefault(id, 0L) <= 1
                    && (was == null || !Objects.equals(was.get("max_mw"), cells.get("max_mw")))) {
                merge.keep(unit, "max_mw", cells.getOrDefault("max_mw", ""));
            }
        });
        List<Row> lost = match.unmatched().stream()
                .filter(unit -> before.containsKey(unit.get(unit.has("generator") ? "generator" : "id"))
                        && MODELLED.stream().noneMatch(unit::has))
                .toList();
        List<Row> named = merge.deleteUnused("units", lost);
        match.unmatched().stream()
                .filter(unit -> !lost.contains(unit) || named.contains(unit))
                .forEach(unit -> note("import.unitsLeft", unit.get("id")));
    }

    /** What the newer file lacks goes, or is made harmless if something still names it. */
    private void removeLost() {
        Set<String> branches = BRANCHES.stream()
                .flatMap(table -> byId(now, table).keySet().stream())
                .collect(Collectors.toSet());
        for (String table : BRANCHES) {
            for (Row row : merge.deleteUnused(table, lost(table, branches))) {
                merge.set(table, row, "in_service", "no");
                note("import.lostButNamed", row.get("id"));
            }
        }
        for (Row row :
                merge.deleteUnused("buses", lost("buses", byId(now, "buses").keySet()))) {
            merge.set("buses", row, "grid", "no");
            note("import.lostButNamed", row.get("id"));
        }
        Map<String, String> nothing = Map.of("min_mw", "0", "max_mw", "0");
        for (String table : List.of("plants", "links", "zones")) {
            Map<String, Map<String, String>> before = old.apply(table);
            for (Row row :
                    merge.deleteUnused(table, lost(table, byId(now, table).keySet()))) {
                List<String> columns = table.equals("links")
                        ? List.of("min_mw", "max_mw")
                        : table.equals("zones") ? List.of("load_mw", "fixed_mw") : List.of();
                merge.update(table, row, before.getOrDefault(row.get("id"), Map.of()), nothing, columns);
            }
        }
        Stream.concat(Stream.of("buses"), BRANCHES.stream()).forEach(table -> {
            Set<String> known =
                    new HashSet<>(table.equals("buses") ? byId(now, table).keySet() : branches);
            known.addAll(old.apply(table).keySet());
            tables.get(table)
                    .cells("id")
                    .filter(id -> !known.contains(id))
                    .forEach(id -> note("import.notInNetwork", id));
        });
    }

    private List<Row> lost(String table, Set<String> present) {
        Set<String> before = old.apply(table).keySet();
        return tables.get(table).rows().stream()
                .filter(row -> before.contains(row.get("id")) && !present.contains(row.get("id")))
                .toList();
    }

    private void parts() {
        List<Row> rows = tables.get("network").rows();
        if (!rows.stream().map(Row::cells).toList().equals(now.of("network"))) {
            rows.forEach(row -> merge.delete("network", row));
            now.of("network").forEach(cells -> merge.insert("network", cells));
        }
    }

    private void note(String key, String element) {
        notes.computeIfAbsent(key, any -> new ArrayList<>()).add(element);
    }

    private static Map<String, Map<String, String>> byId(NetworkRows rows, String table) {
        Map<String, Map<String, String>> cells = new LinkedHashMap<>();
        rows.of(table).forEach(row -> cells.put(row.getOrDefault("id", ""), row));
        return cells;
    }
}

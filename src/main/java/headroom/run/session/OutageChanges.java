package headroom.run.session;

import static java.util.Objects.requireNonNull;

import headroom.message.Message;
import headroom.run.session.DecisionEntry.EntryCause;
import headroom.table.Row;
import headroom.table.Table;
import headroom.table.Tables;
import headroom.table.edit.Layers;
import headroom.table.edit.Scenario;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out the entries that one change of a study adds to the log of decisions. */
final class OutageChanges {
    private final Layers before;
    private final Layers after;
    private final DecisionLog.Occasion occasion;
    private final Set<String> logged = new HashSet<>();
    private final List<Row> entries = new ArrayList<>();

    /** One row on each side of the change. */
    private record RowChange(
            OutageTable kind, @Nullable Row old, @Nullable Row now) {
        Row row() {
            return now == null ? requireNonNull(old) : now;
        }
    }

    OutageChanges(Layers before, Layers after, DecisionLog.Occasion occasion) {
        this.before = before;
        this.after = after;
        this.occasion = occasion;
    }

    /** A change that a scenario only takes over from its parent is entered once, under the parent. */
    List<Row> entries() {
        Layers earlier = outagesOf(before);
        Layers later = outagesOf(after);
        if (earlier.equals(later)) {
            return List.of();
        }
        DecisionLog.entries(before.base()).forEach(entry -> logged.add(entry.outage()));
        Map<String, Tables> old = shown(earlier);
        Map<String, Tables> now = shown(later);
        occasion.renamed().forEach((name, newName) -> {
            if (old.containsKey(name) && now.containsKey(newName)) {
                old.put(newName, old.remove(name));
                noteRenaming(name, newName);
            }
        });

        Map<String, List<RowChange>> changes = new HashMap<>();
        changes.put(Scenario.BASE, between(earlier.base(), later.base()));
        enter(Scenario.BASE, changes.get(Scenario.BASE), null);
        for (Scenario scenario : later.scenarios()) {
            Tables from = requireNonNull(old.getOrDefault(scenario.name(), now.get(scenario.parent())));
            List<RowChange> all = between(from, requireNonNull(now.get(scenario.name())));
            changes.put(scenario.name(), all);
            Set<RowChange> inherited = new HashSet<>(requireNonNull(changes.get(scenario.parent())));
            enter(
                    scenario.name(),
                    all.stream().filter(change -> !inherited.contains(change)).toList(),
                    null);
        }
        for (Scenario gone : earlier.scenarios()) {
            Tables own = old.get(gone.name());
            if (own != null && !now.containsKey(gone.name())) {
                enter(gone.name(), between(own, requireNonNull(old.get(gone.parent()))), EntryCause.SCENARIO_DELETED);
            }
        }
        return entries;
    }

    /** By which the log knows a row. */
    static String name(Row row) {
        return row.has("id") ? row.get("id") : row.get("equipment") + " " + row.get("start");
    }

    private void noteRenaming(String name, String newName) {
        if (DecisionLog.entries(before.base()).stream()
                .anyMatch(entry -> entry.scenario().equals(name))) {
            String reason = Message.of("edit.rename", name, newName).inEnglish();
            entries.add(new Row(
                    0, Map.of("event", EntryCause.SCENARIO_RENAMED.word(), "scenario", newName, "reason", reason)));
        }
    }

    private void enter(String scenario, List<RowChange> changes, @Nullable EntryCause ofLayer) {
        for (RowChange change : changes) {
            Optional<Row> note = occasion.notes().stream()
                    .filter(each -> scenario.equals(occasion.scenario())
                            && each.key() == change.row().key()
                            && each.get("table").equals(change.kind.table))
                    .findFirst();
            if (note.isPresent()) {
                Map<String, String> cells = cells(scenario, change, EntryCause.DECIDED);
                cells.putAll(note.get().with("table", "").cells());
                entries.add(new Row(0, cells));
            } else if (matters(change)) {
                EntryCause own = change.old == null
                        ? EntryCause.ADDED
                        : change.now == null ? EntryCause.DELETED : EntryCause.EDITED;
                EntryCause cause =
                        Objects.requireNonNullElse(occasion.cause(), Objects.requireNonNullElse(ofLayer, own));
                entries.add(new Row(0, cells(scenario, change, cause))
                        .with("reason", occasion.label().inEnglish()));
            }
        }
    }

    /** Rows that nobody has decided on come and go, and are edited, without an entry. */
    private boolean matters(RowChange change) {
        Row old = change.old;
        Row now = change.now;
        if (old == null || now == null) {
            return isDecided(change.kind, change.row()) || logged.contains(name(change.row()));
        }
        boolean renamed = !name(old).equals(name(now));
        boolean moved = change.kind.differ(old, now)
                || Stream.of("actual_start", "actual_end")
                        .anyMatch(column -> !old.get(column).equals(now.get(column)));
        return !change.kind.status(old).equals(change.kind.status(now))
                || (moved && isDecided(change.kind, now))
                || (renamed && logged.contains(name(old)));
    }

    private static boolean isDecided(OutageTable kind, Row row) {
        return row.has(OutageTable.STATUS) && !kind.status(row).equals("requested");
    }

    private static Map<String, String> cells(String scenario, RowChange change, EntryCause cause) {
        Row row = change.row();
        Stream<String> actual =
                Stream.of("actual_start", "actual_end").filter(row::has).map(column -> column + " " + row.get(column));
        Map<String, String> cells = new HashMap<>();
        cells.put("event", cause.word());
        cells.put("scenario", scenario);
        cells.put("outage", name(row));
        cells.put("ticket", row.get("ticket"));
        cells.put("old_status", change.old == null ? "" : change.kind.status(change.old));
        cells.put("new_status", change.now == null ? "" : change.kind.status(change.now));
        cells.put("old_name", change.old == null || name(change.old).equals(name(row)) ? "" : name(change.old));
        cells.put(
                "work", Stream.concat(Stream.of(change.kind.work(row)), actual).collect(Collectors.joining(", ")));
        return cells;
    }

    private static List<RowChange> between(Tables earlier, Tables later) {
        List<RowChange> changes = new ArrayList<>();
        for (OutageTable kind : OutageTable.values()) {
            Table old = earlier.get(kind.table);
            Table now = later.get(kind.table);
            if (!old.equals(now)) {
                Map<Long, Row> left = new HashMap<>(old.byKey());
                now.rows().forEach(row -> changes.add(new RowChange(kind, left.remove(row.key()), row)));
                old.rows().stream()
                        .filter(row -> left.containsKey(row.key()))
                        .forEach(row -> changes.add(new RowChange(kind, row, null)));
            }
        }
        changes.removeIf(change -> Objects.equals(change.old, change.now));
        return changes;
    }

    /** Only the tables of outages, which is quick whatever else the study holds. */
    private static Layers outagesOf(Layers layers) {
        List<Table> tables = Stream.of(OutageTable.values())
                .map(kind -> layers.base().get(kind.table))
                .toList();
        List<Scenario> scenarios = layers.scenarios().stream()
                .map(each -> new Scenario(
                        each.name(),
                        each.parent(),
                        each.edits().stream().filter(OutageTable::isEditedBy).toList()))
                .toList();
        return new Layers(Tables.of(tables), scenarios);
    }

    private static Map<String, Tables> shown(Layers layers) {
        Map<String, Tables> shown = new HashMap<>(Map.of(Scenario.BASE, layers.base()));
        layers.scenarios().forEach(each -> shown.put(each.name(), each.over(requireNonNull(shown.get(each.parent())))));
        return shown;
    }
}

package headroom.run.session;

import headroom.message.Message;
import headroom.message.UserException;
import headroom.run.session.DecisionEntry.EntryCause;
import headroom.study.Times;
import headroom.table.Place;
import headroom.table.Row;
import headroom.table.Table;
import headroom.table.Tables;
import headroom.table.edit.Batch;
import headroom.table.edit.Edit;
import headroom.table.edit.Layers;
import headroom.table.edit.Scenario;
import headroom.table.spelling.TimeZones;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The record of what became of each outage and request. It is a table of the base, whatever scenario an entry is about,
 * and it only grows: every change of a study, an undo too, is given the log as it stood and its own entries. Any thread.
 */
public final class DecisionLog {
    public static final String TABLE = "decisions";

    private DecisionLog() {}

    /** The oldest first. */
    public static List<DecisionEntry> entries(Tables tables) {
        return tables.get(TABLE).rows().stream().map(DecisionEntry::new).toList();
    }

    /** Those of one row of {@code outages} or {@code requests}, in any scenario. */
    public static List<DecisionEntry> entries(Tables tables, Place place) {
        return row(tables, place)
                .map(row -> entries(tables, OutageChanges.name(row)))
                .orElse(List.of());
    }

    /** Those of the outage that has, or last had, this id or ticket, under its earlier ids too. */
    public static List<DecisionEntry> entries(Tables tables, String name) {
        Set<String> names = new HashSet<>(Set.of(name));
        Deque<DecisionEntry> own = new ArrayDeque<>();
        List<DecisionEntry> all = entries(tables);
        for (int i = all.size() - 1; i >= 0; i--) {
            DecisionEntry entry = all.get(i);
            if (names.contains(entry.outage()) || entry.row().get("ticket").equalsIgnoreCase(name)) {
                own.push(entry);
                names.add(entry.row().has("old_name") ? entry.row().get("old_name") : entry.outage());
            }
        }
        return List.copyOf(own);
    }

    /** The last decision that approved the row with the equipment and dates that it has, or any for work that has started. */
    public static Optional<DecisionEntry> approval(Tables tables, Place place) {
        OutageTable kind = place.table().equals(OutageTable.OUTAGES.table) ? OutageTable.OUTAGES : OutageTable.REQUESTS;
        return row(tables, place)
                .flatMap(row -> entries(tables, place).stream()
                        .filter(entry -> entry.is(EntryCause.DECIDED)
                                && entry.newStatus().equals("approved"))
                        .filter(entry -> !kind.status(row).equals("approved")
                                || entry.row().get("work").equals(kind.work(row)))
                        .reduce((earlier, later) -> later));
    }

    /**
     * The edit that tells why a row's status is set in the same batch.
     *
     * @param cells of the log, beyond those that the row itself gives
     */
    public static Edit note(Place place, Map<String, String> cells) {
        return new Edit.InsertRow(TABLE, new Row(place.rowKey(), cells).with("table", place.table()));
    }

    /** A batch as an open study makes it, with what it does to approvals and to the log. */
    public static Layers apply(Layers before, String scenario, Batch batch) {
        return recorded(before, edited(before, scenario, batch), new Occasion(batch, scenario));
    }

    /** The signs that the log or a status was changed by another program. */
    public static List<Message> irregularities(Layers layers) {
        List<Message> found = new ArrayList<>();
        List<DecisionEntry> entries = entries(layers.base());
        IntStream.range(0, entries.size())
                .filter(i -> !entries.get(i).row().get("entry").equals(Integer.toString(i + 1)))
                .findFirst()
                .ifPresent(i -> found.add(Message.of("desk.entryMissing", Integer.toString(i + 1))));
        Map<String, String> logged = new LinkedHashMap<>();
        for (DecisionEntry entry : entries) {
            if (entry.scenario().equals(Scenario.BASE) && !entry.outage().isEmpty()) {
                logged.remove(entry.row().get("old_name"));
                logged.put(entry.outage(), entry.newStatus());
            }
        }
        Map<String, String> present = new HashMap<>();
        for (OutageTable kind : OutageTable.values()) {
            layers.base().get(kind.table).rows().forEach(row -> present.put(OutageChanges.name(row), kind.status(row)));
        }
        logged.forEach((name, status) -> {
            if (!status.equals(present.getOrDefault(name, ""))) {
                found.add(Message.of("desk.changedOutside", name));
            }
        });
        return found;
    }

    /**
     * What a change was, as far as the log cares.
     *
     * @param cause of every entry; absent for a change that was just made, whose entries each tell their own
     * @param notes the decisions that it makes in that scenario
     * @param renamed scenarios, from the old name to the new
     */
    record Occasion(
            Message label, @Nullable EntryCause cause, String scenario, List<Row> notes, Map<String, String> renamed) {
        Occasion(Message label, @Nullable EntryCause cause, Map<String, String> renamed) {
            this(label, cause, Scenario.BASE, List.of(), renamed);
        }

        Occasion(Batch batch, String scenario) {
            this(batch.label(), null, scenario, DecisionLog.notes(batch), Map.of());
        }
    }

    /** The batch's edits, apart from its notes. */
    static Layers edited(Layers before, String scenario, Batch batch) {
        List<Edit> edits = batch.edits().stream()
                .filter(edit -> !edit.table().equals(TABLE))
                .toList();
        return Approvals.apply(before, scenario, new Batch(batch.label(), edits));
    }

    /** The study after a change, with the log from before it and the entries of the change. */
    static Layers recorded(Layers before, Layers after, Occasion occasion) {
        Table log = before.base().get(TABLE);
        List<Row> added = new OutageChanges(before, after, occasion).entries();
        if (added.isEmpty() && after.base().get(TABLE).equals(log)) {
            return after;
        }
        ZoneId zone = TimeZones.of(after.base().get("study")).orElse(ZoneOffset.UTC);
        Map<String, String> usual = Map.of(
                "time", Times.format(Instant.now().truncatedTo(ChronoUnit.SECONDS), zone),
                "by", System.getProperty("user.name", ""));
        List<Row> rows = new ArrayList<>(log.rows());
        long key = rows.stream().mapToLong(Row::key).max().orElse(0);
        for (Row entry : added) {
            Map<String, String> cells = new HashMap<>(usual);
            cells.putAll(entry.cells());
            cells.put("entry", Integer.toString(rows.size() + 1));
            rows.add(new Row(++key, cells));
        }
        List<String> columns = Stream.concat(log.columns().stream(), Table.empty(TABLE).columns().stream())
                .distinct()
                .toList();
        return new Layers(after.base().with(new Table(TABLE, columns, rows)), after.scenarios());
    }

    private static List<Row> notes(Batch batch) {
        List<Row> notes = new ArrayList<>();
        for (Edit edit : batch.edits()) {
            if (edit instanceof Edit.InsertRow insert
                    && insert.table().equals(TABLE)
                    && insert.row().has("table")) {
                notes.add(insert.row());
            } else if (edit.table().equals(TABLE)) {
                throw new UserException("desk.logIsFixed");
            }
        }
        return notes;
    }

    private static Optional<Row> row(Tables tables, Place place) {
        return tables.get(place.table()).rows().stream()
                .filter(row -> row.key() == place.rowKey())
                .findFirst();
    }
}

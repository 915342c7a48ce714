package headroom.outage.queue;

import headroom.message.Message;
import headroom.message.UserException;
import headroom.outage.queue.RowOutcome.ImportEffect;
import headroom.run.files.ListFile;
import headroom.study.Cells;
import headroom.study.read.StudyReader;
import headroom.table.Place;
import headroom.table.Problem;
import headroom.table.Row;
import headroom.table.Tables;
import headroom.table.edit.Batch;
import headroom.table.edit.Edit;
import headroom.table.edit.TableBuilder;
import headroom.table.spelling.TimeSpelling;
import headroom.table.spelling.TimeZones;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Works a {@link QueueImport} out. One thread. */
final class QueueMerge {
    private static final String TABLE = RequestUpdate.TABLE;
    private static final Row NO_ROW = new Row(0, Map.of());
    private static final int MOST_NAMED = 10;
    private static final Set<QueueField> TEXTS =
            EnumSet.of(QueueField.TICKET, QueueField.ID, QueueField.AFTER, QueueField.CREW, QueueField.EQUIPMENT);

    private final ListFile file;
    private final ColumnMapping mapping;
    private final Tables tables;
    private final QueueChoices choices;
    private final LongSupplier newKey;
    private final QueueDates dates;
    private final EquipmentNames names;

    /** The study's requests, by {@link #key} of their ticket, or of their id if they have none. */
    private final Map<String, Row> known = new LinkedHashMap<>();

    /** The file's requests likewise, each with the row that it has, or will have, in the study. */
    private final Map<String, Incoming> incoming = new LinkedHashMap<>();

    private final List<RowOutcome> outcomes = new ArrayList<>();
    private final Map<String, List<String>> unknown = new LinkedHashMap<>();

    private record Incoming(QueueRow read, long rowKey, String id) {}

    QueueMerge(ListFile file, ColumnMapping mapping, Tables tables, QueueChoices choices, LongSupplier newKey) {
        this.file = file;
        this.mapping = mapping;
        this.tables = tables;
        this.choices = choices;
        this.newKey = newKey;
        ZoneId zone = TimeZones.of(tables.get("study")).orElseThrow(() -> new UserException("intake.noTimeZone"));
        dates = new QueueDates(mapping, choices.readings(), zone);
        names = new EquipmentNames(tables, choices.equipment());
        List<Row> requests = tables.get(TABLE).rows();
        requests.stream()
                .filter(row -> row.has("ticket"))
                .forEach(row -> known.putIfAbsent(key(row.get("ticket")), row));
        requests.stream().filter(row -> !row.has("ticket")).forEach(row -> known.putIfAbsent(key(row.get("id")), row));
    }

    QueueImport result() {
        readRows();
        Map<String, RequestUpdate> updates = updates();
        while (refuseInvalid(updates)) {
            updates = updates();
        }
        for (Map.Entry<String, Incoming> each : incoming.entrySet()) {
            QueueRow read = each.getValue().read;
            RequestUpdate update = updates.get(each.getKey());
            List<Message> details = update == null
                    ? read.errors
                    : Stream.concat(update.details().stream(), read.remarks.stream())
                            .toList();
            outcomes.add(new RowOutcome(
                    read.number(), read.ticket(), update == null ? ImportEffect.LEFT_OUT : update.effect(), details));
        }
        outcomes.sort(Comparator.comparing(RowOutcome::effect).thenComparingInt(RowOutcome::row));
        List<Edit> edits = new ArrayList<>(edits(updates));
        edits.addAll(RememberedNames.ofColumns(tables).remember(mapping.toRemember(), newKey));
        edits.addAll(RememberedNames.ofEquipment(tables).remember(choices.equipment(), newKey));
        Batch batch =
                new Batch(Message.of("intake.label", String.valueOf(file.file().getFileName())), edits);
        return new QueueImport(List.copyOf(outcomes), unknown, warnings(), dates.question(), batch);
    }

    private void readRows() {
        Set<String> takenIds = Stream.of(TABLE, "outages")
                .flatMap(table -> tables.get(table).cells("id"))
                .collect(Collectors.toCollection(HashSet::new));
        Set<LocalDate> holidays = tables.get("holidays")
                .cells("day")
                .flatMap(day -> TimeSpelling.of(day).stream())
                .map(day -> day.local().toLocalDate())
                .collect(Collectors.toSet());
        for (Row row : mapping.sheet().rows()) {
            QueueRow read = new QueueRow(row, mapping, dates);
            String key = key(read.ticket());
            if (QueueCells.isBlank(key) || key.matches("#\\p{L}[\\p{L}/0]+[!?]?")) {
                outcomes.add(new RowOutcome(
                        read.number(), "", ImportEffect.LEFT_OUT, List.of(Message.of("intake.noTicket"))));
                continue;
            }
            Row old = known.get(key);
            read.read(names, old == null ? NO_ROW : old, holidays);
            read.unknownEquipment.forEach(name -> unknown.computeIfAbsent(name, names::suggestions));
            ofSheet()
                    .filter(problem -> problem.place().row() == read.number() && spoilsRow(problem))
                    .forEach(problem -> read.errors.add(0, problem.cause()));
            Incoming first = incoming.get(key);
            if (first != null) {
                join(first.read, read);
            } else if (old != null) {
                incoming.put(key, new Incoming(read, old.key(), old.get("id")));
            } else {
                incoming.put(key, new Incoming(read, newKey.getAsLong(), freeId(read, takenIds)));
            }
        }
    }

    /** A cell that is not used does no harm, and neither does a doubtful number in a column of text. */
    private boolean spoilsRow(Problem problem) {
        String column = problem.place().column();
        boolean ofNumber = problem.cause().key().equals("intake.pointInDoubt");
        return problem.isError()
                && (column.isEmpty()
                        || mapping.field(column)
                                .filter(field -> !(ofNumber && TEXTS.contains(field)))
                                .isPresent());
    }

    /** Outage systems list a ticket once for each piece of equipment. */
    private static void join(QueueRow first, QueueRow next) {
        String both = first.cells.remove("equipment") + " " + next.cells.remove("equipment");
        next.cells.put("ticket", first.cells.getOrDefault("ticket", ""));
        boolean agree = next.cells.entrySet().stream()
                        .allMatch(cell -> cell.getValue().equals(first.cells.getOrDefault(cell.getKey(), "")))
                && Stream.of(QueueField.STATUS, QueueField.AFTER)
                        .allMatch(field -> first.text(field).equals(next.text(field)));
        String number = Integer.toString(next.number());
        if (!next.errors.isEmpty()) {
            next.errors.forEach(error -> first.errors.add(Message.of("intake.inRow", number, error)));
        } else if (!agree && first.errors.isEmpty()) {
            first.errors.add(Message.of("intake.ticketTwice", number));
        }
        first.cells.put("equipment", String.join(" ", Cells.words(both)));
        first.remarks.add(Message.of("intake.joined", number));
    }

    private Map<String, RequestUpdate> updates() {
        Map<String, String> ids = new HashMap<>();
        tables.get(TABLE).cells("id").forEach(id -> ids.put(key(id), id));
        known.forEach((key, row) -> ids.put(key, row.get("id")));
        incoming.forEach((key, each) -> {
            if (each.read.errors.isEmpty()) {
                ids.putIfAbsent(key(each.read.text(QueueField.ID)), each.id);
                ids.put(key, each.id);
            }
        });
        Map<String, RequestUpdate> updates = new LinkedHashMap<>();
        incoming.forEach((key, each) -> {
            if (each.read.errors.isEmpty()) {
                putPredecessors(each.read, ids);
                String status = each.read.text(QueueField.STATUS);
                Row old = known.get(key);
                updates.put(
                        key,
                        old == null
                                ? RequestUpdate.ofNew(each.rowKey, each.id, each.read.cells, status)
                                : RequestUpdate.ofKnown(old, each.read.cells, status, choices.reopen(), dates.zone));
            }
        });
        return updates;
    }

    private void putPredecessors(QueueRow read, Map<String, String> ids) {
        if (mapping.has(QueueField.AFTER)) {
            List<String> written = Stream.of(read.text(QueueField.AFTER).split("[;,+&|\\r\\n]"))
                    .map(String::strip)
                    .filter(piece -> !QueueCells.isBlank(piece))
                    .flatMap(piece -> ids.containsKey(key(piece)) ? Stream.of(piece) : Cells.words(piece).stream())
                    .toList();
            written.stream()
                    .filter(ticket -> !ids.containsKey(key(ticket)))
                    .map(ticket -> Message.of("intake.noPredecessor", ticket))
                    .filter(remark -> !read.remarks.contains(remark))
                    .forEach(read.remarks::add);
            read.cells.put(
                    "after",
                    written.stream()
                            .map(ticket -> ids.get(key(ticket)))
                            .filter(Objects::nonNull)
                            .collect(Collectors.joining(" ")));
        }
    }

    /** Lets the study's own reader judge the result. Gives whether it found a row to leave out. */
    private boolean refuseInvalid(Map<String, RequestUpdate> updates) {
        Map<Long, QueueRow> edited = new HashMap<>();
        incoming.forEach((key, each) -> {
            if (updates.containsKey(key) && !updates.get(key).edits().isEmpty()) {
                edited.put(each.rowKey, each.read);
            }
        });
        if (edited.isEmpty()) {
            return false;
        }
        boolean found = false;
        for (Problem problem : StudyReader.read(TableBuilder.apply(tables, edits(updates), true))
                .problems()) {
            Place place = problem.place();
            if (problem.isError() && place.table().equals(TABLE) && place.row() > 0) {
                for (QueueRow read : blamed(problem, edited, updates)) {
                    String header = QueueField.ofWord(place.column())
                            .map(mapping.headers()::get)
                            .orElse(place.column());
                    read.errors.add(Message.of("intake.inColumn", header, problem.cause()));
                    found = true;
                }
            }
        }
        return found;
    }

    /** A circle is reported at one request, which may not be the one that the file changes. */
    private static List<QueueRow> blamed(
            Problem problem, Map<Long, QueueRow> edited, Map<String, RequestUpdate> updates) {
        QueueRow own = edited.get(problem.place().rowKey());
        if (own != null || !problem.cause().key().equals("requests.circle")) {
            return own == null ? List.of() : List.of(own);
        }
        return edits(updates).stream()
                .flatMap(edit ->
                        edit instanceof Edit.SetCell cell && cell.column().equals("after")
                                ? Stream.ofNullable(edited.get(cell.key()))
                                : Stream.empty())
                .toList();
    }

    private List<Message> warnings() {
        List<Message> warnings = new ArrayList<>();
        ofSheet()
                .filter(problem -> !problem.isError())
                .forEach(problem -> warnings.add(
                        Message.of("intake.inColumn", problem.place().message(), problem.cause())));
        String length = mapping.headers().getOrDefault(QueueField.HOURS, "");
        if (PlainWords.of(length).matches("duration|duree|length")
                && mapping.sheet().cells(length).anyMatch(cell -> cell.matches("[\\d.,]+"))) {
            warnings.add(Message.of("intake.hoursAssumed", length));
        }
        List<String> absent = known.entrySet().stream()
                .filter(each -> each.getValue().has("ticket") && !incoming.containsKey(each.getKey()))
                .map(each -> each.getValue().get("ticket"))
                .toList();
        if (!absent.isEmpty()) {
            String some = absent.stream().limit(MOST_NAMED).collect(Collectors.joining(", "));
            warnings.add(Message.of("intake.absent", absent.size(), absent.size() > MOST_NAMED ? some + "…" : some));
        }
        return warnings;
    }

    private Stream<Problem> ofSheet() {
        return file.problems().stream()
                .filter(problem ->
                        problem.place().table().equals(mapping.sheet().name()));
    }

    private static List<Edit> edits(Map<String, RequestUpdate> updates) {
        return updates.values().stream()
                .flatMap(update -> update.edits().stream())
                .toList();
    }

    private static String freeId(QueueRow read, Set<String> taken) {
        String written = read.text(QueueField.ID).isEmpty() ? read.ticket() : read.text(QueueField.ID);
        String stem = written.replaceAll("[^\\p{L}0-9_]+", "_").replaceFirst("^(?=\\d)", "R");
        String id = stem;
        for (int copy = 2; !taken.add(id); copy++) {
            id = stem + "_" + copy;
        }
        return id;
    }

    /** A spreadsheet drops the zeros in front of a number. */
    private static String key(String ticket) {
        return ticket.toLowerCase(Locale.ROOT).replaceFirst("^0+(?=\\d+$)", "");
    }
}

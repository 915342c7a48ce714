package headroom.outage.queue;

import headroom.message.Message;
import headroom.message.UserException;
import headroom.outage.queue.RowOutcome.ImportEffect;
import headroom.study.Cells;
import headroom.study.Times;
import headroom.table.Row;
import headroom.table.Schema;
import headroom.table.edit.Edit;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** What one row of a file does to the request that has its ticket. It approves nothing, whatever status the file gives. */
record RequestUpdate(ImportEffect effect, List<Message> details, List<Edit> edits) {
    static final String TABLE = "requests";

    /** The cells that a decision was about. */
    private static final Set<String> DECIDED = Set.of(
            "equipment",
            "hours",
            "preferred",
            "derated_mw",
            "pattern",
            "from_hour",
            "to_hour",
            "occurrences",
            "every_days",
            "status");

    private static final Map<String, String> USUAL =
            Map.of("pattern", "continuous", "from_hour", "8", "to_hour", "16", "occurrences", "1", "priority", "1");
    private static final Pattern CANCELLED = Pattern.compile("cancell?ed|withdrawn|annulee?|retiree?");
    private static final Pattern REJECTED = Pattern.compile("rejected|denied|refused|refusee?|rejetee?");
    private static final Pattern COUNTING =
            Pattern.compile("approved|approuvee?|acceptee?|accepted|started|active|in progress|en cours");

    /** @param statusInFile empty if it has none */
    static RequestUpdate ofNew(long key, String id, Map<String, String> read, String statusInFile) {
        Row row = new Row(key, read)
                .with("id", id)
                .with("status", withdrawal(statusInFile).orElse(""));
        List<Message> details = new ArrayList<>();
        details.add(
                row.has("preferred")
                        ? Message.of("intake.newDated", row.get("equipment"), row.get("hours"), row.get("preferred"))
                        : Message.of("intake.new", row.get("equipment"), row.get("hours")));
        withdrawal(statusInFile)
                .ifPresent(status -> details.add(Message.of("intake.cell", "status", "requested", status)));
        if (COUNTING.matcher(PlainWords.of(statusInFile)).matches()) {
            details.add(Message.of("intake.notApproved", statusInFile));
        }
        return new RequestUpdate(ImportEffect.NEW, details, List.of(new Edit.InsertRow(TABLE, row)));
    }

    static RequestUpdate ofKnown(
            Row known, Map<String, String> read, String statusInFile, boolean reopen, ZoneId zone) {
        String status = known.has("status") ? known.get("status").toLowerCase(Locale.ROOT) : "requested";
        boolean begun = status.equals("started") || status.equals("ended");
        boolean withdrawn = status.equals("cancelled") || status.equals("rejected");
        Map<String, String> changed = new LinkedHashMap<>(read);
        changed.entrySet().removeIf(cell -> same(cell.getKey(), known.get(cell.getKey()), cell.getValue(), zone));
        Optional<String> withdrawal = withdrawal(statusInFile);
        withdrawal.filter(any -> !begun && !withdrawn).ifPresent(word -> changed.put("status", word));
        boolean overturns = !status.equals("requested") && !Collections.disjoint(changed.keySet(), DECIDED);
        if (overturns && !begun && withdrawal.isEmpty()) {
            changed.put("status", "requested");
        }
        boolean locked =
                known.has("locked") && !PlainWords.of(known.get("locked")).matches("no|non|n|false|faux|0");
        if (changed.containsKey("preferred") && known.has("start") && !begun && !locked) {
            changed.put("start", "");
        }

        List<Message> details = new ArrayList<>();
        List<Edit> edits = new ArrayList<>();
        changed.forEach((column, text) -> {
            details.add(Message.of("intake.cell", column, shown(known.get(column)), shown(text)));
            edits.add(new Edit.SetCell(TABLE, known.key(), column, text));
        });
        if (withdrawal.isPresent() && begun) {
            details.add(Message.of("intake.alreadyBegun", statusInFile));
        } else if (!begun
                && !status.equals("approved")
                && COUNTING.matcher(PlainWords.of(statusInFile)).matches()) {
            details.add(Message.of("intake.notApproved", statusInFile));
        }
        if (overturns) {
            return new RequestUpdate(
                    reopen ? ImportEffect.REOPENED : ImportEffect.HELD, details, reopen ? edits : List.of());
        }
        return new RequestUpdate(edits.isEmpty() ? ImportEffect.UNCHANGED : ImportEffect.CHANGED, details, edits);
    }

    private static Optional<String> withdrawal(String status) {
        String plain = PlainWords.of(status);
        if (CANCELLED.matcher(plain).matches()) {
            return Optional.of("cancelled");
        }
        return REJECTED.matcher(plain).matches() ? Optional.of("rejected") : Optional.empty();
    }

    private static String shown(String text) {
        return text.isEmpty() ? "–" : text;
    }

    /** By meaning, so that another spelling changes nothing. */
    private static boolean same(String column, String known, String read, ZoneId zone) {
        String old = known.isEmpty() ? USUAL.getOrDefault(column, "") : known;
        String now = read.isEmpty() ? USUAL.getOrDefault(column, "") : read;
        if (old.equals(now) || column.equals("ticket")) {
            return old.equals(now) || !old.isEmpty();
        }
        try {
            return switch (Schema.table(TABLE)
                    .orElseThrow()
                    .column(column)
                    .orElseThrow()
                    .type()) {
                case TIME -> Times.parse(old, zone).equals(Times.parse(now, zone));
                case NUMBER, INTEGER -> Math.abs(Cells.number(old) - Cells.number(now)) < 1e-4;
                case REFERENCES -> Set.copyOf(Cells.words(old)).equals(Set.copyOf(Cells.words(now)));
                case CHOICE -> old.equalsIgnoreCase(now);
                default -> false;
            };
        } catch (UserException e) {
            return false;
        }
    }
}

package headroom.run.session;

import headroom.message.Message;
import headroom.message.Messages;
import headroom.message.UserException;
import headroom.study.Times;
import headroom.table.Row;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;

/** One line of the log of decisions. A cell that has been spoilt by hand reads as absent. */
public record DecisionEntry(Row row) {
    /** What made the entry. */
    public enum EntryCause {
        DECIDED,
        /** The row was typed, imported, moved or renamed. */
        EDITED,
        ADDED,
        DELETED,
        UNDONE,
        REDONE,
        SCENARIO_DELETED,
        SCENARIO_RENAMED;

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public Optional<Instant> time() {
        return instant("time");
    }

    public String by() {
        return row.get("by");
    }

    public boolean is(EntryCause cause) {
        return row.get("event").equals(cause.word());
    }

    /** Empty for the base. */
    public String scenario() {
        return row.get("scenario");
    }

    /** Its id at the time, or else its equipment and start. */
    public String outage() {
        return row.get("outage");
    }

    /** Empty for a row that was not there before. */
    public String oldStatus() {
        return row.get("old_status");
    }

    /** Empty for a row that is gone. */
    public String newStatus() {
        return row.get("new_status");
    }

    public String reason() {
        return row.get("reason");
    }

    /** The lowest margin of a restored reserve with the outage, if the decision rested on an assessment that had one. */
    public OptionalDouble marginMw() {
        try {
            return OptionalDouble.of(Double.parseDouble(row.get("margin_mw")));
        } catch (NumberFormatException e) {
            return OptionalDouble.empty();
        }
    }

    /** What happened, without its time. */
    public Message summary() {
        return is(EntryCause.SCENARIO_RENAMED)
                ? Message.of("desk.event.scenario_renamed")
                : Message.of(
                        "desk.entry",
                        outage(),
                        worded("desk.status.", oldStatus()),
                        worded("desk.status.", newStatus()),
                        worded("desk.event.", row.get("event")),
                        by());
    }

    /** What the decision rested on; empty for an entry that is no decision. */
    public Optional<Message> basis() {
        if (!is(EntryCause.DECIDED)) {
            return Optional.empty();
        }
        if (!row.has("hash_with")) {
            return Optional.of(Message.of("desk.basis.none"));
        }
        Message figures = marginMw().isEmpty()
                ? Message.of("desk.basis.noMargin", row.get("reserve"), row.get("margin_time"))
                : Message.of("desk.basis.margin", row.get("reserve"), marginMw().getAsDouble(), row.get("margin_time"));
        return Optional.of(
                row.get("assessment").equals("outdated") ? Message.of("desk.basis.outdated", figures) : figures);
    }

    private static Object worded(String prefix, String word) {
        String key = prefix + (word.isEmpty() ? "none" : word);
        return Messages.has(key) ? Message.of(key) : word;
    }

    private Optional<Instant> instant(String column) {
        try {
            return Optional.of(Times.parse(row.get(column), ZoneOffset.UTC));
        } catch (UserException e) {
            return Optional.empty();
        }
    }
}

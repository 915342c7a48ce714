package headroom.ui.limits;

import static headroom.message.Messages.text;

import headroom.result.LimitReading;
import headroom.study.Cells;
import headroom.table.Row;
import headroom.table.Tables;
import headroom.ui.figure.StatusMessage;
import headroom.ui.widget.Tone;
import headroom.ui.workspace.Formats;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A line of the list of limits.
 *
 * @param status a word or two on its state at the step
 */
record ListedLimit(LimitKey key, String title, String condition, StatusMessage status, boolean inForce) {
    private static final double BROKEN_MW = -0.05;

    /** The limits, the topology constraints and then the trial expressions. With no step, all count as in force. */
    static List<ListedLimit> all(Tables tables, Optional<StepLimits> step) {
        Optional<Set<LimitKey>> inForce = step.map(StepLimits::inForce);
        List<ListedLimit> all = new ArrayList<>();
        for (String table : List.of("limits", "topology")) {
            for (Row row : tables.get(table).rows()) {
                LimitKey key = new LimitKey(table, row.key());
                boolean holds = inForce.map(keys -> keys.contains(key)).orElse(true);
                StatusMessage status = step.flatMap(found -> found.reading(key))
                        .map(ListedLimit::status)
                        .orElse(new StatusMessage(Tone.QUIET, holds ? "" : text("limits.notInForce")));
                all.add(new ListedLimit(key, row.get("id"), condition(table, row), status, holds));
            }
        }
        for (int i = 0; i < TrialExpression.EXAMPLES.size(); i++) {
            LimitKey key = new LimitKey(LimitKey.TRIALS, i);
            all.add(new ListedLimit(
                    key, text("limits.trial." + i), text("limits.trial.detail"), StatusMessage.NONE, true));
        }
        return all;
    }

    private static String condition(String table, Row row) {
        String out = String.join(", ", Cells.words(row.get("when")));
        String when = text(row.get("when").isEmpty() ? "limits.when.none" : "limits.when", out);
        return (table.equals("topology") ? text("limits.topologyRow", when) : when)
                + (row.get("reserves").isEmpty() ? "" : " · " + row.get("reserves"));
    }

    private static StatusMessage status(LimitReading reading) {
        String slack = Formats.mw(Math.abs(reading.slackMw()));
        if (reading.slackMw() < BROKEN_MW) {
            return new StatusMessage(Tone.DANGER, text("limits.broken", slack));
        }
        return reading.binds()
                ? new StatusMessage(Tone.WARNING, text("limits.binds"))
                : new StatusMessage(Tone.QUIET, text("limits.room", slack));
    }

    /** A row of {@code limits} or {@code topology}, or else a trial expression, whose key is its index. */
    record LimitKey(String table, long key) {
        static final String TRIALS = "trials";

        boolean isTrial() {
            return table.equals(TRIALS);
        }

        /** The column that holds the row's expression. */
        String column() {
            return table.equals("limits") ? "expression" : "limit";
        }
    }
}

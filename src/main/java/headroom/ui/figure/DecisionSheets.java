package headroom.ui.figure;

import static headroom.message.Messages.text;

import headroom.run.session.DecisionEntry;
import headroom.ui.workspace.Formats;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The record of decisions as a table. Any thread. */
public final class DecisionSheets {
    private DecisionSheets() {}

    /** @param entries the oldest first; the table has the newest first */
    public static Sheet of(String title, List<DecisionEntry> entries, Formats formats) {
        List<DecisionEntry> newestFirst = new ArrayList<>(entries);
        Collections.reverse(newestFirst);
        return new SheetColumns<DecisionEntry>()
                .words(
                        "margins.when",
                        1.5,
                        entry -> entry.time().map(formats::typed).orElse(""))
                .words("queue.column.scenario", 0.9, entry -> Formats.scenario(entry.scenario()))
                .words("margins.what", 3, entry -> entry.summary().text())
                .words("queue.why", 2, DecisionEntry::reason)
                .words(
                        "queue.column.basis",
                        3,
                        entry -> entry.basis().map(formats::readable).orElse(""))
                .sheet(title, newestFirst, text("queue.noHistory"));
    }
}

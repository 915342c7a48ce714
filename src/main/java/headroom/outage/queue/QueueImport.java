package headroom.outage.queue;

import headroom.message.Message;
import headroom.message.UserException;
import headroom.outage.queue.RowOutcome.ImportEffect;
import headroom.run.files.ListFile;
import headroom.table.Tables;
import headroom.table.edit.Batch;
import headroom.table.spelling.Ambiguities;
import headroom.table.spelling.DateOrder;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongSupplier;

/**
 * What importing a queue would do to a study. Requests are matched by ticket, and a row that cannot be read is left out
 * alone. Any thread.
 *
 * @param unknownEquipment each name that stands for nothing, with the ids that it may mean
 * @param dateQuestion while the choices do not answer it, the rows with such dates are left out
 * @param batch it also remembers the mapping and the names that were chosen
 */
public record QueueImport(
        List<RowOutcome> rows,
        Map<String, List<String>> unknownEquipment,
        List<Message> warnings,
        Optional<Ambiguities.Ambiguity<DateOrder>> dateQuestion,
        Batch batch) {
    /** @throws UserException if the mapping lacks a column that every request needs */
    public static QueueImport of(
            ListFile file, ColumnMapping mapping, Tables tables, QueueChoices choices, LongSupplier newKey) {
        mapping.requireEnough();
        return new QueueMerge(file, mapping, tables, choices, newKey).result();
    }

    public long count(ImportEffect effect) {
        return rows.stream().filter(row -> row.effect() == effect).count();
    }

    public Message summary() {
        return Message.of(
                "intake.summary",
                count(ImportEffect.NEW),
                count(ImportEffect.CHANGED) + count(ImportEffect.REOPENED),
                count(ImportEffect.UNCHANGED),
                count(ImportEffect.HELD),
                count(ImportEffect.LEFT_OUT));
    }
}

package headroom.table.edit;

import headroom.message.Message;
import headroom.message.UserException;
import headroom.table.Tables;
import java.util.List;

/** Edits that are made, and undone, as one. The label is what an Undo menu would call them. */
public record Batch(Message label, List<Edit> edits) {
    public Batch {
        edits = List.copyOf(edits);
    }

    public static Batch of(Message label, Edit... edits) {
        return new Batch(label, List.of(edits));
    }

    /** @throws UserException if an edit names a row or column that is not there, or adds one that is */
    public Tables applyTo(Tables tables) {
        return TableBuilder.apply(tables, edits, true);
    }
}

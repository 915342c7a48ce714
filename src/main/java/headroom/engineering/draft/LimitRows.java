package headroom.engineering.draft;

import headroom.expression.Expr;
import headroom.expression.Parser;
import headroom.message.Message;
import headroom.message.UserException;
import headroom.study.Cells;
import headroom.study.read.StudyReader;
import headroom.table.Problem;
import headroom.table.Row;
import headroom.table.Tables;
import headroom.table.edit.Batch;
import headroom.table.edit.Edit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.LongSupplier;

/** Puts a drafted limit into a study's {@code limits}. Any thread. */
public final class LimitRows {
    private static final String TABLE = "limits";

    private LimitRows() {}

    /** The rows that {@link #batch} would write over: those of the same id and topology that bind every reserve. */
    public static List<Row> replaced(Tables tables, String id, List<String> when) {
        return tables.get(TABLE).rows().stream()
                .filter(row -> row.get("id").equals(id)
                        && row.get("reserves").isEmpty()
                        && Set.copyOf(Cells.words(row.get("when"))).equals(Set.copyOf(when)))
                .toList();
    }

    /**
     * One edit that gives a quantity its ceiling in each topology.
     *
     * @param limits by the equipment that is out
     * @throws UserException if the study would then have errors
     */
    public static Batch batch(
            Tables tables, String id, String quantity, Map<List<String>, Expr> limits, LongSupplier newKey) {
        List<Edit> edits = new ArrayList<>();
        limits.forEach((when, limit) -> {
            Map<String, String> cells =
                    new TreeMap<>(Map.of("quantity", quantity, "sense", "<=", "expression", limit.toString()));
            List<Row> old = replaced(tables, id, when);
            if (old.isEmpty()) {
                cells.putAll(Map.of("id", id, "when", String.join(" ", when)));
                edits.add(new Edit.InsertRow(TABLE, new Row(newKey.getAsLong(), cells)));
            } else {
                cells.forEach((column, text) ->
                        edits.add(new Edit.SetCell(TABLE, old.get(0).key(), column, text)));
                old.stream().skip(1).forEach(row -> edits.add(new Edit.DeleteRow(TABLE, row.key())));
            }
        });
        Batch batch = new Batch(Message.of("draft.edit", id), edits);
        firstError(tables, batch).ifPresent(error -> {
            throw new UserException("study.problem", error.place().column(), error.cause());
        });
        return batch;
    }

    /** @throws UserException if the text could not stand in one of the study's limits */
    public static Expr checkedTerm(Tables tables, String text) {
        Row trial = new Row(Long.MAX_VALUE, Map.of("id", "_", "quantity", "0", "sense", "<=", "expression", text));
        firstError(tables, Batch.of(Message.of("study.plain", ""), new Edit.InsertRow(TABLE, trial)))
                .ifPresent(error -> {
                    throw new UserException(error.cause());
                });
        return Parser.parse(text);
    }

    private static Optional<Problem> firstError(Tables tables, Batch batch) {
        return StudyReader.read(batch.applyTo(tables)).problems().stream()
                .filter(Problem::isError)
                .findFirst();
    }
}

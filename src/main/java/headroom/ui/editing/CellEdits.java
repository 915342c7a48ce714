package headroom.ui.editing;

import headroom.message.Message;
import headroom.run.session.StudySession;
import headroom.table.Row;
import headroom.table.Tables;
import headroom.table.edit.Batch;
import headroom.table.edit.Edit;
import headroom.ui.workspace.OpenStudy;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;

/** Stores cells, and remembers each one's text until the file has taken or refused it, so that none flickers. FX thread. */
public final class CellEdits {
    private record CellAddress(String table, long key, String column) {}

    private final OpenStudy study;
    private final Map<CellAddress, Deque<String>> onTheirWay = new HashMap<>();
    /** Changes when the file has answered an edit. */
    public final IntegerProperty landed = new SimpleIntegerProperty();

    public CellEdits(OpenStudy study) {
        this.study = study;
    }

    public String text(String table, Row row, String column) {
        Deque<String> texts = onTheirWay.get(new CellAddress(table, row.key(), column));
        return texts == null || texts.isEmpty() ? row.get(column) : texts.getLast();
    }

    /** One undo step. A row that is not there yet, such as that of a setting never given, is added. */
    public void set(String table, Row row, String column, String text, Message label) {
        set(table, row, column, text, (file, scenario) -> {
            Edit edit = edit(file.tables(scenario), table, row, column, text);
            file.apply(scenario, Batch.of(label, edit));
        });
    }

    /** @param change gives the cell its text, among other things */
    public void set(String table, Row row, String column, String text, BiConsumer<StudySession, String> change) {
        Deque<String> texts =
                onTheirWay.computeIfAbsent(new CellAddress(table, row.key(), column), cell -> new ArrayDeque<>());
        texts.addLast(text);
        study.change(change);
        study.query((file, scenario) -> scenario, scenario -> {
            texts.removeFirst();
            landed.set(landed.get() + 1);
        });
    }

    static Edit edit(Tables tables, String table, Row row, String column, String text) {
        return tables.get(table).rows().stream().anyMatch(each -> each.key() == row.key())
                ? new Edit.SetCell(table, row.key(), column, text)
                : new Edit.InsertRow(table, row.with(column, text));
    }
}

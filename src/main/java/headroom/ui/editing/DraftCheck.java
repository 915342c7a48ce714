package headroom.ui.editing;

import headroom.message.Message;
import headroom.study.read.StudyReader;
import headroom.table.Problem;
import headroom.table.Row;
import headroom.table.Tables;
import headroom.table.edit.Batch;
import headroom.ui.workspace.LatestTask;
import headroom.ui.workspace.OpenStudy;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Validates what is being typed, by the very rules that will judge it once it is stored. FX thread. */
public final class DraftCheck {
    private final OpenStudy study;
    private final LatestTask latest;
    private int request;

    public DraftCheck(OpenStudy study, LatestTask latest) {
        this.study = study;
        this.latest = latest;
    }

    /** The cell's problem, errors first. */
    public static Optional<Problem> at(List<Problem> problems, String table, long key, String column) {
        return problems.stream()
                .filter(problem -> problem.place().row() > 0
                        && problem.place().rowKey() == key
                        && problem.place().table().equals(table)
                        && problem.place().column().equals(column))
                .findFirst();
    }

    /** @param then told what would be wrong with the cell, unless more has been typed by then */
    public void check(String table, Row row, String column, String text, Consumer<Optional<Problem>> then) {
        Tables tables = study.tables();
        int mine = ++request;
        Batch draft = Batch.of(Message.of("study.plain", ""), CellEdits.edit(tables, table, row, column, text));
        latest.compute(
                () -> at(StudyReader.read(draft.applyTo(tables)).problems(), table, row.key(), column), problem -> {
                    if (mine == request) {
                        then.accept(problem);
                    }
                });
    }

    /** Drops the answer that is on its way. */
    public void cancel() {
        request++;
    }
}

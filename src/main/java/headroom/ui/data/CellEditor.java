package headroom.ui.data;

import headroom.table.Column;
import headroom.table.ColumnType;
import headroom.table.Problem;
import headroom.table.Row;
import headroom.ui.editing.Completions;
import headroom.ui.editing.DraftCheck;
import headroom.ui.editing.Suggestions;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.geometry.Rectangle2D;
import javafx.scene.control.TextField;
import org.jspecify.annotations.Nullable;

/** The text field that lies over a grid's cell while it is typed in. FX thread. */
final class CellEditor extends TextField {
    private record Editing(TableState sheet, Row row, String column, List<String> words) {}

    private final DataModel model;
    private final DraftCheck draft;
    private final Consumer<Optional<Problem>> onProblem;
    private final Suggestions suggestions = new Suggestions(this, this::take);
    private @Nullable Editing editing;

    /** @param onProblem told what is wrong with the text as it is typed */
    CellEditor(DataModel model, Consumer<Optional<Problem>> onProblem) {
        this.model = model;
        this.onProblem = onProblem;
        draft = new DraftCheck(
                model.workspace().study(), model.workspace().workers().latestTask());
        setId("cellEditor");
        setManaged(false);
        setVisible(false);
        textProperty().addListener((property, before, text) -> typed(text));
        focusedProperty().addListener((property, before, focused) -> {
            if (!focused) {
                commit();
            }
        });
        model.workspace().addEditorHook(this::commit);
    }

    boolean isOpen() {
        return editing != null;
    }

    void open(TableState sheet, Row row, String column, String text, Rectangle2D cell) {
        resizeRelocate(cell.getMinX(), cell.getMinY(), Math.max(cell.getWidth(), 130), cell.getHeight());
        setVisible(true);
        requestFocus();
        setText(text);
        end();
        Column kind = sheet.column(row, column);
        editing = new Editing(
                sheet,
                row,
                column,
                CellText.words(kind, sheet.tables()).stream()
                        .map(word -> CellText.shown(kind, word))
                        .toList());
        typed(text);
    }

    void commit() {
        Editing done = editing;
        if (done != null) {
            model.set(done.sheet, done.row, done.column, getText());
            cancel();
        }
    }

    void cancel() {
        editing = null;
        draft.cancel();
        suggestions.hide();
        if (isFocused()) {
            getParent().requestFocus();
        }
        setVisible(false);
        pseudoClassStateChanged(Field.WRONG, false);
    }

    private void typed(String text) {
        if (editing != null) {
            String meant = CellText.typed(editing.sheet.column(editing.row, editing.column), text);
            draft.check(editing.sheet.name(), editing.row, editing.column, meant, problem -> {
                pseudoClassStateChanged(
                        Field.WRONG, problem.filter(Problem::isError).isPresent());
                onProblem.accept(problem);
            });
            String word = text.substring(Completions.wordStart(text));
            boolean number = editing.sheet.column(editing.row, editing.column).type() == ColumnType.VALUE
                    && (word.isEmpty() || Character.isDigit(word.charAt(0)));
            suggestions.show(
                    editing.words.stream()
                            .filter(each -> !number
                                    && !each.equals(word)
                                    && each.regionMatches(true, 0, word, 0, word.length()))
                            .toList(),
                    localToScreen(getLayoutBounds()),
                    false);
        }
    }

    private void take(String word) {
        ColumnType type = editing == null
                ? ColumnType.TEXT
                : editing.sheet.column(editing.row, editing.column).type();
        boolean several = type == ColumnType.REFERENCES || type == ColumnType.CHOICES || type == ColumnType.VALUE;
        setText(several ? getText().substring(0, Completions.wordStart(getText())) + word : word);
        end();
        if (!several) {
            commit();
        }
    }
}

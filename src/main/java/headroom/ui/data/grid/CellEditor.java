package headroom.ui.data.grid;

import headroom.table.Column;
import headroom.table.ColumnType;
import headroom.table.Problem;
import headroom.ui.data.edit.CellText;
import headroom.ui.data.edit.EditableCell;
import headroom.ui.data.edit.StudyEditor;
import headroom.ui.data.form.CellField;
import headroom.ui.editing.Completions;
import headroom.ui.editing.DraftCheck;
import headroom.ui.editing.Suggestions;
import headroom.ui.widget.Widgets;
import java.util.List;
import java.util.Set;
import javafx.geometry.Rectangle2D;
import javafx.scene.control.TextField;
import org.jspecify.annotations.Nullable;

/** The text field that lies over a grid's cell while it is typed in. FX thread. */
final class CellEditor extends TextField {
    private static final Set<ColumnType> SEVERAL_WORDS =
            Set.of(ColumnType.REFERENCES, ColumnType.CHOICES, ColumnType.VALUE);

    private final StudyEditor editor;
    private final GridViewModel model;
    private final DraftCheck draft;
    private final Suggestions suggestions = new Suggestions(this, this::take);
    private @Nullable EditableCell cell;

    CellEditor(StudyEditor editor, GridViewModel model) {
        this.editor = editor;
        this.model = model;
        draft = editor.newDraftCheck();
        setId("cellEditor");
        Widgets.show(this, false);
        textProperty().subscribe((before, text) -> typed(text));
        focusedProperty().subscribe((before, focused) -> {
            if (!focused) {
                commit();
            }
        });
        editor.study.addEditorHook(this::commit);
    }

    void open(EditableCell opened, String text, Rectangle2D box) {
        resizeRelocate(box.getMinX(), box.getMinY(), Math.max(box.getWidth(), 130), box.getHeight());
        setVisible(true);
        requestFocus();
        setText(text);
        end();
        cell = opened;
        model.typing.set(true);
        typed(text);
    }

    void commit() {
        if (cell != null) {
            editor.set(cell, getText());
            cancel();
        }
    }

    void cancel() {
        cell = null;
        draft.cancel();
        suggestions.hide();
        if (isFocused()) {
            getParent().requestFocus();
        }
        setVisible(false);
        pseudoClassStateChanged(CellField.WRONG, false);
        model.typing.set(false);
    }

    private void typed(String text) {
        if (cell == null) {
            return;
        }
        Column column = cell.column();
        model.curve.preview(cell, CellText.typed(column, text));
        draft.check(cell.table().name(), cell.row(), cell.columnName(), CellText.typed(column, text), problem -> {
            pseudoClassStateChanged(
                    CellField.WRONG, problem.filter(Problem::isError).isPresent());
            model.explain(problem);
        });
        String word = text.substring(Completions.wordStart(text));
        boolean number = column.type() == ColumnType.VALUE && (word.isEmpty() || Character.isDigit(word.charAt(0)));
        List<String> matching = CellText.words(column, cell.table().tables).stream()
                .map(each -> CellText.shown(column, each))
                .filter(each -> !number && !each.equals(word) && each.regionMatches(true, 0, word, 0, word.length()))
                .toList();
        suggestions.show(matching, localToScreen(getLayoutBounds()), false);
    }

    private void take(String word) {
        boolean several = cell != null && SEVERAL_WORDS.contains(cell.column().type());
        setText(several ? getText().substring(0, Completions.wordStart(getText())) + word : word);
        end();
        if (!several) {
            commit();
        }
    }
}

package headroom.ui.data;

import headroom.message.Messages;
import headroom.table.ColumnType;
import headroom.table.Problem;
import headroom.table.Row;
import headroom.ui.widget.Keys;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.scene.Cursor;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ClipboardContent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.BorderPane;

/** A table that is worked like a spreadsheet, by mouse and keys. FX thread. */
final class Grid extends BorderPane {
    private static final double GRIP = 5;

    /** What the page around the grid does for it. */
    interface Host {
        /** The selection or the rows have changed. */
        void moved();

        void typedProblem(Optional<Problem> problem);

        void sortBy(String column);

        String heading(String column);

        /** For an expression that is too long for its cell. */
        void editBelow();
    }

    private final DataModel model;
    private final Host host;
    private final GridCells cells;
    private final CellEditor editor;
    private Arrangement shown;
    private Selection selection = Selection.of(0, 0);
    private int resizing = -1;
    private boolean selecting;

    Grid(DataModel model, Arrangement first, Host host) {
        this.model = model;
        this.host = host;
        shown = first;
        cells = new GridCells(model, first);
        editor = new CellEditor(model, host::typedProblem);
        setId("grid");
        setFocusTraversable(true);
        setCenter(cells);
        setRight(cells.down);
        setBottom(cells.across);
        getChildren().add(editor);
        cells.setOnMousePressed(this::pressed);
        cells.setOnMouseDragged(this::dragged);
        cells.setOnMouseMoved(event -> cells.setCursor(edgeAt(event) >= 0 ? Cursor.H_RESIZE : Cursor.DEFAULT));
        List.of(cells.down, cells.across)
                .forEach(bar -> bar.valueProperty().addListener((property, before, after) -> editor.commit()));
        addEventFilter(KeyEvent.KEY_PRESSED, this::key);
        setOnKeyTyped(event -> {
            String typed = event.getCharacter();
            if (!editor.isOpen()
                    && Keys.isTyping(event)
                    && !typed.isBlank()
                    && !Character.isISOControl(typed.charAt(0))) {
                edit(Optional.of(typed));
            }
        });
    }

    Arrangement shown() {
        return shown;
    }

    boolean isEditing() {
        return editor.isOpen();
    }

    Optional<Row> row() {
        return shown.rows().stream().skip(selection.row()).findFirst();
    }

    String column() {
        return shown.columns().isEmpty() ? "" : shown.columns().get(selection.column());
    }

    List<Row> selectedRows() {
        return shown.rows().stream()
                .skip(selection.top())
                .limit(selection.height())
                .toList();
    }

    /** The selection stays on its row, wherever that has gone. */
    void show(Arrangement next) {
        boolean same = next.sheet().name().equals(shown.sheet().name());
        int index = row().map(row -> next.indexOf(row.key())).orElse(-1);
        shown = next;
        if (!same) {
            editor.commit();
            select(Selection.of(0, 0), true);
        } else {
            select(index < 0 || index == selection.row() ? selection : Selection.of(index, selection.column()), false);
        }
    }

    void select(long key, String column) {
        select(Selection.of(shown.indexOf(key), shown.columns().indexOf(column)), true);
        requestFocus();
    }

    void copy(boolean wholeTable) {
        Selection all = new Selection(
                        0, 0, shown.rows().size() - 1, shown.columns().size() - 1)
                .within(shown.rows().size(), shown.columns().size());
        Transfer.PasteArea target = shown.target(wholeTable ? all : selection);
        model.workspace().query((file, scenario) -> Transfer.copy(target, wholeTable), text -> {
            ClipboardContent content = new ClipboardContent();
            content.putString(text);
            Clipboard.getSystemClipboard().setContent(content);
        });
    }

    void paste() {
        String text = Clipboard.getSystemClipboard().getString();
        if (text != null) {
            model.paste(text, shown.sheet(), shown.target(selection));
        }
    }

    private void clear() {
        if (!shown.rows().isEmpty()) {
            model.clear(shown.sheet(), shown.target(selection));
        }
    }

    private void select(Selection wanted, boolean follow) {
        selection = wanted.within(shown.rows().size(), shown.columns().size());
        cells.show(shown, selection, host::heading);
        if (follow && !shown.columns().isEmpty()) {
            cells.bringIntoSight(selection.row(), selection.column());
        }
        setAccessibleText(row().map(row -> Messages.text(
                        "chart.value",
                        shown.sheet().title(column()),
                        CellText.excerpt(shown.sheet().shown(row, column()))))
                .orElse(""));
        host.moved();
    }

    private void edit(Optional<String> typed) {
        row().ifPresent(row -> {
            String text = CellText.shown(shown.sheet().column(row, column()), model.text(shown.sheet(), row, column()));
            boolean expression = shown.sheet().column(row, column()).type() == ColumnType.EXPRESSION;
            if (expression && (typed.isEmpty() || text.length() > CellText.LONGEST_SHOWN)) {
                host.editBelow();
            } else {
                select(Selection.of(selection.row(), selection.column()), true);
                editor.open(
                        shown.sheet(),
                        row,
                        column(),
                        typed.orElse(text),
                        cells.boundsOf(selection.row(), selection.column()));
            }
        });
    }

    private void key(KeyEvent event) {
        KeyCode code = event.getCode();
        boolean leaves =
                Set.of(KeyCode.ENTER, KeyCode.TAB, KeyCode.UP, KeyCode.DOWN).contains(code);
        if (editor.isOpen() && code == KeyCode.ESCAPE) {
            editor.cancel();
            host.moved();
        } else if (editor.isOpen() && leaves) {
            editor.commit();
            move(code == KeyCode.ENTER ? KeyCode.DOWN : code, event);
        } else if (editor.isOpen() || event.isAltDown() || !(command(code, event) || move(code, event))) {
            return;
        }
        event.consume();
    }

    private boolean command(KeyCode code, KeyEvent event) {
        if (code == KeyCode.ENTER || code == KeyCode.F2) {
            edit(Optional.empty());
        } else if (code == KeyCode.DELETE || code == KeyCode.BACK_SPACE) {
            clear();
        } else if (Keys.isShortcut(event) && (code == KeyCode.C || code == KeyCode.X)) {
            copy(false);
            if (code == KeyCode.X) {
                clear();
            }
        } else if (Keys.isShortcut(event) && code == KeyCode.V) {
            paste();
        } else if (Keys.isShortcut(event) && code == KeyCode.A) {
            select(new Selection(shown.rows().size(), shown.columns().size(), 0, 0), false);
        } else {
            return false;
        }
        return true;
    }

    /** Tab leaves the grid at either end of a row. */
    private boolean move(KeyCode code, KeyEvent event) {
        int far = shown.rows().size() + shown.columns().size();
        int reach = Keys.isShortcut(event) ? far : 1;
        int down = switch (code) {
            case UP -> -reach;
            case DOWN -> reach;
            case PAGE_UP -> -cells.rowsInSight();
            case PAGE_DOWN -> cells.rowsInSight();
            case HOME -> Keys.isShortcut(event) ? -far : 0;
            case END -> Keys.isShortcut(event) ? far : 0;
            default -> 0;
        };
        int right = switch (code) {
            case LEFT -> -reach;
            case RIGHT -> reach;
            case HOME -> -far;
            case END -> far;
            case TAB -> event.isShiftDown() ? -1 : 1;
            default -> 0;
        };
        int column = selection.column() + right;
        boolean moves = (down != 0 || right != 0)
                && (code != KeyCode.TAB
                        || (column >= 0 && column < shown.columns().size()));
        if (moves) {
            select(selection.to(selection.row() + down, column, event.isShiftDown() && code != KeyCode.TAB), true);
        }
        return moves;
    }

    private void pressed(MouseEvent event) {
        editor.commit();
        requestFocus();
        int row = cells.rowAt(event.getY());
        int column = cells.columnAt(event.getX());
        resizing = edgeAt(event);
        selecting = event.getY() >= GridCells.ROW_HEIGHT && row < shown.rows().size();
        if (selecting && event.getX() < GridCells.GUTTER) {
            select(
                    new Selection(
                            event.isShiftDown() ? selection.anchorRow() : row,
                            shown.columns().size(),
                            row,
                            0),
                    false);
        } else if (selecting) {
            select(selection.to(row, column, event.isShiftDown()), false);
            if (event.getClickCount() == 2) {
                selecting = false;
                edit(Optional.empty());
            }
        } else if (event.getY() < GridCells.ROW_HEIGHT
                && resizing < 0
                && event.getX() > GridCells.GUTTER
                && !shown.columns().isEmpty()) {
            host.sortBy(shown.columns().get(column));
        }
    }

    private void dragged(MouseEvent event) {
        if (resizing >= 0) {
            cells.setWidth(resizing, event.getX() - cells.boundsOf(0, resizing).getMinX());
        } else if (selecting) {
            select(selection.to(cells.rowAt(event.getY()), cells.columnAt(event.getX()), true), true);
        }
    }

    /** The column whose right edge is under the mouse in the header, or -1. */
    private int edgeAt(MouseEvent event) {
        if (event.getY() >= GridCells.ROW_HEIGHT || shown.columns().isEmpty()) {
            return -1;
        }
        int column = cells.columnAt(event.getX() - GRIP);
        return Math.abs(cells.boundsOf(0, column).getMaxX() - event.getX()) <= GRIP ? column : -1;
    }
}

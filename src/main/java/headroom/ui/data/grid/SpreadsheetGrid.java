package headroom.ui.data.grid;

import static headroom.message.Messages.text;

import headroom.ui.data.edit.CellText;
import headroom.ui.data.edit.EditableCell;
import headroom.ui.data.edit.StudyEditor;
import headroom.ui.widget.Keys;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.scene.Cursor;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.BorderPane;

/** Turns the mouse and the keys into selections and edits, as a spreadsheet does. FX thread. */
final class SpreadsheetGrid extends BorderPane {
    private static final double GRIP = 5;
    private static final Set<KeyCode> LEAVING_A_CELL = Set.of(KeyCode.ENTER, KeyCode.TAB, KeyCode.UP, KeyCode.DOWN);

    final GridCells cells;
    private final StudyEditor editor;
    private final GridViewModel model;
    private final Runnable editBelow;
    private final CellEditor cellEditor;
    private int resizing = -1;
    private boolean selecting;

    /** @param editBelow takes over for an expression that is too long for its cell */
    SpreadsheetGrid(StudyEditor editor, GridViewModel model, Runnable editBelow) {
        this.editor = editor;
        this.model = model;
        this.editBelow = editBelow;
        cells = new GridCells(editor, model);
        cellEditor = new CellEditor(editor, model);
        setId("grid");
        setFocusTraversable(true);
        setCenter(cells);
        setRight(cells.down);
        setBottom(cells.across);
        getChildren().add(cellEditor);
        cells.setOnMousePressed(this::pressed);
        cells.setOnMouseDragged(this::dragged);
        cells.setOnMouseMoved(event -> cells.setCursor(edgeAt(event) >= 0 ? Cursor.H_RESIZE : Cursor.DEFAULT));
        Stream.of(cells.down.valueProperty(), cells.across.valueProperty(), model.tableName)
                .forEach(moved -> moved.subscribe((before, now) -> cellEditor.commit()));
        addEventFilter(KeyEvent.KEY_PRESSED, this::key);
        setOnKeyTyped(event -> {
            String typed = event.getCharacter();
            if (!model.typing.get()
                    && Keys.isTyping(event)
                    && !typed.isBlank()
                    && !Character.isISOControl(typed.charAt(0))) {
                model.cell.get().ifPresent(cell -> edit(cell, typed));
            }
        });
        model.cell.subscribe(
                cell -> setAccessibleText(cell.map(SpreadsheetGrid::spoken).orElse("")));
        model.wanted.subscribe((before, wanted) -> {
            if (wanted.isEmpty() && getScene() != null) {
                // The grid must have its size before it can scroll.
                getScene().getRoot().applyCss();
                getScene().getRoot().layout();
                model.select(model.selection.get(), true);
                requestFocus();
            }
        });
    }

    void copy(boolean wholeTable) {
        model.copy(wholeTable, text -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text)));
    }

    void paste() {
        Optional.ofNullable(Clipboard.getSystemClipboard().getString()).ifPresent(model::paste);
    }

    private static String spoken(EditableCell cell) {
        return text("chart.value", cell.table().title(cell.columnName()), CellText.excerpt(cell.shown()));
    }

    /** @param typed what replaces the cell's text; empty to edit that text */
    private void edit(EditableCell cell, String typed) {
        String text = CellText.shown(cell.column(), editor.text(cell));
        GridSelection at = model.selection.get();
        if (cell.isExpression() && (typed.isEmpty() || text.length() > CellText.LONGEST_SHOWN)) {
            editBelow.run();
        } else {
            model.select(GridSelection.of(at.row(), at.column()), true);
            cellEditor.open(cell, typed.isEmpty() ? text : typed, cells.boundsOf(at.row(), at.column()));
        }
    }

    private void key(KeyEvent event) {
        KeyCode code = event.getCode();
        boolean typing = model.typing.get();
        if (typing && code == KeyCode.ESCAPE) {
            cellEditor.cancel();
        } else if (typing && LEAVING_A_CELL.contains(code)) {
            cellEditor.commit();
            move(code == KeyCode.ENTER ? KeyCode.DOWN : code, event);
        } else if (typing || event.isAltDown() || !(command(code, event) || move(code, event))) {
            return;
        }
        event.consume();
    }

    private boolean command(KeyCode code, KeyEvent event) {
        if (code == KeyCode.ENTER || code == KeyCode.F2) {
            model.cell.get().ifPresent(cell -> edit(cell, ""));
        } else if (code == KeyCode.DELETE || code == KeyCode.BACK_SPACE) {
            model.clear();
        } else if (Keys.isShortcut(event) && (code == KeyCode.C || code == KeyCode.X)) {
            copy(false);
            if (code == KeyCode.X) {
                model.clear();
            }
        } else if (Keys.isShortcut(event) && code == KeyCode.V) {
            paste();
        } else if (Keys.isShortcut(event) && code == KeyCode.A) {
            model.select(model.shown.get().all(), false);
        } else {
            return false;
        }
        return true;
    }

    /** Tab leaves the grid at either end of a row. */
    private boolean move(KeyCode code, KeyEvent event) {
        int far = model.shown.get().rows().size() + columnCount();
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
        GridSelection from = model.selection.get();
        int column = from.column() + right;
        boolean moves = (down != 0 || right != 0) && (code != KeyCode.TAB || (column >= 0 && column < columnCount()));
        if (moves) {
            model.select(from.to(from.row() + down, column, event.isShiftDown() && code != KeyCode.TAB), true);
        }
        return moves;
    }

    private void pressed(MouseEvent event) {
        cellEditor.commit();
        requestFocus();
        GridSelection from = model.selection.get();
        int row = cells.rowAt(event.getY());
        int column = cells.columnAt(event.getX());
        boolean onHeader = event.getY() < GridCells.ROW_HEIGHT;
        resizing = edgeAt(event);
        selecting = !onHeader && row < model.shown.get().rows().size();
        if (selecting && event.getX() < GridCells.GUTTER) {
            model.select(new GridSelection(event.isShiftDown() ? from.anchorRow() : row, columnCount(), row, 0), false);
        } else if (selecting) {
            model.select(from.to(row, column, event.isShiftDown()), false);
            if (event.getClickCount() == 2) {
                selecting = false;
                model.cell.get().ifPresent(cell -> edit(cell, ""));
            }
        } else if (onHeader && resizing < 0 && event.getX() > GridCells.GUTTER && columnCount() > 0) {
            model.sortBy(column);
        }
    }

    private void dragged(MouseEvent event) {
        if (resizing >= 0) {
            cells.setWidth(resizing, event.getX() - cells.boundsOf(0, resizing).getMinX());
        } else if (selecting) {
            model.select(model.selection.get().to(cells.rowAt(event.getY()), cells.columnAt(event.getX()), true), true);
        }
    }

    /** The column whose right edge is under the mouse in the header, or -1. */
    private int edgeAt(MouseEvent event) {
        if (event.getY() >= GridCells.ROW_HEIGHT || columnCount() == 0) {
            return -1;
        }
        int column = cells.columnAt(event.getX() - GRIP);
        return Math.abs(cells.boundsOf(0, column).getMaxX() - event.getX()) <= GRIP ? column : -1;
    }

    private int columnCount() {
        return model.shown.get().columns().size();
    }
}

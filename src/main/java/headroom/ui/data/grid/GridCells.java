package headroom.ui.data.grid;

import headroom.table.Problem;
import headroom.table.Row;
import headroom.ui.data.edit.CellText;
import headroom.ui.data.edit.EditableCell;
import headroom.ui.data.edit.StudyEditor;
import headroom.ui.data.form.CellField;
import headroom.ui.widget.Widgets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.geometry.Orientation;
import javafx.geometry.Rectangle2D;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollBar;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;

/**
 * Draws the part of a table that is in sight, with its header and row numbers. The same few labels serve every table
 * and every scroll position, where a table view would build its cells anew for each set of columns. FX thread.
 */
final class GridCells extends Region {
    static final double ROW_HEIGHT = 26;
    static final double GUTTER = 54;

    private static final PseudoClass SELECTED = PseudoClass.getPseudoClass("chosen");
    private static final PseudoClass CURRENT = PseudoClass.getPseudoClass("current");
    private static final PseudoClass NUMBER = PseudoClass.getPseudoClass("number");

    final ScrollBar down = new ScrollBar();
    final ScrollBar across = new ScrollBar();

    private final StudyEditor editor;
    private final GridViewModel model;
    private final LabelPool cells = new LabelPool("grid-cell");
    private final LabelPool numbers = new LabelPool("grid-number");
    private final LabelPool headers = new LabelPool("grid-header");
    private final Map<ColumnKey, Double> draggedWidths = new HashMap<>();

    private record ColumnKey(String table, String column) {}

    /** Labels that are handed out again at each layout. */
    private static final class LabelPool extends Pane {
        private final String styleClass;
        private int used;

        LabelPool(String styleClass) {
            this.styleClass = styleClass;
            setManaged(false);
        }

        Label next(String text, double x, double y, double width) {
            if (used == getChildren().size()) {
                Label made = Widgets.label("", styleClass);
                made.setManaged(false);
                getChildren().add(made);
                made.applyCss();
            }
            Label label = (Label) getChildren().get(used++);
            label.setVisible(true);
            label.setText(text);
            label.resizeRelocate(x, y, width, ROW_HEIGHT);
            return label;
        }

        void finish() {
            getChildren().stream().skip(used).forEach(spare -> spare.setVisible(false));
            used = 0;
        }
    }

    GridCells(StudyEditor editor, GridViewModel model) {
        this.editor = editor;
        this.model = model;
        down.setOrientation(Orientation.VERTICAL);
        across.setUnitIncrement(40);
        getChildren().addAll(cells, numbers, headers);
        Rectangle clip = new Rectangle();
        clip.widthProperty().bind(widthProperty());
        clip.heightProperty().bind(heightProperty());
        setClip(clip);
        setMinSize(0, 0);
        setPrefSize(0, 0);
        Stream.of(down.valueProperty(), across.valueProperty(), model.shown, model.selection)
                .forEach(source -> source.subscribe((before, now) -> requestLayout()));
        model.scrollRequests.subscribe((before, now) -> bringIntoSight(model.selection.get()));
        setOnScroll(event -> {
            scroll(down, down.getValue() - event.getDeltaY() / ROW_HEIGHT * 2);
            scroll(across, across.getValue() - event.getDeltaX());
        });
    }

    int rowsInSight() {
        return Math.max(1, (int) (getHeight() / ROW_HEIGHT) - 1);
    }

    /** Negative on the header, and beyond the last row below it. */
    int rowAt(double y) {
        return firstRow() + (int) Math.floor(y / ROW_HEIGHT) - 1;
    }

    int columnAt(double x) {
        int column = 0;
        while (column + 1 < model.shown.get().columns().size() && left(column + 1) <= x) {
            column++;
        }
        return column;
    }

    Rectangle2D boundsOf(int row, int column) {
        return new Rectangle2D(left(column), top(row), width(column), ROW_HEIGHT);
    }

    void setWidth(int column, double width) {
        draggedWidths.put(key(column), Math.max(40, width));
        requestLayout();
    }

    private void bringIntoSight(GridSelection selection) {
        int row = selection.row();
        int column = selection.column();
        fitScrollBars();
        scroll(down, Math.min(row, Math.max(firstRow(), row - rowsInSight() + 1)));
        double start = widthOfFirst(column);
        scroll(across, Math.min(start, Math.max(across.getValue(), start + width(column) + GUTTER - getWidth())));
    }

    @Override
    protected void layoutChildren() {
        fitScrollBars();
        DisplayedTable shown = model.shown.get();
        int end = Math.min(shown.rows().size(), firstRow() + rowsInSight() + 1);
        for (int column = 0; column < shown.columns().size(); column++) {
            double x = left(column);
            if (x < getWidth() && x + width(column) > GUTTER) {
                EditableCell blank =
                        shown.table().cell(new Row(0, Map.of()), shown.columns().get(column));
                Label header = headers.next(shown.heading(column), x, 0, width(column));
                header.pseudoClassStateChanged(NUMBER, CellText.isNumeric(blank.column()));
                for (int row = firstRow(); row < end; row++) {
                    paint(row, column, x);
                }
            }
        }
        for (int row = firstRow(); row < end; row++) {
            Row each = shown.rows().get(row);
            Label number = numbers.next(Integer.toString(shown.table().rowNumber(each)), 0, top(row), GUTTER);
            number.pseudoClassStateChanged(CellField.WRONG, shown.table().hasProblem(each));
        }
        double right = left(shown.columns().size());
        headers.next("", right, 0, Math.max(0, getWidth() - right));
        headers.next("", 0, 0, GUTTER);
        List.of(cells, numbers, headers).forEach(LabelPool::finish);
    }

    private void paint(int row, int column, double x) {
        EditableCell cell = model.shown.get().cell(row, column);
        GridSelection selection = model.selection.get();
        Optional<Boolean> isError = cell.problem().map(Problem::isError);
        String text = CellText.excerpt(CellText.shown(cell.column(), editor.text(cell)));
        Label label = cells.next(text, x, top(row), width(column));
        label.pseudoClassStateChanged(NUMBER, CellText.isNumeric(cell.column()));
        label.pseudoClassStateChanged(SELECTED, selection.contains(row, column));
        label.pseudoClassStateChanged(CURRENT, selection.row() == row && selection.column() == column);
        label.pseudoClassStateChanged(CellField.WRONG, isError.orElse(false));
        label.pseudoClassStateChanged(CellField.DOUBTFUL, !isError.orElse(true));
        label.pseudoClassStateChanged(CellField.CHANGED, cell.change().isPresent());
    }

    private double top(int row) {
        return (row - firstRow() + 1) * ROW_HEIGHT;
    }

    private int firstRow() {
        return (int) Math.round(down.getValue());
    }

    private ColumnKey key(int column) {
        return new ColumnKey(
                model.shown.get().table().name(), model.shown.get().columns().get(column));
    }

    private double width(int column) {
        return draggedWidths.getOrDefault(
                key(column), model.shown.get().widths().get(column));
    }

    private double widthOfFirst(int columns) {
        return IntStream.range(0, columns).mapToDouble(this::width).sum();
    }

    private double left(int column) {
        return GUTTER - Math.round(across.getValue()) + widthOfFirst(column);
    }

    private void fitScrollBars() {
        fit(down, model.shown.get().rows().size(), rowsInSight());
        fit(across, widthOfFirst(model.shown.get().columns().size()), Math.max(1, getWidth() - GUTTER));
    }

    private static void fit(ScrollBar bar, double whole, double inSight) {
        bar.setMax(Math.max(0, whole - inSight));
        bar.setVisibleAmount(whole > 0 ? bar.getMax() * inSight / whole : 0);
        bar.setBlockIncrement(inSight);
        bar.setVisible(whole > inSight);
        scroll(bar, bar.getValue());
    }

    private static void scroll(ScrollBar bar, double value) {
        bar.setValue(Math.max(0, Math.min(bar.getMax(), value)));
    }
}

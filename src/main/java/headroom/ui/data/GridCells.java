package headroom.ui.data;

import headroom.table.Problem;
import headroom.table.Row;
import headroom.ui.widget.Widgets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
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

    private final DataModel model;
    private final Pool cells = new Pool("grid-cell");
    private final Pool numbers = new Pool("grid-number");
    private final Pool headers = new Pool("grid-header");
    private final Map<String, Double> draggedWidths = new HashMap<>();
    private Arrangement shown;
    private Selection selection = Selection.of(0, 0);
    private UnaryOperator<String> heading = column -> column;

    /** Labels that are handed out again at each layout. */
    private static final class Pool extends Pane {
        private final String styleClass;
        private int used;

        Pool(String styleClass) {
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

    GridCells(DataModel model, Arrangement first) {
        this.model = model;
        this.shown = first;
        down.setOrientation(Orientation.VERTICAL);
        across.setUnitIncrement(40);
        getChildren().addAll(cells, numbers, headers);
        Rectangle clip = new Rectangle();
        clip.widthProperty().bind(widthProperty());
        clip.heightProperty().bind(heightProperty());
        setClip(clip);
        setMinSize(0, 0);
        setPrefSize(0, 0);
        down.valueProperty().addListener((property, before, after) -> requestLayout());
        across.valueProperty().addListener((property, before, after) -> requestLayout());
        setOnScroll(event -> {
            scroll(down, down.getValue() - event.getDeltaY() / ROW_HEIGHT * 2);
            scroll(across, across.getValue() - event.getDeltaX());
        });
    }

    /** @param titles gives each column's heading */
    void show(Arrangement arrangement, Selection selected, UnaryOperator<String> titles) {
        shown = arrangement;
        selection = selected;
        heading = titles;
        fitScrollBars();
        requestLayout();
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
        while (column + 1 < shown.columns().size() && left(column + 1) <= x) {
            column++;
        }
        return column;
    }

    Rectangle2D boundsOf(int row, int column) {
        return new Rectangle2D(left(column), (row - firstRow() + 1) * ROW_HEIGHT, width(column), ROW_HEIGHT);
    }

    void setWidth(int column, double width) {
        draggedWidths.put(shown.sheet().name() + "." + shown.columns().get(column), Math.max(40, width));
        requestLayout();
    }

    void bringIntoSight(int row, int column) {
        scroll(down, Math.min(row, Math.max(firstRow(), row - rowsInSight() + 1)));
        double start = left(column) - GUTTER + Math.round(across.getValue());
        scroll(across, Math.min(start, Math.max(across.getValue(), start + width(column) + GUTTER - getWidth())));
    }

    @Override
    protected void layoutChildren() {
        fitScrollBars();
        int end = Math.min(shown.rows().size(), firstRow() + rowsInSight() + 1);
        for (int column = 0; column < shown.columns().size(); column++) {
            double x = left(column);
            if (x < getWidth() && x + width(column) > GUTTER) {
                headers.next(heading.apply(shown.columns().get(column)), x, 0, width(column))
                        .pseudoClassStateChanged(
                                NUMBER,
                                CellText.isNumeric(shown.sheet()
                                        .column(
                                                new Row(0, Map.of()),
                                                shown.columns().get(column))));
                for (int row = firstRow(); row < end; row++) {
                    paint(row, column, x);
                }
            }
        }
        for (int row = firstRow(); row < end; row++) {
            Row each = shown.rows().get(row);
            numbers.next(
                            Integer.toString(shown.sheet().rowNumber(each)),
                            0,
                            (row - firstRow() + 1) * ROW_HEIGHT,
                            GUTTER)
                    .pseudoClassStateChanged(Field.WRONG, shown.sheet().hasProblem(each));
        }
        double right = left(shown.columns().size());
        headers.next("", right, 0, Math.max(0, getWidth() - right));
        headers.next("", 0, 0, GUTTER);
        List.of(cells, numbers, headers).forEach(Pool::finish);
    }

    private void paint(int rowIndex, int columnIndex, double x) {
        TableState sheet = shown.sheet();
        Row row = shown.rows().get(rowIndex);
        String column = shown.columns().get(columnIndex);
        Optional<Problem> problem = sheet.problem(row, column);
        Label cell = cells.next(
                CellText.excerpt(CellText.shown(sheet.column(row, column), model.text(sheet, row, column))),
                x,
                (rowIndex - firstRow() + 1) * ROW_HEIGHT,
                width(columnIndex));
        cell.pseudoClassStateChanged(NUMBER, CellText.isNumeric(sheet.column(row, column)));
        cell.pseudoClassStateChanged(SELECTED, selection.contains(rowIndex, columnIndex));
        cell.pseudoClassStateChanged(CURRENT, selection.row() == rowIndex && selection.column() == columnIndex);
        cell.pseudoClassStateChanged(
                Field.WRONG, problem.filter(Problem::isError).isPresent());
        cell.pseudoClassStateChanged(
                Field.DOUBTFUL, problem.filter(found -> !found.isError()).isPresent());
        cell.pseudoClassStateChanged(Field.CHANGED, sheet.change(row, column).isPresent());
    }

    private int firstRow() {
        return (int) Math.round(down.getValue());
    }

    private double width(int column) {
        return draggedWidths.getOrDefault(
                shown.sheet().name() + "." + shown.columns().get(column),
                shown.widths().get(column));
    }

    private double left(int column) {
        return GUTTER
                - Math.round(across.getValue())
                + IntStream.range(0, column).mapToDouble(this::width).sum();
    }

    private void fitScrollBars() {
        fit(down, shown.rows().size(), rowsInSight());
        fit(
                across,
                IntStream.range(0, shown.columns().size())
                        .mapToDouble(this::width)
                        .sum(),
                Math.max(1, getWidth() - GUTTER));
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

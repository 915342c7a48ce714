package headroom.ui.data.grid;

/** A rectangle of cells, from where it was begun to where the user now is, by place on the screen. */
record GridSelection(int anchorRow, int anchorColumn, int row, int column) {
    static GridSelection of(int row, int column) {
        return new GridSelection(row, column, row, column);
    }

    GridSelection to(int otherRow, int otherColumn, boolean extend) {
        return extend ? new GridSelection(anchorRow, anchorColumn, otherRow, otherColumn) : of(otherRow, otherColumn);
    }

    GridSelection within(int rows, int columns) {
        return new GridSelection(
                clamp(anchorRow, rows), clamp(anchorColumn, columns), clamp(row, rows), clamp(column, columns));
    }

    int top() {
        return Math.min(anchorRow, row);
    }

    int left() {
        return Math.min(anchorColumn, column);
    }

    int height() {
        return Math.abs(anchorRow - row) + 1;
    }

    int width() {
        return Math.abs(anchorColumn - column) + 1;
    }

    boolean contains(int otherRow, int otherColumn) {
        boolean inRows = otherRow >= top() && otherRow < top() + height();
        return inRows && otherColumn >= left() && otherColumn < left() + width();
    }

    private static int clamp(int index, int count) {
        return Math.max(0, Math.min(count - 1, index));
    }
}

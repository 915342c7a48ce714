package headroom.ui.figure;

import static headroom.message.Messages.text;

import headroom.ui.figure.Sheet.Heading;
import headroom.ui.figure.Sheet.Line;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Builds a {@link Sheet} with a line for each of some things. A column has a message key, a share of the width, and its cells. */
public final class SheetColumns<T> {
    private final List<Heading> headings = new ArrayList<>();
    private final List<Function<T, ?>> cells = new ArrayList<>();
    private BiFunction<Line, T, Line> marking = (line, row) -> line;

    public SheetColumns<T> words(String key, double weight, Function<T, ?> cell) {
        return column(Heading.words(key, weight), cell);
    }

    public SheetColumns<T> number(String key, double weight, Function<T, ?> cell) {
        return column(Heading.number(key, weight), cell);
    }

    public SheetColumns<T> margin(String key, double weight, Function<T, ?> cell) {
        return column(Heading.margin(text(key), weight), cell);
    }

    public SheetColumns<T> column(Heading heading, Function<T, ?> cell) {
        headings.add(heading);
        cells.add(cell);
        return this;
    }

    /** Gives each line its tone, its time or its target. */
    public SheetColumns<T> marked(BiFunction<Line, T, Line> mark) {
        marking = mark;
        return this;
    }

    public Sheet sheet(String title, Collection<T> rows, String whenEmpty) {
        Function<T, Line> line =
                row -> Line.of(cells.stream().map(cell -> cell.apply(row)).toArray());
        List<Line> lines =
                rows.stream().map(row -> marking.apply(line.apply(row), row)).toList();
        return new Sheet(title, List.copyOf(headings), lines, whenEmpty);
    }
}

package headroom.ui.data.grid;

import headroom.table.Place;
import headroom.table.Row;
import headroom.ui.chart.XyFigure;
import headroom.ui.data.edit.EditableCell;
import headroom.ui.data.edit.ScenarioTable;
import headroom.ui.editing.SingleChoice;
import headroom.ui.workspace.LatestTask;
import headroom.ui.workspace.Workers;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;

/** The chart beside a table of curves. It shows the curve that the current row belongs to. FX thread. */
final class TypedCurveViewModel {
    /** The reservoirs or plants that have a curve. */
    final SingleChoice<String> owners;

    /** Empty unless the current cell is in a table of curves. */
    final ObjectProperty<Optional<XyFigure>> figure = new SimpleObjectProperty<>(Optional.empty());

    private final LatestTask painter;
    private Optional<ScenarioTable> table = Optional.empty();

    /** @param goTo told of the first row of the curve that the user selects by name */
    TypedCurveViewModel(Workers workers, Consumer<Place> goTo) {
        painter = workers.latestTask();
        owners = new SingleChoice<>(id -> firstRowOf(id).ifPresent(goTo));
    }

    void show(Optional<EditableCell> current) {
        table = current.map(EditableCell::table)
                .filter(shown -> TypedCurve.of(shown.name()).isPresent());
        if (table.isEmpty()) {
            figure.set(Optional.empty());
            return;
        }
        EditableCell cell = current.orElseThrow();
        String owner = TypedCurve.of(cell.table().name()).orElseThrow().owner;
        owners.offer(cell.table().rows().stream()
                .map(row -> row.get(owner))
                .distinct()
                .toList());
        owners.set(cell.row().get(owner));
        draw(cell.table(), cell.row());
    }

    /** Draws what is being typed in a cell, before it is stored. */
    void preview(EditableCell cell, String text) {
        Map<String, String> cells = new HashMap<>(cell.row().cells());
        cells.put(cell.columnName(), text);
        draw(cell.table(), new Row(cell.row().key(), cells));
    }

    private void draw(ScenarioTable points, Row current) {
        TypedCurve.of(points.name())
                .ifPresent(kind -> painter.compute(
                        () -> kind.figure(points, current), drawn -> figure.set(table.map(any -> drawn))));
    }

    private Optional<Place> firstRowOf(String id) {
        return table.flatMap(points -> {
            String owner = TypedCurve.of(points.name()).orElseThrow().owner;
            return points.rows().stream()
                    .filter(row -> row.get(owner).equals(id))
                    .findFirst()
                    .map(row -> new Place(points.name(), points.rowNumber(row), row.key(), "level_m"));
        });
    }
}

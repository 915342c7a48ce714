package headroom.ui.outages;

import headroom.message.Messages;
import headroom.study.Period;
import headroom.ui.chart.ChartStyle;
import headroom.ui.editing.DistinctProperty;
import headroom.ui.figure.QueueEntry;
import headroom.ui.outages.QueueFilter.QueueLine;
import headroom.ui.outages.TimelineScale.Grip;
import headroom.ui.widget.Keys;
import headroom.ui.widget.Widgets;
import headroom.ui.workspace.Formats;
import headroom.ui.workspace.Preferences.Theme;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.scene.Cursor;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import org.jspecify.annotations.Nullable;

/**
 * The Gantt chart, as the last column of the queue's table, so that the two scroll and select as one. A bar is dragged to move
 * it, and by either end to resize it. Shift with Left or Right moves it, and with Ctrl too its end. FX thread.
 */
final class TimelineColumn {
    private static final double SLIP_PIXELS = 3;

    final TableColumn<QueueLine, QueueLine> column = new TableColumn<>();
    final QueueViewModel model;
    final ObjectProperty<TimelineScale> scale;

    private final Pane axis = new Pane();
    private List<Instant> gridTimes = List.of();
    private @Nullable Drag drag;

    private record Drag(QueueEntry entry, Grip grip, double fromX) {}

    TimelineColumn(QueueViewModel model, TableView<QueueLine> table) {
        this.model = model;
        scale = new DistinctProperty<>(
                new TimelineScale(model.span(), 1, model.planner.study.formats().zone()));
        column.setId("timeline");
        column.setText(Messages.text("queue.timeline"));
        column.setSortable(false);
        column.setReorderable(false);
        column.setResizable(false);
        column.setGraphic(axis);
        axis.prefWidthProperty().bind(column.widthProperty());
        column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(cell.getValue()));
        column.setCellFactory(any -> {
            TimelineCell cell = new TimelineCell(this);
            cell.addEventHandler(MouseEvent.ANY, event -> mouse(cell, event));
            return cell;
        });
        table.addEventFilter(KeyEvent.KEY_PRESSED, this::key);
    }

    List<Instant> gridTimes() {
        return gridTimes;
    }

    /** A window that nobody has set is the whole study, and is not worth drawing. */
    boolean isNarrowerThanStudy(Period window) {
        return model.planner
                .study
                .snapshot()
                .study()
                .filter(study -> study.span().equals(window))
                .isEmpty();
    }

    /** Follows the zoom and the column's width. */
    void fit() {
        Formats formats = model.planner.study.formats();
        TimelineScale next = new TimelineScale(model.span(), column.getWidth(), formats.zone());
        if (next.equals(scale.get())) {
            return;
        }
        Map<Instant, String> labels = new ChartStyle(Theme.LIGHT, formats, next.span()).timeLabels(next.widthPixels());
        axis.getChildren().clear();
        labels.forEach((time, words) -> {
            Label label = Widgets.label(words, "gantt-tick");
            label.relocate(Math.floor(next.pixelOf(time)), 4);
            axis.getChildren().add(label);
        });
        gridTimes = List.copyOf(labels.keySet());
        scale.set(next);
    }

    private void mouse(TimelineCell cell, MouseEvent event) {
        Drag held = drag;
        Supplier<Optional<Drag>> under = () -> cell.entry()
                .flatMap(entry ->
                        scale.get().gripAt(entry, event.getX()).map(grip -> new Drag(entry, grip, event.getX())));
        if (event.getEventType() == MouseEvent.MOUSE_MOVED) {
            cell.setCursor(under.get()
                    .map(found -> found.grip == Grip.WHOLE ? Cursor.OPEN_HAND : Cursor.H_RESIZE)
                    .orElse(Cursor.DEFAULT));
        } else if (event.getEventType() == MouseEvent.MOUSE_PRESSED) {
            drag = event.getButton() == MouseButton.PRIMARY ? under.get().orElse(null) : null;
        } else if (held != null && event.getEventType() == MouseEvent.MOUSE_DRAGGED) {
            double pixels = event.getX() - held.fromX;
            long notches = Math.abs(pixels) > SLIP_PIXELS ? scale.get().notches(pixels) : 0;
            if (notches == 0) {
                model.letGo();
            } else if (!model.hold(scale.get().moved(held.entry, held.grip, notches))) {
                drag = null;
            }
        } else if (held != null && event.getEventType() == MouseEvent.MOUSE_RELEASED) {
            drag = null;
            model.drop();
        }
    }

    private void key(KeyEvent event) {
        KeyCode key = event.getCode();
        if (key == KeyCode.ESCAPE && drag != null) {
            drag = null;
            model.letGo();
            event.consume();
        } else if ((key == KeyCode.LEFT || key == KeyCode.RIGHT) && event.isShiftDown()) {
            model.held.get().or(model.planner::chosenEntry).ifPresent(entry -> {
                Grip grip = Keys.isShortcut(event) && entry.isContinuous() ? Grip.END : Grip.WHOLE;
                if (model.hold(scale.get().nudged(entry, grip, key == KeyCode.LEFT ? -1 : 1))) {
                    model.drop();
                }
            });
            event.consume();
        }
    }
}

package headroom.ui.chart;

import headroom.study.Period;
import headroom.ui.widget.Keys;
import headroom.ui.workspace.Preferences.Theme;
import headroom.ui.workspace.Snapshot;
import headroom.ui.workspace.TimeCursor;
import java.awt.geom.Rectangle2D;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;

/**
 * A chart of a {@link TimeFigure} or {@link LaneFigure}, with the workspace's cursor and zoom. A click or the arrow keys
 * move the cursor; a drag, Ctrl with the wheel, or + and − zoom; a double click or 0 shows everything. FX thread.
 */
public class TimeChart extends ChartPane {
    private static final double DRAG_PIXELS = 6;

    private final TimeCursor cursor;
    private final Region cursorMark = addMark("time-cursor");
    private final Region selection = addMark("lane-selection");
    private final Region band = addMark("drag-band");
    private final ObjectProperty<Optional<Pick>> selected = new SimpleObjectProperty<>(Optional.empty());
    private Consumer<Pick> onPick = pick -> {};
    private boolean dragPicks;
    private Point2D pressed = Point2D.ZERO;

    /** A lane of a {@link LaneFigure}, by its id, and whole steps. */
    public record Pick(String lane, Period period) {}

    public TimeChart(ChartContext context) {
        super(context);
        cursor = context.cursor();
        canvas.setFocusTraversable(true);
        canvas.setOnMousePressed(event -> {
            canvas.requestFocus();
            pressed = new Point2D(event.getX(), event.getY());
        });
        canvas.setOnMouseDragged(onceDrawn((drawn, event) -> coverPlot(band, drawn, pressed.getX(), event.getX())));
        canvas.setOnMouseReleased(onceDrawn(this::released));
        canvas.setOnScroll(onceDrawn((drawn, event) -> {
            if (event.isShortcutDown() && event.getDeltaY() != 0) {
                zoom(timeAt(drawn, event.getX()), event.getDeltaY() > 0 ? 0.7 : 1 / 0.7);
                event.consume();
            }
        }));
        canvas.setOnKeyPressed(this::keyPressed);
        canvas.setOnKeyTyped(this::keyTyped);
        context.workers().whileShown(this, this::placeMarks, picture, cursor.time, selected);
    }

    /** @param byDragging whether a drag picks a period, in place of zooming */
    public final void setOnPick(boolean byDragging, Consumer<Pick> action) {
        dragPicks = byDragging;
        onPick = action;
    }

    /** Outlines part of a lane. */
    public final void select(Optional<Pick> pick) {
        selected.set(pick);
    }

    private void released(Picture drawn, MouseEvent event) {
        band.setVisible(false);
        Snapshot snapshot = context.study().snapshot();
        if (snapshot.steps().isEmpty()
                || event.getButton() != MouseButton.PRIMARY
                || pressed.getY() < drawn.area().getY()) {
            return;
        }
        boolean dragged = Math.abs(event.getX() - pressed.getX()) > DRAG_PIXELS;
        boolean onLabel = !dragged && pressed.getX() < drawn.area().getX();
        int first = onLabel ? cursor.step() : snapshot.stepAt(timeAt(drawn, Math.min(pressed.getX(), event.getX())));
        int last = dragged ? snapshot.stepAt(timeAt(drawn, Math.max(pressed.getX(), event.getX()))) : first;
        Period period = Period.span(snapshot.steps().subList(first, last + 1));
        if (dragged && !dragPicks) {
            cursor.zoom.set(Optional.of(period));
        } else if (event.getClickCount() == 2 && !dragged && cursor.zoom.get().isPresent()) {
            cursor.zoom.set(Optional.empty());
        } else {
            cursor.moveTo(first);
            if (figure() instanceof LaneFigure lanes) {
                lanes.laneAt(drawn.yAt(pressed.getY())).ifPresent(lane -> onPick.accept(new Pick(lane.id(), period)));
            }
        }
    }

    private void keyPressed(KeyEvent event) {
        switch (event.getCode()) {
            case LEFT -> cursor.moveTo(cursor.step() - 1);
            case RIGHT -> cursor.moveTo(cursor.step() + 1);
            case HOME -> cursor.moveTo(0);
            case END -> cursor.moveTo(Integer.MAX_VALUE);
            default -> {
                return;
            }
        }
        event.consume();
    }

    /** By the character, since keyboards differ in where these signs are. */
    private void keyTyped(KeyEvent event) {
        switch (Keys.isTyping(event) ? event.getCharacter() : "") {
            case "+", "=" -> zoom(cursor.time.get(), 0.5);
            case "-" -> zoom(cursor.time.get(), 2);
            case "0" -> cursor.zoom.set(Optional.empty());
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void zoom(Instant about, double factor) {
        Period whole = ChartStyle.of(Theme.LIGHT, context.study().snapshot()).span();
        Period shown = style().span();
        Instant start =
                about.minusMillis((long) (Duration.between(shown.start(), about).toMillis() * factor));
        Instant end =
                about.plusMillis((long) (Duration.between(about, shown.end()).toMillis() * factor));
        Period next =
                new Period(Collections.max(List.of(start, whole.start())), Collections.min(List.of(end, whole.end())));
        if (next.hours() >= 0.5) {
            cursor.zoom.set(Optional.of(next).filter(period -> !period.equals(whole)));
        }
    }

    private void placeMarks() {
        cursorMark.setVisible(false);
        selection.setVisible(false);
        List<Period> steps = context.study().steps();
        Picture drawn = picture.get().orElse(null);
        if (drawn == null || steps.isEmpty()) {
            return;
        }
        Period step = steps.get(cursor.step());
        coverPlot(cursorMark, drawn, drawn.pixelOf(step.start()), drawn.pixelOf(step.end()));
        if (figure() instanceof LaneFigure lanes && selected.get().isPresent()) {
            Pick pick = selected.get().get();
            lanes.indexOf(pick.lane()).ifPresent(lane -> coverLane(selection, drawn, pick.period(), lane));
        }
    }

    static void coverLane(Region mark, Picture drawn, Period period, int lane) {
        double from = drawn.pixelOf(period.start());
        cover(mark, drawn, from, drawn.pixelOf(period.end()), drawn.pixelOfY(lane - 0.5), drawn.pixelOfY(lane + 0.5));
    }

    private static void coverPlot(Region mark, Picture drawn, double from, double to) {
        cover(mark, drawn, from, to, drawn.area().getY(), drawn.area().getMaxY());
    }

    private static void cover(Region mark, Picture drawn, double from, double to, double top, double bottom) {
        Rectangle2D area = drawn.area();
        double left = Math.rint(Math.max(Math.min(from, to), area.getX()));
        double right = Math.rint(Math.min(Math.max(from, to), area.getMaxX()));
        mark.setVisible(right >= left && top >= area.getY() - 1 && bottom <= area.getMaxY() + 1);
        mark.resizeRelocate(left, Math.rint(top), Math.max(2, right - left), Math.rint(bottom - top));
    }

    private static Instant timeAt(Picture drawn, double pixel) {
        return Instant.ofEpochMilli((long) drawn.xAt(
                Math.max(drawn.area().getX(), Math.min(pixel, drawn.area().getMaxX() - 1))));
    }
}

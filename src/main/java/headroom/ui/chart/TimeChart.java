package headroom.ui.chart;

import headroom.study.Period;
import headroom.ui.widget.Keys;
import headroom.ui.widget.Widgets;
import headroom.ui.workspace.Snapshot;
import headroom.ui.workspace.Theme;
import headroom.ui.workspace.Workspace;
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

    private final Region cursor = Widgets.styled(new Region(), "time-cursor");
    private final Region band = Widgets.styled(new Region(), "drag-band");
    private final Region selection = Widgets.styled(new Region(), "lane-selection");
    private final ObjectProperty<Optional<Pick>> selected = new SimpleObjectProperty<>(Optional.empty());
    private Consumer<Pick> onPick = pick -> {};
    private boolean dragPicks;
    private Point2D pressed = Point2D.ZERO;

    /** A lane of a {@link LaneFigure}, by its id, and whole steps. */
    public record Pick(String lane, Period period) {}

    public TimeChart(Workspace workspace, String id) {
        this(ChartContext.of(workspace));
        setId(id);
    }

    public TimeChart(ChartContext context) {
        super(context);
        for (Region mark : List.of(cursor, selection, band)) {
            mark.setManaged(false);
            mark.setMouseTransparent(true);
            mark.setVisible(false);
            canvas.getChildren().add(mark);
        }
        canvas.setFocusTraversable(true);
        canvas.setOnMousePressed(event -> {
            canvas.requestFocus();
            pressed = new Point2D(event.getX(), event.getY());
        });
        canvas.setOnMouseDragged(event -> picture()
                .get()
                .ifPresent(drawn -> cover(
                        band,
                        drawn,
                        pressed.getX(),
                        event.getX(),
                        drawn.area().getY(),
                        drawn.area().getMaxY())));
        canvas.setOnMouseReleased(event -> picture().get().ifPresent(drawn -> released(drawn, event)));
        canvas.setOnScroll(event -> picture()
                .get()
                .filter(drawn -> event.isShortcutDown() && event.getDeltaY() != 0)
                .ifPresent(drawn -> {
                    zoom(timeAt(drawn, event.getX()), event.getDeltaY() > 0 ? 0.7 : 1 / 0.7);
                    event.consume();
                }));
        canvas.setOnKeyPressed(this::keyPressed);
        canvas.setOnKeyTyped(this::keyTyped);
        context.workers()
                .whileShown(this, this::placeMarks, picture(), context.cursor().time(), selected);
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
        int first = onLabel
                ? context.cursor().step()
                : snapshot.stepAt(timeAt(drawn, Math.min(pressed.getX(), event.getX())));
        int last = dragged ? snapshot.stepAt(timeAt(drawn, Math.max(pressed.getX(), event.getX()))) : first;
        Period period = new Period(
                snapshot.steps().get(first).start(), snapshot.steps().get(last).end());
        if (dragged && !dragPicks) {
            context.cursor().zoom().set(Optional.of(period));
        } else if (event.getClickCount() == 2
                && !dragged
                && context.cursor().zoom().get().isPresent()) {
            context.cursor().zoom().set(Optional.empty());
        } else {
            context.cursor().moveTo(first);
            if (figure() instanceof LaneFigure lanes) {
                lanes.laneAt(drawn.yAt(pressed.getY())).ifPresent(lane -> onPick.accept(new Pick(lane.id(), period)));
            }
        }
    }

    private void keyPressed(KeyEvent event) {
        switch (event.getCode()) {
            case LEFT -> context.cursor().moveTo(context.cursor().step() - 1);
            case RIGHT -> context.cursor().moveTo(context.cursor().step() + 1);
            case HOME -> context.cursor().moveTo(0);
            case END -> context.cursor().moveTo(Integer.MAX_VALUE);
            default -> {
                return;
            }
        }
        event.consume();
    }

    /** By the character, since keyboards differ in where these signs are. */
    private void keyTyped(KeyEvent event) {
        switch (Keys.isTyping(event) ? event.getCharacter() : "") {
            case "+", "=" -> zoom(context.cursor().time().get(), 0.5);
            case "-" -> zoom(context.cursor().time().get(), 2);
            case "0" -> context.cursor().zoom().set(Optional.empty());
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
            context.cursor().zoom().set(Optional.of(next).filter(period -> !period.equals(whole)));
        }
    }

    private void placeMarks() {
        cursor.setVisible(false);
        selection.setVisible(false);
        List<Period> steps = context.study().snapshot().steps();
        picture().get().filter(drawn -> !steps.isEmpty()).ifPresent(drawn -> {
            cover(
                    cursor,
                    drawn,
                    steps.get(context.cursor().step()),
                    drawn.area().getY(),
                    drawn.area().getMaxY());
            if (figure() instanceof LaneFigure lanes) {
                selected.get()
                        .ifPresent(pick -> lanes.indexOf(pick.lane())
                                .ifPresent(lane -> cover(
                                        selection,
                                        drawn,
                                        pick.period(),
                                        drawn.pixelOfY(lane - 0.5),
                                        drawn.pixelOfY(lane + 0.5))));
            }
        });
    }

    static void cover(Region mark, Picture drawn, Period period, double top, double bottom) {
        cover(
                mark,
                drawn,
                drawn.pixelOfX((double) period.start().toEpochMilli()),
                drawn.pixelOfX((double) period.end().toEpochMilli()),
                top,
                bottom);
    }

    private static void cover(Region mark, Picture drawn, double from, double to, double top, double bottom) {
        double left = Math.rint(Math.max(Math.min(from, to), drawn.area().getX()));
        double right = Math.rint(Math.min(Math.max(from, to), drawn.area().getMaxX()));
        mark.setVisible(right >= left
                && top >= drawn.area().getY() - 1
                && bottom <= drawn.area().getMaxY() + 1);
        mark.resizeRelocate(left, Math.rint(top), Math.max(2, right - left), Math.rint(bottom - top));
    }

    private static Instant timeAt(Picture drawn, double pixel) {
        return Instant.ofEpochMilli((long) drawn.xAt(
                Math.max(drawn.area().getX(), Math.min(pixel, drawn.area().getMaxX() - 1))));
    }
}

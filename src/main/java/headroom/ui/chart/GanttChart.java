package headroom.ui.chart;

import headroom.study.Period;
import headroom.ui.widget.Keys;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import javafx.geometry.Orientation;
import javafx.scene.Cursor;
import javafx.scene.control.ScrollBar;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.Region;
import org.jfree.chart.JFreeChart;
import org.jspecify.annotations.Nullable;

/**
 * A {@link LaneFigure} with one bar to a lane, which scrolls under a fixed time axis. A bar is dragged to move it, and by
 * either end to resize it. Up and Down choose a bar; Shift with Left or Right moves it, and with Ctrl too its end. FX thread.
 */
public final class GanttChart extends TimeChart {
    private static final double LANE_PIXELS = 22;
    private static final double FRAME_PIXELS = 50;
    private static final double GRIP_PIXELS = 6;
    private static final double SLIP_PIXELS = 3;

    /** Under this width for a day, bars move by whole days, and keep their hours. */
    private static final double DAY_PIXELS = 48;

    private final ScrollBar scroll = new ScrollBar();
    private final Region ghost = addMark("drag-band");
    private final Consumer<String> onChoose;
    private final BiConsumer<String, Period> onChange;
    private List<LaneFigure.Lane> lanes = List.of();
    private String chosen = "";
    private @Nullable Drag drag;
    private boolean cancelled;

    private enum Grip {
        START,
        WHOLE,
        END
    }

    private record Drag(LaneFigure.Lane lane, Grip grip, double fromX) {}

    public GanttChart(ChartContext context, String id, Consumer<String> onChoose, BiConsumer<String, Period> onChange) {
        super(context);
        setId(id);
        this.onChoose = onChoose;
        this.onChange = onChange;
        scroll.setOrientation(Orientation.VERTICAL);
        scroll.setUnitIncrement(1);
        scroll.setManaged(false);
        scroll.setVisible(false);
        canvas.getChildren().add(scroll);
        scroll.addEventHandler(MouseEvent.ANY, MouseEvent::consume);
        canvas.addEventFilter(MouseEvent.ANY, onceDrawn(this::mouse));
        canvas.addEventFilter(KeyEvent.KEY_PRESSED, this::key);
        canvas.addEventFilter(ScrollEvent.SCROLL, event -> {
            if (!event.isShortcutDown()) {
                scrollTo(scroll.getValue() - 3 * Math.signum(event.getDeltaY()));
                event.consume();
            }
        });
        setOnPick(false, pick -> onChoose.accept(pick.lane()));
        context.workers().whileShown(this, this::fit, canvas.widthProperty(), canvas.heightProperty());
        context.workers().whileShown(this, this::paint, scroll.valueProperty());
    }

    /** @param lane the id of the one to outline, and to scroll to */
    public void show(LaneFigure figure, String lane) {
        boolean moved =
                !lane.equals(chosen) || indexOf(chosen) != figure.indexOf(lane).orElse(-1);
        lanes = figure.lanes();
        chosen = lane;
        show(figure);
        canvas.setMinHeight(FRAME_PIXELS + 3 * LANE_PIXELS);
        fit();
        int index = indexOf(lane);
        if (moved && index >= 0) {
            scrollTo(Math.max(index + 1 - shownLanes(), Math.min(index, scroll.getValue())));
        }
        select(index < 0 ? Optional.empty() : Optional.of(new Pick(lane, bar(lanes.get(index)))));
    }

    @Override
    Consumer<JFreeChart> framing() {
        long first = Math.round(scroll.getValue());
        int count = shownLanes();
        return chart -> {
            chart.getXYPlot().getRangeAxis().setRange(first - 0.5, first + count - 0.5);
            chart.getXYPlot().setDomainAxis(1, null);
        };
    }

    private int shownLanes() {
        return (int) Math.max(1, (canvas.getHeight() - FRAME_PIXELS) / LANE_PIXELS);
    }

    private void fit() {
        int hidden = Math.max(0, lanes.size() - shownLanes());
        scroll.setVisible(hidden > 0);
        scroll.setMax(hidden);
        scroll.setBlockIncrement(shownLanes());
        scroll.setVisibleAmount(hidden * Math.max(0.08, shownLanes() / Math.max(1.0, lanes.size())));
        scroll.resizeRelocate(canvas.getWidth() - 9, 0, 9, canvas.getHeight());
        scrollTo(scroll.getValue());
    }

    private void scrollTo(double lane) {
        scroll.setValue(Math.max(0, Math.min(lane, scroll.getMax())));
    }

    private void mouse(Picture drawn, MouseEvent event) {
        Drag held = drag;
        if (event.getEventType() == MouseEvent.MOUSE_MOVED) {
            canvas.setCursor(gripAt(drawn, event)
                    .map(found -> found.grip() == Grip.WHOLE ? Cursor.OPEN_HAND : Cursor.H_RESIZE)
                    .orElse(Cursor.DEFAULT));
        } else if (event.getEventType() == MouseEvent.MOUSE_PRESSED) {
            cancelled = false;
            boolean primary = event.getButton() == MouseButton.PRIMARY;
            drag = gripAt(drawn, event).filter(any -> primary).orElse(null);
        } else if (cancelled) {
            event.consume();
        } else if (held != null && event.getEventType() == MouseEvent.MOUSE_DRAGGED) {
            Period next = dragged(drawn, held, event.getX());
            coverLane(ghost, drawn, next, indexOf(held.lane().id()));
            tell(context.formats().period(next), event);
            event.consume();
        } else if (held != null && event.getEventType() == MouseEvent.MOUSE_RELEASED) {
            Period next = dragged(drawn, held, event.getX());
            letGo();
            if (Math.abs(event.getX() - held.fromX()) > SLIP_PIXELS) {
                tell("", event);
                event.consume();
                onChoose.accept(held.lane().id());
                onChange.accept(held.lane().id(), next);
            }
        }
    }

    private void letGo() {
        drag = null;
        ghost.setVisible(false);
    }

    private void key(KeyEvent event) {
        KeyCode key = event.getCode();
        int index = indexOf(chosen);
        if (key == KeyCode.ESCAPE && drag != null) {
            letGo();
            cancelled = true;
        } else if ((key == KeyCode.UP || key == KeyCode.DOWN) && !lanes.isEmpty()) {
            onChoose.accept(lanes.get(Math.max(0, Math.min(index + (key == KeyCode.UP ? -1 : 1), lanes.size() - 1)))
                    .id());
        } else if ((key == KeyCode.LEFT || key == KeyCode.RIGHT) && event.isShiftDown() && index >= 0) {
            Grip grip = Keys.isShortcut(event) ? Grip.END : Grip.WHOLE;
            Period bar = bar(lanes.get(index));
            int notches = key == KeyCode.LEFT ? -1 : 1;
            picture.get().ifPresent(drawn -> onChange.accept(chosen, moved(bar, grip, notches, notch(drawn))));
        } else {
            return;
        }
        event.consume();
    }

    private Optional<Drag> gripAt(Picture drawn, MouseEvent event) {
        long index = Math.round(drawn.yAt(event.getY()));
        if (!drawn.area().contains(event.getX(), event.getY()) || index < 0 || index >= lanes.size()) {
            return Optional.empty();
        }
        LaneFigure.Lane lane = lanes.get((int) index);
        double left = drawn.pixelOf(bar(lane).start());
        double right = drawn.pixelOf(bar(lane).end());
        // A thin bar keeps its middle for moving, and its ends lie just outside it.
        double inside = Math.min(GRIP_PIXELS, (right - left) / 2 - GRIP_PIXELS / 2);
        double x = event.getX();
        boolean near = x >= left + inside - 2 * GRIP_PIXELS && x <= right - inside + 2 * GRIP_PIXELS;
        Grip grip = x < left + inside ? Grip.START : x > right - inside ? Grip.END : Grip.WHOLE;
        return near ? Optional.of(new Drag(lane, grip, x)) : Optional.empty();
    }

    private Period dragged(Picture drawn, Drag held, double x) {
        ChronoUnit notch = notch(drawn);
        long notches = Math.round(
                (drawn.xAt(x) - drawn.xAt(held.fromX())) / notch.getDuration().toMillis());
        return moved(bar(held.lane()), held.grip(), notches, notch);
    }

    /** An end that is dragged past the other stops short of it. */
    private Period moved(Period bar, Grip grip, long notches, ChronoUnit notch) {
        ZonedDateTime start = bar.start().atZone(context.formats().zone());
        ZonedDateTime end = bar.end().atZone(start.getZone());
        for (long left = notches; left != 0; left -= Long.signum(left)) {
            Instant from = start.plus(grip == Grip.END ? 0 : left, notch).toInstant();
            Instant until = end.plus(grip == Grip.START ? 0 : left, notch).toInstant();
            if (until.isAfter(from)) {
                return new Period(from, until);
            }
        }
        return bar;
    }

    private static ChronoUnit notch(Picture drawn) {
        double dayPixels = drawn.pixelOfX((double) Duration.ofDays(1).toMillis()) - drawn.pixelOfX(0);
        return dayPixels < DAY_PIXELS ? ChronoUnit.DAYS : ChronoUnit.HOURS;
    }

    private int indexOf(String lane) {
        return lanes.stream().map(LaneFigure.Lane::id).toList().indexOf(lane);
    }

    private static Period bar(LaneFigure.Lane lane) {
        return lane.cells().get(0).period();
    }
}

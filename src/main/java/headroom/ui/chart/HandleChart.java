package headroom.ui.chart;

import headroom.ui.widget.Widgets;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.AccessibleRole;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Polyline;

/** A chart with handles on a line, which are dragged, or moved by the arrow keys. Points are in the axes' units. FX thread. */
public final class HandleChart extends ChartPane {
    private static final double RADIUS = 6;
    private static final double KEY_PIXELS = 2;
    private static final double SHIFT_KEY_PIXELS = 20;

    /** What the user does to the handles. The chart changes only when it is told to show something else. */
    public interface DragListener {
        void chosen(int index);

        void moved(int index, Point2D to);

        void added(Point2D at);

        void removed(int index);
    }

    private final DragListener listener;
    private final List<Circle> handles = new ArrayList<>();
    private final Polyline band = Widgets.styled(new Polyline(), "handle-band");
    private List<Point2D> points = List.of();
    private int dragged = -1;

    public HandleChart(ChartContext context, String id, DragListener listener) {
        super(context);
        setId(id);
        this.listener = listener;
        band.setManaged(false);
        band.setMouseTransparent(true);
        canvas.getChildren().add(band);
        picture.addListener(any -> place());
        canvas.addEventHandler(MouseEvent.MOUSE_CLICKED, event -> {
            if (event.getClickCount() == 2 && !(event.getTarget() instanceof Circle)) {
                dataAt(event.getX(), event.getY()).ifPresent(listener::added);
            }
        });
    }

    /** @param name what a screen reader says of a handle */
    public void showHandles(List<Point2D> shown, Function<Point2D, String> name) {
        points = List.copyOf(shown);
        while (handles.size() > points.size()) {
            canvas.getChildren().remove(handles.remove(handles.size() - 1));
        }
        while (handles.size() < points.size()) {
            handles.add(handle(handles.size()));
        }
        for (int i = 0; i < points.size(); i++) {
            handles.get(i).setAccessibleText(name.apply(points.get(i)));
        }
        place();
    }

    private Circle handle(int index) {
        Circle handle = Widgets.styled(Widgets.named("handle-" + index, new Circle(RADIUS)), "chart-handle");
        handle.setManaged(false);
        handle.setFocusTraversable(true);
        handle.setAccessibleRole(AccessibleRole.BUTTON);
        handle.focusedProperty().addListener((property, before, focused) -> {
            if (focused) {
                listener.chosen(index);
            }
        });
        handle.setOnMousePressed(event -> {
            handle.requestFocus();
            listener.chosen(index);
        });
        handle.setOnMouseDragged(event -> drag(index, event));
        handle.setOnMouseReleased(event -> {
            if (dragged == index) {
                dragged = -1;
                band.getPoints().clear();
                moveBy(index, 0, 0);
            }
        });
        handle.setOnKeyPressed(event -> key(index, event));
        canvas.getChildren().add(handle);
        return handle;
    }

    private void drag(int index, MouseEvent event) {
        if (event.isStillSincePress() && dragged < 0) {
            return;
        }
        dragged = index;
        Circle handle = handles.get(index);
        boolean inner = index > 0 && index < handles.size() - 1;
        if (inner) {
            double left = handles.get(index - 1).getCenterX();
            handle.setCenterX(
                    Math.max(left, Math.min(event.getX(), handles.get(index + 1).getCenterX())));
        }
        handle.setCenterY(Math.max(0, Math.min(event.getY(), canvas.getHeight())));
        band.getPoints()
                .setAll(handles.subList(Math.max(0, index - 1), Math.min(handles.size(), index + 2)).stream()
                        .flatMap(each -> Stream.of(each.getCenterX(), each.getCenterY()))
                        .toList());
    }

    private void key(int index, KeyEvent event) {
        double pixels = event.isShiftDown() ? SHIFT_KEY_PIXELS : KEY_PIXELS;
        if (event.isShortcutDown() || event.isAltDown()) {
            return;
        }
        switch (event.getCode()) {
            case LEFT -> moveBy(index, -pixels, 0);
            case RIGHT -> moveBy(index, pixels, 0);
            case UP -> moveBy(index, 0, -pixels);
            case DOWN -> moveBy(index, 0, pixels);
            case DELETE, BACK_SPACE -> listener.removed(index);
            case INSERT, ENTER -> {
                Circle one = handles.get(index);
                Circle next = handles.get(index + 1 < handles.size() ? index + 1 : Math.max(0, index - 1));
                double y = (one.getCenterY() + next.getCenterY()) / 2 + KEY_PIXELS;
                dataAt((one.getCenterX() + next.getCenterX()) / 2, y).ifPresent(listener::added);
            }
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void moveBy(int index, double right, double down) {
        Circle handle = handles.get(index);
        dataAt(handle.getCenterX() + right, handle.getCenterY() + down).ifPresent(to -> listener.moved(index, to));
    }

    /** Empty until the chart is drawn. */
    private Optional<Point2D> dataAt(double x, double y) {
        return picture.get().map(drawn -> {
            double dataX = rounded(drawn.xAt(x), drawn.xAt(x + 1) - drawn.xAt(x));
            return new Point2D(dataX, rounded(drawn.yAt(y), drawn.yAt(y) - drawn.yAt(y + 1)));
        });
    }

    /** To no more digits than a pixel can tell. */
    private static double rounded(double value, double perPixel) {
        return BigDecimal.valueOf(value)
                .setScale((int) -Math.floor(Math.log10(perPixel)), RoundingMode.HALF_EVEN)
                .doubleValue();
    }

    private void place() {
        for (int i = 0; i < handles.size(); i++) {
            Circle handle = handles.get(i);
            handle.setVisible(picture.get().isPresent());
            if (i != dragged && picture.get().isPresent()) {
                Picture drawn = picture.get().orElseThrow();
                handle.setCenterX(drawn.pixelOfX(points.get(i).getX()));
                handle.setCenterY(drawn.pixelOfY(points.get(i).getY()));
            }
        }
    }
}

package headroom.ui.chart;

import headroom.ui.widget.Keys;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.jfree.chart.JFreeChart;

/**
 * A chart of a {@link NetworkFigure}. A drag or the arrow keys pan it; the wheel, or + and −, zoom it; a double click or
 * 0 shows all of it. FX thread.
 */
public final class NetworkChart extends ChartPane {
    private static final double MOST_ZOOM = 20;
    private static final double ZOOM_STEP = 1.4;

    /** The part that is in sight: a square of the figure's axes. */
    private record Sight(double x, double y, double size) {
        static final Sight WHOLE = new Sight(0, 0, 1);

        Sight moved(double right, double up) {
            return new Sight(
                    Math.max(0, Math.min(1 - size, x + right * size)),
                    Math.max(0, Math.min(1 - size, y + up * size)),
                    size);
        }

        /** The point at those shares of its width and height stays where it is. */
        Sight zoomed(double factor, double right, double up) {
            double next = Math.max(1 / MOST_ZOOM, Math.min(1, size / factor));
            return new Sight(x + right * (size - next), y + up * (size - next), next).moved(0, 0);
        }
    }

    private final ObjectProperty<Sight> sight = new SimpleObjectProperty<>(Sight.WHOLE);
    private Point2D held = Point2D.ZERO;

    public NetworkChart(ChartContext context) {
        super(context);
        canvas.setFocusTraversable(true);
        canvas.setOnMousePressed(event -> {
            canvas.requestFocus();
            held = new Point2D(event.getX(), event.getY());
        });
        canvas.setOnMouseDragged(onceDrawn(this::dragged));
        canvas.addEventFilter(MouseEvent.MOUSE_CLICKED, event -> {
            if (event.getClickCount() == 2) {
                showAll();
            }
            if (event.getClickCount() == 2 || !event.isStillSincePress()) {
                event.consume();
            }
        });
        canvas.setOnScroll(onceDrawn((drawn, event) -> {
            double right = (event.getX() - drawn.area().getX()) / drawn.area().getWidth();
            double up = (drawn.area().getMaxY() - event.getY()) / drawn.area().getHeight();
            // A notch of a wheel is 40, and a touchpad sends many small turns.
            sight.set(sight.get().zoomed(Math.pow(ZOOM_STEP, event.getDeltaY() / 60), right, up));
            event.consume();
        }));
        canvas.setOnKeyPressed(this::keyPressed);
        canvas.setOnKeyTyped(this::keyTyped);
        context.workers().whileShown(this, this::paint, sight);
    }

    public void zoomIn() {
        sight.set(sight.get().zoomed(ZOOM_STEP, 0.5, 0.5));
    }

    public void zoomOut() {
        sight.set(sight.get().zoomed(1 / ZOOM_STEP, 0.5, 0.5));
    }

    public void showAll() {
        sight.set(Sight.WHOLE);
    }

    @Override
    Consumer<JFreeChart> framing() {
        Sight shown = sight.get();
        return chart -> {
            chart.getXYPlot().getDomainAxis().setRange(shown.x, shown.x + shown.size);
            chart.getXYPlot().getRangeAxis().setRange(shown.y, shown.y + shown.size);
        };
    }

    private void dragged(Picture drawn, MouseEvent event) {
        Point2D by = held.subtract(event.getX(), event.getY());
        held = new Point2D(event.getX(), event.getY());
        sight.set(sight.get()
                .moved(
                        by.getX() / drawn.area().getWidth(),
                        -by.getY() / drawn.area().getHeight()));
    }

    private void keyPressed(KeyEvent event) {
        // With Alt, the arrows move the time cursor.
        if (event.getCode().isArrowKey() && !event.isAltDown()) {
            KeyCode key = event.getCode();
            double right = key == KeyCode.RIGHT ? 0.2 : key == KeyCode.LEFT ? -0.2 : 0;
            double up = key == KeyCode.UP ? 0.2 : key == KeyCode.DOWN ? -0.2 : 0;
            sight.set(sight.get().moved(right, up));
            event.consume();
        }
    }

    private void keyTyped(KeyEvent event) {
        switch (Keys.isTyping(event) ? event.getCharacter() : "") {
            case "+", "=" -> zoomIn();
            case "-" -> zoomOut();
            case "0" -> showAll();
            default -> {
                return;
            }
        }
        event.consume();
    }
}

package headroom.ui.chart;

import static headroom.message.Messages.text;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import headroom.run.export.TableExports;
import headroom.study.Period;
import headroom.ui.widget.FxmlWidget;
import headroom.ui.widget.Widgets;
import headroom.ui.workspace.Formats;
import headroom.ui.workspace.LatestTask;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.DefaultProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.ObservableList;
import javafx.embed.swing.SwingFXUtils;
import javafx.event.Event;
import javafx.event.EventHandler;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.entity.ChartEntity;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/**
 * A card that shows a figure in the present theme, with a tooltip and export to PNG and CSV. Use it as it is for an
 * {@link XyFigure}; {@link TimeChart} adds the cursor and zoom. It is drawn off the FX thread. FX thread.
 */
@DefaultProperty("controls")
public class ChartPane extends VBox implements FxmlWidget {
    final ChartContext context;
    final Pane canvas = new Pane();
    private final ImageView image = new ImageView();
    private final Label heading = Widgets.label("", "card-title");
    private final Label tip = Widgets.label("", "chart-tip");
    private final HBox controls = Widgets.row();
    private final ObjectProperty<Figure> figure = new SimpleObjectProperty<>(XyFigure.EMPTY);
    final ObjectProperty<Optional<Picture>> picture = new SimpleObjectProperty<>(Optional.empty());
    private final ObservableValue<Number> renderScale = sceneProperty()
            .flatMap(Scene::windowProperty)
            .flatMap(Window::renderScaleXProperty)
            .orElse(1);
    private final LatestTask painter;
    private Optional<Period> ownSpan = Optional.empty();

    private record Painted(Picture picture, Image image) {}

    public ChartPane(ChartContext context) {
        this.context = context;
        painter = context.workers().latestTask();
        getStyleClass().addAll("panel", "chart-pane");
        image.setManaged(false);
        tip.setManaged(false);
        tip.setMouseTransparent(true);
        tip.setVisible(false);
        tip.setViewOrder(-1);
        canvas.getChildren().addAll(image, tip);
        canvas.setMinSize(120, 90);
        canvas.setPrefSize(300, 150);
        canvas.addEventHandler(MouseEvent.MOUSE_MOVED, onceDrawn(this::describe));
        canvas.addEventHandler(MouseEvent.MOUSE_EXITED, event -> tip.setVisible(false));
        canvas.addEventHandler(MouseEvent.MOUSE_PRESSED, event -> tip.setVisible(false));
        controls.setMinWidth(USE_PREF_SIZE);
        getChildren().addAll(Widgets.row(heading, Widgets.spacer(), controls, exportMenu()), Widgets.grow(canvas));
        ObservableValue<?> zoom = context.cursor().zoom;
        ObservableValue<?> size = canvas.layoutBoundsProperty();
        context.workers().whileShown(this, this::paint, figure, size, renderScale, context.theme(), zoom);
    }

    public final void show(Figure shown) {
        heading.setText(shown.heading());
        canvas.setAccessibleText(shown.heading());
        if (shown instanceof LaneFigure lanes) {
            canvas.setMinHeight(lanes.leastHeight());
        }
        figure.set(shown);
    }

    /** With a time axis of its own, in place of the study's steps and the zoom. */
    public final void show(Figure shown, Period span) {
        ownSpan = Optional.of(span);
        show(shown);
    }

    public final Figure figure() {
        return figure.get();
    }

    /** The controls beside the heading. */
    public final ObservableList<Node> getControls() {
        return controls.getChildren();
    }

    /** @param action given the id of the part of a {@link MapFigure} that is clicked */
    public final void setOnPart(Consumer<String> action) {
        canvas.setOnMouseClicked(event -> picture.get()
                .flatMap(drawn -> drawn.partAt(event.getX(), event.getY()))
                .map(ChartEntity::getURLText)
                .ifPresent(action));
    }

    /** Where on the screen a point of the data is, once the chart is drawn. */
    public final Point2D onScreen(double x, double y) {
        Picture drawn = picture.get().orElseThrow();
        return canvas.localToScreen(drawn.pixelOfX(x), drawn.pixelOfY(y));
    }

    /** Where on the screen a part of a {@link MapFigure} is, once the map is drawn. */
    public final Point2D onScreen(String part) {
        Rectangle2D box = picture.get().orElseThrow().boundsOf(part);
        return canvas.localToScreen(box.getCenterX(), box.getCenterY());
    }

    ChartStyle style() {
        ChartStyle whole =
                ChartStyle.of(context.theme().getValue(), context.study().snapshot());
        Optional<Period> span = ownSpan.or(context.cursor().zoom::get).or(this::spanWithoutSteps);
        return span.map(whole::over).orElse(whole);
    }

    /** A study with errors has no steps to give the time axis, so the figure's own times do. */
    private Optional<Period> spanWithoutSteps() {
        return context.study().steps().isEmpty() && figure() instanceof TimeFigure shown
                ? shown.traces().stream()
                        .map(Trace::steps)
                        .filter(periods -> !periods.isEmpty())
                        .findFirst()
                        .map(Period::span)
                : Optional.empty();
    }

    /** What is done to a chart before it is drawn in the window, on another thread. An export has all of it. */
    Consumer<JFreeChart> framing() {
        return chart -> {};
    }

    final void paint() {
        double width = canvas.getWidth();
        double height = canvas.getHeight();
        if (width < 1 || height < 1) {
            return;
        }
        Figure shown = figure();
        ChartStyle style = style();
        double scale = renderScale.getValue().doubleValue();
        Consumer<JFreeChart> framing = framing();
        Supplier<Painted> draw = () -> {
            JFreeChart chart = shown.chart(style);
            framing.accept(chart);
            Picture drawn = Picture.draw(chart, width, height, scale);
            return new Painted(drawn, SwingFXUtils.toFXImage(drawn.image(), null));
        };
        painter.compute(draw, painted -> {
            image.setImage(painted.image());
            image.setFitWidth(width);
            image.setFitHeight(height);
            picture.set(Optional.of(painted.picture()));
        });
    }

    private void describe(Picture drawn, MouseEvent event) {
        double x = event.getX();
        double y = event.getY();
        Optional<String> ofPart = drawn.partAt(x, y).map(ChartEntity::getToolTipText);
        Supplier<String> ofPoint = () -> figure().describe(drawn.xAt(x), drawn.yAt(y), context.formats());
        tell(drawn.area().contains(x, y) ? ofPart.orElseGet(ofPoint) : "", event);
    }

    /** A handler that does nothing until the chart is drawn. */
    final <E extends Event> EventHandler<E> onceDrawn(BiConsumer<Picture, E> handler) {
        return event -> picture.get().ifPresent(drawn -> handler.accept(drawn, event));
    }

    /** Lays a hidden mark over the chart. */
    final Region addMark(String styleClass) {
        Region mark = Widgets.styled(new Region(), styleClass);
        mark.setManaged(false);
        mark.setMouseTransparent(true);
        mark.setVisible(false);
        canvas.getChildren().add(mark);
        return mark;
    }

    /** Shows a tooltip beside the pointer, or none for no text. */
    final void tell(String text, MouseEvent event) {
        tip.setVisible(!text.isEmpty());
        tip.setText(text);
        tip.autosize();
        boolean fitsRight = event.getX() + 16 + tip.getWidth() < canvas.getWidth();
        tip.relocate(
                Math.max(0, fitsRight ? event.getX() + 16 : event.getX() - 16 - tip.getWidth()),
                Math.min(event.getY() + 12, canvas.getHeight() - tip.getHeight()));
    }

    private MenuButton exportMenu() {
        MenuButton menu = new MenuButton(
                null,
                new FontIcon(Feather.DOWNLOAD),
                Widgets.item("export-png", text("chart.png"), this::exportPicture),
                Widgets.item("export-csv", text("chart.csv"), () -> exportData("csv")),
                Widgets.item("export-xlsx", text("files.saveData"), () -> exportData("xlsx")));
        Widgets.setTip(menu, text("chart.export"));
        return Widgets.styled(menu, "export", Styles.FLAT, Styles.BUTTON_ICON, Tweaks.NO_ARROW);
    }

    private void exportPicture() {
        Figure shown = figure();
        ChartStyle style = style();
        double width = Math.max(800, canvas.getWidth());
        double height = Math.max(320, canvas.getHeight() + 30);
        context.exports().save(shown.title(), "png", () -> Picture.png(shown, style, width, height));
    }

    private void exportData(String extension) {
        Figure shown = figure();
        Formats formats = context.formats();
        Supplier<byte[]> content = () -> extension.equals("csv")
                ? TableExports.csv(shown.table(formats))
                : TableExports.workbook(shown.table(formats), formats.zone());
        context.exports().save(shown.title(), extension, content);
    }
}

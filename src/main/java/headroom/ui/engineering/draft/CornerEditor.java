package headroom.ui.engineering.draft;

import static headroom.message.Messages.text;

import atlantafx.base.theme.Styles;
import headroom.engineering.fit.Polyline;
import headroom.engineering.fit.Polyline.Corner;
import headroom.expression.Printer;
import headroom.ui.chart.HandleChart;
import headroom.ui.widget.Widgets;
import headroom.ui.workspace.Formats;
import headroom.ui.workspace.Workspace;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;

/** A plot whose line's corners are moved by mouse, by key or by number. FX thread. */
final class CornerEditor implements HandleChart.DragListener {
    private final HandleChart chart;
    private final BiConsumer<Polyline, Polyline> redrawn;
    private final TextField value = Slice.numberField("cornerValue", text("fit.corner"));
    private final TextField mw = Slice.numberField("cornerMw", text("fit.transfer"));
    private final HBox fields =
            Widgets.row(Widgets.label(text("fit.corner"), "muted"), value, mw, Widgets.label("MW", "muted"));
    private Optional<Polyline> line = Optional.empty();
    private int chosen;

    /** @param redrawn given the line before and after a change */
    CornerEditor(Workspace workspace, BiConsumer<Polyline, Polyline> redrawn) {
        this.redrawn = redrawn;
        chart = new HandleChart(workspace, "fitPlot", this);
        fields.setMinWidth(HBox.USE_PREF_SIZE);
        value.setOnAction(event -> typed());
        mw.setOnAction(event -> typed());
    }

    HandleChart chart() {
        return chart;
    }

    /** The chosen corner's numbers. */
    Node fields() {
        return fields;
    }

    void show(Optional<Polyline> shown) {
        line = shown;
        chart.showHandles(
                corners().stream()
                        .map(corner -> new Point2D(corner.value(), corner.mw()))
                        .toList(),
                point -> text(
                        "chart.point", text("fit.corner"), Formats.mw(point.getY()), Formats.number(point.getX())));
        Widgets.show(fields, shown.isPresent());
        chosen(Math.max(0, Math.min(chosen, corners().size() - 1)));
    }

    @Override
    public void chosen(int index) {
        chosen = index;
        if (index < corners().size()) {
            value.setText(Formats.editable(Printer.rounded(corners().get(index).value())));
            mw.setText(Formats.editable(Printer.rounded(corners().get(index).mw())));
            value.setDisable(index == 0 || index == corners().size() - 1);
            Stream.of(value, mw).forEach(field -> field.pseudoClassStateChanged(Styles.STATE_DANGER, false));
        }
    }

    @Override
    public void moved(int index, Point2D to) {
        change(before -> before.moved(index, new Corner(to.getX(), to.getY())));
    }

    @Override
    public void added(Point2D at) {
        change(before -> before.with(new Corner(at.getX(), at.getY())));
    }

    @Override
    public void removed(int index) {
        change(before -> before.without(index));
    }

    private void typed() {
        OptionalDouble x = Slice.number(value);
        OptionalDouble y = Slice.number(mw);
        if (x.isPresent() && y.isPresent()) {
            moved(chosen, new Point2D(x.getAsDouble(), y.getAsDouble()));
        }
    }

    private void change(UnaryOperator<Polyline> how) {
        line.ifPresent(before -> {
            Polyline after = how.apply(before);
            if (after.equals(before)) {
                show(line);
            } else {
                redrawn.accept(before, after);
            }
        });
    }

    private List<Corner> corners() {
        return line.map(Polyline::corners).orElse(List.of());
    }
}

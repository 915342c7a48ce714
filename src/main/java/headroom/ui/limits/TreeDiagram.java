package headroom.ui.limits;

import headroom.message.Messages;
import headroom.ui.widget.Widgets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javafx.geometry.Pos;
import javafx.scene.Group;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Pane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.shape.CubicCurve;

/** A small tree as boxes and lines, its root on the left. FX thread. */
final class TreeDiagram extends ScrollPane {
    private static final double COLUMN_GAP = 14;
    private static final double ROW_GAP = 4;
    private static final double WIDEST_BOX = 260;
    private static final double REASON_WIDTH = 150;
    private static final double SMALLEST_SCALE = 0.72;
    private static final double LARGEST_SCALE = 1.1;
    private static final double MARGIN = 6;

    private record Placed(LimitNode node, VBox box, CubicCurve line, List<Placed> children) {}

    private final List<Placed> all = new ArrayList<>();
    private final List<Placed> roots = new ArrayList<>();
    private final Consumer<LimitNode> onPick;
    private final Tooltip tip = new Tooltip();
    private double bottom;
    private double right;

    private final Pane canvas = new Pane() {
        @Override
        protected double computePrefWidth(double height) {
            arrange();
            return right;
        }

        @Override
        protected double computePrefHeight(double width) {
            arrange();
            return bottom;
        }

        @Override
        protected void layoutChildren() {
            arrange();
        }
    };

    TreeDiagram(List<LimitNode> trees, Consumer<LimitNode> onPick) {
        this.onPick = onPick;
        trees.forEach(tree -> roots.add(add(tree)));
        StackPane centred = new StackPane(new Group(canvas));
        setContent(centred);
        setFitToWidth(true);
        setFitToHeight(true);
        setPannable(true);
        getStyleClass().add("tree-diagram");
        layoutBoundsProperty().addListener((property, before, after) -> fit());
        canvas.layoutBoundsProperty().addListener((property, before, after) -> fit());
    }

    /** Marks the boxes that a search finds. */
    void mark(String query) {
        all.forEach(each -> each.box.pseudoClassStateChanged(TreePane.FOUND, each.node.matches(query)));
    }

    @SuppressWarnings("ReferenceEquality") // Equal branches are different boxes.
    void reveal(LimitNode node) {
        for (Placed each : all) {
            each.box.pseudoClassStateChanged(TreePane.PICKED, each.node == node);
            if (each.node == node) {
                setHvalue(each.box.getLayoutX() / Math.max(1, right - each.box.getWidth()));
                setVvalue(each.box.getLayoutY() / Math.max(1, bottom - each.box.getHeight()));
            }
        }
    }

    private void fit() {
        double fits =
                Math.min((getWidth() - MARGIN) / Math.max(1, right), (getHeight() - MARGIN) / Math.max(1, bottom));
        double scale = Math.max(SMALLEST_SCALE, Math.min(LARGEST_SCALE, fits));
        canvas.setScaleX(scale);
        canvas.setScaleY(scale);
    }

    private Placed add(LimitNode node) {
        VBox box = new VBox(Widgets.label(node.title() + node.valueText(), "node-title"));
        if (!node.figures().isEmpty()) {
            box.getChildren().add(Widgets.label(node.figures(), "node-figures"));
        }
        box.setAlignment(node.children().isEmpty() ? Pos.CENTER_LEFT : Pos.CENTER);
        box.getStyleClass().add("node-box");
        if (node.reason() != null) {
            Label reason = Widgets.label(node.reason().text(), "node-reason");
            reason.setWrapText(true);
            reason.setPrefWidth(REASON_WIDTH);
            if (node.children().isEmpty()) {
                box.getChildren().add(reason);
            } else {
                box.getChildren().add(Widgets.label(Messages.text("limits.node.gone"), "node-reason"));
            }
        }
        Tooltip.install(box, tip);
        box.setOnMouseEntered(event -> tip.setText(node.description()));
        box.setAccessibleText(node.description());
        box.setFocusTraversable(true);
        box.setOnMouseClicked(event -> box.requestFocus());
        box.focusedProperty().addListener((property, was, focused) -> {
            if (focused) {
                all.forEach(each -> each.box.pseudoClassStateChanged(TreePane.PICKED, each.box.equals(box)));
                onPick.accept(node);
            }
        });
        CubicCurve line = new CubicCurve();
        line.getStyleClass().add("node-line");
        TreePane.style(box, node);
        TreePane.style(line, node);
        canvas.getChildren().add(0, line);
        canvas.getChildren().add(box);
        Placed placed = new Placed(
                node, box, line, node.children().stream().map(this::add).toList());
        all.add(placed);
        return placed;
    }

    private void arrange() {
        bottom = 0;
        right = 0;
        for (Placed root : roots) {
            root.line.setVisible(false);
            place(root, 0);
            bottom += 2 * ROW_GAP;
        }
    }

    /** Leaves are stacked, and a parent stands midway between its children. Returns the height of the box's middle. */
    private double place(Placed placed, double x) {
        double width = Math.ceil(Math.min(WIDEST_BOX, placed.box.prefWidth(-1)));
        double height = placed.box.prefHeight(width);
        double top = bottom;
        double[] middles = placed.children.stream()
                .mapToDouble(child -> place(child, x + width + COLUMN_GAP))
                .toArray();
        double middle =
                Math.max(top + height / 2, middles.length == 0 ? 0 : (middles[0] + middles[middles.length - 1]) / 2);
        bottom = Math.max(bottom, middle + height / 2 + ROW_GAP);
        right = Math.max(right, x + width);
        placed.box.resizeRelocate(x, Math.rint(middle - height / 2), width, height);
        for (int i = 0; i < middles.length; i++) {
            CubicCurve line = placed.children.get(i).line;
            line.setStartX(x + width);
            line.setStartY(middle);
            line.setControlX1(x + width + COLUMN_GAP * 0.7);
            line.setControlY1(middle);
            line.setControlX2(x + width + COLUMN_GAP * 0.3);
            line.setControlY2(middles[i]);
            line.setEndX(x + width + COLUMN_GAP);
            line.setEndY(middles[i]);
        }
        return middle;
    }
}

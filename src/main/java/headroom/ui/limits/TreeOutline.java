package headroom.ui.limits;

import headroom.ui.widget.Widgets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import javafx.collections.ObservableList;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.TreeCell;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeView;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;

/** A large tree as an outline that opens along its active path. Only the lines in sight cost anything. FX thread. */
final class TreeOutline extends TreeView<LimitNode> {
    private static final int OPEN_LEVELS = 4;
    private static final double LINE_HEIGHT = 22;

    private String query = "";

    TreeOutline(Consumer<LimitNode> onPick) {
        getStyleClass().add("tree-outline");
        setShowRoot(false);
        setFixedCellSize(LINE_HEIGHT);
        setCellFactory(view -> new NodeCell());
        getSelectionModel().selectedItemProperty().addListener((property, was, item) -> {
            if (item != null && item.getValue() != null) {
                onPick.accept(item.getValue());
            }
        });
    }

    void show(List<LimitNode> trees) {
        TreeItem<LimitNode> root = new TreeItem<>();
        root.getChildren()
                .setAll(trees.stream().map(tree -> new NodeItem(tree, 0)).toList());
        root.setExpanded(true);
        getSelectionModel().clearSelection();
        setRoot(root);
    }

    void mark(String text) {
        // A refresh makes every line's controls anew.
        if (!text.equals(query)) {
            query = text;
            refresh();
        }
    }

    void reveal(LimitNode node) {
        TreeItem<LimitNode> item = getRoot();
        for (TreeItem<LimitNode> tree : item.getChildren()) {
            Deque<Integer> path = new ArrayDeque<>();
            if (find(tree.getValue(), node, path)) {
                item = tree;
                for (int index : path) {
                    item.setExpanded(true);
                    item = item.getChildren().get(index);
                }
                getSelectionModel().select(item);
                scrollTo(Math.max(0, getRow(item) - 3));
                return;
            }
        }
    }

    @SuppressWarnings("ReferenceEquality") // Equal branches are different lines.
    private static boolean find(LimitNode from, LimitNode wanted, Deque<Integer> path) {
        for (int i = 0; i < from.children().size() && from != wanted; i++) {
            if (find(from.children().get(i), wanted, path)) {
                path.addFirst(i);
                return true;
            }
        }
        return from == wanted;
    }

    /** Makes its children when they are first asked for. */
    private static final class NodeItem extends TreeItem<LimitNode> {
        private final int level;
        private boolean filled;

        NodeItem(LimitNode node, int level) {
            super(node);
            this.level = level;
            setExpanded(node.active() || (Double.isNaN(node.value()) && level < OPEN_LEVELS && !node.greyed()));
        }

        @Override
        public boolean isLeaf() {
            return getValue().children().isEmpty();
        }

        @Override
        public ObservableList<TreeItem<LimitNode>> getChildren() {
            if (!filled) {
                filled = true;
                super.getChildren()
                        .setAll(getValue().children().stream()
                                .map(child -> new NodeItem(child, level + 1))
                                .toList());
            }
            return super.getChildren();
        }
    }

    private final class NodeCell extends TreeCell<LimitNode> {
        private final Label title = Widgets.label("", "node-title");
        private final Label figures = Widgets.label("", "node-figures");
        private final Label reason = Widgets.label("", "node-reason");
        private final HBox line = new HBox(8, title, figures, reason);

        NodeCell() {
            line.setAlignment(Pos.CENTER_LEFT);
            line.getStyleClass().add("node-row");
            title.setMinWidth(USE_PREF_SIZE);
            figures.setMinWidth(USE_PREF_SIZE);
            reason.setMinWidth(0);
            // A reason is cut short rather than scrolled to: picking the node shows all of it.
            setPrefWidth(0);
        }

        @Override
        protected void updateItem(@Nullable LimitNode node, boolean empty) {
            super.updateItem(node, empty);
            setGraphic(empty || node == null ? null : line);
            if (!empty && node != null) {
                title.setText(node.title() + node.valueText());
                figures.setText(node.figures());
                reason.setText(node.reason() == null ? "" : node.reason().text());
                TreePane.style(line, node);
                line.pseudoClassStateChanged(TreePane.FOUND, node.matches(query));
            }
        }
    }
}

package headroom.ui.limits;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;

/** One side of the viewer: a tree, as a diagram if it is small and as an outline if not. FX thread. */
final class TreePane extends StackPane {
    static final PseudoClass FOUND = PseudoClass.getPseudoClass("found");
    static final PseudoClass PICKED = PseudoClass.getPseudoClass("picked");

    private static final PseudoClass ACTIVE = PseudoClass.getPseudoClass("active");
    private static final PseudoClass GREYED = PseudoClass.getPseudoClass("greyed");
    private static final int MOST_BOXES = 24;

    private final Consumer<LimitNode> onPick;
    private final TreeOutline outline;
    private @Nullable TreeDiagram diagram;
    private List<LimitNode> nodes = List.of();

    TreePane(Consumer<LimitNode> onPick) {
        this.onPick = onPick;
        this.outline = new TreeOutline(onPick);
        getChildren().add(outline);
    }

    void show(Analysis.Forest forest) {
        nodes = forest.all();
        getChildren().remove(diagram);
        diagram = nodes.size() <= MOST_BOXES ? new TreeDiagram(forest.roots(), onPick) : null;
        outline.show(diagram == null ? forest.roots() : List.of());
        // The outline stays in the scene, since styling its lines anew would be felt.
        outline.setVisible(diagram == null);
        Optional.ofNullable(diagram).ifPresent(getChildren()::add);
    }

    boolean isDiagram() {
        return diagram != null;
    }

    /** Marks the nodes that hold some text, and returns them. */
    List<LimitNode> mark(String query) {
        if (diagram == null) {
            outline.mark(query);
        } else {
            diagram.mark(query);
        }
        return nodes.stream().filter(node -> node.matches(query)).toList();
    }

    void reveal(LimitNode node) {
        if (diagram == null) {
            outline.reveal(node);
        } else {
            diagram.reveal(node);
        }
    }

    static void style(Node shape, LimitNode node) {
        shape.pseudoClassStateChanged(ACTIVE, node.active());
        shape.pseudoClassStateChanged(GREYED, node.greyed());
    }
}

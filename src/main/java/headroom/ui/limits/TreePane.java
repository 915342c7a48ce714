package headroom.ui.limits;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;

/** One side of the viewer: a tree, as a diagram if it is small and as an outline if not. FX thread. */
public final class TreePane extends StackPane {
    static final PseudoClass FOUND = PseudoClass.getPseudoClass("found");
    static final PseudoClass PICKED = PseudoClass.getPseudoClass("picked");

    private static final PseudoClass ACTIVE = PseudoClass.getPseudoClass("active");
    private static final PseudoClass GREYED = PseudoClass.getPseudoClass("greyed");
    private static final int MOST_BOXES = 24;

    private Consumer<LimitNode> onSelect = node -> {};
    private final TreeOutline outline = new TreeOutline(node -> onSelect.accept(node));
    private @Nullable TreeDiagram diagram;
    private List<LimitNode> roots = List.of();
    private List<LimitNode> nodes = List.of();

    public TreePane() {
        getChildren().add(outline);
    }

    void setOnSelect(Consumer<LimitNode> action) {
        onSelect = action;
    }

    /** The same tree stays as the user has opened it. */
    void show(LimitAnalysis.Forest forest) {
        if (forest.roots().equals(roots)) {
            return;
        }
        roots = forest.roots();
        nodes = forest.all();
        getChildren().remove(diagram);
        diagram = nodes.size() <= MOST_BOXES ? new TreeDiagram(forest.roots(), onSelect) : null;
        outline.show(diagram == null ? forest.roots() : List.of());
        // The outline stays in the scene, since styling its lines anew would be felt.
        outline.setVisible(diagram == null);
        Optional.ofNullable(diagram).ifPresent(getChildren()::add);
    }

    boolean isDiagram() {
        return diagram != null;
    }

    /** Marks the nodes that hold some text, and returns what scrolls to each. */
    List<Runnable> mark(String query) {
        if (diagram == null) {
            outline.mark(query);
        } else {
            diagram.mark(query);
        }
        Consumer<LimitNode> reveal = diagram == null ? outline::reveal : diagram::reveal;
        Stream<LimitNode> found = nodes.stream().filter(node -> node.matches(query));
        return found.<Runnable>map(node -> () -> reveal.accept(node)).toList();
    }

    static void style(Node shape, LimitNode node) {
        shape.pseudoClassStateChanged(ACTIVE, node.active());
        shape.pseudoClassStateChanged(GREYED, node.greyed());
    }
}

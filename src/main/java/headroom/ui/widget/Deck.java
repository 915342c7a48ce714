package headroom.ui.widget;

import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.layout.StackPane;

/**
 * Shows one page at a time. The others stay in the scene, hidden, since styling a page anew takes longer than a click
 * should. FX thread.
 */
public final class Deck extends StackPane {
    public Deck() {
        getStyleClass().add("deck");
        setMinSize(0, 0);
        setAlignment(Pos.TOP_LEFT);
    }

    public void show(Node page) {
        getChildren().forEach(each -> Widgets.show(each, each.equals(page)));
        if (!getChildren().contains(page)) {
            Widgets.show(page, true);
            getChildren().add(page);
        }
    }

    /** Takes every hidden page out of the scene, so that a change of style reaches each only when it is next shown. */
    public static void dropHiddenPages(Parent root) {
        for (Node deck : root.lookupAll(".deck")) {
            ((Deck) deck).getChildren().removeIf(page -> !page.isVisible());
        }
    }

    /** The hidden page that a node is on, if there is one. */
    public static Optional<Node> hiddenPageOf(Node node) {
        return Stream.iterate(node, each -> each.getParent() != null, Node::getParent)
                .filter(each -> !each.isVisible() && each.getParent() instanceof Deck)
                .findFirst();
    }
}

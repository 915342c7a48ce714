package headroom.ui.widget;

import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;

/**
 * Shows one page at a time. The others stay in the scene, hidden, since styling a page anew takes longer than a click
 * should. FX thread.
 */
public final class Deck extends StackPane {
    private @Nullable Node shown;

    public Deck() {
        getStyleClass().add("deck");
        setMinSize(0, 0);
        setAlignment(Pos.TOP_LEFT);
    }

    public void show(Node page) {
        shown = page;
        getChildren().forEach(each -> Widgets.show(each, each.equals(page)));
        if (!getChildren().contains(page)) {
            Widgets.show(page, true);
            getChildren().add(page);
        }
    }

    /**
     * Makes a change that styles every node anew, with no long pause: the pages leave the scene for it, and come back one
     * to a turn, those in sight first.
     *
     * @param later runs a task on a later turn of the FX thread
     */
    public static void restyle(Parent root, Runnable change, Executor later) {
        List<Map.Entry<Deck, Node>> pages = decksIn(root)
                .flatMap(deck -> deck.getChildren().stream().map(page -> Map.entry(deck, page)))
                .sorted(Comparator.comparing(
                        entry -> hiddenPageOf(entry.getValue()).isPresent()))
                .toList();
        pages.forEach(entry -> entry.getKey().getChildren().remove(entry.getValue()));
        change.run();
        later.execute(() -> bringBack(pages.iterator(), later));
    }

    /** The hidden page that a node is on, if there is one. */
    public static Optional<Node> hiddenPageOf(Node node) {
        return Stream.iterate(node, each -> each.getParent() != null, Node::getParent)
                .filter(each -> !each.isVisible() && each.getParent() instanceof Deck)
                .findFirst();
    }

    private static void bringBack(Iterator<Map.Entry<Deck, Node>> pages, Executor later) {
        if (pages.hasNext()) {
            Map.Entry<Deck, Node> next = pages.next();
            Deck deck = next.getKey();
            Node page = next.getValue();
            if (!deck.getChildren().contains(page)) {
                Widgets.show(page, page.equals(deck.shown));
                deck.getChildren().add(page);
                page.applyCss();
            }
            later.execute(() -> bringBack(pages, later));
        }
    }

    /** Each before those within it. */
    private static Stream<Deck> decksIn(Node node) {
        Stream<Deck> inner = node instanceof Parent parent
                ? parent.getChildrenUnmodifiable().stream().flatMap(Deck::decksIn)
                : Stream.empty();
        return node instanceof Deck deck ? Stream.concat(Stream.of(deck), inner) : inner;
    }
}

package headroom.ui.widget;

import java.util.Iterator;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Predicate;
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
public final class PageStack extends StackPane {
    private @Nullable Node shown;
    private Executor later = Runnable::run;

    public PageStack() {
        setMinSize(0, 0);
        setAlignment(Pos.TOP_LEFT);
    }

    /** Holds a large part of a page, so that it is styled anew in a turn of its own. */
    public static PageStack around(Node part) {
        return around(part, Runnable::run);
    }

    /** @param first runs the turn in which the part first joins its page */
    public static PageStack around(Node part, Executor first) {
        PageStack stack = new PageStack();
        stack.setMinSize(USE_COMPUTED_SIZE, USE_COMPUTED_SIZE);
        first.execute(() -> stack.show(part));
        return stack;
    }

    public void show(Node page) {
        shown = page;
        getChildren().forEach(each -> Widgets.show(each, each.equals(page)));
        if (!getChildren().contains(page)) {
            Widgets.show(page, true);
            getChildren().add(page);
            Predicate<PageStack> emptied = inner -> inner.getChildren().isEmpty();
            bringBack(stacksIn(page).filter(emptied).toList().iterator());
        }
    }

    /**
     * Makes a change that styles every node anew, with no long pause. The pages leave the scene for it. Those in sight come
     * back one to a turn, and the others when they are next shown.
     *
     * @param later runs a task on a later turn of the FX thread
     */
    public static void restyle(Parent root, Runnable change, Executor later) {
        stacksIn(root).forEach(stack -> stack.empty(later));
        later.execute(() -> {
            change.run();
            bringBack(stacksIn(root).iterator());
        });
    }

    /** The hidden page that a node is on, if there is one. */
    public static Optional<Node> hiddenPageOf(Node node) {
        return Stream.iterate(node, each -> each.getParent() != null, Node::getParent)
                .filter(each -> !each.isVisible() && each.getParent() instanceof PageStack)
                .findFirst();
    }

    private void empty(Executor turns) {
        later = turns;
        if (shown == null && !getChildren().isEmpty()) {
            // FXML gave it its one page.
            shown = getChildren().get(0);
        }
        getChildren().stream().flatMap(PageStack::stacksIn).forEach(inner -> inner.empty(turns));
        getChildren().clear();
    }

    private static void bringBack(Iterator<PageStack> stacks) {
        if (stacks.hasNext()) {
            PageStack stack = stacks.next();
            stack.later.execute(() -> {
                Optional.ofNullable(stack.shown).ifPresent(stack::show);
                bringBack(stacks);
            });
        }
    }

    /** Without those within them. */
    private static Stream<PageStack> stacksIn(Node node) {
        return node instanceof PageStack stack
                ? Stream.of(stack)
                : node instanceof Parent parent
                        ? parent.getChildrenUnmodifiable().stream().flatMap(PageStack::stacksIn)
                        : Stream.empty();
    }
}

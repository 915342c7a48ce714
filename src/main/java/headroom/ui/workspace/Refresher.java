package headroom.ui.workspace;

import headroom.ui.widget.PageStack;
import java.util.List;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;

/** Does the work of {@link Workers#whileShown} for one node. FX thread. */
final class Refresher {
    private final Workers workers;
    private final Node node;
    private final Runnable refresh;
    private final List<ObservableValue<?>> sources;
    private final InvalidationListener onChange = source -> outdate();
    private final InvalidationListener onPageShown = visible -> catchUpSoon();
    private final InvalidationListener weakOnPageShown = new WeakInvalidationListener(onPageShown);
    private boolean stale = true;

    Refresher(Workers workers, Node node, Runnable refresh, List<ObservableValue<?>> sources) {
        this.workers = workers;
        this.node = node;
        this.refresh = refresh;
        this.sources = sources;
    }

    void start() {
        // Only the node holds this, so that preferences, which outlive a study, do not hold the node.
        sources.forEach(source -> source.addListener(new WeakInvalidationListener(onChange)));
        node.sceneProperty().addListener((property, before, after) -> catchUpSoon());
        catchUpSoon();
    }

    private void outdate() {
        // A property tells of a further change only once it has been read.
        sources.forEach(ObservableValue::getValue);
        stale = true;
        if (node.getScene() != null) {
            catchUpSoon();
        }
    }

    private void catchUpSoon() {
        workers.onFx(() -> {
            if (stale && node.getScene() != null) {
                PageStack.hiddenPageOf(node).ifPresentOrElse(this::waitFor, () -> {
                    stale = false;
                    refresh.run();
                });
            }
        });
    }

    private void waitFor(Node page) {
        page.visibleProperty().removeListener(weakOnPageShown);
        page.visibleProperty().addListener(weakOnPageShown);
    }
}

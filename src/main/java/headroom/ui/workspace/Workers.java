package headroom.ui.workspace;

import headroom.ui.widget.PageStack;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;

/** The threads behind a workspace, and a count of the work that they and the FX thread still owe. Any thread. */
public final class Workers {
    private static final long PAUSE_MILLIS = 50;

    private final Executor fxThread;
    private final ExecutorService fileThread = Executors.newSingleThreadExecutor(task -> thread(task, "study-file"));
    private final ExecutorService viewThreads = Executors.newFixedThreadPool(2, task -> thread(task, "view-work"));
    private final AtomicInteger owed = new AtomicInteger();
    private final Consumer<Throwable> onFailure;

    /** @param onFailure told on the FX thread */
    Workers(Executor fxThread, Consumer<Throwable> onFailure) {
        this.fxThread = fxThread;
        this.onFailure = onFailure;
    }

    /** A view keeps one of these for each long question that it puts to the solver. */
    public <T> BackgroundSolve<T> backgroundSolve() {
        return new BackgroundSolve<>(this);
    }

    /** A view keeps one of these for each thing that it works out off the FX thread. */
    public LatestTask latestTask() {
        return new LatestTask(this);
    }

    /**
     * Keeps a node up to date at no cost while it is out of the scene or on a hidden page: the refresh runs when it is
     * shown, and after any of the sources change while it is. Changes that come together cause one refresh.
     */
    public void whileShown(Node node, Runnable refresh, ObservableValue<?>... sources) {
        new Refresher(node, refresh, List.of(sources)).start();
    }

    void onFx(Runnable task) {
        owed.incrementAndGet();
        fxThread.execute(() -> {
            try {
                task.run();
            } finally {
                owed.decrementAndGet();
            }
        });
    }

    /** Runs a task on the FX thread once the window has had time to draw. */
    public void later(Runnable task) {
        owed.incrementAndGet();
        CompletableFuture.delayedExecutor(PAUSE_MILLIS, TimeUnit.MILLISECONDS, Runnable::run)
                .execute(() -> {
                    onFx(task);
                    owed.decrementAndGet();
                });
    }

    /** In the order asked. */
    void onFile(Runnable task) {
        submit(fileThread, task);
    }

    void onView(Runnable task) {
        submit(viewThreads, task);
    }

    void fail(Throwable failure) {
        onFx(() -> onFailure.accept(failure));
    }

    boolean isIdle() {
        return owed.get() == 0;
    }

    /** Work already asked for is still done. */
    void close() {
        viewThreads.shutdown();
        fileThread.shutdown();
    }

    private void submit(ExecutorService threads, Runnable task) {
        owed.incrementAndGet();
        try {
            threads.execute(() -> {
                try {
                    task.run();
                } catch (RuntimeException | Error e) {
                    fail(e);
                } finally {
                    owed.decrementAndGet();
                }
            });
        } catch (RejectedExecutionException closed) {
            owed.decrementAndGet();
        }
    }

    private static Thread thread(Runnable task, String name) {
        // Limit trees are walked by recursion, and may be deep.
        Thread thread = new Thread(null, task, name, 16L << 20);
        thread.setDaemon(true);
        return thread;
    }

    /** See {@link #whileShown}. FX thread. */
    private final class Refresher {
        private final Node node;
        private final Runnable refresh;
        private final List<ObservableValue<?>> sources;
        private final InvalidationListener onChange = source -> outdate();
        private final InvalidationListener onPageShown = visible -> catchUpSoon();
        private final InvalidationListener weakOnPageShown = new WeakInvalidationListener(onPageShown);
        private boolean stale = true;

        Refresher(Node node, Runnable refresh, List<ObservableValue<?>> sources) {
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
            onFx(() -> {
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
}

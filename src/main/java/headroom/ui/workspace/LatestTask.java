package headroom.ui.workspace;

import headroom.message.Message;
import headroom.message.UserException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Works something out off the FX thread for a view, one thing at a time. Of the requests made meanwhile only the last
 * is kept, and its answer is the last to arrive. FX thread.
 */
public final class LatestTask {
    private final Workers workers;
    private boolean working;
    private @Nullable Runnable waiting;

    LatestTask(Workers workers) {
        this.workers = workers;
    }

    /** @param then called on the FX thread; if the work throws, the window shows the failure instead */
    public <T> void compute(Supplier<T> work, Consumer<T> then) {
        waiting = () -> {
            try {
                T answer = work.get();
                workers.onFx(() -> then.accept(answer));
            } finally {
                workers.onFx(this::next);
            }
        };
        if (!working) {
            next();
        }
    }

    /** As {@link #compute}, but an error of the user's is handed back, for the view to show in its place. */
    public <T> void attempt(Supplier<T> work, Consumer<T> then, Consumer<Message> refused) {
        Supplier<Runnable> outcome = () -> {
            try {
                T answer = work.get();
                return () -> then.accept(answer);
            } catch (UserException e) {
                return () -> refused.accept(e.reason());
            }
        };
        compute(outcome, Runnable::run);
    }

    private void next() {
        Runnable task = waiting;
        waiting = null;
        working = task != null;
        if (task != null) {
            workers.onView(task);
        }
    }
}

package headroom.ui.workspace;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Consumer;

/** The edits and exports that have been asked for and are not on disk yet. FX thread. */
final class PendingWrites {
    private final List<CompletableFuture<Void>> pending = new ArrayList<>();

    /** The write is pending from now until the task that is returned has run, on any thread. */
    Runnable track(Runnable write) {
        CompletableFuture<Void> written = new CompletableFuture<>();
        pending.removeIf(earlier -> earlier.isDone() && !earlier.isCompletedExceptionally());
        pending.add(written);
        return () -> {
            try {
                write.run();
                written.complete(null);
            } catch (RuntimeException | Error e) {
                written.completeExceptionally(e);
                throw e;
            }
        };
    }

    void forgetEnded() {
        pending.removeIf(CompletableFuture::isDone);
    }

    /**
     * Waits for every write, those that are asked for meanwhile included.
     *
     * @param then given the failure of one of them, if there is any; called at once if none is pending
     */
    @SuppressWarnings("FutureReturnValueIgnored") // The last stage handles a failure.
    void whenEnded(Executor fxThread, Consumer<Optional<Throwable>> then) {
        CompletableFuture<Void> all = CompletableFuture.allOf(pending.toArray(CompletableFuture<?>[]::new));
        if (all.isDone()) {
            then.accept(
                    all.handle((done, failure) -> Optional.ofNullable(failure)).join());
        } else {
            all.whenComplete((done, failure) -> fxThread.execute(() -> whenEnded(fxThread, then)));
        }
    }
}

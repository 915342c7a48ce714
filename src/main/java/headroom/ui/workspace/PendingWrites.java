package headroom.ui.workspace;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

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

    /**
     * Completes once the writes that are pending now, and those that the task asks for, have ended. It gives the failure
     * of one of them, if there is any.
     */
    CompletableFuture<Optional<Throwable>> endedAfter(Runnable task) {
        // A failure from before was shown when it came.
        pending.removeIf(CompletableFuture::isDone);
        task.run();
        return CompletableFuture.allOf(pending.toArray(CompletableFuture<?>[]::new))
                .handle((done, failure) -> Optional.ofNullable(failure));
    }
}

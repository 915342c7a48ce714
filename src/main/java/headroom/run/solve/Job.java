package headroom.run.solve;

import headroom.milp.Budget;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;

/** Work that is running on the solver threads. Any thread. */
public final class Job<T> {
    private final Budget budget;
    private final CompletableFuture<T> result;

    Job(Budget budget, CompletableFuture<T> result) {
        this.budget = budget;
        this.result = result;
    }

    /** Completes on a solver thread. After {@link #stop} it completes normally, with what there is so far. */
    public CompletableFuture<T> result() {
        return result;
    }

    /** The same work, with its result put in another form. */
    public <R> Job<R> map(Function<T, R> form) {
        return new Job<>(budget, result.thenApply(form));
    }

    /** Waits for the result, and throws what the work threw. */
    public T await() {
        try {
            return result.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    /** Waits that long at most. */
    public boolean endsWithin(long milliseconds) {
        return result.handle((value, failure) -> true)
                .completeOnTimeout(false, milliseconds, TimeUnit.MILLISECONDS)
                .join();
    }

    /** Returns at once. */
    public void stop() {
        budget.stop();
    }

    /** Not by a failure, which also ends the rest of the work. */
    public boolean wasStopped() {
        return budget.isStopped() && !result.isCompletedExceptionally();
    }
}

package headroom.batch;

import headroom.milp.Budget;
import java.io.Serializable;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** Runs each item as one task on this machine's threads. One caller at a time. */
public final class LocalRunner implements BatchRunner {
    private final Budget budget;
    private final Executor threads;
    private final IdentityHashMap<BatchWork<?, ?>, Function<?, ?>> prepared = new IdentityHashMap<>();

    public LocalRunner(Budget budget, Executor threads) {
        this.budget = budget;
        this.threads = threads;
    }

    /** On the caller's own thread, with no stop. */
    public static LocalRunner inline() {
        return new LocalRunner(Budget.unlimited(), Runnable::run);
    }

    @Override
    public <I extends Serializable, O extends Serializable> void run(
            BatchWork<I, O> work, List<I> items, BiConsumer<I, O> onResult) {
        @SuppressWarnings("unchecked") // Each work is stored with its own function.
        Function<I, O> function = (Function<I, O>) prepared.computeIfAbsent(work, any -> work.prepare(budget));
        List<CompletableFuture<Void>> tasks = items.stream()
                .map(item -> CompletableFuture.runAsync(() -> runOne(function, item, onResult), threads))
                .toList();
        try {
            CompletableFuture.allOf(tasks.toArray(CompletableFuture<?>[]::new)).join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    @Override
    public boolean isStopped() {
        return budget.isSpent();
    }

    private <I, O> void runOne(Function<I, O> function, I item, BiConsumer<I, O> onResult) {
        try {
            if (!budget.isSpent()) {
                O result = function.apply(item);
                synchronized (this) {
                    onResult.accept(item, result);
                }
            }
        } catch (CancellationException stopped) {
            // The item has no result, and the caller sees the stop.
        } catch (RuntimeException | Error e) {
            budget.stop();
            throw e;
        }
    }
}

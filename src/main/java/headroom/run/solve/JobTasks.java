package headroom.run.solve;

import headroom.batch.BatchRunner;
import headroom.batch.LocalRunner;
import headroom.milp.Budget;
import headroom.spark.SparkConnection;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What one job solves with: its deadline and its Stop, and the pool at its priority. Any thread. */
record JobTasks(Budget budget, Executor threads, @Nullable SparkConnection spark) {
    /** Solves each item as one task, and waits for them all. An answer is empty if a stop came before its end. */
    <I, T> List<Optional<T>> solveEach(List<I> items, Function<I, T> solve) {
        List<CompletableFuture<Optional<T>>> tasks = items.stream()
                .map(item -> CompletableFuture.supplyAsync(() -> unlessStopped(item, solve), threads))
                .toList();
        return tasks.stream().map(CompletableFuture::join).toList();
    }

    BatchRunner runner() {
        return spark == null ? new LocalRunner(budget, threads) : spark.runner(budget);
    }

    /** As {@link #solveEach}, with only the answers that there are. */
    <I, T> List<T> solveAll(List<I> items, Function<I, T> solve) {
        return solveEach(items, solve).stream().flatMap(Optional::stream).toList();
    }

    private <I, T> Optional<T> unlessStopped(I item, Function<I, T> solve) {
        try {
            return budget.isSpent() ? Optional.empty() : Optional.of(solve.apply(item));
        } catch (CancellationException e) {
            return Optional.empty();
        } catch (RuntimeException | Error e) {
            budget.stop();
            throw e;
        }
    }
}

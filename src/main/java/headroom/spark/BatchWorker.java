package headroom.spark;

import headroom.batch.BatchWork;
import headroom.milp.Budget;
import headroom.spark.bridge.ShareWorker;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Does the shares that Spark hands to this process. {@code SparkTask} makes it by its name. Any thread. */
public final class BatchWorker implements ShareWorker {
    /** Limit trees are walked by recursion, and Spark's own threads have small stacks. */
    private static final long STACK_BYTES = 64L << 20;

    private static final long LOOK_MILLIS = 50;

    /** One work in this process. Once its budget is stopped, a share that is tried again gets a new one. */
    private static final class PreparedWork {
        final Budget budget = Budget.unlimited();
        private final byte[] sent;
        private @Nullable Function<Serializable, Serializable> function;

        PreparedWork(byte[] sent) {
            this.sent = sent;
        }

        @SuppressWarnings("unchecked") // A work is only given its own items.
        synchronized Function<Serializable, Serializable> function() {
            if (function == null) {
                Wire.SentWork work = Wire.unpack(sent, Wire.SentWork.class);
                work.solver().choose();
                work.language().useByDefault();
                function = ((BatchWork<Serializable, Serializable>) work.work()).prepare(budget);
            }
            return function;
        }
    }

    private final Map<String, PreparedWork> prepared = new ConcurrentHashMap<>();
    private final ExecutorService threads = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(null, work, "solver", STACK_BYTES);
        thread.setContextClassLoader(BatchWorker.class.getClassLoader());
        thread.setDaemon(true);
        return thread;
    });

    @Override
    public byte[] run(String workId, Supplier<byte[]> work, byte[] share, BooleanSupplier killed) {
        PreparedWork ready = prepared.compute(
                workId,
                (id, known) -> known == null || known.budget.isStopped() ? new PreparedWork(work.get()) : known);
        CompletableFuture<byte[]> result = CompletableFuture.supplyAsync(() -> solve(ready, share), threads);
        while (!ends(result)) {
            if (killed.getAsBoolean()) {
                ready.budget.stop();
            }
        }
        // What a stop has cut short must never pass for a result.
        if (ready.budget.isStopped()) {
            throw new CancellationException();
        }
        return result.join();
    }

    private static byte[] solve(PreparedWork work, byte[] share) {
        try {
            List<Serializable> results = new ArrayList<>();
            for (Serializable item : Wire.unpack(share, Serializable[].class)) {
                if (!work.budget.isStopped()) {
                    results.add(work.function().apply(item));
                }
            }
            return Wire.pack(new Wire.ShareResult(results, null));
        } catch (RuntimeException | Error e) {
            return Wire.packFailure(e);
        }
    }

    private static boolean ends(CompletableFuture<?> result) {
        return result.handle((value, failure) -> true)
                .completeOnTimeout(false, LOOK_MILLIS, TimeUnit.MILLISECONDS)
                .join();
    }
}

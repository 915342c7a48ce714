package headroom.spark;

import headroom.batch.BatchRunner;
import headroom.batch.BatchWork;
import headroom.message.Language;
import headroom.message.Message;
import headroom.milp.Budget;
import headroom.milp.SolverChoice;
import headroom.spark.bridge.Cluster;
import java.io.Serializable;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Queue;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Runs the items of a batch as the tasks of a Spark job. One caller at a time. */
final class SparkRunner implements BatchRunner {
    /** Spark spends milliseconds on each task, so beyond this many items a task takes several. */
    static final int MOST_TASKS = 4000;

    private static final long LOOK_MILLIS = 50;
    private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(30);

    private record PackedWork(String id, byte[] bytes) {}

    private record EndedShare(int index, byte[] result) {}

    private final Cluster cluster;
    private final Budget budget;
    private final Consumer<Message> onWarning;
    private final IdentityHashMap<BatchWork<?, ?>, PackedWork> packed = new IdentityHashMap<>();
    private long lastExecutorNanos = System.nanoTime();
    private boolean warned;

    SparkRunner(Cluster cluster, Budget budget, Consumer<Message> onWarning) {
        this.cluster = cluster;
        this.budget = budget;
        this.onWarning = onWarning;
    }

    @Override
    public <I extends Serializable, O extends Serializable> void run(
            BatchWork<I, O> work, List<I> items, BiConsumer<I, O> onResult) {
        if (items.isEmpty() || isStopped()) {
            return;
        }
        int size = 1 + (items.size() - 1) / MOST_TASKS;
        List<List<I>> shares = IntStream.iterate(0, first -> first < items.size(), first -> first + size)
                .mapToObj(first -> items.subList(first, Math.min(items.size(), first + size)))
                .toList();
        BlockingQueue<EndedShare> ended = new LinkedBlockingQueue<>();
        CompletableFuture<Void> job = submit(work, shares, ended);
        try {
            for (int left = shares.size(); left > 0 && !isStopped(); ) {
                EndedShare share = ended.poll(LOOK_MILLIS, TimeUnit.MILLISECONDS);
                if (share != null) {
                    deliver(shares.get(share.index), share.result, onResult);
                    left--;
                } else if (job.isCompletedExceptionally()) {
                    fail(job.handle((nothing, failure) -> failure).join());
                } else {
                    warnIfIdle();
                }
            }
        } catch (InterruptedException e) {
            budget.stop();
            Thread.currentThread().interrupt();
        } catch (RuntimeException | Error e) {
            budget.stop();
            throw e;
        } finally {
            if (isStopped()) {
                job.cancel(true);
            }
        }
    }

    @Override
    public boolean isStopped() {
        return budget.isSpent();
    }

    private CompletableFuture<Void> submit(
            BatchWork<?, ?> work, List<? extends List<? extends Serializable>> shares, Queue<EndedShare> ended) {
        PackedWork sent = packed.computeIfAbsent(
                work,
                any -> new PackedWork(
                        UUID.randomUUID().toString(),
                        Wire.pack(new Wire.SentWork(work, SolverChoice.current(), Language.current()))));
        List<byte[]> bytes = shares.stream()
                .map(share -> Wire.pack(share.toArray(Serializable[]::new)))
                .toList();
        try {
            return cluster.submit(
                    sent.id, sent.bytes, bytes, (index, result) -> ended.add(new EndedShare(index, result)));
        } catch (IllegalStateException sparkHasStopped) {
            return CompletableFuture.failedFuture(sparkHasStopped);
        }
    }

    @SuppressWarnings("unchecked") // The work made these results from these items.
    private static <I, O> void deliver(List<I> items, byte[] bytes, BiConsumer<I, O> onResult) {
        Wire.ShareResult share = Wire.unpack(bytes, Wire.ShareResult.class);
        if (share.failure() instanceof Error error) {
            throw error;
        } else if (share.failure() instanceof RuntimeException exception) {
            throw exception;
        }
        for (int i = 0; i < items.size(); i++) {
            onResult.accept(items.get(i), (O) share.results().get(i));
        }
    }

    /** On Ctrl+C, Spark's own shutdown hook may end the job before the command is told to stop. */
    private void fail(Throwable failure) {
        try {
            Runtime.getRuntime().removeShutdownHook(new Thread());
        } catch (IllegalStateException shuttingDown) {
            budget.stop();
            return;
        }
        throw SparkConnection.refusal("spark.failed", failure);
    }

    /** Spark would wait for ever, and say nothing. */
    private void warnIfIdle() {
        if (cluster.executors() > 0) {
            lastExecutorNanos = System.nanoTime();
        } else if (!warned && System.nanoTime() - lastExecutorNanos > PATIENCE_NANOS) {
            warned = true;
            onWarning.accept(Message.of("spark.noExecutors"));
        }
    }
}

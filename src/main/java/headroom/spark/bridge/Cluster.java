package headroom.spark.bridge;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;

/** A running Spark application, as the driver sees it. Any thread. */
public interface Cluster extends AutoCloseable {
    /**
     * Makes each share a task of a {@link ShareWorker}. Cancelling the future kills the tasks.
     *
     * @param work is sent to each process once for each id
     * @param onResult told once of each share's index and result; it must not wait
     */
    CompletableFuture<Void> submit(
            String workId, byte[] work, List<byte[]> shares, BiConsumer<Integer, byte[]> onResult);

    /** How many processes can take tasks now. */
    int executors();

    @Override
    void close();
}

package headroom.spark.bridge;

import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** Headroom in one of Spark's executors. Any thread. */
public interface ShareWorker {
    /**
     * A failure of the work is part of the result, so an exception means that the share should be tried again.
     *
     * @param killed whether Spark has given the task up
     */
    byte[] run(String workId, Supplier<byte[]> work, byte[] share, BooleanSupplier killed);
}

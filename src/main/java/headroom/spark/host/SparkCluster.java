package headroom.spark.host;

import headroom.spark.bridge.Cluster;
import headroom.spark.bridge.Isolation;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.SimpleFutureAction;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import scala.concurrent.ExecutionContext;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.BoxedUnit;

/** The driver of one Spark application. Any thread. */
public final class SparkCluster implements Cluster {
    private final JavaSparkContext context;
    private final Map<String, Broadcast<byte[]>> sent = new ConcurrentHashMap<>();

    /**
     * @param master empty for the one that {@code spark-submit} was given
     * @param defaults for the properties that the user has not set
     */
    public SparkCluster(String master, Map<String, String> defaults) {
        context = inSpark(() -> {
            SparkConf conf = new SparkConf();
            defaults.forEach(conf::setIfMissing);
            JavaSparkContext started = new JavaSparkContext(master.isEmpty() ? conf : conf.setMaster(master));
            if (!Isolation.wasStartedBySpark()) {
                Stream.of(JavaSparkContext.jarOfClass(SparkCluster.class)).forEach(started::addJar);
            }
            return started;
        });
    }

    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // The stage only passes a cancellation on.
    public CompletableFuture<Void> submit(
            String workId, byte[] work, List<byte[]> shares, BiConsumer<Integer, byte[]> onResult) {
        List<Object> partitions = IntStream.range(0, shares.size())
                .<Object>mapToObj(index -> index)
                .toList();
        SimpleFutureAction<Boolean> job = inSpark(() -> context.sc()
                .submitJob(
                        context.parallelize(shares, shares.size()).rdd(),
                        new SparkTask(workId, sent.computeIfAbsent(workId, any -> context.broadcast(work))),
                        CollectionConverters.asScala(partitions).toList(),
                        (index, result) -> {
                            onResult.accept((Integer) index, result);
                            return BoxedUnit.UNIT;
                        },
                        () -> true));
        CompletableFuture<Void> done = new CompletableFuture<>();
        job.onComplete(
                end -> end.isSuccess()
                        ? done.complete(null)
                        : done.completeExceptionally(end.failed().get()),
                ExecutionContext.fromExecutor(Runnable::run));
        done.whenComplete((nothing, failure) -> {
            if (done.isCancelled()) {
                job.cancel();
            }
        });
        return done;
    }

    @Override
    public int executors() {
        return context.isLocal() ? 1 : context.sc().getExecutorIds().size();
    }

    @Override
    public void close() {
        inSpark(() -> {
            context.stop();
            return true;
        });
    }

    /** Spark finds its classes through the thread's loader, which the threads that it starts inherit. */
    private static <T> T inSpark(Supplier<T> call) {
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        thread.setContextClassLoader(SparkCluster.class.getClassLoader());
        try {
            return call.get();
        } finally {
            thread.setContextClassLoader(before);
        }
    }
}

package headroom.spark.host;

import headroom.spark.bridge.Isolation;
import headroom.spark.bridge.ShareWorker;
import java.io.Serializable;
import java.nio.file.Path;
import org.apache.spark.SparkFiles;
import org.apache.spark.TaskContext;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;
import scala.Function1;
import scala.collection.Iterator;

/** Hands one share to Headroom, in an executor. */
final class SparkTask implements Function1<Iterator<byte[]>, byte[]>, Serializable {
    private static @Nullable ShareWorker worker;

    private final String workId;
    private final Broadcast<byte[]> work;

    SparkTask(String workId, Broadcast<byte[]> work) {
        this.workId = workId;
        this.work = work;
    }

    @Override
    public byte[] apply(Iterator<byte[]> share) {
        return worker().run(workId, work::value, share.next(), TaskContext.get()::isInterrupted);
    }

    private static synchronized ShareWorker worker() {
        if (worker == null) {
            try {
                worker = Isolation.headroom(Path.of(SparkFiles.getRootDirectory()))
                        .loadClass("headroom.spark.BatchWorker")
                        .asSubclass(ShareWorker.class)
                        .getConstructor()
                        .newInstance();
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(e);
            }
        }
        return worker;
    }
}

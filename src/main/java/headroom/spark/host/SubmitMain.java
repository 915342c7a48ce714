package headroom.spark.host;

import headroom.spark.bridge.Isolation;
import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;

/** Where {@code spark-submit} starts. Its arguments are those of the command line. */
public final class SubmitMain {
    private SubmitMain() {}

    public static void main(String[] arguments) throws ReflectiveOperationException, InterruptedException {
        Isolation.startedBySpark();
        ClassLoader headroom = Isolation.headroom(Path.of(System.getProperty("java.io.tmpdir")));
        Thread.currentThread().setContextClassLoader(headroom);
        headroom.loadClass("headroom.Main").getMethod("main", String[].class).invoke(null, (Object) arguments);
        // Spark takes a return for the end of the application. The command ends the process from its own thread.
        new CountDownLatch(1).await();
    }
}

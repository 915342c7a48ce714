package headroom.spark;

import headroom.batch.BatchRunner;
import headroom.message.Message;
import headroom.message.UserException;
import headroom.milp.Budget;
import headroom.spark.bridge.Cluster;
import headroom.spark.bridge.Isolation;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One Spark application, on which any number of batches can run. No class of Spark is loaded until one is opened. Any thread. */
public final class SparkConnection implements AutoCloseable {
    private static final String STANDALONE = "spark://";
    private static final Pattern ADDRESS = Pattern.compile("(.+):(\\d{1,5})/?");
    private static final Pattern ON_THIS_MACHINE =
            Pattern.compile("local(\\[.*)?|spark://(localhost|127\\.0\\.0\\.1):\\d+/?");
    private static final int CONNECT_MILLIS = 10_000;

    private final Cluster cluster;
    private final Consumer<Message> onWarning;

    private SparkConnection(Cluster cluster, Consumer<Message> onWarning) {
        this.cluster = cluster;
        this.onWarning = onWarning;
    }

    /** Whether {@code spark-submit} started this process, and so has named a master already. */
    public static boolean isSubmitted() {
        return Isolation.wasStartedBySpark();
    }

    /**
     * @param master as Spark spells it; empty under {@code spark-submit}
     * @throws UserException if Spark is not installed, or does not start
     */
    public static SparkConnection open(String master, Consumer<Message> onWarning) {
        List<Path> sparkJars = isSubmitted() ? List.of() : installedJars(System.getenv("SPARK_HOME"));
        requireReachable(master);
        ClassLoader loader = Isolation.spark(() -> Stream.concat(sparkJars.stream(), Stream.of(SparkJar.temporary()))
                .toList());
        try {
            Cluster cluster = loader.loadClass("headroom.spark.host.SparkCluster")
                    .asSubclass(Cluster.class)
                    .getConstructor(String.class, Map.class)
                    .newInstance(master, defaults(master));
            return new SparkConnection(cluster, onWarning);
        } catch (InvocationTargetException e) {
            throw refusal("spark.notStarted", Objects.requireNonNullElse(e.getCause(), e));
        } catch (ReflectiveOperationException | LinkageError e) {
            throw refusal("spark.notStarted", e);
        }
    }

    public BatchRunner runner(Budget budget) {
        return new SparkRunner(cluster, budget, onWarning);
    }

    @Override
    public void close() {
        cluster.close();
    }

    /** Spark's messages go on with a stack trace, which is left to the log. */
    static UserException refusal(String key, Throwable cause) {
        String words =
                cause instanceof LinkageError || cause.getMessage() == null ? cause.toString() : cause.getMessage();
        return new UserException(Message.of(key, words.lines().findFirst().orElse("")), cause);
    }

    /** Those of the Spark that the user names, or else those that Maven has put beside Headroom's jar. */
    static List<Path> installedJars(@Nullable String sparkHome) {
        boolean named = sparkHome != null && !sparkHome.isBlank();
        Path home = named ? Path.of(sparkHome) : Isolation.ownJar().resolveSibling("spark");
        File[] files = home.resolve("jars").toFile().listFiles((folder, name) -> name.endsWith(".jar"));
        if (files == null || Stream.of(files).noneMatch(jar -> jar.getName().startsWith("spark-core_"))) {
            throw named ? new UserException("spark.notInHome", home) : new UserException("spark.absent");
        }
        return Stream.of(files).map(File::toPath).sorted().toList();
    }

    /** Spark would try for a minute, and then fail with no word of why. */
    static void requireReachable(String master) {
        if (master.startsWith(STANDALONE)
                && Stream.of(master.substring(STANDALONE.length()).split(",", -1))
                        .noneMatch(SparkConnection::answers)) {
            throw new UserException("spark.unreachable", master);
        }
    }

    private static boolean answers(String address) {
        Matcher parts = ADDRESS.matcher(address);
        try (Socket socket = new Socket()) {
            if (parts.matches()) {
                socket.connect(new InetSocketAddress(parts.group(1), Integer.parseInt(parts.group(2))), CONNECT_MILLIS);
            }
            return socket.isConnected();
        } catch (IOException | IllegalArgumentException e) {
            return false;
        }
    }

    private static Map<String, String> defaults(String master) {
        Map<String, String> defaults = new HashMap<>(Map.of(
                "spark.app.name", "Headroom",
                "spark.ui.enabled", "false",
                "spark.ui.showConsoleProgress", "false",
                "spark.executor.memory", "2g",
                // Results are used as they come, so their total is no burden.
                "spark.driver.maxResultSize", "0"));
        if (ON_THIS_MACHINE.matcher(master).matches()) {
            defaults.put("spark.driver.host", "127.0.0.1");
        }
        return defaults;
    }
}

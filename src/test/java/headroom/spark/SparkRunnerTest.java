package headroom.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import headroom.batch.BatchRunner;
import headroom.batch.BatchWork;
import headroom.message.Language;
import headroom.milp.Budget;
import headroom.milp.SolverChoice;
import headroom.spark.bridge.Cluster;
import headroom.spark.bridge.ShareWorker;
import headroom.table.InvalidStudyException;
import headroom.table.Place;
import headroom.table.Problem;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Headroom's two sides, joined by bytes as on Spark. {@code scripts/spark-test} runs them on a real cluster. */
class SparkRunnerTest {
    private static final AtomicInteger PREPARED = new AtomicInteger();
    private static final CompletableFuture<Boolean> BEGUN = new CompletableFuture<>();
    private static final CompletableFuture<Boolean> GAVE_UP = new CompletableFuture<>();

    private final Budget budget = Budget.unlimited();
    private final Map<Integer, Integer> results = new TreeMap<>();
    private final OneExecutor cluster = new OneExecutor();
    private final BatchRunner runner = new SparkRunner(cluster, budget, warning -> {});

    /** Takes the shares in turn. */
    private static final class OneExecutor implements Cluster {
        final ShareWorker worker = new BatchWorker();
        int tasks;

        @Override
        public CompletableFuture<Void> submit(
                String workId, byte[] work, List<byte[]> shares, BiConsumer<Integer, byte[]> onResult) {
            tasks += shares.size();
            CompletableFuture<Void> job = new CompletableFuture<>();
            return job.completeAsync(() -> {
                for (int i = 0; i < shares.size(); i++) {
                    onResult.accept(i, worker.run(workId, () -> work, shares.get(i), job::isCancelled));
                }
                return null;
            });
        }

        @Override
        public int executors() {
            return 1;
        }

        @Override
        public void close() {}
    }

    private static int depth(int levels) {
        return levels == 0 ? 0 : 1 + depth(levels - 1);
    }

    @Test
    void eachItemGetsItsOwnResultFromAWorkThatIsPreparedOnce() {
        BatchWork<Integer, Integer> doubling = any -> {
            PREPARED.incrementAndGet();
            return item -> 2 * item;
        };
        int count = SparkRunner.MOST_TASKS + 1;
        runner.run(doubling, IntStream.range(0, count).boxed().toList(), results::put);
        runner.run(doubling, List.of(count), results::put);
        assertThat(results)
                .hasSize(count + 1)
                .allSatisfy((item, result) -> assertThat(result).isEqualTo(2 * item));
        assertThat(cluster.tasks).isEqualTo(2002);
        assertThat(PREPARED).hasValue(1);
    }

    @Test
    void itemsHaveALargeStack() {
        runner.<Integer, Integer>run(any -> SparkRunnerTest::depth, List.of(500_000), results::put);
        assertThat(results).containsValue(500_000);
    }

    @Test
    void aResultComesAsItEndsAndAStopReachesTheItemThatRuns() {
        BatchWork<Integer, Integer> endless = own -> item -> {
            while (item > 0 && !own.isSpent()) {
                BEGUN.complete(true);
                LockSupport.parkNanos(1_000_000);
            }
            if (item > 0) {
                GAVE_UP.complete(true);
            }
            return item;
        };
        runner.run(endless, List.of(0, 1, 2), (item, result) -> {
            results.put(item, result);
            BEGUN.join();
            budget.stop();
        });
        assertThat(GAVE_UP).succeedsWithin(Duration.ofMinutes(1));
        assertThat(results).containsOnlyKeys(0);
    }

    @Test
    void whatAKillCutShortIsNoResultAndItsRetryStartsAfresh() {
        BatchWork<Integer, Boolean> waiting = own -> item -> {
            while (item > 0 && !own.isSpent()) {
                LockSupport.parkNanos(1_000_000);
            }
            return own.isSpent();
        };
        byte[] work = Wire.pack(new Wire.SentWork(waiting, SolverChoice.current(), Language.current()));
        assertThatThrownBy(() -> cluster.worker.run("id", () -> work, Wire.pack(new Integer[] {1}), () -> true))
                .isInstanceOf(CancellationException.class);
        byte[] again = cluster.worker.run("id", () -> work, Wire.pack(new Integer[] {0}), () -> false);
        assertThat(Wire.unpack(again, Wire.ShareResult.class).results()).containsExactly(false);
    }

    @Test
    void aUsersErrorComesBackAsItWas() {
        Problem problem = Problem.error(new Place("zones", 2, 7, "load_mw"), "study.undefined");
        BatchWork<Integer, Integer> refusing = any -> item -> {
            throw new InvalidStudyException(List.of(problem));
        };
        assertThatThrownBy(() -> runner.run(refusing, List.of(1), results::put))
                .isInstanceOfSatisfying(
                        InvalidStudyException.class,
                        e -> assertThat(e.problems()).containsExactly(problem));
        assertThat(runner.isStopped()).isTrue();
    }

    @Test
    void aMissingSparkOrMasterIsSaidInWords(@TempDir Path empty) throws IOException {
        assertThatThrownBy(() -> SparkConnection.installedJars(empty.toString()))
                .hasMessageContainingAll(empty.toString(), "mvn -f packaging/spark");
        String master;
        try (ServerSocket listening = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
            master = "spark://127.0.0.1:" + listening.getLocalPort();
            SparkConnection.requireReachable(master);
        }
        assertThatThrownBy(() -> SparkConnection.requireReachable(master))
                .hasMessageContaining("No Spark master answers at " + master);
    }
}

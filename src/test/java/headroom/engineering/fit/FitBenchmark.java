package headroom.engineering.fit;

import static org.assertj.core.api.Assertions.assertThat;

import headroom.engineering.fit.FittedLimitTest.Truth;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.BiConsumer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Prints how fitted limits fare on fresh points. Run it with {@code mvn test -Dtest=FitBenchmark}. */
class FitBenchmark {
    private static final int SEEDS = 5;
    private static final int FRESH = 10_000;

    @ParameterizedTest
    @ValueSource(ints = {300, 1200, 5000})
    void fit(int count) {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        Map<String, DoubleSummaryStatistics> figures = new LinkedHashMap<>();
        BiConsumer<String, Double> note =
                (name, value) -> figures.computeIfAbsent(name, key -> new DoubleSummaryStatistics())
                        .accept(value);
        for (Truth truth : Truth.values()) {
            for (int seed = 0; seed < SEEDS; seed++) {
                Random random = new Random(100 + seed);
                List<Simulation> points = truth.simulate(count, random);
                List<Simulation> fresh = truth.simulate(FRESH, random);
                long started = threads.getCurrentThreadCpuTime();
                FittedLimit limit = FittedLimitTest.fit(points);
                note.accept("CPU s", (threads.getCurrentThreadCpuTime() - started) / 1e9);
                assertThat(FittedLimitTest.admitted(limit, points, false)).isZero();
                note.accept("nodes", (double) limit.expression().size());
                note.accept("stable kept %", 100 * FittedLimitTest.admitted(limit, points, true));
                note.accept("fresh unstable admitted %", 100 * FittedLimitTest.admitted(limit, fresh, false));
                note.accept(
                        "most over the true limit MW",
                        fresh.stream()
                                .mapToDouble(point ->
                                        limit.limitMwAt(point.values()) - truth.mw.applyAsDouble(point.values()))
                                .reduce(0, Math::max));
            }
        }
        figures.forEach((name, all) -> System.out.printf(
                Locale.ROOT,
                "%d points, %s: least %.3f, mean %.3f, most %.3f%n",
                count,
                name,
                all.getMin(),
                all.getAverage(),
                all.getMax()));
    }
}

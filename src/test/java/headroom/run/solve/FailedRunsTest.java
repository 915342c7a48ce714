package headroom.run.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import headroom.message.Faults;
import headroom.table.Sketch;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** By hand, the margin is 250 MW less the load. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FailedRunsTest {
    private static final ReserveRequest REQUEST = ReserveRequest.of(Sketch.cityWithPlant()
            .loads(60, 100, 120, 140)
            .add("reserves", "id,direction,yield,minutes,requirement,restore", "R,up,max,0,50,yes")
            .study());

    @Test
    void aRunThatRunsOutOfMemorySaysSoAndTheNextOneWorks() {
        List<Function<Solver, Job<?>>> runs = List.of(
                solver -> solver.reserves(REQUEST, step -> exhaust()),
                solver -> solver.marginBatches(0, FailedRunsTest::exhaust, each -> each.solve(REQUEST)),
                solver -> solver.geode(REQUEST, 1, FailedRunsTest::exhaust));
        try (Solver solver = new Solver(1)) {
            for (Function<Solver, Job<?>> run : runs) {
                Job<?> failed = run.apply(solver);
                assertThatThrownBy(failed::await)
                        .extracting(Faults::explain)
                        .asString()
                        .contains("ran out of", "-Xmx");
                assertThat(failed.wasStopped())
                        .as("a view ignores a stopped job")
                        .isFalse();

                assertThat(solver.reserves(REQUEST, step -> {})
                                .await()
                                .get(2)
                                .margins()
                                .get(0)
                                .marginOrLeastMw())
                        .isCloseTo(110, within(1e-3));
            }
        }
    }

    @Test
    void aTaskThatCannotHandOverItsFailureIsNotLost() {
        CompletableFuture<Throwable> told = new CompletableFuture<>();
        try (SolverPool pool = new SolverPool(1)) {
            pool.at(SolverPool.Priority.RESERVES, 0, told::complete).execute(FailedRunsTest::exhaust);

            assertThat(told.join()).isInstanceOf(OutOfMemoryError.class);
        }
    }

    private static void exhaust() {
        throw new OutOfMemoryError("Java heap space");
    }
}

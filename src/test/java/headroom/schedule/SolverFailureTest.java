package headroom.schedule;

import static headroom.schedule.Ralph.city;
import static headroom.schedule.Ralph.request;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import headroom.expression.Interval;
import headroom.milp.Budget;
import headroom.milp.GrowingLp;
import headroom.milp.Linear;
import headroom.milp.Model;
import headroom.milp.SolverFailure;
import headroom.result.Schedule;
import headroom.run.Formulation;
import headroom.run.ReserveRequest;
import headroom.run.Solver;
import headroom.study.Horizon;
import java.lang.reflect.Field;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** A failure is told apart from a stop, and no solver holds a run past its end. */
class SolverFailureTest {
    @Test
    void aProgramWithNoSolutionFailsAndOneWithNoTimeIsCancelled() {
        Model model = new Model();
        int x = model.continuous("x", new Interval(0, 1));
        model.row("impossible", Linear.of(x), new Interval(2, 3));
        Budget budget = Budget.unlimited();
        try (GrowingLp lp = new GrowingLp(model)) {
            assertThatThrownBy(() -> lp.solve(budget)).isInstanceOf(SolverFailure.class);
            budget.stop();
            assertThatThrownBy(() -> lp.solve(budget)).isInstanceOf(CancellationException.class);
        }
    }

    @Test
    void aFailureBeforeAnyPlanIsNotPutDownToTime() {
        Scheduler scheduler = scheduler(better -> {});
        makeUnbounded(scheduler);
        scheduler.run();
        assertThat(scheduler.bestSoFar().status()).isEqualTo(Schedule.Status.NONE);
        assertThat(scheduler.bestSoFar().solverFailed()).isTrue();
    }

    @Test
    void laterFailuresKeepThePlanAndAreTold() {
        CompletableFuture<Scheduler> scheduler = new CompletableFuture<>();
        scheduler.complete(scheduler(better -> makeUnbounded(scheduler.join())));
        scheduler.join().run();
        Schedule kept = scheduler.join().bestSoFar();
        assertThat(kept.plan()).hasSize(3);
        assertThat(kept.solverFailed()).isFalse();
        assertThat(kept.warnings()).singleElement().asString().contains("linear programs, and the search went on");
    }

    @Test
    void aRunEndsAtItsLimitThoughItsSolverNeverAnswers() {
        CompletableFuture<Boolean> busy = new CompletableFuture<>();
        CompletableFuture<Boolean> ended = new CompletableFuture<>();
        try (Solver solver = new Solver(1)) {
            // The one solver thread is held until the schedule has ended.
            solver.reserves(ReserveRequest.of(city(60, 80).study()), step -> {
                busy.complete(true);
                ended.join();
            });
            busy.join();
            Schedule schedule = solver.schedule(
                            request(city(60, 80))
                                    .withFormulation(Formulation.PAPER)
                                    .withSeconds(0.05),
                            better -> {})
                    .result()
                    .orTimeout(1, TimeUnit.MINUTES)
                    .join();
            assertThat(schedule.status()).isEqualTo(Schedule.Status.NONE);
            assertThat(schedule.solverFailed()).isFalse();
        } finally {
            ended.complete(true);
        }
    }

    private static Scheduler scheduler(Consumer<Schedule> onBetter) {
        return new Scheduler(
                Horizon.of(city(60, 80, 160, 80).study()),
                "",
                new Scheduler.Options(false, false, List.of(), 1),
                Runnable::run,
                Budget.unlimited(),
                onBetter);
    }

    /** No sound study makes the solver fail, so this pays it for breaking rules, without end. */
    private static void makeUnbounded(Scheduler scheduler) {
        try {
            Field problem = Scheduler.class.getDeclaredField("problem");
            Field price = Problem.class.getDeclaredField("breachPrice");
            problem.setAccessible(true);
            price.setAccessible(true);
            price.setDouble(problem.get(scheduler), -1);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(e.getMessage(), e);
        }
    }
}

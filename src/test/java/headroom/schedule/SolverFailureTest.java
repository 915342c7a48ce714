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
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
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
}

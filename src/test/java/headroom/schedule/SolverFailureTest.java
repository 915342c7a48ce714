package headroom.schedule;

import static headroom.schedule.Ralph.city;
import static headroom.schedule.Ralph.request;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import headroom.expression.Interval;
import headroom.message.Message;
import headroom.milp.Budget;
import headroom.milp.Linear;
import headroom.milp.Model;
import headroom.milp.RestrictedMasterLp;
import headroom.milp.SolverFailure;
import headroom.result.Schedule;
import headroom.result.Schedule.ScheduleStatus;
import headroom.run.solve.Formulation;
import headroom.run.solve.Solver;
import headroom.schedule.instance.Instance;
import headroom.study.step.Horizon;
import java.lang.reflect.Field;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A failure is told apart from a stop, and no solver holds a run past its end. */
class SolverFailureTest {
    private static final Scheduler.SearchOptions OPTIONS = new Scheduler.SearchOptions(false, false, List.of(), 1);

    @Test
    void aProgramWithNoSolutionFailsAndOneWithNoTimeIsCancelled() {
        Model model = new Model();
        int x = model.continuous("x", new Interval(0, 1));
        model.row("impossible", Linear.of(x), new Interval(2, 3));
        Budget budget = Budget.unlimited();
        try (RestrictedMasterLp lp = new RestrictedMasterLp(model)) {
            assertThatThrownBy(() -> lp.solve(budget)).isInstanceOf(SolverFailure.class);
            budget.stop();
            assertThatThrownBy(() -> lp.solve(budget)).isInstanceOf(CancellationException.class);
        }
    }

    @Test
    void whereCostsDefeatTheSolverTheRulesAloneGiveAPlan() {
        Scheduler scheduler = scheduler(better -> {});
        makeUnbounded(scheduler);
        scheduler.run();
        assertThat(scheduler.answer().assessment().violations()).isEmpty();
        assertThat(scheduler.answer().plan()).hasSize(3);
        assertThat(scheduler.answer().warnings()).map(Message::key).containsExactly("solve.someFailed");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aLateFaultKeepsTheBestPlanAndAnEarlyOneIsThrown(boolean outOfMemory) {
        AtomicBoolean failing = new AtomicBoolean();
        Executor executor = work -> {
            if (failing.get() && outOfMemory) {
                throw new OutOfMemoryError();
            } else if (failing.get()) {
                throw new IllegalStateException("broken on purpose");
            }
            work.run();
        };
        Scheduler late = scheduler(executor, better -> failing.set(true));
        late.run();
        assertThat(late.answer().plan()).hasSize(3);
        assertThat(late.answer().warnings())
                .singleElement()
                .asString()
                .contains("ended early", outOfMemory ? "memory" : "broken on purpose");
        assertThatThrownBy(scheduler(executor, better -> {})::run)
                .isInstanceOfAny(OutOfMemoryError.class, IllegalStateException.class);
    }

    @Test
    void aPlanThatBreaksRulesSaysWhetherAValidOneMayExist() {
        Horizon overloaded = Horizon.of(city(60, 330).study());
        Function<Boolean, List<Message>> warnings = stop -> {
            Budget whole = Budget.unlimited();
            Scheduler scheduler = new Scheduler(overloaded, "", OPTIONS, Runnable::run, whole, better -> {
                if (stop) {
                    whole.stop();
                }
            });
            scheduler.run();
            return scheduler.answer().warnings();
        };
        assertThat(warnings.apply(true)).containsExactly(Message.of("solve.stopped"));
        assertThat(warnings.apply(false)).containsExactly(Message.of("solve.impossible"));
        Scheduler late = new Scheduler(
                overloaded, "", OPTIONS, Runnable::run, Budget.unlimited().atMost(0), better -> {});
        late.run();
        assertThat(late.answer().warnings()).containsExactly(Message.of("solve.timeRanOut"));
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
            // The one solver thread is held by another schedule until this one has ended.
            solver.schedule(request(city(60, 80)).withFormulation(Formulation.PAPER), better -> {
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
            assertThat(schedule.status()).isEqualTo(ScheduleStatus.NONE);
            assertThat(schedule.solverFailed()).isFalse();
        } finally {
            ended.complete(true);
        }
    }

    private static Scheduler scheduler(Consumer<Schedule> onBetter) {
        return scheduler(Runnable::run, onBetter);
    }

    private static Scheduler scheduler(Executor executor, Consumer<Schedule> onBetter) {
        return new Scheduler(
                Horizon.of(city(60, 80, 160, 80).study()), "", OPTIONS, executor, Budget.unlimited(), onBetter);
    }

    /** No sound study makes the solver fail, so this pays it for breaking rules, without end. */
    private static void makeUnbounded(Scheduler scheduler) {
        try {
            Field instance = Scheduler.class.getDeclaredField("instance");
            Field price = Instance.class.getDeclaredField("breachPrice");
            instance.setAccessible(true);
            price.setAccessible(true);
            price.setDouble(instance.get(scheduler), -1);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(e.getMessage(), e);
        }
    }
}

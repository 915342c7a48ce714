package headroom.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import headroom.message.Message;
import headroom.milp.Budget;
import headroom.result.Schedule;
import headroom.result.Schedule.ScheduleStatus;
import headroom.schedule.instance.Configuration;
import headroom.schedule.instance.Draft;
import headroom.schedule.instance.Draft.DraftStep;
import headroom.schedule.instance.Instance;
import headroom.schedule.search.Dispatcher;
import headroom.schedule.search.Incumbent;
import headroom.schedule.search.RelaxAndRound;
import headroom.study.step.Horizon;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What a bound may claim of a plan that costs 110: one start, and 10 MWh off the optimum. */
class IncumbentTest {
    private static Schedule withBound(double bound) {
        Instance problem = new Instance(Horizon.of(Ralph.city(60, 90).study()), false, List.of());
        Incumbent incumbent = new Incumbent(problem, () -> {});
        RelaxAndRound.plans(problem, Runnable::run, Budget.unlimited(), Budget.unlimited())
                .forEach(plan -> incumbent.offer(plan.join().orElseThrow()));
        incumbent.raiseBound(bound);
        incumbent.explainBound(Budget.unlimited());
        Schedule schedule = incumbent.schedule(0, "", List.of());
        assertThat(schedule.assessment().cost()).isCloseTo(110, within(1e-6));
        assertThat(incumbent.isOptimal()).isEqualTo(schedule.status() == ScheduleStatus.OPTIMAL);
        return schedule;
    }

    @Test
    void aBoundBelowTheCostIsShownAsItIs() {
        assertThat(withBound(100))
                .extracting(Schedule::status, Schedule::bound)
                .containsExactly(ScheduleStatus.FEASIBLE, 100.0);
        assertThat(withBound(109.999))
                .extracting(Schedule::status, Schedule::bound)
                .containsExactly(ScheduleStatus.OPTIMAL, 109.999);
    }

    @Test
    void aPlanThatNeedsTheToleranceMayCostLessThanTheBound() {
        // One unit gives 100 MW. The last 0.05 MW would take a second start, and 40 MWh more off the optimum.
        Instance problem = new Instance(Horizon.of(Ralph.city(60, 100.05).study()), false, List.of());
        Incumbent incumbent = new Incumbent(problem, () -> {});
        Draft atRest = Draft.initial(problem);
        DraftStep oneUnit = atRest.steps().get(0).with(new Configuration[] {Configuration.STOPPED.with(0, true)});
        incumbent.offer(
                Dispatcher.dispatch(problem, new Draft(List.of(oneUnit), atRest.gainedHm3()), Budget.unlimited())
                        .orElseThrow());
        incumbent.raiseBound(200 + 59.95);
        incumbent.explainBound(Budget.unlimited());
        Schedule schedule = incumbent.schedule(0, "", List.of());
        assertThat(schedule.status()).isEqualTo(ScheduleStatus.FEASIBLE);
        assertThat(schedule.bound()).isNull();
        assertThat(schedule.warnings()).containsExactly(Message.of("solve.withinTolerance"));
    }

    @Test
    void aBoundAboveTheCostIsAFaultAndProvesNothing() {
        Schedule schedule = withBound(110.01);
        assertThat(schedule.status()).isEqualTo(ScheduleStatus.FEASIBLE);
        assertThat(schedule.bound()).isNull();
        assertThat(schedule.warnings()).singleElement().asString().contains("110.01", "is above the cost");
    }
}

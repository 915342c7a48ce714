package headroom.schedule;

import static headroom.schedule.Ralph.request;
import static headroom.schedule.Ralph.running;
import static headroom.schedule.Ralph.solve;
import static headroom.schedule.Ralph.valid;
import static org.assertj.core.api.Assertions.assertThat;

import headroom.check.ScheduleCheck;
import headroom.result.Assessment;
import headroom.result.PlanStep;
import headroom.result.Schedule;
import headroom.result.UnitOutput;
import headroom.run.solve.Formulation;
import headroom.study.step.Horizon;
import headroom.table.Sketch;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** How soon and how fast a unit may start and stop, in both formulations and in the validator. */
class UnitDynamicsTest {
    /** One unit of 10 to 200 MW that moves by 15 MW in each step of 15 minutes. */
    private static Sketch slowUnit(double initialMw, double... loadsMw) {
        return Sketch.city()
                .loads(15, loadsMw)
                .plant("A", "CITY", 1, "10,200,200,200")
                .set("units", "A1", "ramp_mw_per_minute,initial_mw", "1," + initialMw);
    }

    private static List<String> broken(Sketch sketch, Formulation formulation) {
        return texts(solve(request(sketch).withFormulation(formulation)).assessment());
    }

    /** The validator's verdict on these outputs of A1. */
    private static List<String> checked(Sketch sketch, double... mw) {
        Horizon horizon = Horizon.of(sketch.study());
        return texts(ScheduleCheck.run(
                horizon,
                IntStream.range(0, mw.length)
                        .mapToObj(t -> new PlanStep(
                                horizon.step(t).period().start(),
                                horizon.step(t).period().end(),
                                mw[t] > 0 ? Map.of("A1", new UnitOutput(mw[t], 0)) : Map.of(),
                                Map.of(),
                                Map.of()))
                        .toList()));
    }

    private static List<String> texts(Assessment assessment) {
        return assessment.violations().stream()
                .map(each -> each.message().text())
                .toList();
    }

    @ParameterizedTest
    @EnumSource(names = {"TUNED", "PAPER"})
    void aUnitStartsToItsMinimumPlusItsRamp(Formulation formulation) {
        assertThat(broken(slowUnit(0, 25, 40), formulation)).isEmpty();
        assertThat(broken(slowUnit(0, 100), formulation)).containsExactly("Zone CITY is 75 MW short");
    }

    @ParameterizedTest
    @EnumSource(names = {"TUNED", "PAPER"})
    void aUnitStopsFromItsMinimumPlusItsRamp(Formulation formulation) {
        assertThat(broken(slowUnit(40, 25, 0), formulation)).isEmpty();
        assertThat(broken(slowUnit(40, 30, 0), formulation)).containsExactly("Zone CITY is 5 MW short");
        assertThat(broken(slowUnit(25, 0), formulation)).isEmpty();
        assertThat(broken(slowUnit(40, 0), formulation)).isNotEmpty();
    }

    @ParameterizedTest
    @EnumSource(names = {"TUNED", "PAPER"})
    void aUnitThatIsOutFromTheStartHasTripped(Formulation formulation) {
        assertThat(broken(slowUnit(200, 0).outage("out", "A1"), formulation)).isEmpty();
    }

    @Test
    void theValidatorKnowsTheRampsAtAStartAndAStop() {
        assertThat(checked(slowUnit(0, 25, 0), 25, 0)).isEmpty();
        assertThat(checked(slowUnit(0, 100), 100)).containsExactly("A1 moves by 100 MW, 75 more than its ramp allows");
        assertThat(checked(slowUnit(40, 30, 0), 30, 0))
                .containsExactly("A1 moves by 30 MW, 5 more than its ramp allows");
    }

    @Test
    void theValidatorRestsAUnitForTheLongerOfItsTwoTimes() {
        Function<String, Sketch> resting =
                minutes -> slowUnit(20, 0, 20).set("units", "A1", "min_down_minutes,start_minutes", minutes);
        assertThat(checked(resting.apply("15,15"), 0, 20)).isEmpty();
        assertThat(checked(resting.apply("15,20"), 0, 20))
                .containsExactly("A1 starts after 15 min, and must rest for 20 min");
        assertThat(checked(resting.apply("25,20"), 0, 20))
                .containsExactly("A1 starts after 15 min, and must rest for 25 min");
    }

    @ParameterizedTest
    @EnumSource(names = {"TUNED", "PAPER"})
    void aUnitThatHasJustStoppedNeedsItsTimeToStart(Formulation formulation) {
        Sketch sketch = Sketch.city()
                .loads(60, 150, 150, 150, 150)
                .plant("A", "CITY", 2, "10,100,100,100")
                .set("units", "A1", "initial_mw", "100")
                .set("units", "A2", "start_minutes,initial_minutes", "120,5");
        Schedule schedule = solve(request(sketch).withFormulation(formulation));
        assertThat(running(schedule)).containsExactly("A1", "A1", "A1 A2", "A1 A2");
        assertThat(texts(schedule.assessment()))
                .containsExactly("Zone CITY is 50 MW short", "Zone CITY is 50 MW short");
    }

    @Test
    void aTimeToStartThatGrowsDoesNotStopAUnitThatHasStarted() {
        Sketch sketch = slowUnit(20, 0, 20, 20)
                .replace("series", "time,demand,warming", "@0,0,5", "@0.25,20,5", "@0.5,20,600")
                .set("units", "A1", "start_minutes", "warming");
        assertThat(running(valid(sketch))).containsExactly("", "A1", "A1");
    }
}

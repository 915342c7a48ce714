package headroom.reserve;

import static headroom.reserve.Alfred.assertMargin;
import static headroom.reserve.Alfred.assertMargins;
import static org.assertj.core.api.Assertions.assertThat;

import headroom.result.Margin;
import headroom.result.Margin.MarginStatus;
import headroom.result.PlanStep;
import headroom.result.Restoration;
import headroom.result.StepReserves;
import headroom.result.UnitOutput;
import headroom.run.solve.ReserveRequest;
import headroom.study.Study;
import headroom.study.step.InputHashes;
import headroom.table.Sketch;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** A reserve counts only what units can do by its deadline: after their rest, and within their ramps. */
class UnitTimingTest {
    /** Two units of 10 to 100 MW for a load of 50, and a reserve of ten minutes. A1 is running. */
    private static Sketch city(int hours) {
        return Alfred.withReserve(Sketch.city().plant("A", "CITY", 2, "10,100,100,100"), "0")
                .replace("steps", "start,minutes,count", "@0,60," + hours)
                .set("zones", "CITY", "load_mw", "50")
                .set("units", "A1", "initial_mw", "50")
                .set("reserves", "R", "minutes", "10");
    }

    private static Sketch resting(int hours, String startDownInitialMinutes) {
        return city(hours)
                .set("units", "A2", "start_minutes,min_down_minutes,initial_minutes", startDownInitialMinutes);
    }

    /** A1 and A2 share 50 MW, and A2 gives so much at each hour. */
    private static ReserveRequest planned(Sketch sketch, double... secondMw) {
        List<PlanStep> plan = new ArrayList<>();
        for (int t = 0; t < secondMw.length; t++) {
            Map<String, UnitOutput> running = new HashMap<>(
                    Map.of("A1", new UnitOutput(50 - secondMw[t], 0), "A2", new UnitOutput(secondMw[t], 0)));
            running.values().removeIf(output -> output.mw() == 0);
            plan.add(new PlanStep(Sketch.at(t), Sketch.at(t + 1), running, Map.of(), Map.of()));
        }
        return ReserveRequest.of(sketch.study()).withPlan(plan);
    }

    @Test
    void aUnitThatIsStillRestingAtTheDeadlineDoesNotCount() {
        assertMargin(resting(1, "5,240,10"), 50);
        assertMargin(resting(1, "5,240,229"), 50);
        assertMargin(resting(1, "5,240,230"), 150);
        assertMargin(resting(1, "30,0,19"), 50);
        assertMargin(resting(1, "30,0,20"), 150);
        assertMargin(resting(1, "5,240,"), 150);
        assertMargin(resting(1, "5,240,10").set("reserves", "R", "minutes", ""), 150);
        assertMargin(resting(1, "5,240,10").override("A", "A1"), 50);
    }

    @Test
    void aUnitThatRunsIsNotResting() {
        assertMargin(resting(1, "5,240,10").set("units", "A2", "initial_mw", "20"), 150);
        assertMargin(resting(1, "5,240,10").override("A", "A1 A2"), 150);
    }

    @Test
    void theRestGoesOnFromStepToStep() {
        Study study = resting(4, "5,140,10").study();
        assertMargins(ReserveRequest.of(study), 50, 50, 150, 150);
        assertMargins(ReserveRequest.of(study).withSteps(study.steps().subList(1, 3)), 50, 150);
    }

    @Test
    void underAPlanAUnitRestsFromItsLastStop() {
        assertMargins(planned(resting(5, "5,120,"), 0, 20, 0, 0, 0), 150, 150, 50, 50, 150);
        assertMargins(planned(resting(3, "5,120,50"), 0, 0, 0), 50, 150, 150);
        assertMargins(planned(resting(3, "5,120,500").set("units", "A2", "initial_mw", "20"), 0, 0, 0), 50, 50, 150);
        // The plan ends before the rest does.
        assertMargins(planned(resting(4, "5,120,"), 20, 0), 150, 50, 50, 150);
    }

    @Test
    void underAPlanAUnitMovesOnlyAsFarAsItsRampAllows() {
        Sketch sketch = city(1).outage("out", "A2").set("units", "A1", "ramp_mw_per_minute", "1");
        assertMargins(planned(sketch, 0), 10);
        assertMargins(ReserveRequest.of(sketch.study()), 50);
        assertMargins(planned(sketch, 0).withOffPlan(Set.of("A")), 50);
        assertMargins(planned(Alfred.down(sketch), 0), 10);
        assertMargins(planned(sketch.set("reserves", "R", "minutes", "0"), 0), 40);
        assertMargins(planned(sketch.set("reserves", "R", "minutes", ""), 0), 40);
    }

    @Test
    void aUnitThatStartsRampsFromZero() {
        assertMargins(planned(city(1).set("units", "A.", "ramp_mw_per_minute", "2"), 0), 20 + 20);
        // Its minimum is out of reach.
        assertMargins(planned(city(1).set("units", "A.", "ramp_mw_per_minute", "0.5"), 0), 5);
    }

    @Test
    void aUnitThatCannotRampIntoItsRangeIsNamed() {
        Sketch sketch = city(1).set("units", "A1", "ramp_mw_per_minute", "1").restrict("A1", ",30");
        Margin margin = Alfred.solve(planned(sketch, 0)).get(0).margins().get(0);
        assertThat(margin.status()).isEqualTo(MarginStatus.INFEASIBLE);
        assertThat(margin.notes().toString()).contains("A1 is planned at 50 MW", "A1 is restricted");
    }

    @Test
    void restorationMakesUpForARamp() {
        Sketch sketch = city(1).set("units", "A.", "ramp_mw_per_minute", "1")
                .set("reserves", "R", "requirement", "45")
                .add("actions", "id,priority", "SMALL,1", "LARGE,2")
                .add("effects", "action,effect,target,amount", "SMALL,load,CITY,20", "LARGE,load,CITY,25");
        assertThat(Alfred.solve(planned(sketch, 20)))
                .extracting(StepReserves::restoration)
                .extracting(Restoration::actions)
                .containsExactly(List.of("LARGE"));
    }

    @Test
    void aResultIsOutdatedByAnotherPlannedOutputOrAnotherRest() {
        Sketch ramped = city(1).set("units", "A.", "ramp_mw_per_minute", "1");
        assertThat(lastHash(planned(ramped, 20))).isNotEqualTo(lastHash(planned(ramped, 21)));
        assertThat(lastHash(planned(city(1), 20))).isEqualTo(lastHash(planned(city(1), 21)));

        Sketch sketch = resting(3, "5,120,10");
        assertThat(lastHash(planned(sketch, 20, 0, 0))).isNotEqualTo(lastHash(planned(sketch, 0, 20, 0)));
        String before = lastHash(ReserveRequest.of(sketch.study()));
        assertThat(lastHash(ReserveRequest.of(sketch.replace("steps", "start,minutes,count", "@1,60,2")
                        .study())))
                .isNotEqualTo(before);
    }

    private static String lastHash(ReserveRequest request) {
        return InputHashes.ofReserves(
                request.state(request.steps().get(request.steps().size() - 1)));
    }
}

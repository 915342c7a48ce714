package headroom.schedule;

import static headroom.schedule.Ralph.assertCost;
import static headroom.schedule.Ralph.city;
import static headroom.schedule.Ralph.running;
import static headroom.schedule.Ralph.valid;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import headroom.result.PlanStep;
import headroom.result.Schedule.ScheduleStatus;
import headroom.table.Sketch;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which units run. They give 40, 80 and 100 MW; a start or a stop costs 100, and a MWh off optimum 1. */
class CommitmentTest {
    @Test
    void aRunningUnitThatIsOutFromTheStartPaysOneStop() {
        assertCost(city(60, 80, 80).set("units", "A[12]", "initial_mw", "80").outage("out", "A1"), 100);
    }

    @Test
    void theInitialUnitsAreKeptWhateverTheirOrder() {
        assertThat(running(assertCost(city(60, 80, 90).set("units", "A3", "initial_mw", "80"), 10)))
                .containsExactly("A3", "A3");
    }

    @Test
    void setpointsArePaidOnlyWhileTheUnitsStay() {
        Supplier<Sketch> sketch = () -> city(60, 100).set("units", "A1", "initial_mw", "80");
        assertCost(sketch.get().set("units", "A.", "setpoint_cost", "2"), 20 + 40);
        assertCost(sketch.get().set("units", "A.", "setpoint_cost", "20"), 100 + 60);
    }

    @Test
    void anIgnoredCostNoLongerSteersThePlan() {
        Supplier<Sketch> sketch = () -> city(60, 160, 90, 160).set("units", "A[12]", "initial_mw", "80");
        assertCost(sketch.get(), 70);
        assertCost(sketch.get().setting("ignored_costs", "maneuver"), 10);
    }

    @ParameterizedTest
    @CsvSource({"60, 60, 0", "60, 61, 70", "30, 60, 35", "30, 61, 70"})
    void aUnitRunsItsMinimumTimeInMinutes(int stepMinutes, int leastMinutes, double extraCost) {
        Sketch sketch = city(stepMinutes, 160, 85, 85, 85)
                .setting("ignored_costs", "maneuver")
                .set("units", "A.", "min_up_minutes", "" + leastMinutes);
        assertCost(sketch, 15.0 * stepMinutes / 60 + extraCost);
    }

    @Test
    void timeAlreadySpentCounts() {
        Function<String, Sketch> since = minutes -> city(60, 85, 85)
                .setting("ignored_costs", "maneuver")
                .set("units", "A[12]", "initial_mw,min_up_minutes,initial_minutes", "80,120," + minutes);
        assertCost(since.apply(""), 10);
        assertCost(since.apply("60"), 80);
        assertCost(since.apply("59"), 150);
    }

    @Test
    void aUnitThatCannotRestLongEnoughKeepsRunningOrAnotherStarts() {
        Supplier<Sketch> sketch = () -> city(60, 160, 85, 160)
                .set("units", "A.", "maneuver_cost,min_down_minutes", "1,90")
                .set("units", "A[12]", "initial_mw", "80");
        assertCost(sketch.get(), 5 + 2);
        assertCost(sketch.get().outage("out", "A3"), 75);
        assertCost(sketch.get().set("units", "A3", "initial_minutes,min_down_minutes", "0,121"), 75);
    }

    @Test
    void aRampLeavesTheRestOfARiseToAnotherPlant() {
        // A would go to 80 MW, but reaches 70. B is 10 MW further from its optimum too.
        Sketch sketch = city(30, 160)
                .plant("B", "CITY", 1, "40,80,100,100")
                .set("units", "A1", "initial_mw,ramp_mw_per_minute", "55,0.5");
        assertThat(assertCost(sketch, 10).plan().get(0).mw("A1")).isCloseTo(70, within(0.01));
    }

    @Test
    void frequencyReservesStartUnits() {
        Supplier<Sketch> sketch =
                () -> city(60, 90).set("units", "A1", "initial_mw", "80").add("contingencies", "id,units", "C,A1");
        assertCost(sketch.get().setting("sfc_up_mw", 10).setting("pfc_mw", "0.2*worst"), 10);
        assertCost(sketch.get().setting("sfc_up_mw", 11), 170);
        assertCost(sketch.get().setting("pfc_mw", "0.21*worst"), 170);
        assertCost(sketch.get().setting("worst_limit_mw", "0.5*Ptrans"), 170);
        assertCost(sketch.get().setting("worst_limit_mw", "99"), 210);
        assertCost(sketch.get().add("stability_zones", "id,plants,abs_mw,rate", "Z,A,100,0.2"), 170);
    }

    @Test
    void aSteepGateIsOpenedAndHolds() {
        // B may give its 100 MW only while A gives 60 or less.
        Sketch sketch = city(60, 160)
                .plant("B", "CITY", 1, "0,80,100,100")
                .limit("GATE", "P(B)", "<=", "max(10, min(100, -5000*P(A) + 300100))");
        PlanStep step = assertCost(sketch, 100 + 40).plan().get(0);
        assertThat(step.mw("B1")).isLessThan(-5000 * (160 - step.mw("B1")) + 300_100.1);
    }

    @Test
    void aProgrammedActionCounts() {
        Sketch sketch = city(60, 120, 120)
                .add("actions", "id,priority", "CUT,1")
                .add("effects", "action,effect,target,amount", "CUT,load,CITY,40")
                .add("programmed_actions", "action,start,end", "CUT,@0,@1");
        assertThat(valid(sketch).plan())
                .map(step -> Math.round(step.mw("A1") + step.mw("A2") + step.mw("A3")))
                .containsExactly(80L, 120L);
    }

    @Test
    void aLateSmallUnitRunsAloneWhereNoOtherFits() {
        assertThat(running(
                        valid(city(60, 15, 80, 15).set("units", "A3", "min_mw,opt_mw,max_mw,stab_mw", "10,15,20,20"))))
                .element(0)
                .isEqualTo("A3");
    }

    @Test
    void aGridWithNothingToDecideStillGetsItsPlan() {
        Sketch sketch = Sketch.cityWithPlant().set("plants", "A", "kind,scheduled_mw", "run_of_river,100");
        assertThat(running(assertCost(sketch, 0))).containsExactly("A1 A2 A3");
        assertThat(Ralph.solve(Ralph.request(sketch.loads(60, 110))).status()).isEqualTo(ScheduleStatus.VIOLATED);
    }
}

package headroom.reserve;

import static headroom.reserve.Alfred.assertInfeasible;
import static headroom.reserve.Alfred.assertMargin;
import static headroom.reserve.Alfred.assertMargins;
import static headroom.reserve.Alfred.down;
import static headroom.reserve.Alfred.onPlan;
import static headroom.result.PlanSketch.hour;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import headroom.result.GeodeAnswer;
import headroom.result.PlanSketch;
import headroom.run.solve.ReserveRequest;
import headroom.run.solve.Solver;
import headroom.table.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Batteries and pumps beside 300 MW of units and a load of 100: alone, those leave 200 MW up and 100 down. */
class StorageMarginTest {
    /** 50 MW and 100 MWh, of which it holds 30. */
    private static Sketch battery(String sustainMinutes) {
        return Alfred.city()
                .add("batteries", "id,zone,max_mw,mwh,initial_mwh,efficiency", "CELL,CITY,50,100,30,0.8")
                .set("reserves", "R", "sustain_minutes", sustainMinutes);
    }

    /** It lifts 10 to 30 m³/s at 2 MW each. LOW holds 50 m³/s for an hour, and HIGH has room for as much. */
    private static Sketch pump() {
        return Alfred.city()
                .add(
                        "reservoirs",
                        "id,min_level_m,max_level_m,volume_hm3,level_m",
                        "LOW,0,10,0.36,5",
                        "HIGH,100,110,0.36,105")
                .add("pumps", "id,zone,from,to,min_m3s,max_m3s,mw_per_m3s", "LIFT,CITY,LOW,HIGH,10,30,2");
    }

    private static Sketch reversible() {
        return pump().set("pumps", "LIFT", "plant", "A");
    }

    @ParameterizedTest
    @CsvSource({"'', 250, 150", "30, 250, 150", "60, 230, 150", "120, 215, 143.75", "300, 206, 117.5"})
    void aBatteryGivesItsChargeAndTakesItsRoom(String minutes, double upMw, double downMw) {
        assertMargin(battery(minutes), upMw);
        assertMargin(down(battery(minutes)), downMw);
    }

    @Test
    void whatIsOutGivesAndTakesNothing() {
        assertMargin(battery("").outage("out", "CELL"), 200);
        assertMargin(down(battery("60")).outage("out", "CELL"), 100);
        assertMargin(down(pump()).outage("out", "LIFT"), 100);
        assertMargin(down(reversible()).outage("out", "LIFT"), 100);
        assertMargin(down(reversible()).outage("out", "A"), 160);
    }

    @Test
    void aPlanSetsTheCharge() {
        Sketch sketch = battery("60").loads(60, 100, 100, 100);
        assertMargins(
                onPlan(
                        sketch,
                        hour(0).leavesMwh("CELL", 0),
                        hour(1).leavesMwh("CELL", 40),
                        hour(2).leavesMwh("CELL", 0)),
                230,
                200,
                240);
    }

    @Test
    void theChargeFallsWithinAStepOfThePlan() {
        PlanSketch emptying = PlanSketch.hours(0, 3).leavesMwh("CELL", 0);
        assertMargins(onPlan(battery("60").loads(60, 100, 100, 100, 100), emptying), 230, 220, 210, 200);
        // One step of three hours is judged at its peak, the last.
        Sketch longStep = battery("60").loads(60, 90, 90, 100).replace("steps", "start,minutes,count", "@0,180,1");
        assertMargins(onPlan(longStep, emptying), 210);
    }

    @Test
    void aLimitMayNameABatteryOrAPump() {
        assertMargin(battery("").limit("K", "P(A) + 2*P(CELL)", "<=", "220"), 160);
        // A reaches 300 MW only beside 50 MW of pumping.
        assertMargin(pump().limit("K", "P(A)", "<=", "200 - 2*P(LIFT)"), 150);
    }

    @Test
    void aPumpTakesPowerInADownReserveAndStopsInAnUpReserve() {
        assertMargin(down(pump()), 160);
        assertMargin(pump(), 200);
        Sketch instant = pump().set("reserves", "R", "minutes", "0");
        assertMargins(
                onPlan(instant, hour(0).unit("A1", 80, 0).unit("A2", 80, 0).pump("LIFT", 30)), 100);
    }

    @Test
    void aPumpRunsAtItsMinimumOrNotAtAll() {
        assertMargin(down(pump()).limit("K", "P(LIFT)", ">=", "-19"), 100);
        assertMargin(down(pump()).limit("K", "P(LIFT)", ">=", "-25"), 125);
    }

    @Test
    void aPumpThatAPlanHasStoppedNeedsTimeToStart() {
        PlanSketch stopped = hour(0).unit("A1", 100, 0).pump("LIFT", 0);
        Sketch sketch = down(pump()).set("reserves", "R", "minutes", "0");
        assertMargins(onPlan(sketch, stopped), 60);
        assertMargins(onPlan(sketch, hour(0).unit("A1", 100, 0).pump("LIFT", 10)), 120);
        assertMargins(onPlan(sketch.set("reserves", "R", "minutes", "10"), stopped), 120);
    }

    @Test
    void aPumpWithNoMaximumCountsOnlyWhatItIsKnownToLift() {
        Sketch sketch = down(pump()).set("pumps", "LIFT", "max_m3s", "");
        assertMargin(sketch, 120);
        assertMargins(onPlan(sketch, hour(0).pump("LIFT", 25)), 150);
    }

    @Test
    void aReversiblePlantPumpsOrGenerates() {
        assertMargin(down(reversible()), 160);
        assertMargin(down(reversible()).override("A", "A1"), 60);
        assertMargin(down(reversible()).set("plants", "A", "min_units", "1"), 60);
        assertMargin(down(reversible()).set("plants", "A", "min_mw", "10"), 60);
        assertMargin(reversible().limit("K", "P(A)", "<=", "200 - 2*P(LIFT)"), 100);
        assertInfeasible(reversible().override("A", "A1").limit("K", "P(LIFT)", "<=", "-20"), "K", "override");
    }

    @Test
    void aPlantThatPumpsGeneratesOnlyIfItsUnitsStartInTime() {
        Sketch sketch = reversible().set("units", "A.", "start_minutes", "15");
        PlanSketch pumping = hour(0).pump("LIFT", 30);
        assertMargins(onPlan(sketch.set("reserves", "R", "minutes", "10"), pumping), -100);
        assertMargins(onPlan(sketch.set("reserves", "R", "minutes", "15"), pumping), 200);
    }

    @ParameterizedTest
    @CsvSource({
        "LOW, 5, 0, 160",
        "LOW, 2, 0, 140",
        "LOW, 2, 5, 150",
        "LOW, 0.9, 0, 100",
        "HIGH, 108, 0, 140",
        "HIGH, 108, 5, 130",
        "HIGH, 110, 5, 100"
    })
    void aPumpNeedsWaterBelowAndRoomAbove(String reservoir, String levelM, String inflowM3s, double marginMw) {
        Sketch sketch = down(pump()).set("reservoirs", reservoir, "level_m,inflow_m3s", levelM + "," + inflowM3s);
        assertMargin(sketch, 160);
        assertMargin(sketch.set("reserves", "R", "sustain_minutes", "60"), marginMw);
    }

    @Test
    void aPlanThatFillsTheUpperReservoirLeavesLessRoom() {
        Sketch sketch = down(pump()).loads(60, 100, 100).set("reserves", "R", "sustain_minutes", "60");
        assertMargins(onPlan(sketch, hour(0).leavesHm3("HIGH", 0.288), hour(1)), 160, 140);
    }

    @Test
    void geodeKeepsToTheCharge() {
        // Frozen at its most favourable, the limit lets A give 300 MW. With the battery at 30 MW it allows 240.
        Sketch sketch = battery("60").limit("K", "P(A)", "<=", "300 - 2*P(CELL)");
        try (Solver solver = new Solver(1)) {
            GeodeAnswer answer = solver.geode(ReserveRequest.of(sketch.study()), 5, () -> {})
                    .await()
                    .get(0)
                    .answers()
                    .get(0);
            assertThat(answer.settled()).isTrue();
            assertThat(answer.truth().marginMw().orElseThrow()).isCloseTo(200, within(Alfred.MW));
            assertThat(answer.unusedMw()).isCloseTo(30, within(Alfred.MW));
        }
    }
}

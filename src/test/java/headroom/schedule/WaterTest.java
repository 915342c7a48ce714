package headroom.schedule;

import static headroom.schedule.Ralph.assertCost;
import static headroom.schedule.Ralph.city;
import static headroom.schedule.Ralph.dammed;
import static headroom.schedule.Ralph.valid;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import headroom.result.Schedule;
import headroom.run.solve.ScheduleRequest;
import headroom.study.Study;
import headroom.table.Sketch;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** An hour of one unit at 80 MW takes 0.36 hm³. */
class WaterTest {
    /** The plant discharges into a pond of 10 hm³, which holds 5. */
    private static Sketch cascade(Sketch city, String hydrograph) {
        return dammed(city)
                .add("reservoirs", "id,min_level_m,max_level_m,volume_hm3,level_m", "POND,0,2,10,1")
                .add("rivers", "id,to,hydrograph", "GORGE,POND," + hydrograph)
                .set("plants", "A", "river", "GORGE");
    }

    private static void assertPond(Schedule schedule, double... hm3) {
        assertThat(Ralph.hm3(schedule, "POND").stream()
                        .mapToDouble(each -> each)
                        .toArray())
                .containsExactly(hm3, within(1e-3));
    }

    @Test
    void aDelayOfAStepAndAHalfSplitsTheWater() {
        assertPond(valid(cascade(city(60, 80, 0, 0, 0), "1.5:0 1.5:1")), 5, 5.18, 5.36, 5.36);
    }

    @Test
    void unevenStepsConserveIt() {
        Sketch uneven = cascade(city(60, 80, 0), "1.5:0 1.5:1")
                .replace("steps", "start,minutes,count", "@0,60,1", "@1,45,1", "@1.75,15,1", "@2,180,1");
        assertPond(valid(uneven), 5, 5.09, 5.18, 5.36);
    }

    @Test
    void theModelSpillsJustWhatADelayedFloodRequires() {
        Sketch full = cascade(city(60, 80, 0, 0), "1.5:0 1.5:1")
                .set("reservoirs", "POND", "level_m", "1.98")
                .add("spillways", "id,reservoir,max_m3s,cost", "GATE,POND,30,100");
        assertCost(full, 200 + 100 * (0.36 - 0.1));
    }

    @Test
    void waterInTransitArrives() {
        Study study = Sketch.threeZones().study();
        Schedule schedule = valid(
                ScheduleRequest.of(study).withSteps(study.steps().subList(0, 1)).withWork(0));
        double turbinedHm3 = study.plant("LOWER").units().stream()
                        .mapToDouble(unit -> schedule.plan().get(0).m3s(unit.id()))
                        .sum()
                * 0.0036;
        double spilledHm3 = schedule.plan().get(0).spillM3s().getOrDefault("HEAD_POND_GATES", 0.0) * 0.0036;
        assertThat(Ralph.hm3(schedule, "HEAD_POND").get(0) + turbinedHm3 + spilledHm3)
                .isCloseTo(200 + 10.584, within(1e-6));
    }

    @Test
    void pastFlowsReplaceTheSteadyOneForTheirTime() {
        Sketch sketch = cascade(city(60, 0, 0, 0), "2:0 2:1")
                .set("rivers", "GORGE", "past_m3s", "100")
                .add("past_flows", "river,start,end,m3s", "GORGE,@-1,@0,500");
        assertPond(valid(sketch), 5.36, 7.16, 7.16);
        // The pond has room for 2 hm³ of the 2.16.
        assertCost(
                sketch.set("reservoirs", "POND", "level_m", "1.6")
                        .add("spillways", "id,reservoir,cost", "GATE,POND,100"),
                16);
    }

    @Test
    void halfHourStepsUseTheSameWaterAndCostTheSame() {
        Schedule hourly = assertCost(
                cascade(city(60, 100, 160), "0:1").set("reservoirs", "LAKE", "min_level_m,max_level_m", "104.9,105.1"),
                200 + 20);
        Schedule halves = assertCost(
                cascade(city(30, 100, 100, 160, 160), "0:1")
                        .set("reservoirs", "LAKE", "min_level_m,max_level_m", "104.9,105.1"),
                200 + 20);
        assertPond(hourly, 5.468, 6.188);
        assertPond(halves, 5.234, 5.468, 5.828, 6.188);
    }

    @Test
    void aSmallPondBesideAHugeLakeKeepsItsBalance() {
        // The pond has room for one hour of A. The dear plant B must do the other.
        Sketch sketch = cascade(city(60, 80, 80), "")
                .set("reservoirs", "POND", "level_m", "1.928")
                .plant("B", "CITY", 1, "80,80,80,80")
                .set("units", "B1", "maneuver_cost", "1000");
        Schedule schedule = assertCost(sketch, 1000);
        assertPond(schedule, 9.64, 9.64);
        assertThat(Ralph.running(
                        assertCost(sketch.set("units", "A1", "initial_mw", "80").outage("out", "B", 0, 1), 1100)))
                .containsExactly("A1", "B1");
    }

    @Test
    void valuedWaterIsSaved() {
        Supplier<Sketch> sketch = () ->
                dammed(city(60, 80)).set("units", "A1", "initial_mw", "80").plant("B", "CITY", 1, "40,80,100,100");
        assertCost(sketch.get().set("reservoirs", "LAKE", "water_value", "100"), 36);
        assertCost(sketch.get().set("reservoirs", "LAKE", "water_value", "1000"), 100);
        assertCost(sketch.get().set("reservoirs", "LAKE", "water_value", "1000").setting("ignored_costs", "water"), 0);
    }

    @Test
    void waterStillOnItsWayKeepsItsWorth() {
        assertCost(
                cascade(city(60, 80), "5:0 5:1")
                        .set("reservoirs", "LAKE", "water_value", "300")
                        .set("reservoirs", "POND", "water_value", "200"),
                100 + 36);
    }

    @Test
    void aMinimumFlowAndAnEndBandAreHeld() {
        Supplier<Sketch> sketch = () -> dammed(city(60, 80)).plant("B", "CITY", 1, "0,80,100,100");
        assertCost(sketch.get().set("plants", "A", "min_m3s", "10"), 100);
        // The band asks for 0.2 hm³ less in the lake.
        assertCost(sketch.get().set("reservoirs", "LAKE", "end_max_m,level_cost", "104.99999,400"), 80);
        assertCost(sketch.get().set("reservoirs", "LAKE", "end_max_m,level_cost", "104.99999,600"), 100);
    }
}

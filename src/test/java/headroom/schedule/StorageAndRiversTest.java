package headroom.schedule;

import static headroom.schedule.Ralph.assertCost;
import static headroom.schedule.Ralph.running;
import static headroom.schedule.Ralph.valid;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import headroom.message.Message;
import headroom.result.Schedule;
import headroom.result.Violation;
import headroom.result.Violation.Rule;
import headroom.table.Sketch;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** Resources, batteries, pumps and river rules, against hand arithmetic. */
class StorageAndRiversTest {
    /** A tie serves the load at 10 up to 100 MW, and gas at 50 beyond that. The city's own plant is out. */
    private static Sketch market(double... loadsMw) {
        return Sketch.city()
                .plant("IDLE", "CITY", 1, "0,1,1,1")
                .outage("out", "IDLE")
                .loads(60, loadsMw)
                .add(
                        "resources",
                        "id,zone,kind,max_mw,price,dispatch",
                        "TIE,CITY,tie,100,10,yes",
                        "GAS,CITY,gas,500,50,yes");
    }

    /** Plant A gives 1 MW for each m³/s from the empty pond TOP, whose level hardly moves. */
    private static Sketch withPlant(Sketch sketch) {
        return sketch.plant("A", "CITY", 1, "10,100,100,100")
                .set("units", "A1", "min_m3s,opt_m3s,max_m3s", "10,100,100")
                .add("reservoirs", "id,min_level_m,max_level_m,volume_hm3,level_m", "TOP,105,105.0001,10,105")
                .set("plants", "A", "reservoir,tailwater_m,rated_head_m", "TOP,5,100");
    }

    private static double[] prices(Schedule schedule) {
        return schedule.prices().stream()
                .mapToDouble(step -> step.perMwh().get("CITY"))
                .toArray();
    }

    @Test
    void resourcesAreTakenByPriceAndPaidFromTheirSchedule() {
        assertThat(prices(assertCost(market(60, 130), 600 + 1000 + 1500)))
                .containsExactly(new double[] {10, 50}, within(1e-6));
        assertCost(market(60).set("resources", "GAS", "scheduled_mw,min_mw", "40,15"), 45 * 10 - 25 * 50);
        assertCost(market(60).set("resources", "GAS", "scheduled_mw,dispatch", "40,no"), 20 * 10);
        assertCost(market(60).set("resources", "TIE", "scheduled_mw", "30").outage("out", "TIE"), 60 * 50);
        assertCost(market(60, 130).setting("ignored_costs", "resources"), 0);
    }

    @Test
    void aPriceIsForAnHourWhateverTheStep() {
        assertThat(prices(valid(market().loads(15, 60, 130)))).containsExactly(new double[] {10, 50}, within(1e-6));
    }

    @Test
    void aBatteryMovesCheapEnergyToThePeakAndLosesOnCharging() {
        Supplier<Sketch> stored =
                () -> market(50, 160).add("batteries", "id,zone,max_mw,mwh,efficiency", "B,CITY,40,100,0.8");
        Schedule schedule = assertCost(stored.get(), 900 + 1000 + 28 * 50);
        assertThat(schedule.assessment().steps().get(0).batteryMwh().get("B")).isCloseTo(32, within(1e-6));

        assertCost(stored.get().set("batteries", "B", "mwh", "16"), 700 + 1000 + 44 * 50);
        assertCost(stored.get().set("batteries", "B", "initial_mwh,end_mwh", "10,22"), 900 + 1000 + 40 * 50);
        assertCost(stored.get().outage("out", "B", 0, 1), 500 + 1000 + 60 * 50);
    }

    @Test
    void aFullBatteryCannotBurnASurplus() {
        Sketch sketch = market(0)
                .set("zones", "CITY", "fixed_mw", "5")
                .add("batteries", "id,zone,max_mw,mwh,initial_mwh,efficiency", "B,CITY,40,10,10,0.5");

        assertThat(Ralph.solve(Ralph.request(sketch)).assessment().violations())
                .map(Violation::rule)
                .containsExactly(Rule.BALANCE);
    }

    @Test
    void aReversiblePlantPumpsByNightAndGeneratesByDay() {
        Supplier<Sketch> pumped = () -> withPlant(market(50, 160))
                .add("pumps", "id,zone,to,max_m3s,mw_per_m3s,plant", "UP,CITY,TOP,100,1.25,A");
        // The tie's spare 50 MW lift 40 m³/s, which save gas at 50 a MWh: 50 / 0.0036 for each hm³.
        Schedule schedule = assertCost(pumped.get(), 1000 + 1000 + 20 * 50);
        assertThat(running(schedule)).containsExactly("", "A1");
        assertThat(prices(schedule)).containsExactly(new double[] {40, 50}, within(0.01));
        assertThat(schedule.prices().get(0).perHm3().get("TOP")).isCloseTo(50 / 0.0036, within(1.0));

        assertCost(pumped.get().set("pumps", "UP", "min_m3s", "48"), 1500 + 1000 + 12 * 50);
        assertCost(pumped.get().set("pumps", "UP", "maneuver_cost", "100"), 3000 + 2 * 100);
        assertCost(pumped.get().set("pumps", "UP", "maneuver_cost,initial_m3s", "100,5"), 3000 + 100);
        assertCost(pumped.get().set("pumps", "UP", "maneuver_cost", "800"), 500 + 1000 + 60 * 50);
    }

    @Test
    void aPlantNeverPumpsWhileItGenerates() {
        // Pumping and generating together would burn the 5 MW that the grid cannot use.
        Sketch sketch = withPlant(market(0))
                .set("zones", "CITY", "fixed_mw", "5")
                .set("reservoirs", "TOP", "level_m", "105.0001")
                .add("pumps", "id,zone,to,max_m3s,mw_per_m3s", "UP,CITY,TOP,100,1.25");
        assertThat(valid(sketch).plan().get(0).pumpM3s().get("UP")).isGreaterThan(10);

        assertThat(Ralph.solve(Ralph.request(sketch.set("pumps", "UP", "plant", "A")))
                        .assessment()
                        .violations())
                .map(Violation::rule)
                .containsExactly(Rule.BALANCE);
    }

    /** Water costs 36 for an hour of 1 m³/s, which is between the tie's price and that of gas. */
    private static Sketch river(String columns, String cells, double... loadsMw) {
        return withPlant(market(loadsMw))
                .set("reservoirs", "TOP", "level_m,water_value", "105.00005,10000")
                .add("rivers", "id," + columns, "R," + cells)
                .set("plants", "A", "river", "R")
                .add("spillways", "id,reservoir,river", "GATE,TOP,R");
    }

    @Test
    void aRiverKeepsItsBoundsAndItsRamp() {
        assertCost(river("min_m3s", "30", 80), 30 * 36 + 50 * 10);
        assertCost(river("max_m3s", "30", 180), 30 * 36 + 1000 + 50 * 50);
        // From 20 m³/s it can rise to 45 and then 70. The last hour needs no more, but it can fall only to 45.
        assertCost(river("past_m3s,ramp_m3s_per_hour", "20,25", 200, 170, 145), (45 + 70 + 45) * 36 + 3000 + 55 * 50);
    }

    @Test
    void aRiverThatNoUnitCanServeIsServedBySpillAndThePlanSaysSo() {
        Schedule schedule = assertCost(river("min_m3s", "4", 80), 4 * 36 + 800);

        assertThat(schedule.warnings())
                .map(Message::inEnglish)
                .singleElement()
                .asString()
                .contains("0.014 hm³ through GATE", "minimum flow");
    }

    @Test
    void aRiverThatCannotBeServedIsNamed() {
        Schedule schedule = Ralph.solve(
                Ralph.request(river("min_m3s", "30", 80).set("reservoirs", "TOP", "level_m,inflow_m3s", "105,18")));

        assertThat(schedule.assessment().violations())
                .map(each -> each.message().inEnglish())
                .containsExactly("River R gets 18 m³/s, 12 below its minimum of 30");
        assertThat(schedule.prices()).isEmpty();
    }

    @Test
    void scarceWaterAtAHighHeadHasItsValue() {
        // At 500 m, 1 m³/s gives 4 MW in place of gas.
        Sketch sketch = withPlant(market(300))
                .set("reservoirs", "TOP", "inflow_m3s", "20")
                .set("plants", "A", "tailwater_m,rated_head_m", "-395,500");
        Schedule schedule = valid(sketch.set("units", "A1", "min_m3s,opt_m3s,max_m3s", "2.5,25,25"));

        assertThat(schedule.prices().get(0).perHm3().get("TOP")).isCloseTo(4 * 50 / 0.0036, within(1.0));
    }

    @Test
    void thereIsNoPriceWhereNothingCanGiveMore() {
        Schedule schedule = valid(Ralph.city(60, 100).override("A", "A1"));

        // Less load would save 1 a MWh in yield, which is the only figure that may stand.
        assertThat(schedule.prices().get(0).perMwh().getOrDefault("CITY", 1.0)).isCloseTo(1, within(1e-6));
    }
}

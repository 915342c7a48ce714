package headroom.schedule.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import headroom.expression.Interval;
import headroom.milp.Budget;
import headroom.milp.Linear;
import headroom.milp.MilpSettings;
import headroom.milp.Model;
import headroom.milp.Solution;
import headroom.schedule.instance.Configuration;
import headroom.schedule.instance.Draft;
import headroom.schedule.instance.Instance;
import headroom.schedule.instance.LinearHead;
import headroom.schedule.instance.StepRange;
import headroom.schedule.model.ConfigurationChoice;
import headroom.schedule.model.ScheduleRows;
import headroom.schedule.plant.TetrahedraRows;
import headroom.schedule.search.ExactModel;
import headroom.study.step.Horizon;
import headroom.table.Sketch;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/**
 * The rows alone, solved exactly, with no search or validator to make up for a wrong one. Each figure is the least cost
 * where a broken rule costs its weight: 10 for a MW of imbalance, 3 for one over a limit, and 1 for one of SFC or PFC.
 */
class RuleRowsTest {
    private static void assertLeast(double expected, Sketch sketch) {
        ExactModel exact = ExactModel.paper(new Instance(Horizon.of(sketch.study()), false, List.of()), 1);
        assertLeast(expected, exact.rows.model);
    }

    private static void assertLeast(double expected, Model model) {
        Solution solution = new MilpSettings(MilpSettings.Tuning.QUICK, 0).solve(model, Budget.unlimited());
        assertThat(solution.objective()).isCloseTo(expected, within(1e-3));
    }

    /** One unit of 40 to 100 MW, which gives no SFC. */
    private static Sketch oneUnit(double... loadsMw) {
        return Sketch.city()
                .plant("A", "CITY", 1, "40,80,100,110")
                .set("units", "A1", "sfc", "no")
                .loads(60, loadsMw);
    }

    /** A1 always runs, and A2 must run at 1,500 MW and stop at 600. To be half an hour early costs 900. */
    private static Sketch halfHours(String columns, String cells, double... loadsMw) {
        return Sketch.city()
                .plant("A", "CITY", 2, "400,800,1000,1100")
                .outage("forced_on", "A1")
                .set("units", "A2", columns, cells)
                .loads(30, loadsMw);
    }

    /** Two units at 50 MW have 100 MW of SFC up, 20 of SFC down and 120 of PFC. */
    private static Sketch twoRunning() {
        return Sketch.cityWithPlant().override("A", "A1 A2").add("contingencies", "id,units", "C,A1");
    }

    /** Half full, with 0.1 hm³ a metre. An hour of 100 m³/s is 0.36 hm³. */
    private static Sketch pond(double inflowM3s, double... loadsMw) {
        return oneUnit(loadsMw)
                .add(
                        "reservoirs",
                        "id,min_level_m,max_level_m,volume_hm3,level_m,level_cost,inflow_m3s",
                        "POND,100,110,1,105,100," + inflowM3s);
    }

    @Test
    void minimumTimes() {
        assertLeast(1800, halfHours("min_up_minutes", "90", 600, 1500, 600, 600, 600));
        assertLeast(900, halfHours("min_up_minutes", "60", 1500, 600, 600));
        assertLeast(0, halfHours("min_up_minutes", "60", 600, 1500, 1500, 600));
        assertLeast(0, halfHours("min_up_minutes", "90", 600, 1500, 600, 600).outage("out", "A2", 1, 1.5));
        assertLeast(1800, halfHours("min_down_minutes,initial_mw", "90,500", 1500, 600, 1500, 1500, 1500));
        assertLeast(900, halfHours("start_minutes,initial_mw", "60,500", 600, 1500, 1500));
        assertLeast(1800, halfHours("min_up_minutes,initial_mw,initial_minutes", "60,500,10", 600, 600, 600));
        assertLeast(1800, halfHours("min_down_minutes,initial_minutes", "60,10", 1500, 1500, 1500));
        assertLeast(0, halfHours("min_up_minutes,min_down_minutes", "30,90", 600, 1500, 600));
    }

    @Test
    void ramps() {
        String columns = "ramp_mw_per_minute,initial_mw";
        assertLeast(200, oneUnit(90).set("units", "A1", columns, "0.5,0"));
        assertLeast(100, oneUnit(90).set("units", "A1", columns, "0.5,50"));
        assertLeast(100, oneUnit(60).set("units", "A1", columns, "0.5,100"));
        assertLeast(200, oneUnit(40, 90).set("units", "A1", columns, "0.5,40"));
        assertLeast(300, oneUnit(100, 0).set("units", "A1", columns, "0.5,100").outage("out", "A1", 1, 2));
        assertLeast(0, oneUnit(0).set("units", "A1", columns, "0.5,100").outage("out", "A1"));
    }

    @Test
    void plantsAndRestrictions() {
        assertLeast(150, oneUnit(100).set("plants", "A", "max_mw", "85"));
        assertLeast(300, oneUnit(50).set("plants", "A", "min_mw", "80"));
        assertLeast(300, oneUnit(100).restrict("A1", ",70"));
        assertLeast(100, oneUnit(50).restrict("A1", "60,"));
        assertLeast(0, oneUnit(0).restrict("A1", "60,"));
        assertLeast(2000, twoRunning().set("plants", "A", "max_units", "1"));
        Sketch river =
                oneUnit(100, 40).add("rivers", "id", "R").set("units", "A1", "min_m3s,opt_m3s,max_m3s", "55,100,130");
        assertLeast(200 + 400, river.set("plants", "A", "river,min_m3s,max_m3s", "R,100,100"));
    }

    @Test
    void frequencyControl() {
        assertLeast(5, twoRunning().setting("sfc_up_mw", 105));
        assertLeast(7, twoRunning().setting("sfc_down_mw", 27));
        assertLeast(10, twoRunning().setting("sfc_total_mw", 130));
        assertLeast(30, twoRunning().setting("pfc_mw", "1.5*worst"));
        assertLeast(12, twoRunning().setting("worst_limit_mw", 88));
        assertLeast(12, twoRunning().add("stability_zones", "id,plants,abs_mw,rate", "Z,A,500,0.6"));
        assertLeast(5, twoRunning().add("stability_zones", "id,plants,abs_mw,rate", "Z,A,125,0.6"));
        Sketch remote = oneUnit(100).add("zones", "id", "NORTH").set("plants", "A", "zone", "NORTH");
        remote.add("links", "id,from,to,kind", "L,NORTH,CITY,dc").add("contingencies", "id,units", "C,L");
        assertLeast(25, remote.setting("worst_limit_mw", 75));
    }

    @Test
    void theGrid() {
        assertLeast(90, oneUnit(100).limit("K", "P(A)", "<=", "70"));
        assertLeast(60, oneUnit(50).limit("K", "P(A)", ">=", "70"));
        assertLeast(90, twoRunning().add("topology", "id,units,limit", "T,A1 A2,170"));
        assertLeast(120, oneUnit(100).add("zones", "id,load_mw", "ISLAND,10"));
        Sketch ring = oneUnit(100).add("zones", "id", "EAST");
        assertLeast(
                100, ring.add("links", "id,from,to,kind,min_mw,max_mw", "E,CITY,EAST,ac,5,9", "W,EAST,CITY,ac,5,9"));
    }

    @Test
    void levelsAndBands() {
        assertLeast(0.22 * 20_000, pond(200, 50));
        assertLeast(0.22 * 20_000, pond(-100, 50, 50));
        assertLeast(8 + 26, pond(50, 50, 50).set("reservoirs", "POND", "soft_max_m", "106"));
        assertLeast(10 + 10, pond(0, 50, 50).set("reservoirs", "POND", "soft_min_m", "106"));
        assertLeast(20, pond(0, 50, 50).set("reservoirs", "POND", "end_min_m", "107"));
        assertLeast(10, pond(0, 50, 50).set("reservoirs", "POND", "end_max_m", "104"));
    }

    @Test
    void aWindowLeavesRoomForTheWaterThatComesAfterIt() {
        Sketch sketch = pond(100, 50, 50, 50).add("spillways", "id,reservoir,cost", "GATE,POND,1");
        assertLeast(3 * 0.36 - 0.5, firstStepAlone(sketch));
        assertLeast(3 * 0.36 - 0.4, firstStepAlone(sketch.set("reservoirs", "POND", "soft_max_m", "109")));
        assertLeast(3 * 0.36 - 0.3, firstStepAlone(sketch.set("reservoirs", "POND", "end_max_m", "108")));
    }

    @Test
    void aWindowBringsAUnitDownForAStopThatComesAfterIt() {
        Sketch sketch = oneUnit(100, 0).set("units", "A1", "ramp_mw_per_minute,initial_mw", "0.5,100");
        assertLeast(0, firstStepAlone(sketch));
        assertLeast(300, firstStepAlone(sketch.outage("out", "A1", 1, 2)));
    }

    private static Model firstStepAlone(Sketch sketch) {
        Instance instance = new Instance(Horizon.of(sketch.study()), false, List.of());
        Configuration all = Configuration.of(instance.plants.get(0), unit -> true);
        ScheduleRows.PlantFactory<TetrahedraRows> plant = (model, enforcement, t, h, water) -> new TetrahedraRows(
                model,
                instance.at(t, h),
                ConfigurationChoice.fixed(all),
                new Linear(),
                LinearHead.of(instance, Draft.initial(instance), t, h),
                enforcement);
        ScheduleRows<TetrahedraRows> rows =
                new ScheduleRows<>(instance, new StepRange(0, 1), Draft.initial(instance), 1, plant);
        rows.tieSteps();
        return rows.model;
    }

    @Test
    void aBandIsPaidWhereAHeadFollowsTheLevel() {
        Sketch sketch = pond(0, 0, 0)
                .set("reservoirs", "POND", "soft_min_m", "106")
                .set("plants", "A", "reservoir,tailwater_m,rated_head_m", "POND,5,100");
        assertLeast(20, sketch.set("units", "A1", "min_m3s,opt_m3s,max_m3s", "55,100,130"));
    }

    @Test
    void aConfigurationThatCannotHoldItsPlantsBoundsIsPricedAsSuch() {
        Sketch sketch = Sketch.cityWithPlant().set("units", "A.", "min_m3s,opt_m3s,max_m3s", "55,100,130");
        sketch.set("plants", "A", "max_units,max_mw,max_m3s", "1,110,160");
        Instance instance = new Instance(Horizon.of(sketch.study()), false, List.of());
        Configuration all = Configuration.of(instance.plants.get(0), unit -> true);

        assertThat(ScheduleRows.RULES.stream()
                        .mapToDouble(rule -> rule.certainBreach(instance.at(0, 0), all, new Interval(120, 300)))
                        .sum())
                .isEqualTo(2 * 2000 + 10 * 20 + 5 * 20);
    }

    @Test
    void powerMayTakeEitherWayRoundARingButNotGoAllTheWay() {
        Supplier<Sketch> ring = () -> oneUnit(0)
                .outage("forced_on", "A1")
                .add("zones", "id", "EAST", "WEST")
                .add(
                        "links",
                        "id,from,to,kind,loss,min_mw,max_mw",
                        "E,CITY,EAST,ac,0.5,-99,99",
                        "X,EAST,WEST,ac,0,-99,99",
                        "W,WEST,CITY,ac,0,-99,99");
        // The unit's 40 MW could all be burnt in a circle. Sent away, half are lost, and the rest cost 12 each.
        assertLeast(240, ring.get());
        assertLeast(
                0,
                ring.get()
                        .set("zones", "WEST", "load_mw", "130")
                        .set("links", "E", "loss", "0")
                        .set("zones", "CITY", "fixed_mw", "50"));
    }

    @Test
    void changesArePriced() {
        Sketch sketch = Sketch.city().plant("A", "CITY", 2, "40,80,100,110").loads(60, 100, 90, 150, 140);
        sketch.set("plants", "A", "change_cost", "7").set("units", "A.", "maneuver_cost,setpoint_cost", "100,2");
        assertLeast(2 * (5 + 10) + 107 + 2 * 10, sketch.set("units", "A1", "initial_mw", "95"));
        assertLeast(107, sketch.override("A", "A1 A2").loads(60, 150));
        // Changes are free here, but none can be claimed to escape the setpoint cost.
        assertLeast(60, oneUnit(60, 90).set("units", "A1", "setpoint_cost,initial_mw", "2,60"));
    }

    @Test
    void anActionEasesALimitFromEitherSide() {
        Supplier<Sketch> eased = () -> oneUnit(75)
                .add("actions", "id", "X")
                .add("effects", "action,effect,target,amount", "X,limit,K,20")
                .add("programmed_actions", "action,start,end", "X,@0,@1");
        assertLeast(15, eased.get().limit("K", "P(A)", "<=", "min(50, 200 - P(A))"));
        assertLeast(45, eased.get().limit("K", "P(A)", ">=", "max(110, 2*P(A) - 100)"));
        assertLeast(15, eased.get().add("topology", "id,units,limit", "K,A1,50"));
    }

    @Test
    void rivers() {
        Function<String, Sketch> river = minMaxRampPast -> oneUnit(80, 80)
                .set("units", "A1", "min_m3s,opt_m3s,max_m3s", "40,80,100")
                .add("rivers", "id,min_m3s,max_m3s,ramp_m3s_per_hour,past_m3s", "R," + minMaxRampPast)
                .set("plants", "A", "river", "R");
        assertLeast(2 * 100, river.apply("90,,,"));
        assertLeast(2 * 200, river.apply(",60,,"));
        assertLeast(300, river.apply(",,25,25"));
        assertLeast(150, river.apply(",,10,100").loads(30, 80));
    }

    @Test
    void batteriesAndResources() {
        Function<String, Sketch> stored = cells -> oneUnit(50, 130)
                .add("batteries", "id,zone,max_mw,mwh,efficiency,initial_mwh,end_mwh", "B,CITY," + cells);
        assertLeast(100, stored.apply("40,99,0.5"));
        assertLeast(180, stored.apply("40,12,0.5"));
        assertLeast(2 * 15, stored.apply("40,99,0.5,20,25"));
        Sketch sketch = oneUnit(130)
                .loads(30, 130)
                .add("resources", "id,zone,kind,scheduled_mw,max_mw,price,dispatch", "G,CITY,gas,10,50,4,yes");
        assertLeast(20 * 4 * 0.5, sketch);
    }

    @Test
    void pumpsAndForbiddenZones() {
        Function<String, Sketch> surplus = cells -> pond(0, 20, 60)
                .outage("forced_on", "A1")
                .add("pumps", "id,zone,to,mw_per_m3s,min_m3s,max_m3s,maneuver_cost,plant", "P,CITY,POND,2," + cells);
        assertLeast(0, surplus.apply("0,10"));
        assertLeast(40, surplus.apply("0,8"));
        assertLeast(7, surplus.apply("0,10,7"));
        assertLeast(2 * 7, surplus.apply("30,40,7"));
        assertLeast(200, surplus.apply("0,10,0,A"));
        assertLeast(100, oneUnit(60).set("units", "A1", "forbidden_mw", "50..90"));
        assertLeast(50, oneUnit(85).set("units", "A1", "forbidden_mw", "50..90"));
        Supplier<Sketch> zoned = () -> oneUnit(70).set("units", "A1", "sfc,forbidden_mw", "yes,45..65 78..90");
        assertLeast(12, zoned.get().setting("sfc_up_mw", 20));
        assertLeast(15, zoned.get().setting("sfc_down_mw", 20));
    }
}

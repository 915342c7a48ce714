package headroom.check;

import static headroom.check.ScheduleCheckTest.assertOnly;
import static headroom.result.PlanSketch.hour;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import headroom.result.Assessment;
import headroom.result.CostTerm;
import headroom.result.PlanSketch;
import headroom.result.StepOutcome;
import headroom.result.Storage;
import headroom.result.Violation.Rule;
import headroom.study.step.Horizon;
import headroom.table.Sketch;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Hand-made plans with curves, forbidden zones, river rules, pumps, batteries and dispatched resources. */
class RealPlantCheckTest {
    /** Units of 40, 80 and 100 MW take 50, 90 and 120 m³/s. At 120 the pond stays level, at rated head. */
    static Sketch dammed() {
        return Sketch.cityWithPlant()
                .add(
                        "reservoirs",
                        "id,min_level_m,max_level_m,volume_hm3,level_m,inflow_m3s",
                        "POND,100,110,7.2,105,120")
                .add("rivers", "id,past_m3s", "DOWN,120")
                .add("spillways", "id,reservoir,river", "GATE,POND,DOWN")
                .set("plants", "A", "reservoir,river,tailwater_m,rated_head_m", "POND,DOWN,5,100")
                .set("units", "A.", "min_m3s,opt_m3s,max_m3s,sfc", "50,90,120,no");
    }

    /** The tailwater is 5 m at 120 m³/s, and rises 1 m for each 10 more, up to 320. */
    private static Sketch curved(double... loadsMw) {
        return dammed().loads(60, loadsMw).add("tailwater_curves", "plant,m3s,level_m", "A,120,5", "A,320,25");
    }

    /** It lifts 10 to 30 m³/s at 2 MW each, into HIGH. Each reservoir holds 0.18 hm³ of 0.36. */
    private static Sketch pumped(double... loadsMw) {
        return Sketch.cityWithPlant()
                .loads(60, loadsMw)
                .add(
                        "reservoirs",
                        "id,min_level_m,max_level_m,volume_hm3,level_m",
                        "LOW,0,10,0.36,5",
                        "HIGH,100,110,0.36,105")
                .add("pumps", "id,zone,from,to,min_m3s,max_m3s,mw_per_m3s", "LIFT,CITY,LOW,HIGH,10,30,2");
    }

    private static Sketch battery(double... loadsMw) {
        return Sketch.cityWithPlant()
                .loads(60, loadsMw)
                .add("batteries", "id,zone,max_mw,mwh,initial_mwh,efficiency", "CELL,CITY,25,40,30,0.8");
    }

    private static Sketch gas() {
        return Sketch.cityWithPlant()
                .add(
                        "resources",
                        "id,zone,kind,scheduled_mw,min_mw,max_mw,price,dispatch",
                        "GAS,CITY,gas,20,10,50,30,yes");
    }

    static Assessment check(Sketch sketch, PlanSketch... steps) {
        return ScheduleCheck.run(Horizon.of(sketch.study()), PlanSketch.plan(steps));
    }

    private static void assertBreaks(Rule rule, String subject, double size, Sketch sketch, PlanSketch... steps) {
        assertOnly(check(sketch, steps).violations(), rule, subject, size);
    }

    private static List<StepOutcome> valid(Sketch sketch, PlanSketch... steps) {
        Assessment assessment = check(sketch, steps);
        assertThat(assessment.violations()).isEmpty();
        return assessment.steps();
    }

    private static void assertCosts(CostTerm term, double expected, Sketch sketch, PlanSketch... steps) {
        Assessment assessment = check(sketch, steps);
        assertThat(assessment.violations()).isEmpty();
        assertThat(assessment.cost(term)).isCloseTo(expected, within(1e-6));
    }

    /** A1 runs alone, and takes no water. */
    private static PlanSketch dry(int hour, double mw) {
        return hour(hour).unit("A1", mw, 0);
    }

    @Test
    void truePowerFollowsTheTailwaterAndTheSpill() {
        valid(curved(100), hour(0).unit("A1", 100, 120));
        Sketch flood = curved(90).set("reservoirs", "POND", "inflow_m3s", "220").set("units", "A1", "stab_mw", "120");
        valid(flood, hour(0).unit("A1", 90, 120).spill("GATE", 100));
        // The curve is flat past its end.
        valid(
                curved(80).set("reservoirs", "POND", "inflow_m3s", "1120"),
                hour(0).unit("A1", 80, 120).spill("GATE", 1000));
        assertThat(check(flood.loads(60, 100), hour(0).unit("A1", 100, 120).spill("GATE", 100))
                        .violations())
                .map(each -> each.rule() + " " + Math.round(each.size()))
                .containsExactly("TRUE_POWER 10", "TRUE_ENERGY 10");
    }

    @ParameterizedTest
    @CsvSource({"70, 60", "105, 90"})
    void truePowerIsLinearBetweenTheUnitsPoints(double m3s, double mw) {
        Sketch sketch = curved(mw).set("reservoirs", "POND", "inflow_m3s", String.valueOf(m3s));
        valid(sketch, hour(0).unit("A1", mw, m3s));
    }

    @Test
    void unitsAtUnlikeOutputsShareThePlantsHead() {
        // 170 m³/s raise the tailwater by 5 m and lose 2.89 m: 92.11 % of 100 and of 40 MW.
        Sketch sketch = curved(128.954)
                .set("reservoirs", "POND", "inflow_m3s", "170")
                .set("plants", "A", "head_loss", "0.0001");
        PlanSketch both = hour(0).unit("A1", 92.11, 120).unit("A2", 36.844, 50);
        assertCosts(CostTerm.YIELD, 2 * (20 + 40) * 0.9211, sketch.setting("yield_cost", 2), both);
    }

    @Test
    void theHeadIsThatOfTheMeanVolume() {
        // It loses 0.432 of its 0.632 hm³. The mean of 0.416 lies at 103 m, and the mean of the two levels would not.
        Sketch sketch = dammed().loads(60, 98)
                .set("reservoirs", "POND", "inflow_m3s,volume_hm3,soft_min_m,level_cost", "0,,103,1000")
                .add(
                        "level_curves",
                        "reservoir,level_m,hm3",
                        "POND,100,5",
                        "POND,100.5,5.2",
                        "POND,103,5.416",
                        "POND,105,5.632",
                        "POND,110,9");
        PlanSketch full = hour(0).unit("A1", 98, 120);
        Storage end = requireNonNull(valid(sketch, full).get(0).reservoirs().get("POND"));
        assertThat(new double[] {end.levelM(), end.hm3()}).containsExactly(new double[] {100.5, 0.2}, within(1e-9));
        assertCosts(CostTerm.LEVEL, 216, sketch, full);
    }

    @Test
    void smallErrorsMustNotAddUp() {
        valid(curved(100.4), hour(0).unit("A1", 100.4, 120));
        assertBreaks(
                Rule.TRUE_ENERGY,
                "",
                0.8,
                curved(100.4, 100.4),
                hour(0).unit("A1", 100.4, 120),
                hour(1).unit("A1", 100.4, 120));
        assertBreaks(
                Rule.TRUE_POWER,
                "A1",
                0.6,
                curved(100.6, 99.6),
                hour(0).unit("A1", 100.6, 120),
                hour(1).unit("A1", 99.6, 120));
        assertBreaks(Rule.UNIT_FLOW, "A1", 1, curved(100), hour(0).unit("A1", 100, 121));
    }

    @ParameterizedTest
    @CsvSource({"45, 5, 5", "50, 0, 10", "60, 20, 0", "70, 10, 10", "90, 10, 0", "95, 5, 5"})
    void sfcRoomEndsAtTheEdgeOfAZone(double mw, double upMw, double downMw) {
        Sketch sketch = Sketch.cityWithPlant().loads(60, mw).set("units", "A1", "forbidden_mw", "50..60 80..90");
        StepOutcome outcome = valid(sketch, dry(0, mw)).get(0);
        assertThat(outcome.sfcUp().heldMw()).isEqualTo(upMw);
        assertThat(outcome.sfcDown().heldMw()).isEqualTo(downMw);
        assertThat(outcome.pfc().heldMw()).isEqualTo(110 - mw);
    }

    @ParameterizedTest
    @CsvSource({"53, 3", "58, 2", "84, 4"})
    void aUnitInAZoneIsOffByTheWayToItsNearerEdge(double mw, double depthMw) {
        Sketch sketch = Sketch.cityWithPlant().loads(60, mw).set("units", "A1", "forbidden_mw", "50..60 80..90");
        assertBreaks(Rule.FORBIDDEN_ZONE, "A1", depthMw, sketch, dry(0, mw));
    }

    @Test
    void riverRulesCountTurbinesAndSpill() {
        PlanSketch full = hour(0).unit("A1", 100, 120);
        assertBreaks(Rule.RIVER_FLOW, "DOWN", 30, dammed().set("rivers", "DOWN", "min_m3s", "150"), full);
        Sketch wetter = dammed().set("reservoirs", "POND", "inflow_m3s", "150");
        PlanSketch spilling = hour(0).unit("A1", 100, 120).spill("GATE", 30);
        assertThat(valid(wetter.set("rivers", "DOWN", "min_m3s", "150"), spilling)
                        .get(0)
                        .riverM3s()
                        .get("DOWN"))
                .isCloseTo(150, within(1e-9));
        assertBreaks(Rule.RIVER_FLOW, "DOWN", 10, wetter.set("rivers", "DOWN", "min_m3s,max_m3s", ",140"), spilling);
    }

    @Test
    void aRiverRampsFromItsPastFlowAndByTheHour() {
        Supplier<Sketch> ramped = () -> dammed().set("rivers", "DOWN", "ramp_m3s_per_hour", "20");
        PlanSketch full = hour(0).unit("A1", 100, 120);
        assertBreaks(Rule.RIVER_RAMP, "DOWN", 60, ramped.get().set("rivers", "DOWN", "past_m3s", "200"), full);
        assertBreaks(
                Rule.RIVER_RAMP,
                "DOWN",
                30,
                ramped.get().add("past_flows", "river,start,end,m3s", "DOWN,@-1,@0,70"),
                full);
        assertBreaks(
                Rule.RIVER_RAMP,
                "DOWN",
                5,
                ramped.get().loads(30, 100, 100),
                PlanSketch.hours(0, 0.5).unit("A1", 100, 120),
                PlanSketch.hours(0.5, 1).unit("A1", 100, 120).spill("GATE", 15));
    }

    @Test
    void aPumpKeepsToItsRangeAndItsPlant() {
        assertBreaks(Rule.PUMP, "LIFT", 5, pumped(50), dry(0, 60).pump("LIFT", 5));
        assertBreaks(Rule.PUMP, "LIFT", 2, pumped(10), dry(0, 74).pump("LIFT", 32));
        assertBreaks(
                Rule.PUMP,
                "LIFT",
                20,
                pumped(10).outage("out", "LIFT"),
                dry(0, 50).pump("LIFT", 20));
        assertBreaks(
                Rule.PUMP,
                "LIFT",
                20,
                pumped(10).set("pumps", "LIFT", "plant", "A"),
                dry(0, 50).pump("LIFT", 20));
        assertBreaks(Rule.BALANCE, "CITY", 40, pumped(50), dry(0, 50).pump("LIFT", 20));
        assertBreaks(
                Rule.LIMIT,
                "K",
                15,
                pumped(10).limit("K", "P(LIFT)", ">=", "-25"),
                dry(0, 50).pump("LIFT", 20));
    }

    @Test
    void aPumpMovesWaterAndPaysForEachStartAndStop() {
        PlanSketch[] plan = {dry(0, 50).pump("LIFT", 20), dry(1, 50).pump("LIFT", 20), dry(2, 50)};
        Sketch sketch = pumped(10, 10, 50)
                .set("pumps", "LIFT", "maneuver_cost", "7")
                .set("reservoirs", "LOW", "water_value", "100")
                .set("reservoirs", "HIGH", "water_value", "1100");
        assertCosts(CostTerm.WATER, -144, sketch, plan);
        assertCosts(CostTerm.MANEUVER, 14, sketch, plan);
        assertCosts(CostTerm.MANEUVER, 7, sketch.set("pumps", "LIFT", "initial_m3s", "20"), plan);
        assertBreaks(Rule.LEVEL, "LOW", 0.036, pumped(10).set("reservoirs", "LOW", "level_m", "1"), plan[0]);
    }

    @Test
    void aBatteryLosesOnChargingAndKeepsToItsBounds() {
        assertThat(valid(
                        battery(100, 60),
                        dry(0, 80).battery("CELL", 20),
                        dry(1, 85).battery("CELL", -25)))
                .map(step -> step.batteryMwh().get("CELL"))
                .containsExactly(10.0, 30.0);
        assertBreaks(Rule.BATTERY, "CELL", 3, battery(100), dry(0, 72).battery("CELL", 28));
        assertBreaks(
                Rule.BATTERY,
                "CELL",
                5,
                battery(50).set("batteries", "CELL", "initial_mwh", "0"),
                dry(0, 80).battery("CELL", -30));
        assertBreaks(
                Rule.BATTERY,
                "CELL",
                10,
                battery(100).outage("out", "CELL"),
                dry(0, 90).battery("CELL", 10));
        assertBreaks(Rule.CHARGE, "CELL", 6, battery(60), dry(0, 80).battery("CELL", -20));
        PlanSketch[] draining = {dry(0, 80).battery("CELL", 20), dry(1, 85).battery("CELL", 15)};
        assertBreaks(Rule.CHARGE, "CELL", 5, battery(100, 100), draining);
        Sketch kept = battery(100, 100).set("batteries", "CELL", "initial_mwh,end_mwh", "40,25");
        assertBreaks(Rule.END_CHARGE, "CELL", 20, kept, draining);
    }

    @Test
    void aBatteryGivesEnergyForTheLengthOfTheStep() {
        PlanSketch half = PlanSketch.hours(0, 0.5).unit("A1", 80, 0).battery("CELL", 20);
        assertThat(valid(battery(100).loads(30, 100), half).get(0).batteryMwh()).containsEntry("CELL", 20.0);
    }

    @Test
    void aDispatchedResourceIsPricedFromItsSchedule() {
        assertCosts(CostTerm.RESOURCES, 750, gas(), dry(0, 55).resource("GAS", 45));
        assertCosts(
                CostTerm.RESOURCES,
                -150,
                gas().loads(30, 100),
                PlanSketch.hours(0, 0.5).unit("A1", 90, 0).resource("GAS", 10));
        assertCosts(
                CostTerm.RESOURCES, 0, gas().outage("out", "GAS"), dry(0, 100).resource("GAS", 0));
        assertCosts(
                CostTerm.RESOURCES,
                0,
                gas().setting("ignored_costs", "resources"),
                dry(0, 55).resource("GAS", 45));
        assertBreaks(Rule.RESOURCE, "GAS", 5, gas(), dry(0, 45).resource("GAS", 55));
        assertBreaks(Rule.RESOURCE, "GAS", 10, gas(), dry(0, 100).resource("GAS", 0));
        assertBreaks(
                Rule.BALANCE,
                "CITY",
                25,
                gas().set("resources", "GAS", "dispatch", "no"),
                dry(0, 55).resource("GAS", 45));
    }

    @Test
    void aCurtailedExportIsNotSoldAgain() {
        Sketch sketch = gas().loads(60, 50)
                .set("resources", "GAS", "kind,scheduled_mw,min_mw", "tie,-20,-40")
                .add("actions", "id,priority", "CUT,1")
                .add("effects", "action,effect,target,amount", "CUT,curtail,GAS,0.5");
        PlanSketch selling = dry(0, 90).resource("GAS", -40);
        valid(sketch, selling);
        assertBreaks(
                Rule.RESOURCE, "GAS", 30, sketch.add("programmed_actions", "action,start,end", "CUT,@0,@1"), selling);
    }
}

package headroom.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import headroom.result.Assessment;
import headroom.result.CostTerm;
import headroom.result.Cover;
import headroom.result.LimitReading;
import headroom.result.PlanStep;
import headroom.result.StepOutcome;
import headroom.result.UnitOutput;
import headroom.result.Violation;
import headroom.result.Violation.Rule;
import headroom.study.step.Horizon;
import headroom.table.Sketch;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Hand-made plans for a city of 100 MW and three units of 40, 80, 100 and 110 MW at min, opt, max and stab. */
class ScheduleCheckTest {
    /** The outputs of A1, A2 and A3 in one hour; 0 is stopped. */
    private static PlanStep hour(int hour, double... mw) {
        Map<String, UnitOutput> running = new HashMap<>();
        IntStream.range(0, mw.length)
                .filter(i -> mw[i] != 0)
                .forEach(i -> running.put("A" + (i + 1), new UnitOutput(mw[i], 0)));
        return new PlanStep(Sketch.at(hour), Sketch.at(hour + 1), running, Map.of(), Map.of());
    }

    private static PlanStep wet(double mw, double m3s, double spillM3s) {
        return new PlanStep(
                Sketch.at(0), Sketch.at(1), Map.of("A1", new UnitOutput(mw, m3s)), Map.of(), Map.of("GATE", spillM3s));
    }

    private static Sketch city() {
        return Sketch.cityWithPlant();
    }

    /** The pond is at rated head, holds 0.1 hm³ a metre, and stays level at the 125 m³/s that give 100 MW. */
    private static Sketch dammed() {
        return city().add(
                        "reservoirs",
                        "id,min_level_m,max_level_m,volume_hm3,level_m,inflow_m3s",
                        "POND,100,110,1,105,125")
                .add("spillways", "id,reservoir,max_m3s,cost", "GATE,POND,500,1000")
                .set("plants", "A", "reservoir,tailwater_m,rated_head_m", "POND,5,100")
                .set("units", "A.", "min_m3s,opt_m3s,max_m3s", "55,95,125");
    }

    private static Assessment check(Sketch sketch, PlanStep... plan) {
        return ScheduleCheck.run(Horizon.of(sketch.study()), List.of(plan));
    }

    static void assertOnly(List<Violation> violations, Rule rule, String subject, double size) {
        assertThat(violations).singleElement().satisfies(violation -> {
            assertThat(violation.rule()).isEqualTo(rule);
            assertThat(violation.subject()).isEqualTo(subject);
            assertThat(violation.size()).isCloseTo(size, within(1e-6));
            assertThat(violation.message().text()).contains(subject).doesNotContain("{", "check.");
        });
    }

    private static void assertBreaks(Rule rule, String subject, double size, Sketch sketch, PlanStep... plan) {
        assertOnly(check(sketch, plan).violations(), rule, subject, size);
    }

    @Test
    void soundPlansPass() {
        assertThat(check(city(), hour(0, 50, 50)).violations()).isEmpty();
        assertThat(check(dammed(), wet(100, 125, 0)).violations()).isEmpty();
    }

    @Test
    void theGrid() {
        assertBreaks(Rule.BALANCE, "CITY", 7, city(), hour(0, 93));
        assertBreaks(Rule.BALANCE, "CITY", 20, city(), hour(0, 60, 60));
        assertBreaks(Rule.LIMIT, "K", 30, city().limit("K", "P(A)", "<=", "min(200, 35*N(A))"), hour(0, 50, 50));
        assertBreaks(Rule.LIMIT, "K", 1, city().limit("K", "Noff(A)", ">=", "2"), hour(0, 50, 50));
        // A unit under SFC counts for its maximum, and another for its output.
        assertBreaks(
                Rule.TOPOLOGY,
                "T",
                20,
                city().set("units", "A2", "sfc", "no").add("topology", "id,units,limit", "T,A1 A2 A3,130"),
                hour(0, 50, 50));
        Sketch remote = city().add("zones", "id", "NORTH")
                .set("plants", "A", "zone", "NORTH")
                .add("links", "id,from,to,kind,loss,min_mw,max_mw", "L,CITY,NORTH,ac,0.2,-90,90");
        assertBreaks(
                Rule.LINK,
                "L",
                10,
                remote,
                new PlanStep(Sketch.at(0), Sketch.at(1), hour(0, 62.5, 62.5).running(), Map.of("L", -100.0), Map.of()));
    }

    @Test
    void frequencyReserves() {
        PlanStep two = hour(0, 50, 50);
        Supplier<Sketch> exposed = () -> city().add("contingencies", "id,units", "C,A1");
        assertBreaks(Rule.SFC_UP, "", 5, city().setting("sfc_up_mw", 105), two);
        assertBreaks(Rule.SFC_UP, "", 30, city().setting("sfc_up_mw", 100).restrict("A1", ",70"), two);
        assertBreaks(Rule.SFC_DOWN, "", 15, city().setting("sfc_down_mw", 25).set("units", "A1", "sfc", "no"), two);
        assertBreaks(Rule.SFC_DOWN, "", 5, city().setting("sfc_down_mw", 20).restrict("A1", "45,"), two);
        assertBreaks(Rule.SFC_TOTAL, "", 10, city().setting("sfc_total_mw", 130), two);
        assertBreaks(Rule.PFC, "", 30, exposed.get().setting("pfc_mw", "1.5*worst"), two);
        assertBreaks(Rule.WORST_LOSS, "C", 12, exposed.get().setting("worst_limit_mw", "0.4*Ptrans"), two);
        assertBreaks(
                Rule.ZONE_PFC, "Z", 12, city().add("stability_zones", "id,plants,abs_mw,rate", "Z,A,500,0.6"), two);
        assertBreaks(Rule.ZONE_PFC, "Z", 5, city().add("stability_zones", "id,plants,abs_mw,rate", "Z,A,125,0.6"), two);
    }

    @Test
    void plantsAndUnits() {
        assertBreaks(Rule.PLANT_UNITS, "A", 2, city().set("plants", "A", "min_units", "3"), hour(0, 100));
        assertBreaks(Rule.PLANT_MW, "A", 15, city().set("plants", "A", "max_mw", "85"), hour(0, 100));
        assertBreaks(Rule.UNIT_STATE, "A1", 1, city().outage("out", "A1"), hour(0, 100));
        assertBreaks(Rule.UNIT_STATE, "A2", 1, city().outage("forced_on", "A2"), hour(0, 100));
        assertBreaks(Rule.UNIT_STATE, "A2", 1, city().override("A", "A1"), hour(0, 50, 50));
        assertBreaks(Rule.UNIT_MW, "A1", 4, city().loads(60, 104).set("units", "A1", "sfc", "no"), hour(0, 104));
        assertBreaks(Rule.UNIT_MW, "A1", 4, city().loads(60, 36).set("units", "A1", "sfc", "no"), hour(0, 36));
        assertBreaks(
                Rule.RESTRICTION,
                "A1",
                10,
                city().restrict("A1", "60,").set("units", "A1", "sfc", "no"),
                hour(0, 50, 50));
        assertBreaks(Rule.YIELD_SPREAD, "A1", 50, city(), hour(0, 40, 60));
        assertThat(check(city().add("contingencies", "id,units", "C,A1"), hour(0, 40, 60))
                        .violations())
                .isEmpty();
    }

    @Test
    void runOfRiverOutputIsSharedByRating() {
        Sketch river = city().set("plants", "A", "kind,scheduled_mw", "run_of_river,100")
                .set("units", "A2", "max_mw,stab_mw", "300,300")
                .outage("out", "A3");
        assertThat(check(river, hour(0, 25, 75)).violations()).isEmpty();
        assertThat(check(river, hour(0, 50, 50)).violations())
                .map(each -> each.rule() + " " + each.size())
                .containsExactly("UNIT_MW 25.0", "UNIT_MW 25.0");
    }

    @Test
    void minimumTimesAndRamps() {
        Supplier<Sketch> twoHours =
                () -> city().loads(60, 100, 100).set("units", "A1", "initial_mw,initial_minutes", "100,30");
        assertBreaks(
                Rule.MIN_UP,
                "A1",
                10,
                twoHours.get().set("units", "A1", "min_up_minutes", "100"),
                hour(0, 100),
                hour(1, 0, 100));
        assertBreaks(
                Rule.MIN_DOWN,
                "A1",
                15,
                twoHours.get().set("units", "A1", "min_down_minutes", "75"),
                hour(0, 0, 100),
                hour(1, 100));
        assertBreaks(
                Rule.RAMP,
                "A1",
                20,
                twoHours.get().set("units", "A.", "ramp_mw_per_minute", "0.5"),
                hour(0, 100),
                hour(1, 50, 50));
    }

    @Test
    void water() {
        assertBreaks(Rule.PLANT_FLOW, "A", 5, dammed().set("plants", "A", "max_m3s", "120"), wet(100, 125, 0));
        assertBreaks(
                Rule.UNIT_FLOW, "A1", 3, dammed().set("reservoirs", "POND", "inflow_m3s", "128"), wet(100, 128, 0));
        assertBreaks(
                Rule.SPILL,
                "GATE",
                10,
                dammed().set("reservoirs", "POND", "inflow_m3s", "135").outage("out", "GATE"),
                wet(100, 125, 10));
        // 200 m³/s take 0.72 hm³ from 0.5, and the mean level is 3.6 m down.
        assertBreaks(Rule.LEVEL, "POND", 0.22, dammed().loads(60, 96.4), wet(96.4, 125, 200));
        assertBreaks(Rule.UNIT_MW, "A1", 1.8, dammed().set("units", "A1", "sfc", "no"), wet(100, 125, 100));
    }

    @Test
    void anOutputThatIsNotANumberFails() {
        assertThat(check(city(), hour(0, Double.NaN)).violations())
                .map(Violation::rule)
                .contains(Rule.BALANCE, Rule.UNIT_MW);
    }

    @Test
    void movesArePriced() {
        Sketch sketch = city().loads(60, 100, 90, 120, 100)
                .setting("yield_cost", 0.5)
                .set("plants", "A", "change_cost", "7")
                .set("units", "A.", "maneuver_cost,setpoint_cost", "100,2")
                .set("units", "A1", "initial_mw", "95");
        PlanStep[] plan = {hour(0, 100), hour(1, 90), hour(2, 60, 60), hour(3, 0, 0, 100)};
        Assessment assessment = check(sketch, plan);
        assertThat(assessment.violations()).isEmpty();
        assertThat(assessment.cost(CostTerm.MANEUVER)).isEqualTo(100 + 300);
        assertThat(assessment.cost(CostTerm.CHANGE)).isEqualTo(14);
        assertThat(assessment.cost(CostTerm.SETPOINT)).isEqualTo(2 * (5 + 10));
        assertThat(assessment.cost(CostTerm.YIELD)).isCloseTo(0.5 * (20 + 10 + 40 + 20), within(1e-9));
        assertThat(assessment.cost()).isCloseTo(489, within(1e-9));
        assertThat(check(sketch.setting("ignored_costs", "maneuver yield"), plan)
                        .cost())
                .isCloseTo(44, within(1e-9));
    }

    @Test
    void waterIsPriced() {
        // 0.36 hm³ is spilled, so the level ends at 101.4 m.
        Sketch sketch = dammed().loads(60, 98.2)
                .set("reservoirs", "POND", "soft_min_m,end_min_m,level_cost,water_value", "102,104,50,10");
        Assessment assessment = check(sketch, wet(98.2, 125, 100));
        assertThat(assessment.violations()).isEmpty();
        assertThat(assessment.cost(CostTerm.SPILL)).isCloseTo(360, within(1e-6));
        assertThat(assessment.cost(CostTerm.LEVEL)).isCloseTo(50 * (0.06 + 0.26), within(1e-6));
        assertThat(assessment.cost(CostTerm.WATER)).isCloseTo(3.6, within(1e-6));
    }

    @Test
    void aChangeIsPaidOnlyInItsOwnStep() {
        Sketch sketch = city().loads(60, 100, 100, 100).set("plants", "A", "change_cost", "7");
        assertThat(check(sketch, hour(0, 100), hour(1, 100), hour(2, 100)).cost())
                .isEqualTo(7);
    }

    @Test
    void headLossIsThatOfAllRunningUnits() {
        // 125 m³/s lose 10 m of the 100.
        Sketch sketch = dammed().loads(60, 90).set("plants", "A", "head_loss", "0.00064");
        assertThat(check(sketch, wet(90, 125, 0)).violations()).isEmpty();
    }

    @Test
    void aTetrahedronHasAThicknessOnlyBetweenItsFaces() {
        // Half way from 80 to 100 MW, and half way between heads of 95 and 105 %: the diagonals give 89.5 and 90.5.
        Sketch sketch = dammed().set("reservoirs", "POND", "inflow_m3s", "110");
        assertBreaks(Rule.UNIT_MW, "A1", 0.5, sketch.loads(60, 89), wet(89, 110, 0));
        assertBreaks(Rule.UNIT_MW, "A1", 0.5, sketch.loads(60, 91), wet(91, 110, 0));
        // Three quarters of the way at 102.5 %, at least half the weight is on the far, high corner.
        sketch.set("reservoirs", "POND", "inflow_m3s,level_m", "117.5,107.5");
        assertBreaks(Rule.UNIT_MW, "A1", 0.25, sketch.loads(60, 97), wet(97, 117.5, 0));
    }

    @Test
    void unitsOnEitherSideOfTheirOptimumAreApart() {
        assertBreaks(Rule.YIELD_SPREAD, "A1", 100, city().loads(60, 150), hour(0, 60, 90));
    }

    @Test
    void aPlantWithNoReservoirPassesTheFlowThatItsOutputNeeds() {
        Sketch sketch = city().loads(60, 90).add("rivers", "id", "R").set("plants", "A", "river", "R");
        sketch.set("units", "A.", "min_m3s,opt_m3s,max_m3s", "55,95,125").outage("out", "A2", "A3");
        assertBreaks(Rule.UNIT_FLOW, "A1", 4, sketch, wet(90, 114, 0));
        assertBreaks(
                Rule.UNIT_FLOW,
                "A1",
                4,
                sketch.set("plants", "A", "kind,scheduled_mw", "run_of_river,90"),
                wet(90, 114, 0));
        assertBreaks(
                Rule.UNIT_STATE,
                "A1",
                1,
                sketch.set("plants", "A", "scheduled_mw", "0").loads(60, 0),
                wet(0, 0, 0));
    }

    @Test
    void waterOnItsWayCountsOnce() {
        // In the hour 0.36 hm³ enter the river, and 0.18 from before arrive.
        Sketch sketch = dammed().loads(60, 98.2)
                .add("reservoirs", "id,min_level_m,max_level_m,volume_hm3,level_m,water_value", "LOW,0,1,9,0,100");
        sketch.add("rivers", "id,to,hydrograph,past_m3s", "R,LOW,2:0 2:1,50").set("spillways", "GATE", "river", "R");
        assertThat(check(sketch, wet(98.2, 125, 100)).cost(CostTerm.WATER)).isCloseTo(-36, within(1e-6));
    }

    @Test
    void aUnitStartsToAndStopsFromItsMinimumPlusItsRamp() {
        Supplier<Sketch> slow = () -> city().set("units", "A1", "ramp_mw_per_minute", "0.5");
        assertBreaks(Rule.RAMP, "A1", 30, slow.get(), hour(0, 100));
        assertBreaks(Rule.RAMP, "A1", 25, slow.get().set("units", "A1", "initial_mw", "95"), hour(0, 0, 100));
        Sketch tripped = slow.get().set("units", "A1", "initial_mw", "95").outage("out", "A1");
        assertThat(check(tripped, hour(0, 0, 100)).violations()).isEmpty();
        // An outage that is known ahead is no excuse.
        Sketch later = slow.get()
                .loads(60, 100, 100)
                .set("units", "A1", "initial_mw", "95")
                .outage("out", "A1", 1, 2);
        assertBreaks(Rule.RAMP, "A1", 30, later, hour(0, 100), hour(1, 0, 100));
    }

    @Test
    void aRiverDeliversItsWaterLaterAndToItsOwnReservoir() {
        Sketch sketch = city().loads(60, 100, 100, 100)
                .add(
                        "reservoirs",
                        "id,min_level_m,max_level_m,volume_hm3,level_m,water_value",
                        "TOP,0,9,9,9,0",
                        "LOW,0,9,9,0,0",
                        "OFF,0,9,9,0,7")
                .add("rivers", "id,to,hydrograph,past_m3s", "R,LOW,1.5:0 1.5:1,50")
                .add("spillways", "id,reservoir,river", "GATE,TOP,R");
        PlanStep first =
                new PlanStep(Sketch.at(0), Sketch.at(1), hour(0, 100).running(), Map.of(), Map.of("GATE", 200.0));
        Assessment assessment = check(sketch, first, hour(1, 100), hour(2, 100));

        // An hour and a half of the past flow brings 0.27 hm³, and the first hour's 0.72 arrives in two halves.
        assertThat(assessment.steps().stream()
                        .mapToDouble(step -> step.reservoirs().get("LOW").hm3())
                        .toArray())
                .containsExactly(new double[] {0.18, 0.63, 0.99}, within(1e-9));
        assertThat(assessment.cost()).isZero();
    }

    @Test
    void resourcesKeepTheirScheduleAsFarAsThereIsLoadToInterrupt() {
        Sketch sketch = city().add("zones", "id,load_mw", "EAST,20")
                .add(
                        "resources",
                        "id,zone,kind,scheduled_mw",
                        "MILL,EAST,interruptible,30",
                        "MINE,EAST,interruptible,10",
                        "BACK,EAST,interruptible,-4",
                        "SHOP,CITY,interruptible,15")
                .limit("K", "P(MILL)", "<=", "0");
        // 36 MW are asked of 20, so the two that ask give up 16 in proportion.
        assertBreaks(Rule.LIMIT, "K", 18, sketch, hour(0, 85));
    }

    @Test
    void anOutcomeHasItsReadings() {
        Sketch sketch = city().loads(30, 100)
                .setting("yield_cost", 1)
                .limit("K", "P(A)", "<=", "130")
                .add("stability_zones", "id,plants,abs_mw,rate", "Z,A,4,1");
        PlanStep half = new PlanStep(Sketch.at(0), Sketch.at(0.5), hour(0, 100).running(), Map.of(), Map.of());
        StepOutcome outcome = check(sketch, half).steps().get(0);

        assertThat(outcome.limits()).map(LimitReading::slackMw).containsExactly(30.0);
        assertThat(outcome.zonePfc()).containsExactly(Map.entry("Z", new Cover(10, 4)));
        assertThat(outcome.costs()).containsEntry(CostTerm.YIELD, 10.0);
        assertThat(check(city().set("plants", "A", "max_mw", "85"), hour(0, 100))
                        .violations()
                        .get(0)
                        .message()
                        .inEnglish())
                .isEqualTo("A gives 100 MW, 15 above its maximum of 85");
    }

    @Test
    void aRunOfRiverUnitsFlowRisesFromNothingWhereItsMinimumHasNone() {
        Sketch sketch = city().loads(60, 40).add("rivers", "id", "R").outage("out", "A2", "A3");
        sketch.set("plants", "A", "kind,scheduled_mw,river", "run_of_river,40,R")
                .set("units", "A.", "opt_m3s,max_m3s", "90,125");
        assertBreaks(Rule.UNIT_FLOW, "A1", 45, sketch, wet(40, 0, 0));
        assertBreaks(
                Rule.UNIT_FLOW,
                "A1",
                125,
                sketch.loads(60, 100).set("plants", "A", "scheduled_mw", "100"),
                wet(100, 0, 0));
    }
}

package headroom.check;

import static headroom.check.ScheduleCheckTest.assertOnly;
import static org.assertj.core.api.Assertions.assertThat;

import headroom.message.Message;
import headroom.result.Dispatch;
import headroom.result.Loss;
import headroom.result.Violation;
import headroom.result.Violation.Rule;
import headroom.study.Study;
import headroom.study.step.PlannedState;
import headroom.study.step.StepState;
import headroom.table.Sketch;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Hand-made dispatches for a city of 100 MW, three units of 40 to 100 MW and a tie of up to 30 MW. */
class DispatchCheckTest {
    private static Sketch city() {
        return Sketch.cityWithPlant()
                .add("resources", "id,zone,kind,max_mw,minutes", "TIE,CITY,tie,30,10")
                .add("contingencies", "id,units", "C1,A1", "C2,A2")
                .add("reserves", "id,direction,yield,uses,requirement", "R,up,max,tie,worst + 0.5*second");
    }

    /** A1 gives 60 MW and A2 90. */
    private static DispatchCheck.CheckedDispatch check(Sketch sketch, double tieMw, double extraLoadMw) {
        return check(sketch, new Dispatch(Map.of("A1", 60.0, "A2", 90.0), Map.of("TIE", tieMw), Map.of(), extraLoadMw));
    }

    private static DispatchCheck.CheckedDispatch check(Sketch sketch, Dispatch dispatch) {
        Study study = sketch.study();
        return DispatchCheck.run(StepState.of(study, study.steps().get(0)), study.reserve("R"), dispatch);
    }

    private static void assertBreaks(Rule rule, String subject, double size, Sketch sketch) {
        assertOnly(check(sketch, 20, 70).violations(), rule, subject, size);
    }

    @Test
    void theMarginIsWorkedOutFromTheDispatch() {
        DispatchCheck.CheckedDispatch verdict = check(city(), 20, 70);
        assertThat(verdict.violations()).isEmpty();
        assertThat(verdict.figures().worst()).isEqualTo(new Loss("C2", 90));
        assertThat(verdict.figures().second()).isEqualTo(new Loss("C1", 60));
        assertThat(verdict.figures().requiredMw()).isEqualTo(120);
        assertThat(verdict.figures().marginMw()).isEqualTo(-50);
    }

    @Test
    void aMarginThatNothingSuppliesIsCaught() {
        assertOnly(check(city(), 20, 70.05).violations(), Rule.BALANCE, "CITY", 0.05);
        assertOnly(check(city(), 35, 85).violations(), Rule.RESOURCE, "TIE", 5);
        assertBreaks(Rule.RESOURCE, "TIE", 20, city().set("reserves", "R", "minutes", "5"));
    }

    @Test
    void unitsAndLimitsAreChecked() {
        assertBreaks(Rule.UNIT_MW, "A2", 10, city().set("reserves", "R", "yield", "opt"));
        assertBreaks(
                Rule.UNIT_STATE,
                "A2",
                1,
                city().override("A", "A1")
                        .set("reserves", "R", "minutes", "10")
                        .set("units", "A2", "start_minutes", "11"));
        assertBreaks(Rule.UNIT_STATE, "A3", 1, city().outage("forced_on", "A3"));
        assertBreaks(Rule.RESTRICTION, "A1", 5, city().restrict("A1", "65,"));
        assertBreaks(Rule.PLANT_UNITS, "A", 1, city().set("plants", "A", "max_units", "1"));
        assertBreaks(Rule.PLANT_MW, "A", 25, city().set("plants", "A", "min_mw", "175"));
        assertBreaks(Rule.TOPOLOGY, "T", 10, city().add("topology", "id,units,limit", "T,A1 A2,140"));
        assertBreaks(Rule.LIMIT, "GATE", 50, city().limit("GATE", "P(A)", "<=", "max(100, -5000*P(TIE) + 99999)"));
    }

    @Test
    void aLimitIsJudgedInMwWhateverItsUnit() {
        assertBreaks(Rule.LIMIT, "K", 10, city().limit("K", "P(A)/1e9", "<=", "140/1e9"));
        assertBreaks(Rule.LIMIT, "K", 10, city().limit("K", "0", "<=", "min(500 - P(A1), (140 - P(A))/1e9)"));
        assertBreaks(Rule.LIMIT, "K", 10, city().limit("K", "1e9*P(A)", ">=", "160e9"));
        assertBreaks(Rule.LIMIT, "K", 1, city().limit("K", "P(A) + 5000*N(A)", "<=", "10149"));
        assertThat(check(city().limit("K", "1e15*P(A)", "<=", "149.999e15"), 20, 70)
                        .violations())
                .isEmpty();
    }

    @Test
    void noMoreIsInterruptedThanIsLeftOfTheLoad() {
        Sketch sketch = city().set("resources", "TIE", "kind", "interruptible")
                .set("reserves", "R", "uses", "interruptible")
                .add("actions", "id", "SHED")
                .add("effects", "action,effect,target,amount", "SHED,load,CITY,85")
                .add("programmed_actions", "action,start,end", "SHED,@0,@1");
        assertOnly(check(sketch, 20, 155).violations(), Rule.INTERRUPTION, "CITY", 5);
        assertThat(check(sketch.replace("effects", "action,effect,target,amount", "SHED,load,CITY,500"), 0, 150)
                        .violations())
                .isEmpty();
    }

    private static Sketch acting(Sketch sketch, String effectTargetAmount) {
        return sketch.add("actions", "id", "ACT")
                .add("effects", "action,effect,target,amount", "ACT," + effectTargetAmount)
                .add("programmed_actions", "action,start,end", "ACT,@0,@1");
    }

    @Test
    void anActionEasesALimitInItsOwnDirection() {
        assertBreaks(Rule.LIMIT, "K", 6, acting(city().limit("K", "P(A)", "<=", "140"), "limit,K,4"));
        assertBreaks(Rule.LIMIT, "K", 6, acting(city().limit("K", "P(A)", ">=", "160"), "limit,K,4"));
        assertBreaks(
                Rule.TOPOLOGY, "T", 6, acting(city().add("topology", "id,units,limit", "T,A1 A2,140"), "limit,T,4"));
    }

    @Test
    void anActionShedsAShareOfTheLoadOrWaivesTheRequirement() {
        assertBreaks(Rule.BALANCE, "CITY", 25, acting(city(), "load_share,CITY,0.25"));
        assertThat(check(acting(city(), "waive,R,"), 20, 70).figures().marginMw())
                .isEqualTo(70);
    }

    @Test
    void aCircleOfAcFlowsIsCaught() {
        Sketch sketch = city().replace("zones", "id,load_mw", "CITY,100", "EAST,5", "WEST,0")
                .add(
                        "links",
                        "id,from,to,kind,min_mw,max_mw",
                        "E,CITY,EAST,ac,-99,99",
                        "X,WEST,EAST,ac,-99,99",
                        "W,WEST,CITY,ac,-99,99");
        Dispatch dispatch = new Dispatch(Map.of("A1", 100.0), Map.of(), Map.of("E", 35.0, "X", -30.0, "W", 30.0), -5);
        assertOnly(check(sketch, dispatch).violations(), Rule.CYCLE, "X", 30);
        assertThat(check(sketch.set("links", "W", "kind", "dc"), dispatch).violations())
                .isEmpty();
    }

    @Test
    void restsAndRampsAreChecked() {
        Sketch sketch = city().set("reserves", "R", "minutes", "10");
        assertBreaks(
                Rule.MIN_DOWN,
                "A2",
                15,
                sketch.set("units", "A2", "start_minutes,min_down_minutes,initial_minutes", "30,20,5"));

        Study study = sketch.set("units", "A.", "ramp_mw_per_minute", "2").study();
        StepState planned = StepState.of(study, study.steps().get(0))
                .withPlan(new PlannedState(Map.of("A1", 87.0, "A2", 70.0), Map.of(), Map.of(), Map.of(), Map.of()));
        Dispatch dispatch = new Dispatch(Map.of("A1", 60.0, "A2", 90.0), Map.of(), Map.of(), 50);
        assertOnly(DispatchCheck.run(planned, study.reserve("R"), dispatch).violations(), Rule.RAMP, "A1", 7);
    }

    @Test
    void aStoppedUnitCountsOnlyIfItIsInServiceAndStartsInTime() {
        assertBreaks(Rule.UNIT_STATE, "A2", 1, city().outage("out", "A2"));
        Sketch sketch = city().override("A", "A1").set("resources", "TIE", "minutes", "0");
        assertBreaks(
                Rule.UNIT_STATE,
                "A2",
                1,
                sketch.set("reserves", "R", "minutes", "0").set("units", "A2", "start_minutes", "0"));
        sketch.set("reserves", "R", "minutes", "10").set("units", "A2", "start_minutes", "10");
        assertThat(check(sketch, 20, 70).violations()).isEmpty();
    }

    @Test
    void headScalesBothEndsOfAUnit() {
        Sketch sketch = city().add("reservoirs", "id,min_level_m,max_level_m,volume_hm3,level_m", "L,0,200,9,160");
        sketch.set("plants", "A", "reservoir,tailwater_m,rated_head_m", "L,-1,100")
                .set("units", "A.", "min_m3s,opt_m3s,max_m3s", "55,95,125");
        assertBreaks(Rule.UNIT_MW, "A1", 40 * 1.61 - 60, sketch);
        assertBreaks(Rule.UNIT_MW, "A2", 90 - 81, sketch.set("reservoirs", "L", "level_m", "80"));
    }

    @Test
    void aLimitsUnitIsReadFromTermsThatCount() {
        assertBreaks(Rule.LIMIT, "K", 10, city().limit("K", "P(A)*1e-9 + 0*P(A1)", "<=", "140e-9"));
        assertBreaks(Rule.LIMIT, "K", 10, city().limit("K", "load(CITY)*P(A)*1e-11", "<=", "140e-9"));
        assertBreaks(Rule.LIMIT, "K", 5, city().limit("K", "0.5*P(A)", "<=", "70"));
        assertBreaks(Rule.LIMIT, "K", 1, city().limit("K", "0.1*P(A)", "<=", "14"));
        assertBreaks(Rule.LIMIT, "K", 10_000, city().limit("K", "1000*P(A)", "<=", "140000"));
        assertBreaks(Rule.LIMIT, "K", 1, city().limit("K", "1e-6*N(A)", "<=", "1e-6"));
    }

    @Test
    void aResourceMovesOnlyAsTheReserveAllows() {
        assertBreaks(
                Rule.RESOURCE,
                "TIE",
                20,
                city().set("reserves", "R", "firm_only", "yes").set("resources", "TIE", "firm", "no"));
        assertBreaks(
                Rule.RESOURCE,
                "TIE",
                20,
                city().set("reserves", "R", "max_price", "9").set("resources", "TIE", "price", "10"));
        Sketch allowed = city().set("reserves", "R", "max_price,firm_only", "10,yes")
                .set("resources", "TIE", "price,min_mw", "10,-8");
        assertThat(check(allowed, 20, 70).violations()).isEmpty();
        assertOnly(check(allowed, -10, 40).violations(), Rule.RESOURCE, "TIE", 2);
    }

    /** EAST has 10 MW of load, and a DC link each way that loses a tenth. */
    private static Sketch dcLoop() {
        return city().add("zones", "id,load_mw", "EAST,10")
                .add("links", "id,from,to,kind,loss", "OUT,CITY,EAST,dc,0.1", "BACK,EAST,CITY,dc,0.1");
    }

    private static Dispatch looping(double extraLoadMw) {
        return new Dispatch(Map.of("A1", 100.0), Map.of(), Map.of("OUT", 100.0, "BACK", 80.0), extraLoadMw);
    }

    @Test
    void dcTermsAndLostImportsAreReadAtTheRightEnd() {
        assertOnly(
                check(dcLoop().limit("K", "dc_in(CITY)", "<=", "0"), looping(-28))
                        .violations(),
                Rule.LIMIT,
                "K",
                100);
        assertOnly(
                check(dcLoop().limit("K", "dc_out(CITY)", "<=", "0"), looping(-28))
                        .violations(),
                Rule.LIMIT,
                "K",
                72);
        assertThat(check(dcLoop().add("contingencies", "id,units", "BOTH,A1 BACK"), looping(-28))
                        .figures()
                        .worst())
                .isEqualTo(new Loss("BOTH", 172));
    }

    @Test
    void aDownReserveWarnsOfPowerThatItBurnsAndOfLoadThatIsNotThere() {
        Sketch down =
                dcLoop().set("reserves", "R", "direction", "down").set("resources", "TIE", "kind", "interruptible");
        assertThat(doubts(dcLoop(), looping(-28))).isEmpty();
        assertThat(doubts(down, looping(-28))).containsExactly("check.burnsOverDc");
        assertThat(doubts(down, new Dispatch(Map.of(), Map.of("TIE", 30.0), Map.of(), -70)))
                .isEmpty();
        assertThat(doubts(down, new Dispatch(Map.of(), Map.of("TIE", 30.0), Map.of(), -71)))
                .containsExactly("check.losesMoreThanLoad");
    }

    private static List<String> doubts(Sketch sketch, Dispatch dispatch) {
        Study study = sketch.study();
        return DispatchWarnings.of(StepState.of(study, study.steps().get(0)), study.reserve("R"), dispatch).stream()
                .map(Message::key)
                .toList();
    }

    @Test
    void whatCannotBeKeptUpIsCaught() {
        // The units take 150 m³/s. The pond holds 100 for an hour, and has room for as much.
        Sketch pond = city().add(
                        "reservoirs",
                        "id,min_level_m,max_level_m,volume_hm3,level_m,inflow_m3s",
                        "POND,100,110,0.72,105,20")
                .set("plants", "A", "reservoir,tailwater_m,rated_head_m", "POND,5,100")
                .set("units", "A.", "min_m3s,opt_m3s,max_m3s", "40,80,100")
                .set("reserves", "R", "sustain_minutes", "60");
        assertBreaks(Rule.SUSTAIN, "POND", 30, pond);
        assertBreaks(Rule.FORBIDDEN_ZONE, "A1", 4, city().set("units", "A1", "forbidden_mw", "56..70"));

        pond.add("pumps", "id,zone,to,min_m3s,max_m3s,mw_per_m3s", "LIFT,CITY,POND,10,90,2")
                .add("batteries", "id,zone,max_mw,mwh,initial_mwh,efficiency", "CELL,CITY,50,40,30,0.5");
        assertOnly(storing(pond, "LIFT", -170), Rule.SUSTAIN, "POND", 5);
        assertOnly(storing(pond, "LIFT", -12), Rule.PUMP, "LIFT", 4);
        assertOnly(storing(pond, "CELL", 37), Rule.CHARGE, "CELL", 7);
        assertOnly(storing(pond, "CELL", -26), Rule.CHARGE, "CELL", 3);
        assertOnly(storing(pond.set("pumps", "LIFT", "plant", "A"), "LIFT", -40), Rule.PUMP, "LIFT", 20);
        assertOnly(storing(pond.set("reserves", "R", "sustain_minutes", ""), "CELL", 52), Rule.BATTERY, "CELL", 2);
    }

    /** LOW holds 0.036 hm³, which is 10 m³/s for an hour. */
    private static Sketch pumping() {
        return city().add(
                        "reservoirs",
                        "id,min_level_m,max_level_m,volume_hm3,level_m",
                        "LOW,0,10,0.072,5",
                        "HIGH,100,110,9,105")
                .add("pumps", "id,zone,from,to,min_m3s,max_m3s,mw_per_m3s", "LIFT,CITY,LOW,HIGH,10,30,2");
    }

    @Test
    void aPumpDrawsOnlyWhatTheLowerReservoirCanKeepUp() {
        assertOnly(
                storing(pumping().set("reserves", "R", "sustain_minutes", "60"), "LIFT", -30), Rule.SUSTAIN, "LOW", 5);
    }

    @Test
    void aStoppedPumpCannotStartInNoTime() {
        assertOnly(pumpingAfter(0, "0"), Rule.PUMP, "LIFT", 15);
        assertThat(pumpingAfter(0, "10")).isEmpty();
        assertThat(pumpingAfter(20, "0")).isEmpty();
    }

    private static List<Violation> pumpingAfter(double plannedM3s, String minutes) {
        Study study = pumping().set("reserves", "R", "minutes", minutes).study();
        StepState planned = StepState.of(study, study.steps().get(0))
                .withPlan(new PlannedState(
                        Map.of("A1", 100.0), Map.of(), Map.of("LIFT", plannedM3s), Map.of(), Map.of()));
        Dispatch dispatch = new Dispatch(Map.of("A1", 100.0), Map.of("LIFT", -30.0), Map.of(), -30);
        return DispatchCheck.run(planned, study.reserve("R"), dispatch).violations();
    }

    /** A1 serves the load, and a pump or a battery supplies the extra load. */
    private static List<Violation> storing(Sketch sketch, String id, double mw) {
        return check(sketch, new Dispatch(Map.of("A1", 100.0), Map.of(id, mw), Map.of(), mw))
                .violations();
    }
}

package headroom.check;

import static headroom.result.PlanSketch.hour;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import headroom.message.Message;
import headroom.result.Assessment;
import headroom.result.EarlySpill;
import headroom.result.EarlySpill.SpillCause;
import headroom.result.PlanSketch;
import headroom.table.Sketch;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Spill from a pond that is half full, while one unit passes its inflow of 120 m³/s. */
class SpillCausesTest {
    private static Sketch pond() {
        return RealPlantCheckTest.dammed();
    }

    private static Sketch priced() {
        return pond().set("spillways", "GATE", "cost", "5");
    }

    private static Sketch aboveLake() {
        return priced().add("reservoirs", "id,min_level_m,max_level_m,volume_hm3,level_m", "LAKE,0,4,100,2")
                .set("rivers", "DOWN", "to", "LAKE");
    }

    private static PlanSketch[] spilling(double... m3s) {
        return IntStream.range(0, m3s.length)
                .mapToObj(t -> hour(t).unit("A1", 100, 120).spill("GATE", m3s[t]))
                .toArray(PlanSketch[]::new);
    }

    private static List<EarlySpill> spills(Sketch sketch, double... m3s) {
        return RealPlantCheckTest.check(sketch, spilling(m3s)).spills();
    }

    private static void assertCause(SpillCause cause, Sketch sketch, double... m3s) {
        assertThat(spills(sketch, m3s)).map(EarlySpill::cause).containsExactly(cause);
    }

    private static List<String> warnings(Sketch sketch, double... m3s) {
        Assessment assessment = RealPlantCheckTest.check(sketch, spilling(m3s));
        return SpillWarnings.of(sketch.study(), PlanSketch.plan(spilling(m3s)), assessment).stream()
                .map(Message::inEnglish)
                .toList();
    }

    @Test
    void onlyWhatIsChosenWhileThereIsRoomCounts() {
        assertThat(spills(pond(), 0)).isEmpty();
        assertThat(spills(pond().set("spillways", "GATE", "min_m3s", "50"), 50)).isEmpty();
        assertThat(spills(pond().set("reservoirs", "POND", "level_m,inflow_m3s", "110,170"), 50))
                .isEmpty();
        EarlySpill spill =
                spills(pond().set("spillways", "GATE", "min_m3s", "20"), 50).get(0);
        assertThat(new double[] {spill.hm3(), spill.roomHm3()})
                .containsExactly(new double[] {0.108, 3.78}, within(1e-9));
    }

    @Test
    void theRiversRules() {
        assertCause(SpillCause.RIVER_MINIMUM, priced().set("rivers", "DOWN", "min_m3s", "170"), 50);
        assertCause(SpillCause.HEAD, priced().set("rivers", "DOWN", "min_m3s", "160"), 50);
        assertCause(SpillCause.RIVER_RAMP, priced().set("rivers", "DOWN", "past_m3s,ramp_m3s_per_hour", "200,30"), 50);
        assertCause(SpillCause.HEAD, priced().set("rivers", "DOWN", "past_m3s,ramp_m3s_per_hour", "200,40"), 50);
        Sketch rising = priced().loads(60, 100, 100)
                .set("rivers", "DOWN", "ramp_m3s_per_hour,min_m3s", "60,least")
                .replace("series", "time,demand,least", "@0,100,0", "@1,100,230");
        assertThat(spills(rising, 50, 110))
                .map(EarlySpill::cause)
                .containsExactly(SpillCause.RIVER_RAMP, SpillCause.RIVER_MINIMUM);
    }

    @Test
    void theReservoirsLevels() {
        // The second hour's 1,170 m³/s fill the 3.78 hm³ of room.
        Sketch flood = priced().loads(60, 100, 100)
                .set("reservoirs", "POND", "inflow_m3s", "rain")
                .replace("series", "time,demand,rain", "@0,100,120", "@1,100,1170");
        assertCause(SpillCause.ROOM_FOR_INFLOW, flood, 50, 0);
        assertCause(
                SpillCause.LEVEL_BAND, priced().set("reservoirs", "POND", "soft_max_m,level_cost", "104.75,100"), 50);
        assertCause(
                SpillCause.LEVEL_BAND,
                priced().loads(60, 100, 100).set("reservoirs", "POND", "end_max_m,level_cost", "104,100"),
                50,
                0);
        assertCause(SpillCause.HEAD, priced().set("reservoirs", "POND", "soft_max_m", "104"), 50);
    }

    @Test
    void whatTheWaterIsWorth() {
        assertCause(SpillCause.NO_COST, pond(), 50);
        assertCause(SpillCause.WATER_VALUE, priced().set("reservoirs", "POND", "water_value", "-6"), 50);
        assertCause(SpillCause.WATER_VALUE, aboveLake().set("reservoirs", "LAKE", "water_value", "6"), 50);
        assertCause(SpillCause.HEAD, aboveLake().set("reservoirs", "LAKE", "water_value", "4"), 50);
        assertCause(
                SpillCause.USED_DOWNSTREAM,
                aboveLake().add("pumps", "id,zone,from,max_m3s,mw_per_m3s", "LIFT,CITY,LAKE,5,1"),
                50);
    }

    @Test
    void oneWarningSumsEachCause() {
        assertThat(warnings(pond(), 0)).isEmpty();
        assertThat(warnings(pond().loads(60, 100, 100), 50, 100))
                .singleElement()
                .asString()
                .contains("0.54 hm³ through GATE while", "puts a price");
    }

    @Test
    void aFlowPastTheTailwaterCurveIsNamed() {
        Sketch sketch = pond().set("spillways", "GATE", "min_m3s", "80")
                .add("tailwater_curves", "plant,m3s,level_m", "A,0,5", "A,200,6");
        assertThat(warnings(sketch, 80)).isEmpty();
        assertThat(warnings(sketch.set("spillways", "GATE", "min_m3s", "90"), 90))
                .singleElement()
                .asString()
                .contains("At A,", "210 m³/s");
    }
}

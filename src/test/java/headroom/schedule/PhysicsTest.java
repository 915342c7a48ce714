package headroom.schedule;

import static headroom.schedule.Ralph.dammed;
import static headroom.schedule.Ralph.hm3;
import static headroom.schedule.Ralph.request;
import static headroom.schedule.Ralph.solve;
import static headroom.schedule.Ralph.valid;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import headroom.check.ScheduleCheck;
import headroom.result.CostTerm;
import headroom.result.PlanStep;
import headroom.result.Schedule;
import headroom.result.UnitOutput;
import headroom.run.files.StudyAdvance;
import headroom.run.solve.Formulation;
import headroom.study.InitialState;
import headroom.study.Study;
import headroom.study.read.StudyReader;
import headroom.study.step.Horizon;
import headroom.table.Sketch;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each study pays the solver to do something that nature does not allow. */
class PhysicsTest {
    /** Plant R gives 45 of its 90 MW, from POND to LAKE. Each holds 500 hm³ at the start. */
    private static Sketch river(String minOptMaxMwAndM3s) {
        return Sketch.city()
                .loads(60, 60, 60)
                .plant("A", "CITY", 1, "0,100,100,100")
                .add(
                        "plants",
                        "id,zone,kind,scheduled_mw,reservoir,river,tailwater_m,rated_head_m",
                        "R,CITY,run_of_river,45,POND,REACH,0,100")
                .add("units", "id,plant,min_mw,opt_mw,max_mw,min_m3s,opt_m3s,max_m3s", "R1,R," + minOptMaxMwAndM3s)
                .add(
                        "reservoirs",
                        "id,min_level_m,max_level_m,volume_hm3,level_m",
                        "POND,99,101,1000,100",
                        "LAKE,99,101,1000,100")
                .add("rivers", "id,to", "REACH,LAKE");
    }

    /** Plant A gives at least 100 MW, of which 95 arrive. */
    private static Sketch parallelLinks(double loadMw) {
        return Sketch.city()
                .loads(60, loadMw)
                .add("zones", "id", "HILL")
                .plant("A", "HILL", 1, "100,200,200,200")
                .override("A", "A1")
                .add(
                        "links",
                        "id,from,to,kind,min_mw,max_mw,loss",
                        "L1,HILL,CITY,ac,-500,500,0.05",
                        "L2,HILL,CITY,ac,-500,500,0.05");
    }

    private static List<String> warnings(Sketch sketch) {
        return StudyReader.read(sketch.tables()).problems().stream()
                .map(problem -> problem.cause().key())
                .toList();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                ",,90,0,100,100 | 50",
                ",,90,,,100 | 50",
                "30,60,90,40,70,110 | 55",
                "10,30,90,20,40,120 | 60",
                "60,80,90,80,95,110 | 60",
                "20,70,90,,,100 | 50"
            })
    void aRunOfRiverPlantPassesTheWaterThatItsPowerNeeds(String points, double m3s) {
        for (Formulation formulation : List.of(Formulation.TUNED, Formulation.PAPER)) {
            Schedule schedule = valid(request(river(points)).withFormulation(formulation));
            assertThat(schedule.plan().get(1).m3s("R1")).isCloseTo(m3s, within(1e-9));
            assertThat(hm3(schedule, "LAKE").get(1)).isCloseTo(500 + 2 * 0.0036 * m3s, within(1e-6));
            assertThat(hm3(schedule, "POND").get(1)).isCloseTo(500 - 2 * 0.0036 * m3s, within(1e-6));
        }
    }

    @Test
    void theValidatorRefusesRunOfRiverPowerFromNoWater() {
        Sketch sketch = river(",,90,,,100");
        List<PlanStep> dry = valid(sketch).plan().stream()
                .map(step -> new PlanStep(
                        step.start(),
                        step.end(),
                        Map.of("A1", new UnitOutput(15, 0), "R1", new UnitOutput(45, 0)),
                        Map.of(),
                        Map.of()))
                .toList();
        assertThat(ScheduleCheck.run(Horizon.of(sketch.study()), dry).violations())
                .map(each -> each.message().text())
                .containsOnly("R1 passes 0 m³/s, 50 below its minimum of 50");
    }

    @Test
    void theModelSpillsWhatAPlantWithNoReservoirSendsDown() {
        Sketch full = river(",,90,,,100")
                .set("plants", "R", "reservoir", "")
                .set("reservoirs", "LAKE", "level_m", "101")
                .add("spillways", "id,reservoir,cost", "WEIR,LAKE,100");
        Ralph.assertCost(full, 2 * 0.18 * 100);
        // A controllable plant's 15 MW take 20 m³/s more.
        full.set("plants", "A", "river", "REACH").set("units", "A1", "min_m3s,opt_m3s,max_m3s", "5,105,105");
        Ralph.assertCost(full, 2 * 0.0036 * 70 * 100);
    }

    @Test
    void advancingKeepsRunOfRiverWaterOnItsWay() {
        Sketch sketch = river(",,90,,,100").set("rivers", "REACH", "hydrograph", "1:0 1:1");
        Study later = StudyReader.read(
                        StudyAdvance.advance(sketch.tables(), valid(sketch).plan(), Duration.ofHours(1)))
                .orThrow();
        assertThat(later.rivers().get("REACH").pastFlows())
                .map(InitialState.PastFlow::m3s)
                .containsExactly(50.0);
    }

    @ParameterizedTest
    @EnumSource(names = {"TUNED", "PAPER"})
    void aSurplusCannotBeBurntInACircle(Formulation formulation) {
        valid(request(parallelLinks(95)).withFormulation(formulation));
        assertThat(solve(request(parallelLinks(60)).withFormulation(formulation))
                        .assessment()
                        .violations())
                .map(each -> each.message().text())
                .containsExactly("Zone CITY has 35 MW more than it can use or send");
    }

    @Test
    void aCostCannotBeBurntInACircleEither() {
        // At its optimum the plant would give 200 MW, and it needs to give only 100.
        Ralph.assertCost(parallelLinks(95).setting("yield_cost", 1), 100);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-3, 1e3, 1e9})
    void loadIsNotShedToSpareASoftBand(double levelCost) {
        Sketch sketch = dammed(Sketch.city().plant("A", "CITY", 1, "40,80,100,100"))
                .loads(60, DoubleStream.generate(() -> 90).limit(48).toArray())
                .set("reservoirs", "LAKE", "soft_min_m,level_cost", "105.001," + levelCost);
        Schedule schedule = valid(request(sketch).withWork(0));
        assertThat(schedule.plan()).allSatisfy(step -> assertThat(step.mw("A1")).isCloseTo(90, within(1e-4)));
        // The lake starts 20 hm³ below its band, and loses about 115 m³/s, or 0.414 hm³ an hour.
        assertThat(schedule.assessment().cost(CostTerm.LEVEL) / levelCost)
                .isCloseTo(48 * 20 + 0.414 * 48 * 49 / 2, within(1.0));
    }

    @Test
    void dataThatGivesPowerForNothingIsPointedOut() {
        Supplier<Sketch> lake = () -> dammed(Sketch.cityWithPlant());
        assertThat(warnings(lake.get())).isEmpty();
        assertThat(warnings(lake.get().set("units", "A1", "min_m3s", ""))).containsExactly("study.powerFromNoWater");
        assertThat(warnings(lake.get().set("units", "A1", "min_m3s", "4"))).containsExactly("study.efficiency");
        assertThat(warnings(river(",,90,,,"))).containsExactly("study.noFlows");
        assertThat(warnings(river(",,90,,,100")
                        .add("rivers", "id,to", "BACK,POND")
                        .add("spillways", "id,reservoir,river", "WEIR,LAKE,BACK")))
                .containsExactly("study.waterReturns");
    }
}

package headroom.schedule;

import static headroom.schedule.Ralph.assertCost;
import static headroom.schedule.Ralph.valid;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import headroom.result.Schedule;
import headroom.result.Violation;
import headroom.result.Violation.Rule;
import headroom.run.solve.Formulation;
import headroom.table.Sketch;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Plants with curves and forbidden zones, against hand arithmetic. A unit gives 1 MW for each m³/s at its rated head of 100 m. */
class TruePowerTest {
    /** The lake is so wide that it stays at 105 m, and an hour of 1 m³/s costs 3.6. The tailwater rises from 5 m by 0.2 m for each m³/s. */
    static Sketch curved(int units, double... loadsMw) {
        return Sketch.city()
                .plant("A", "CITY", units, "0,100,100,100")
                .loads(60, loadsMw)
                .set("units", "A.", "min_m3s,opt_m3s,max_m3s", "0,100,100")
                .add(
                        "reservoirs",
                        "id,min_level_m,max_level_m,volume_hm3,level_m,water_value",
                        "LAKE,104,106,1e6,105,1000")
                .set("plants", "A", "reservoir,rated_head_m", "LAKE,100")
                .add("tailwater_curves", "plant,m3s,level_m", "A,0,5", "A,200,45");
    }

    private static Sketch flat(int units, double... loadsMw) {
        return curved(units, loadsMw).replace("tailwater_curves", "plant,m3s,level_m", "A,0,5");
    }

    @Test
    void theTailwaterRisesWithTheFlow() {
        // 50 m³/s leave a head of 90 m. One more MW takes 1 / (1 − 0.004 · 50) m³/s.
        Schedule schedule = assertCost(curved(1, 45), 50 * 3.6);

        assertThat(schedule.prices().get(0).perMwh().get("CITY")).isCloseTo(1.25 * 3.6, within(0.03));
        assertThat(schedule.prices().get(0).perHm3().get("LAKE")).isCloseTo(1000, within(0.01));
        assertThat(schedule.bound()).isGreaterThan(179);
    }

    @Test
    void spillAndHeadLossTakeTheirShareOfTheHead() {
        Sketch sketch = curved(1, 37.5)
                .add("spillways", "id,reservoir,min_m3s", "GATE,LAKE,50")
                .set("plants", "A", "head_loss", "0.002");
        // 100 m³/s in all raise the tailwater by 20 m, and 50 through the unit lose 5 m more.
        assertCost(sketch, (50 + 50) * 3.6);
    }

    @Test
    void theHeadIsThatOfTheMeanVolumeOnTheLevelCurve() {
        Sketch sketch = flat(1, 47.5)
                .set("reservoirs", "LAKE", "min_level_m,max_level_m,volume_hm3", "65,110,")
                .add(
                        "level_curves",
                        "reservoir,level_m,hm3",
                        "LAKE,65,7",
                        "LAKE,100,7.21",
                        "LAKE,105,7.3",
                        "LAKE,110,9");
        // 50 m³/s take 0.18 hm³. Half way the level is 100 m, and at the end 85 m.
        Schedule schedule = assertCost(sketch, 50 * 3.6);

        assertThat(schedule.assessment().steps().get(0).reservoirs().get("LAKE").levelM())
                .isCloseTo(85, within(0.02));
    }

    @Test
    void thePapersFormulationEndsInTruePowerToo() {
        Schedule schedule = valid(Ralph.request(curved(2, 45, 80)).withFormulation(Formulation.PAPER));

        assertThat(schedule.assessment().cost()).isCloseTo((50 + 100) * 3.6, within(0.05));
    }

    @Test
    void likeUnitsTakeOppositeSidesOfAZone() {
        Schedule schedule = assertCost(flat(2, 110).set("units", "A.", "forbidden_mw", "20..90"), 110 * 3.6);

        assertThat(Stream.of("A1", "A2")
                        .map(schedule.plan().get(0)::mw)
                        .sorted()
                        .toList()
                        .get(1))
                .isGreaterThan(90 - 1e-6);
    }

    @Test
    void aLoadInsideAZoneIsLeftToGas() {
        Sketch sketch = flat(1, 60).set("units", "A1", "forbidden_mw", "20..30 50..80");
        assertThat(Ralph.solve(Ralph.request(sketch)).assessment().violations())
                .map(Violation::rule)
                .containsExactly(Rule.BALANCE);

        assertCost(
                sketch.add("resources", "id,zone,kind,max_mw,price,dispatch", "GAS,CITY,gas,99,20,yes"),
                50 * 3.6 + 10 * 20);
    }

    @Test
    void aZoneHoldsInAPlantWithNoCurves() {
        // One unit at 100 MW would do, and two at 50 each are 30 below their optimum.
        assertCost(Ralph.city(60, 100).set("units", "A.", "forbidden_mw", "90..101"), 2 * 100 + 2 * 30);
    }

    @Test
    void sfcRoomEndsAtTheEdgeOfAZone() {
        Supplier<Sketch> zoned =
                () -> flat(2, 40).set("units", "A.", "forbidden_mw,maneuver_cost", "10..20 50..80,100");
        assertCost(zoned.get().setting("sfc_up_mw", 10).setting("sfc_down_mw", 20), 100 + 40 * 3.6);
        // Two units at 20 MW can each rise to 50. With no zones, one would have 60 MW of room.
        assertThat(assertCost(zoned.get().setting("sfc_up_mw", 60), 200 + 40 * 3.6)
                        .assessment()
                        .steps()
                        .get(0)
                        .sfcUp()
                        .heldMw())
                .isCloseTo(60, within(1e-3));
        assertThat(Ralph.solve(Ralph.request(zoned.get().setting("sfc_down_mw", 25)))
                        .assessment()
                        .violations())
                .map(Violation::rule)
                .containsExactly(Rule.SFC_DOWN);
    }

    @Test
    void aLargeStudyGetsAPlanPricesAndABound() {
        Sketch sketch = manyPlants();
        for (int h = 0; h < 42; h++) {
            sketch.add("tailwater_curves", "plant,m3s,level_m", "P" + h + "_,0,5");
        }
        Schedule schedule = assertOptimum(sketch);

        assertThat(schedule.prices().get(47).perMwh().get("CITY")).isCloseTo(3.6 * 11, within(0.01));
    }

    @Test
    void soDoesALargeStudyWithNoCurves() {
        assertOptimum(manyPlants());
    }

    /** Plant h has water at h + 1 times 3.6 a MWh, and a ramp and minimum times that need not bind. */
    private static Sketch manyPlants() {
        Sketch sketch = Sketch.city()
                .loads(30, DoubleStream.generate(() -> 1050).limit(48).toArray());
        for (int h = 0; h < 42; h++) {
            String id = "P" + h + "_";
            sketch.plant(id, "CITY", 1, "0,100,100,100")
                    .set("units", id + 1, "opt_m3s,max_m3s,ramp_mw_per_minute,min_up_minutes", "100,100,5,60")
                    .add(
                            "reservoirs",
                            "id,min_level_m,max_level_m,volume_hm3,level_m,water_value",
                            "L" + h + ",104.999,105.001,1e5,105," + 1000 * (h + 1))
                    .set("plants", id, "reservoir,tailwater_m,rated_head_m", "L" + h + ",5,100");
        }
        return sketch;
    }

    /** The ten cheapest plants run in full, and the eleventh at half. */
    private static Schedule assertOptimum(Sketch sketch) {
        double optimum = 24 * 3.6 * (100 * 55 + 50 * 11);
        Schedule schedule = valid(Ralph.request(sketch).withWork(0));
        assertThat(schedule.assessment().cost()).isBetween(optimum - 1, 1.001 * optimum);
        assertThat(schedule.bound()).isBetween(0.999 * optimum, optimum + 1);
        return schedule;
    }
}

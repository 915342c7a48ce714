package headroom.reserve;

import static headroom.reserve.Alfred.assertInfeasible;
import static headroom.reserve.Alfred.assertMargin;
import static headroom.reserve.Alfred.city;
import static headroom.reserve.Alfred.down;

import headroom.table.Sketch;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What units and resources add to a margin. The city takes 100 MW from three units of 40 to 100 MW. */
class UnitMarginTest {
    @ParameterizedTest
    @CsvSource({"opt, 140", "max, 200", "stab, 230"})
    void unitsRunUpToTheReservesYield(String point, double marginMw) {
        assertMargin(city().set("reserves", "R", "yield", point), marginMw);
        assertMargin(city().set("reserves", "R", "yield", point).set("units", "A.", "opt_mw,stab_mw", ","), 200);
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "4, 0", "5, 100", "10, 100", "30, 200", "'', 200"})
    void aUnitLeftOutOfAPinCountsIfItStartsInTime(String minutes, double marginMw) {
        assertMargin(
                city().override("A", "A1")
                        .set("units", "A2", "start_minutes", "5")
                        .set("units", "A3", "start_minutes", "30")
                        .set("reserves", "R", "minutes", minutes),
                marginMw);
    }

    @Test
    void aSpinningReserveStartsNothingUnderAPinAndAnythingWithoutOne() {
        assertMargin(city().override("A", "").set("reserves", "R", "minutes", "0"), -100);
        assertMargin(city().set("units", "A.", "start_minutes", "60").set("reserves", "R", "minutes", "0"), 200);
    }

    @Test
    void pinnedUnitsKeepRunningAndTheLaterPinWins() {
        assertMargin(down(city()), 100);
        assertMargin(down(city().override("A", "A1 A2")), 20);
        assertMargin(down(city().override("A", "A1 A2").override("A", "A3")), 60);
    }

    @Test
    void outBeatsForcedOnWhichBeatsAPin() {
        assertMargin(down(city().outage("forced_on", "A")), -20);
        assertMargin(down(city().outage("forced_on", "A").outage("out", "A1")), 20);
        assertMargin(down(city().outage("forced_on", "A2").override("A", "")), 60);
        assertMargin(down(city().outage("out", "A1").override("A", "A1 A2")), 60);
        assertMargin(city().outage("out", "A").outage("forced_on", "A1"), -100);
    }

    @Test
    void anOutageCountsInEveryStepThatItOverlaps() {
        assertMargin(city().outage("out", "A1", 0.95, 2), 100);
        assertMargin(city().outage("out", "A1", 1, 2).outage("out", "A2", -1, 0), 200);
    }

    @Test
    void restrictionsNarrowARunningUnit() {
        assertMargin(city().restrict("A1", ",70").restrict("A1", ",90"), 170);
        assertMargin(down(city().restrict("A1", "60,")), 100);
        assertMargin(down(city().restrict("A1", "60,").outage("forced_on", "A1")), 40);
        assertMargin(city().restrict("A1", ",30"), 100);
        assertInfeasible(city().restrict("A1", ",30").outage("forced_on", "A1"), "A1");
    }

    @Test
    void headScalesBothEndsOnceAtFullFlow() {
        // (105 - 10 - 0.0001 * 300²) / 100 = 0.86, though one unit is out.
        Supplier<Sketch> dammed =
                () -> city().add("reservoirs", "id,min_level_m,max_level_m,volume_hm3,level_m", "POND,100,110,50,105")
                        .set("plants", "A", "reservoir,tailwater_m,rated_head_m,head_loss", "POND,10,100,0.0001")
                        .set("units", "A.", "min_m3s,opt_m3s,max_m3s", "55,90,100")
                        .set("units", "A.", "min_mw,opt_mw,max_mw,stab_mw", "30,60,70,75")
                        .outage("out", "A3");
        assertMargin(dammed.get(), 2 * 70 * 0.86 - 100);
        assertMargin(down(dammed.get().override("A", "A1")), 100 - 30 * 0.86);
        assertMargin(dammed.get().restrict("A1", ",50"), 50 + 70 * 0.86 - 100);
    }

    @Test
    void aPlantHoldsItsBounds() {
        assertMargin(city().set("plants", "A", "max_units", "2"), 100);
        assertMargin(city().set("plants", "A", "max_mw", "230"), 130);
        assertMargin(city().set("plants", "A", "max_mw", "39"), -100);
        assertMargin(down(city().set("plants", "A", "min_units", "2")), 20);
        assertMargin(down(city().set("plants", "A", "min_mw", "10")), 60);
        assertMargin(down(city().set("plants", "A", "min_units", "3").outage("out", "A1")), 20);
        assertMargin(down(city().set("plants", "A", "min_units,min_mw", "3,150").outage("out", "A")), 100);
        assertInfeasible(city().set("plants", "A", "min_mw", "250").outage("out", "A1"), "A gives", "A1 is out");
        assertInfeasible(city().set("plants", "A", "max_units", "1").override("A", "A1 A2"), "at most 1", "override");
    }

    @Test
    void aRunOfRiverPlantIsDispatchedLikeTheOthers() {
        assertMargin(city().set("plants", "A", "kind,scheduled_mw", "run_of_river,50"), 200);
    }

    @ParameterizedTest
    @CsvSource({
        "'',  '', '', no,  220",
        "gas, '', '', no,  220",
        "tie, '', '', no,  250",
        "tie, 10, 60, no,  250",
        "tie, 9,  '', no,  220",
        "tie, '', 59, no,  220",
        "tie, '', '', yes, 200",
        "'',  '', '', yes, 200"
    })
    void aResourceMovesOnlyIfItIsUsedInTimeAndCheapEnough(
            String uses, String minutes, String price, String firmOnly, double marginMw) {
        assertMargin(
                withTie("20,-30,50")
                        .set(
                                "reserves",
                                "R",
                                "uses,minutes,max_price,firm_only",
                                String.join(",", uses, minutes, price, firmOnly)),
                marginMw);
    }

    @Test
    void aResourcesRangeTakesItsScheduleIn() {
        assertMargin(down(withTie("20,-30,50")), 130);
        assertMargin(withTie("80,-30,50"), 280);
        assertMargin(down(withTie("20,,50")), 80);
        assertMargin(withTie("-20,-30,"), 180);
        assertMargin(withTie("20,-30,50").outage("out", "TIE"), 200);
        assertMargin(
                withTie("20,-30,50").set("resources", "TIE", "firm", "").set("reserves", "R", "firm_only", "yes"), 250);
    }

    private static Sketch withTie(String scheduledMinMax) {
        return city().add(
                        "resources",
                        "id,zone,kind,minutes,price,firm,scheduled_mw,min_mw,max_mw",
                        "TIE,CITY,tie,10,60,no," + scheduledMinMax)
                .set("reserves", "R", "uses", "tie");
    }
}

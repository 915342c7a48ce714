package headroom.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import headroom.result.Loss;
import headroom.result.Schedule;
import headroom.run.solve.Formulation;
import headroom.run.solve.ScheduleRequest;
import headroom.table.Sketch;
import org.junit.jupiter.api.Test;

class NetworkScheduleTest {
    /** A1 and A2 share a transformer, and A3 is on the grid but dearer to start. */
    private static Sketch yard(double... loadsMw) {
        return Ralph.city(60, loadsMw)
                .set("units", "A.", "sfc", "no")
                .add("buses", "id,grid", "LV,no", "HV,yes")
                .add("transformers", "id,from,to", "T,LV,HV")
                .set("units", "A[12]", "bus", "LV")
                .set("units", "A3", "bus,maneuver_cost", "HV,300");
    }

    /** The plant is behind a DC link, and B in the city is dearer to start. */
    private static Sketch linked(String fromTo) {
        return Ralph.city(60, 160)
                .add("zones", "id", "NORTH")
                .set("plants", "A", "zone", "NORTH")
                .plant("B", "CITY", 1, "40,80,100,110")
                .set("units", "B1", "maneuver_cost", "300")
                .add("links", "id,from,to,kind,min_mw,max_mw", "L," + fromTo + ",dc,-500,500")
                .add("contingencies", "id,units", "POLE,L")
                .setting("worst_limit_mw", 120);
    }

    private static void assertCost(Sketch sketch, double optimum) {
        Ralph.assertCost(sketch, optimum);
        Schedule paper = Ralph.valid(ScheduleRequest.of(sketch.study()).withFormulation(Formulation.PAPER));
        assertThat(paper.assessment().cost()).isCloseTo(optimum, within(0.05));
    }

    @Test
    void aRatingCapsItsUnits() {
        assertCost(yard(160), 200);
        assertCost(yard(160).set("transformers", "T", "rating_mw", "120"), 400);
    }

    @Test
    void aDerivedLossMeetsTheWorstLossLimit() {
        assertCost(yard(160).setting("worst_limit_mw", 120), 400);
    }

    @Test
    void unitsStopWhileTheirTransformerIsOut() {
        assertThat(Ralph.running(Ralph.valid(yard(160, 80).outage("out", "T", 1, 2)))
                        .get(1))
                .isEqualTo("A3");
    }

    @Test
    void aDcLinkMeetsTheWorstLossLimitOnlyWhileItDelivers() {
        assertCost(linked("NORTH,CITY"), 400);
        assertCost(linked("CITY,NORTH"), 200);
    }

    @Test
    void theBoundCountsALostImport() {
        Schedule schedule = Ralph.assertCost(Ralph.dammed(linked("NORTH,CITY")), 400);
        assertThat(schedule.bound()).isGreaterThan(200.5);
    }

    @Test
    void aTieRaisesThePrimaryReserve() {
        Sketch sketch = Ralph.city(60, 160)
                .add("resources", "id,zone,kind,scheduled_mw", "TIE,CITY,tie,80")
                .add("contingencies", "id,units", "BORDER,TIE")
                .setting("pfc_mw", "worst");
        assertCost(sketch, 200 + 2 * 40);
        assertThat(Ralph.valid(sketch).assessment().steps().get(0).worst()).isEqualTo(new Loss("BORDER", 80));
    }
}

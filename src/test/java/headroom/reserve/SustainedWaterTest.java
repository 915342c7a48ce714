package headroom.reserve;

import static headroom.reserve.Alfred.assertInfeasible;
import static headroom.reserve.Alfred.assertMargin;
import static headroom.reserve.Alfred.assertMargins;
import static headroom.reserve.Alfred.assertRestoration;
import static headroom.reserve.Alfred.down;
import static headroom.reserve.Alfred.onPlan;
import static headroom.result.PlanSketch.hour;
import static org.assertj.core.api.Assertions.assertThat;

import headroom.result.PlanSketch;
import headroom.result.Restoration.RestorationStatus;
import headroom.run.solve.ReserveRequest;
import headroom.run.solve.Solver;
import headroom.study.Study;
import headroom.study.step.StepState;
import headroom.table.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Under sustain_minutes a plant counts only what its water can keep up. The city takes 100 MW. */
class SustainedWaterTest {
    /**
     * Three units of 40, 80, 100 and 110 MW, which take 1 m³/s for each MW up to their maximum. The pond is at rated
     * head, and holds so many m³/s for the reserve's hour.
     */
    static Sketch pond(double m3s) {
        return Alfred.city()
                .add(
                        "reservoirs",
                        "id,min_level_m,max_level_m,volume_hm3,level_m",
                        Sketch.row("POND", 105 - m3s / 100, 115 - m3s / 100, 3.6, 105))
                .set("plants", "A", "reservoir,tailwater_m,rated_head_m", "POND,5,100")
                .set("units", "A.", "min_m3s,opt_m3s,max_m3s", "40,80,100")
                .set("reserves", "R", "sustain_minutes", "60");
    }

    private static Sketch curved(double m3s, String minOptMaxM3s) {
        return pond(m3s).set("units", "A.", "min_m3s,opt_m3s,max_m3s", minOptMaxM3s);
    }

    @ParameterizedTest
    @CsvSource({
        "150, 60, 0, 50",
        "150, 120, 0, -25",
        "150, 30, 0, 200",
        "150, '', 0, 200",
        "150, 60, 25, 75",
        "150, 120, 25, 0",
        "150, 60, -30, 20",
        "150, 60, -200, -100",
        "0, 60, 130, 30",
        // Too little for one unit's minimum.
        "39, 60, 0, -100"
    })
    void thePondAndItsInflowBoundThePlant(double m3s, String minutes, String inflowM3s, double marginMw) {
        assertMargin(
                pond(m3s)
                        .set("reserves", "R", "sustain_minutes", minutes)
                        .set("reservoirs", "POND", "inflow_m3s", inflowM3s),
                marginMw);
    }

    @Test
    void plantsShareAReservoirAndTheBetterOneGoesFirst() {
        // B gives 100 MW for 50 m³/s, which leaves 100 m³/s for A.
        Sketch sketch = pond(150)
                .plant("B", "CITY", 1, "40,80,100,110")
                .set("plants", "B", "reservoir,tailwater_m,rated_head_m", "POND,5,100")
                .set("units", "B1", "min_m3s,opt_m3s,max_m3s", "20,40,50");
        assertMargin(sketch, 100);
        assertMargin(sketch.set("plants", "B", "reservoir", ""), 150);
    }

    @Test
    void theBestMixOfUnitsAndOutputsIsFound() {
        // Two units at their optimum take 160 m³/s, and each further MW takes 2. Three would give only 140 MW.
        assertMargin(curved(170, "50,80,120"), 65);
        // The last 20 MW take only 10 m³/s: one unit at its maximum, and one at 60 MW. Two alike would give 150 MW.
        assertMargin(curved(150, "40,80,90").set("plants", "A", "max_units", "2"), 60);
        assertMargin(curved(150, "40,80,90").override("A", "A1 A2 A3"), 50);
    }

    @Test
    void stabPowerTakesTheFlowOfTheMaximum() {
        // 110 MW for 100 m³/s, and 50 MW for the rest.
        assertMargin(pond(150).set("reserves", "R", "yield", "stab"), 60);
        assertMargin(pond(250).set("reserves", "R", "yield", "opt"), 140);
    }

    @Test
    void lessHeadGivesLessForTheSameWater() {
        assertMargin(pond(150).set("plants", "A", "tailwater_m", "25"), 20);
    }

    @Test
    void aLevelCurveGivesTheVolume() {
        // Half way up, it holds 0.54 hm³ above its minimum: 150 m³/s for an hour.
        Sketch sketch = pond(500)
                .set("reservoirs", "POND", "volume_hm3", "")
                .add("level_curves", "reservoir,level_m,hm3", "POND,90,1", "POND,100,2", "POND,105,2.54", "POND,110,9");
        assertMargin(sketch, 50);
    }

    @Test
    void aPlanThatDrawsThePondDownLowersLaterMargins() {
        // It starts the hours with 250, 150 and 280 m³/s for an hour, but level_m never promises more than 250.
        ReserveRequest request = onPlan(
                pond(250).loads(60, 100, 100, 100),
                hour(0).unit("A1", 100, 100).leavesHm3("POND", 0.54),
                hour(1).unit("A1", 100, 100).leavesHm3("POND", 1.008),
                hour(2).unit("A1", 100, 100).leavesHm3("POND", 0));
        assertMargins(request, 150, 50, 150);
    }

    @Test
    void aPlanStartsFromTheInitialLevel() {
        Sketch sketch = pond(250).set("reservoirs", "POND", "initial_level_m", "104");
        assertMargins(onPlan(sketch, hour(0).unit("A1", 100, 100)), 50);
    }

    @Test
    void plannedUnitsThatLiveOnWaterFromUpstreamLeaveAMargin() {
        PlanSketch both = hour(0).unit("A1", 50, 50).unit("A2", 50, 50);
        assertMargins(onPlan(pond(60), both), -40);
        assertMargins(onPlan(pond(0), both), -100);
        // They are not counted on to stop.
        assertMargins(onPlan(down(pond(0)), both), 20);
        // With water for both, they stay: 90 m³/s would give 90 MW in one unit.
        assertMargins(onPlan(curved(90, "45,80,100"), both), -20);
    }

    @Test
    void anOverrideOrAMinimumThatHasNoWaterIsNamed() {
        assertInfeasible(pond(60).override("A", "A1 A2"), "POND", "override");
        assertInfeasible(pond(30).outage("forced_on", "A1"), "POND", "A1");
        // It needs 40 m³/s to turn at all.
        assertInfeasible(pond(30).set("units", "A.", "min_mw", "0").override("A", "A1"), "POND");
    }

    @Test
    void restorationShedsWhatTheWaterCannotServe() {
        Sketch sketch = pond(70).add("actions", "id,priority", "SMALL,1", "LARGE,2")
                .add("effects", "action,effect,target,amount", "SMALL,load,CITY,20", "LARGE,load,CITY,30");
        assertRestoration(sketch, RestorationStatus.RESTORED, "LARGE");
        assertRestoration(sketch.set("reserves", "R", "sustain_minutes", "120"), RestorationStatus.IMPOSSIBLE);
    }

    @Test
    void aLimitHoldsBackOnlyWhatTheWaterCouldGive() {
        Study study = pond(150).limit("K", "P(A)", "<=", "120").study();
        try (Solver solver = new Solver(1)) {
            assertThat(solver.bottlenecks(StepState.of(study, study.steps().get(0)), study.reserve("R"))
                            .await())
                    .map(each -> each.id() + ":" + Math.round(each.bottledMw()))
                    .containsExactly(":30", "K:30");
        }
    }
}

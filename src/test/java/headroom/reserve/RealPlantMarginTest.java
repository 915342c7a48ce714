package headroom.reserve;

import static headroom.reserve.Alfred.assertInfeasible;
import static headroom.reserve.Alfred.assertMargin;
import static headroom.reserve.Alfred.assertMargins;
import static headroom.reserve.Alfred.down;
import static headroom.reserve.Alfred.onPlan;
import static headroom.result.PlanSketch.hour;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import headroom.expression.Interval;
import headroom.expression.Term;
import headroom.grid.TermRanges;
import headroom.result.PlanSketch;
import headroom.result.Restoration;
import headroom.study.Study;
import headroom.study.step.Horizon;
import headroom.table.Sketch;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Forbidden zones, tailwater curves and dispatched resources, beside three units of 40 to 100 MW and a load of 100. */
class RealPlantMarginTest {
    private static Sketch rough(String zones) {
        return Alfred.city().set("units", "A.", "forbidden_mw", zones);
    }

    /** The tailwater rises 1 m for each 30 m³/s, up to 900. At the plant's 300 m³/s, the head is 90 % of rated. */
    private static Sketch tailwater() {
        return SustainedWaterTest.pond(500)
                .set("reserves", "R", "sustain_minutes", "")
                .add("tailwater_curves", "plant,m3s,level_m", "A,0,5", "A,900,35")
                .add("spillways", "id,reservoir", "GATE,POND");
    }

    /** A tie that is scheduled to export 20 MW, and that a plan may move from -80 to 50. */
    private static Sketch tie() {
        return Alfred.city()
                .add(
                        "resources",
                        "id,zone,kind,scheduled_mw,min_mw,max_mw,minutes,dispatch",
                        "TIE,CITY,tie,-20,-80,50,30,yes")
                .add("actions", "id,priority", "CUT,1")
                .add("effects", "action,effect,target,amount", "CUT,curtail,TIE,0.5");
    }

    @Test
    void aUnitEndsAtTheEdgeOfAZone() {
        assertMargin(rough("50..90"), 200);
        assertMargin(rough("70..120"), 110);
        assertMargin(rough("50..90").set("reserves", "R", "yield", "opt"), 50);
        // Two units reach 200 MW, and a third needs 40 more: 50 + 50 + 100 and 40 + 90 + 90 are the nearest.
        assertMargin(rough("50..90").limit("K", "P(A)", "<=", "215"), 100);
        assertMargin(rough("50..90").limit("K", "P(A)", "<=", "225"), 125);
        assertMargin(rough("45..60 70..95").limit("K", "P(A1)", "<=", "90"), 170);
        assertMargin(down(rough("30..60")).override("A", "A1"), 40);
        assertMargin(down(rough("30..60")), 100);
    }

    @Test
    void aZoneIsNotScaledForHead() {
        assertMargin(tailwater().set("units", "A.", "forbidden_mw", "60..95"), 80);
    }

    @Test
    void aZoneThatEndsAtTheMaximumLeavesTheMaximum() {
        // 0.58 times 100 is a hair under 58.
        Sketch sketch = SustainedWaterTest.pond(500).set("plants", "A", "tailwater_m", "47");
        assertMargin(sketch.set("units", "A.", "forbidden_mw", "30..58"), 74);
    }

    @Test
    void aUnitCrossesAZoneOnlyIfItsRampReachesTheOtherSide() {
        Sketch sketch = rough("50..90").set("units", "A.", "ramp_mw_per_minute,start_minutes", "1,60");
        PlanSketch two = hour(0).unit("A1", 50, 0).unit("A2", 50, 0);
        assertMargins(onPlan(sketch.set("reserves", "R", "minutes", "39"), two), 0);
        assertMargins(onPlan(sketch.set("reserves", "R", "minutes", "41"), two), 82);
    }

    @Test
    void aUnitThatIsHeldInsideAZoneIsNamed() {
        assertInfeasible(rough("50..90").override("A", "A1").restrict("A1", "60,80"), "A1", "forbidden zone");
    }

    @Test
    void theTailwaterRisesWithTheFullFlowAndTheKnownSpill() {
        assertMargin(tailwater(), 170);
        assertMargin(tailwater().set("spillways", "GATE", "min_m3s", "150"), 155);
        assertMargins(onPlan(tailwater(), hour(0).spill("GATE", 300)), 140);
        assertMargins(onPlan(tailwater(), hour(0).spill("GATE", 5000)), 110);
        assertMargins(onPlan(tailwater().outage("out", "GATE"), hour(0).spill("GATE", 300)), 170);
    }

    @Test
    void aDrownedPlantGivesNothing() {
        Sketch sketch = SustainedWaterTest.pond(10).add("tailwater_curves", "plant,m3s,level_m", "A,0,5", "A,300,120");
        assertMargin(sketch, -100);
        assertMargin(sketch.override("A", "A1"), -100);
    }

    @Test
    void aDispatchedResourceStandsWhereThePlanHasIt() {
        PlanSketch selling = hour(0).resource("TIE", -60);
        assertMargin(tie(), 180);
        assertMargins(onPlan(tie(), selling), 140);
        assertMargins(onPlan(down(tie()), selling), 160);
        assertMargins(onPlan(tie(), hour(0).resource("TIE", 30)), 230);
        assertMargins(onPlan(tie().set("resources", "TIE", "dispatch", "no"), selling), 180);
        assertMargins(onPlan(tie().outage("out", "TIE"), selling), 200);
        assertMargins(onPlan(tie().set("reserves", "R", "uses,minutes", "tie,30"), selling), 250);
        assertMargins(onPlan(tie().set("reserves", "R", "uses,minutes", "tie,10"), selling), 140);
        Sketch unsure = tie().set("resources", "TIE", "firm", "no").set("reserves", "R", "firm_only", "yes");
        assertMargins(onPlan(unsure, hour(0).resource("TIE", 30)), 200);
    }

    @Test
    void aCurtailmentCutsAPlannedExportOnce() {
        Sketch curtailed = tie().add("programmed_actions", "action,start,end", "CUT,@0,@1");
        assertMargins(onPlan(curtailed, hour(0).resource("TIE", -60)), 170);
        assertMargins(onPlan(curtailed, hour(0).resource("TIE", -10)), 190);
        assertMargins(onPlan(curtailed, hour(0).resource("TIE", 30)), 230);

        Sketch lacking = tie().set("reserves", "R", "requirement", "160");
        Restoration found = requireNonNull(Alfred.solve(onPlan(lacking, hour(0).resource("TIE", -60)))
                .get(0)
                .restoration());
        assertThat(found.actions()).containsExactly("CUT");
        assertThat(found.marginsAfter().get(0).marginMw().orElseThrow()).isCloseTo(10, within(Alfred.MW));
    }

    @Test
    void aScheduleDoesNotSellAgainWhatIsCurtailed() {
        Term mw = new Term("P", "TIE");
        Study free = tie().study();
        Study curtailed =
                tie().add("programmed_actions", "action,start,end", "CUT,@0,@1").study();
        assertThat(new TermRanges(Horizon.of(free).step(0), null, Set.of()).of(mw))
                .isEqualTo(new Interval(-80, 50));
        assertThat(new TermRanges(Horizon.of(curtailed).step(0), null, Set.of()).of(mw))
                .isEqualTo(new Interval(-10, 50));
    }
}

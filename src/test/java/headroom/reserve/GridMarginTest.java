package headroom.reserve;

import static headroom.reserve.Alfred.assertInfeasible;
import static headroom.reserve.Alfred.assertMargin;
import static headroom.reserve.Alfred.city;
import static headroom.reserve.Alfred.down;
import static headroom.reserve.Alfred.remote;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import headroom.table.Sketch;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What links, limits and requirements take from a margin. The city takes 100 MW from three units of 40 to 100 MW. */
class GridMarginTest {
    private static final String WHEN = "id,quantity,sense,expression,when,reserves";

    @Test
    void aLinkLosesItsShareAndIsBoundedAtItsFromEnd() {
        assertMargin(remote("ac,0.1,,"), 170);
        assertMargin(remote("ac,0.1,,200"), 80);
        assertMargin(remote("ac,0.1,,200").outage("out", "L"), -100);
        assertMargin(down(remote("ac,0.1,50,200")), 55);
        assertMargin(remote("ac,,,").set("zones", "NORTH", "fixed_mw", "5000"), 5200);
    }

    @Test
    void aReversibleLinkCannotBurnPowerBothWaysAtOnce() {
        // The pinned 120 MW must all go south, and 96 arrive.
        assertMargin(down(remote("ac,0.2,-500,500").override("A", "A1 A2 A3")), 4);
        // The north takes 40 MW, for which the city sends 50.
        assertMargin(down(remote("ac,0.2,-500,500").set("zones", "NORTH", "load_mw", "40")), 150);
        assertMargin(remote("ac,0.2,-500,500").set("zones", "NORTH", "load_mw", "340"), -150);
    }

    @Test
    void aVeryLossyChainWithNoMaximumCarriesWhatTheFarZoneNeeds() {
        assertMargin(
                city().add("zones", "id,load_mw", "MID,0", "FAR,1000")
                        .add("links", "id,from,to,kind,loss", "OUT,CITY,MID,ac,0.5", "ON,MID,FAR,ac,0.5"),
                200 - 4000);
    }

    @Test
    void aLinkWithNoMaximumCarriesWhatALoopForcesOnIt() {
        assertMargin(
                remote("ac,,,").add("links", "id,from,to,kind,min_mw,max_mw", "BACK,CITY,NORTH,dc,2000,2000"), 200);
    }

    @Test
    void dcTermsCountDcLinksAlone() {
        Supplier<Sketch> twoLinks =
                () -> remote("dc,0.1,,").add("links", "id,from,to,kind,max_mw", "AC,NORTH,CITY,ac,50");
        assertMargin(twoLinks.get().limit("K", "dc_in(NORTH)", "<=", "100"), 40);
        assertMargin(twoLinks.get().limit("K", "dc_out(CITY)", "<=", "100"), 50);
        assertMargin(twoLinks.get().limit("K", "dc_in(CITY) + dc_out(NORTH)", "<=", "0"), 175);
        assertMargin(twoLinks.get().limit("K", "delivered(L)", "<=", "flow(AC)"), 0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            P(A2)   | <= | 55                                | 155
            P(A2)   | <= | 39                                | 100
            P(A)    | <= | 50*N(A)                           | 50
            P(A)    | <= | 130 + 60*Noff(A)                  | 90
            Noff(A) | >= | 2                                 | 0
            -P(A)   | >= | max(-250, -2*load(CITY))          | 100
            P(A1)   | >= | min(P(A2) + 30, P(A3) + 50)       | 170
            P(A)    | <= | 300 - max(P(A1), P(A2), P(A3))    | 125
            P(A)    | <= | 280 - min(P(A1), P(A2))           | 140
            P(A)    | <= | max(150, min(280, -5000*P(A1) + 250000)) | 149.95
            """)
    void limitsHold(String quantity, String sense, String expression, double marginMw) {
        assertMargin(city().limit("K", quantity, sense, expression), marginMw);
    }

    @Test
    void aUnitThatIsOutCountsAsOff() {
        assertMargin(city().outage("out", "A3").limit("K", "P(A)", "<=", "100 + 60*Noff(A) + 5*out(A3)"), 65);
    }

    @Test
    void aLowerLimitHoldsADownReserveBack() {
        assertMargin(down(city().limit("K", "P(A)", ">=", "max(70, 110 - 20*N(A))")), 20);
    }

    @Test
    void aTopologyConstraintBoundsItsUnitsTogether() {
        assertMargin(city().add("topology", "id,units,limit", "T,A1 A2,130"), 130);
        assertMargin(city().add("topology", "id,units,limit", "T,A1 A2,130", "U,A2 A3,70"), 70);
    }

    @ParameterizedTest
    @CsvSource({"'', 150, 0", "X, 170, 0", "Y, 60, 0", "X Y, 60, 1", "X Y Z, 190, 0", "W, 150, 1", "V, 150, 0"})
    void theMostSpecificRowsApplyAndUnstudiedOutagesAreFlagged(String out, double marginMw, int warnings) {
        Sketch sketch = remote("ac,,,")
                .add("equipment", "id,link", "X,L", "Y,L", "Z,L", "W,L", "V,")
                .add(
                        "limits",
                        WHEN,
                        "K,flow(L),<=,250",
                        "K,flow(L),<=,270,X",
                        "K,flow(L),<=,160,Y",
                        "K,flow(L),<=,290,X Y Z")
                .outage("out", out.isEmpty() ? new String[0] : out.split(" "));
        assertMargin(sketch, marginMw);
        assertThat(Alfred.firstStep(sketch).warnings()).hasSize(warnings);
    }

    @Test
    void aRowForOneReserveLeavesTheOthersAlone() {
        Sketch sketch = city().add("reserves", "id,direction,yield,requirement", "S,up,max,worst")
                .add("limits", WHEN, "K,P(A),<=,250,,R")
                .add("contingencies", "id,units,reserves", "C,A1,S", "D,A1 A2,R");
        assertMargin(sketch, 150);
        assertThat(Alfred.marginMw(Alfred.firstStep(sketch), "S")).isCloseTo(100, within(Alfred.MW));
    }

    /** The units are held at 100, 70 and 50 MW, which leaves 120 MW before the requirement. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''       | worst + second + 5              | 5
            A2       | worst + second                  | 70
            A3 A2    | worst + 0.5*second              | 95
            A1 A2 A3 | worst + 0.5*second              | 135
            A1 A2 A3 | 0.1*worst + second              | 80
            A1 A2 A3 | second                          | 70
            A1 A2 A3 | min(worst, second + 10)         | 80
            A1 A2 A3 | max(0.5*worst, second)          | 70
            A1 A2 A3 | min(60, worst)                  | 60
            A1 A2 A3 | 0.5*min(worst + second, 400)    | 85
            A1 A2 A3 | second - max(-worst, -90)       | 160
            A1 A2 A3 | worst - 500                     | 0
            A1 A1    | worst + second                  | 200
            """)
    void theRequirementFollowsTheLargestLosses(String lost, String requirement, double requiredMw) {
        Sketch sketch = city().outage("forced_on", "A")
                .restrict("A1", "100,100")
                .restrict("A2", "70,70")
                .restrict("A3", "50,50")
                .set("reserves", "R", "requirement", requirement);
        List<String> units = lost.isEmpty() ? List.of() : List.of(lost.split(" "));
        for (int i = 0; i < units.size(); i++) {
            sketch.add("contingencies", "id,units", "C" + i + "," + units.get(i));
        }
        assertMargin(sketch, 120 - requiredMw);
    }

    @Test
    void theDispatchMovesToLowerTheRequirement() {
        Supplier<Sketch> exposed = () -> city().add("contingencies", "id,units", "C1,A1", "C2,A2");
        assertMargin(exposed.get().set("reserves", "R", "requirement", "3*second"), 100);
        assertMargin(exposed.get().set("reserves", "R", "requirement", "3*worst"), 0);
        assertMargin(exposed.get().set("reserves", "R", "requirement", "max(0, 3*worst - 180)"), 120);
    }

    @Test
    void aLongStepIsJudgedAtItsWorstHourOfNetLoad() {
        Supplier<Sketch> day = () -> city().replace("steps", "start,minutes,count", "@0,240,1")
                .set("zones", "CITY", "load_mw,fixed_mw", "demand,wind")
                .add(
                        "series",
                        "time,demand,wind",
                        "@0,100,0",
                        "@1,250,120",
                        "@2,200,20",
                        "@3,90,0",
                        "@3.5,50,0",
                        "@4,999,0");
        assertMargin(day.get(), 120);
        assertMargin(down(day.get()), 70);
        assertMargin(day.get().outage("out", "A1", 0, 0.5), 20);
    }

    @Test
    void aConflictIsNamed() {
        assertInfeasible(remote("ac,,,50").override("A", "A1 A2"), "30", "An override makes A run A1 A2");
        assertInfeasible(remote("ac,,,").set("zones", "NORTH", "load_mw", "340"), "NORTH", "40");
        assertInfeasible(city().limit("FLOOR", "P(A)", ">=", "310"), "FLOOR", "10");
        assertInfeasible(city().limit("NEVER", "load(CITY)", "<=", "90"), "NEVER", "10");
    }
}

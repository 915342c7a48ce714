package headroom.reserve;

import static headroom.reserve.Alfred.assertMargin;
import static headroom.reserve.Alfred.assertRestoration;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import headroom.result.Margin;
import headroom.result.Margin.MarginStatus;
import headroom.result.Restoration.RestorationStatus;
import headroom.run.solve.Formulation;
import headroom.run.solve.ReserveRequest;
import headroom.table.Sketch;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Studies in which the solver would gain by something that no grid can do. */
class IncentiveTest {
    private static final String LINKS = "id,from,to,kind,loss,min_mw,max_mw";
    private static final String EFFECTS = "action,effect,target,amount";

    private static String doubts(Sketch sketch) {
        return Alfred.firstStep(sketch).doubts().toString();
    }

    private static Sketch surplus(String link) {
        return Alfred.down(Alfred.remote(link)).set("plants", "A", "min_mw", "100");
    }

    @Test
    void powerThatIsBurntOverDcLinksIsWarnedOf() {
        Sketch sketch = surplus("dc,0.1,0,200");
        assertThat(Alfred.firstStep(sketch).doubts()).isEmpty();
        sketch.add("links", LINKS, "BACK,CITY,NORTH,dc,0,0,100");
        assertMargin(sketch, 100 - 180 + 100);
        assertThat(doubts(sketch)).contains("R: ", "circle over BACK, L");
    }

    @Test
    void losingMoreLoadThanTheCentreHasIsWarnedOf() {
        Sketch sketch = Alfred.down(Alfred.remote("ac,0,-500,500"));
        assertThat(Alfred.firstStep(sketch).doubts()).isEmpty();
        assertMargin(sketch.set("zones", "NORTH", "load_mw", "70"), 170);
        assertThat(doubts(sketch)).contains("more lost load than CITY has");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1e7", "1e12"})
    void aHugeLinkBoundLetsNothingLeak(String most) {
        Sketch sketch = surplus("ac,0.05,-" + most + "," + most);
        assertMargin(sketch, 5);
        assertMargin(sketch.add("links", LINKS, "L2,NORTH,CITY,ac,0.05,-" + most + "," + most), 5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1e6", "1e9"})
    void aHugeGateLetsNothingLeak(String gate) {
        Sketch closed = Alfred.remote("ac,0,0,1000").set("plants", "A", "max_units", "2");
        assertMargin(closed.limit("K", "flow(L)", "<=", "max(50, " + gate + "*(N(A) - 2))"), -50);
        assertMargin(
                Alfred.remote("ac,0,0,1000").limit("K", "flow(L)", "<=", "max(50, min(250, " + gate + "*(2 - N(A))))"),
                0);
        assertMargin(
                Alfred.remote("ac,0,0,1000")
                        .limit("K", "flow(L)", "<=", "max(50, min(250, " + gate + "*(130 - P(A1) - P(A2) - P(A3))))"),
                30);
        assertMargin(Alfred.remote("ac,0,0,1000").limit("K", "flow(L)", "<=", "50 + " + gate + "*Noff(A)"), 100);
    }

    @Test
    void aGateTooLargeForTheSolverGivesNoFigureRatherThanAWrongOne() {
        Sketch sketch = Alfred.remote("ac,0,0,1000").limit("K", "flow(L)", "<=", "max(50, min(250, 1e12*(2 - N(A))))");
        for (Formulation formulation : Formulation.values()) {
            Margin margin = Alfred.solve(ReserveRequest.of(sketch.study()).withFormulation(formulation))
                    .get(0)
                    .margins()
                    .get(0);
            assertThat(margin.status()).isIn(MarginStatus.UNKNOWN, MarginStatus.OK);
            assertThat(margin.marginMw().orElse(0)).isCloseTo(0, within(Alfred.MW));
        }
    }

    @Test
    void anImpossibleValueThatALongStepsMeanHidesIsWarnedOf() {
        Sketch sketch = Alfred.remote("ac,share,0,1000")
                .replace("steps", "start,minutes,count", "@0,180,1")
                .add("series", "time,demand,share,level", "@0,100,0.1,101", "@1,120,-0.1,120", "@2,100,0.1,101")
                .set("zones", "CITY", "load_mw", "demand")
                .add("reservoirs", "id,min_level_m,max_level_m,volume_hm3,level_m", "LAKE,100,110,10,level")
                .set("plants", "A", "reservoir,tailwater_m,rated_head_m", "LAKE,0,100")
                .set("units", "A.", "min_m3s,opt_m3s,max_m3s", "50,90,120");
        assertThat(doubts(sketch)).contains("column loss", "column level_m");
        assertThat(doubts(Alfred.down(sketch))).contains("column loss", "column level_m");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1e6", "1e12"})
    void aHugeFactorOnAnActionGivesNothingUntilItIsTaken(String factor) {
        Sketch sketch = Alfred.remote("ac,0,0,1000").add("actions", "id,priority", "USELESS,1", "OPEN,5");
        assertRestoration(
                sketch.limit("K", "flow(L)", "<=", "50 + " + factor + "*action(OPEN)"),
                RestorationStatus.RESTORED,
                "OPEN");
        Sketch waived = Alfred.city()
                .set("reserves", "R", "requirement", factor)
                .add("actions", "id,priority", "USELESS,1", "DROP,5")
                .add("effects", EFFECTS, "DROP,waive,R,");
        assertRestoration(waived, RestorationStatus.RESTORED, "DROP");
    }

    @Test
    void curtailmentsMakeNoImportAndWaiversNoSupply() {
        Sketch sketch = Alfred.city()
                .set("zones", "CITY", "load_mw", "310")
                .set("reserves", "R", "requirement", "100")
                .add("resources", "id,zone,kind,scheduled_mw", "SALE,CITY,tie,-50")
                .add("actions", "id,priority", "ONE,1", "TWO,1")
                .add("effects", EFFECTS, "ONE,curtail,SALE,", "TWO,curtail,SALE,", "ONE,waive,R,", "TWO,waive,R,5");
        assertRestoration(sketch, RestorationStatus.IMPOSSIBLE);
    }

    @Test
    void aNegativeAmountCountsAgainstAnOversizedOne() {
        Sketch sketch = Alfred.city()
                .set("reserves", "R", "requirement", "290")
                .add("actions", "id,priority,requires", "REBOUND,0,", "SHED,1,REBOUND")
                .add("effects", EFFECTS, "REBOUND,load,CITY,-60", "SHED,load,CITY,150");
        assertRestoration(sketch, RestorationStatus.RESTORED, "REBOUND", "SHED");
        assertRestoration(
                sketch.replace("effects", EFFECTS, "REBOUND,load,CITY,-60", "SHED,load,CITY,149"),
                RestorationStatus.IMPOSSIBLE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "0.01"})
    void aMeshedGridHasItsMargin(String loss) {
        Sketch sketch = Alfred.city().set("zones", "CITY", "load_mw", "40");
        Random random = new Random(1);
        int zones = 40;
        for (int i = 0; i < zones; i++) {
            sketch.add("zones", "id,load_mw", "Z" + i + ",0")
                    .add(
                            "links",
                            LINKS,
                            "R" + i + ",Z" + i + "," + (i + 1 < zones ? "Z" + (i + 1) : "CITY") + ",ac," + loss
                                    + ",-900,900");
            if (i > 1) {
                sketch.add(
                        "links",
                        LINKS,
                        "X" + i + ",Z" + i + ",Z" + random.nextInt(i - 1) + ",ac," + loss + ",-900,900");
            }
        }
        sketch.set("plants", "A", "zone", "Z" + (zones - 1));
        assertMargin(sketch, 300 * (1 - Double.parseDouble(loss)) - 40);
        if (loss.equals("0")) {
            assertMargin(Alfred.down(sketch).set("plants", "A", "min_mw", "50"), -10);
        }
    }
}

package headroom.network.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import headroom.message.Message;
import headroom.network.SmallGrid;
import headroom.network.security.StepCase;
import headroom.result.PlanStep;
import headroom.result.PowerFlow;
import headroom.result.UnitOutput;
import headroom.run.solve.NetworkRequest;
import headroom.study.Study;
import headroom.table.Sketch;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PowerFlowTest {
    @TempDir
    Path folder;

    private static StepCase step(Sketch sketch, boolean plain) {
        Study study = sketch.study();
        return NetworkRequest.of(study).withPlain(plain).stepCase(study.steps().get(0));
    }

    private static PowerFlow flow(Sketch sketch) {
        return step(sketch, false).flowAfter("");
    }

    private static void assertMw(PowerFlow flow, String branch, double mw) {
        assertThat(flow.branches().get(branch).fromMw()).as(branch).isCloseTo(mw, within(0.2));
    }

    private Sketch triangle() {
        return SmallGrid.triangle(200, 100, 250).sketch(folder);
    }

    @Test
    void aLosslessLineFollowsTheSineOfItsAngle() {
        PowerFlow flow = flow(new SmallGrid()
                .generator(1, 100, 200, 999)
                .generator(2, 0, 0, 999)
                .load(2, 100, 0)
                .line(1, 2, 0.5, 0)
                .sketch(folder));
        assertThat(flow.buses().get("B2").angleDeg()).isCloseTo(-30, within(0.01));
        assertThat(flow.branches().get("B1_B2_1").fromMvar()).isCloseTo(200 * (1 - Math.sqrt(0.75)), within(0.02));
        assertThat(flow.lossMw()).isCloseTo(0, within(1e-6));
    }

    /** With no reactive power at the far end, V² = (1 + √(1 − 4 x² P²)) / 2. */
    @Test
    void aGeneratorAtItsReactiveLimitLetsItsVoltageGoUnlessPlain() {
        Sketch weak = new SmallGrid()
                .generator(1, 80, 200, 999)
                .generator(2, 0, 0, 10)
                .load(2, 80, 10)
                .line(1, 2, 0.5, 0)
                .sketch(folder);
        assertThat(step(weak, true).flowAfter("").buses().get("B2").pu()).isCloseTo(1, within(1e-6));
        assertThat(flow(weak).buses().get("B2").pu()).isCloseTo(Math.sqrt(0.8), within(1e-3));
    }

    @Test
    void aLoadPastTheNoseHasNoFlows() {
        PowerFlow flow = flow(new SmallGrid()
                .generator(1, 110, 200, 999)
                .load(2, 110, 0)
                .line(1, 2, 0.5, 0)
                .sketch(folder));
        assertThat(flow.converged()).isFalse();
        assertThat(flow.buses()).isEmpty();
    }

    @Test
    void theForecastMovesEachUnitByTheSameShareOfItsRoom() {
        // The rooms are 200 and 300 MW, so 100 MW more makes 240 and 160.
        PowerFlow flow = flow(triangle().set("zones", ".*", "load_mw", "400"));
        assertMw(flow, "B1_B3_1", 240 * 2 / 3.0 + 160 / 3.0);
        assertMw(flow, "B1_B2_1", (240 - 160) / 3.0);
    }

    @Test
    void aUnitThatIsOutGivesNothing() {
        assertMw(flow(triangle().outage("out", "G2_1")), "B1_B3_1", 200);
    }

    @Test
    void anOutageOpensItsBranchOrItsBus() {
        PowerFlow open = flow(triangle().outage("out", "B1_B3_1"));
        assertThat(open.branches()).containsOnlyKeys("B1_B2_1", "B2_B3_1");
        assertMw(open, "B2_B3_1", 300);
        PowerFlow dead = flow(triangle().outage("out", "B2"));
        assertThat(dead.buses()).containsOnlyKeys("B1", "B3");
        assertMw(dead, "B1_B3_1", 300);
    }

    @Test
    void theTablesSayWhichBranchesAreInService() {
        assertMw(flow(triangle().set("lines", "B1_B2_1", "in_service", "no")), "B1_B3_1", 200);
        Sketch spare =
                SmallGrid.triangle(300, 0, 0).line(1, 3, 0, 0.02, 0, false).sketch(folder);
        assertMw(flow(spare), "B1_B3_1", 200);
        assertMw(flow(spare.set("lines", "B1_B3_2", "in_service", "yes")), "B1_B3_1", 120);
    }

    @Test
    void whatTheNetworkLacksIsWarnedOf() {
        Sketch typed = triangle()
                .add("lines", "id,from,to", "NEW,B1,B3")
                .add("equipment", "id", "BREAKER")
                .outage("out", "BREAKER");
        assertThat(step(typed, false).warnings())
                .extracting(Message::key)
                .containsExactlyInAnyOrder("security.unknownBranch", "security.unknownOutage");
        assertThat(step(triangle().outage("out", "B1_B2_1"), false).warnings()).isEmpty();
    }

    @Test
    void aPlanGivesTheUnitsAndAResourceSuppliesItsBus() {
        Study study = triangle()
                .add("resources", "id,zone,kind,scheduled_mw,bus", "TIE,AREA_1,tie,60,B2")
                .study();
        PlanStep planned =
                new PlanStep(Sketch.at(0), Sketch.at(1), Map.of("G1_1", new UnitOutput(240, 0)), Map.of(), Map.of());
        StepCase step = NetworkRequest.of(study)
                .withPlan(List.of(planned))
                .stepCase(study.steps().get(0));
        assertMw(step.flowAfter(""), "B1_B3_1", 160 + 20);
    }

    @Test
    void aLostUnitIsMadeUpByTheOthersUntilTheyHaveNoRoom() {
        assertMw(step(triangle(), false).flowAfter("G1_1"), "B2_B3_1", 200);
        PowerFlow lacking =
                step(SmallGrid.triangle(300, 150, 0).sketch(folder), false).flowAfter("G1_1");
        assertThat(lacking.shortfallMw()).isCloseTo(50, within(0.2));
    }

    @Test
    void areasThatOnlyADcLineJoinsAreBothSolved() {
        Sketch two = new SmallGrid()
                .generator(1, 150, 400, 999)
                .load(2, 100, 0)
                .line(1, 2, 0.02, 0)
                .generator(4, 30, 400, 999)
                .load(4, 80, 0)
                .line(3, 4, 0.02, 0)
                .area(3, 2)
                .area(4, 2)
                .dcLine(2, 3, 50)
                .sketch(folder);
        StepCase step = step(two, false);
        assertMw(step.flowAfter(""), "B3_B4_1", 50);
        String link = two.study().links().keySet().iterator().next();
        PowerFlow after = step.flowAfter(link);
        assertMw(after, "B1_B2_1", 100);
        assertMw(after, "B3_B4_1", 0);
    }

    @Test
    void aStudyWithNoNetworkOrADamagedOneIsRefused() {
        assertThatThrownBy(() -> flow(Sketch.cityWithPlant())).hasMessageContaining("no electrical network");
        assertThatThrownBy(() -> flow(triangle().replace("network", "part,data", "1,H4sIAAAA")))
                .hasMessageContaining("damaged");
    }
}

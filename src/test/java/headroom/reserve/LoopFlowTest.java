package headroom.reserve;

import static headroom.reserve.Alfred.assertInfeasible;
import static headroom.reserve.Alfred.assertMargin;
import static org.assertj.core.api.Assertions.assertThat;

import headroom.grid.Enforcement;
import headroom.grid.LinkFlows;
import headroom.grid.TermRanges;
import headroom.grid.rules.CycleRule;
import headroom.milp.Budget;
import headroom.milp.Linear;
import headroom.milp.MilpSettings;
import headroom.milp.Model;
import headroom.milp.Solution;
import headroom.milp.SolverChoice;
import headroom.study.Study;
import headroom.study.step.StepState;
import headroom.table.Sketch;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Power never runs in a circle over AC links. */
class LoopFlowTest {
    private static final String LINKS = "id,from,to,kind,loss,min_mw,max_mw";

    /** A plant in the north that must give 100 MW, and a down reserve that would gain by burning some. */
    private static Sketch surplus(String... links) {
        return Alfred.down(Alfred.remote("ac,0.05,-500,500"))
                .set("plants", "A", "min_mw", "100")
                .add("zones", "id", "EAST")
                .add("links", LINKS, links);
    }

    @Test
    void parallelLinksBurnNoSurplus() {
        Sketch sketch = surplus("L2,NORTH,CITY,ac,0.05,-500,500");
        assertMargin(sketch, 100 - 95);
        assertMargin(sketch.set("zones", "CITY", "load_mw", "60"), 60 - 95);
    }

    @Test
    void oneWayLinksBurnNoSurplus() {
        assertMargin(surplus("BACK,CITY,NORTH,ac,0.05,0,"), 5);
        assertMargin(surplus("BACK,NORTH,CITY,ac,0.05,-500,0"), 5);
        assertMargin(surplus("OUT,CITY,EAST,ac,0.1,0,", "BACK,EAST,NORTH,ac,0,0,"), 5);
    }

    @Test
    void theLongWayRoundIsNoCircle() {
        assertMargin(surplus("E1,NORTH,EAST,ac,0.1,-500,500", "E2,CITY,EAST,ac,0.1,-500,500"), 100 - 81);
    }

    @Test
    void aLosslessCircleDodgesNoLimit() {
        // The limit opens once L carries more than the plant gives, which takes  a circle.
        Sketch sketch = Alfred.remote("ac,0,-500,500")
                .add("links", LINKS, "L2,NORTH,CITY,ac,0,-500,500")
                .limit("K", "P(A)", "<=", "max(60, 20*(flow(L) - P(A)))");
        assertMargin(sketch, 60 - 100);
        assertMargin(sketch.set("links", "L2", "kind", "dc"), 200);
    }

    @Test
    void minimumsThatForceACircleAreNamed() {
        assertInfeasible(surplus("BACK,CITY,NORTH,ac,0,10,50"), "circle", "BACK, L");
    }

    @Test
    void linksThatCanFormNoCircleAddNothing() {
        Model model = new Model();
        LinkFlows network = network(
                model,
                surplus("E1,NORTH,EAST,ac,0,-50,50", "D,EAST,CITY,dc,0,-50,50").study());
        Model.Size before = model.size();
        CycleRule.addTo(model, network.cycles(), Enforcement.hard(model));
        assertThat(model.size()).isEqualTo(before);
    }

    @Test
    void aSolutionsCircleIsGivenAsItsDirectedFlows() {
        Study study =
                surplus("E1,EAST,CITY,ac,0,-50,50", "E2,EAST,NORTH,ac,0,0,50").study();
        for (double lastMw : new double[] {0, 7}) {
            Model model = new Model();
            LinkFlows network = network(model, study);
            model.equal("given", network.flow(study.link("L")), Linear.constant(30));
            model.equal("given", network.flow(study.link("E1")), Linear.constant(-50));
            model.equal("given", network.flow(study.link("E2")), Linear.constant(lastMw));
            network.directions().values().forEach(pair -> pair.exclude(model));
            Solution solution = SolverChoice.current()
                    .solve(model, new MilpSettings(MilpSettings.Tuning.QUICK, 0), Budget.unlimited());
            assertThat(network.cycles().find(solution).stream()
                            .map(arc ->
                                    Math.round(solution.value(network.cycles().mw(arc)))))
                    .isEqualTo(lastMw == 0 ? List.of() : List.of(30L, 50L, 7L));
        }
    }

    private static LinkFlows network(Model model, Study study) {
        return new LinkFlows(
                model, new TermRanges(StepState.of(study, study.steps().get(0)), null, Set.of()));
    }
}

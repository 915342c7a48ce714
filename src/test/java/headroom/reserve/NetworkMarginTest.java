package headroom.reserve;

import static headroom.reserve.Alfred.assertMargin;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import headroom.result.Loss;
import headroom.result.StepReserves;
import headroom.run.files.StudyFiles;
import headroom.run.solve.Formulation;
import headroom.run.solve.ReserveRequest;
import headroom.study.Study;
import headroom.table.Sketch;
import headroom.table.edit.Scenario;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class NetworkMarginTest {
    @Test
    void theSamplesTransformerOutageRaisesTheWorstLossAndNeedsAnAction() {
        Study study = StudyFiles.read(Path.of("sample-studies", "switchyard"))
                .outcome(Scenario.BASE)
                .orThrow();
        for (Formulation formulation : Formulation.values()) {
            List<StepReserves> steps = Alfred.solve(ReserveRequest.of(study)
                    .withSteps(Stream.of(7, 8, 11).map(study.steps()::get).toList())
                    .withFormulation(formulation));
            assertThat(worst(steps.get(0)).mw()).isCloseTo(300, within(Alfred.MW));
            assertThat(worst(steps.get(1)).mw()).isCloseTo(500, within(Alfred.MW));
            assertThat(worst(steps.get(1)).contingency()).isEqualTo("loss:T1");
            assertThat(Alfred.marginMw(steps.get(0), "10NS")).isCloseTo(600 + 400 + 120 - 500 - 300, within(Alfred.MW));
            assertThat(Alfred.marginMw(steps.get(1), "10S")).isCloseTo(500 + 400 + 120 - 500 - 125, within(Alfred.MW));
            assertThat(Alfred.marginMw(steps.get(2), "10NS")).isCloseTo(400 + 120 - 560, within(Alfred.MW));
            assertThat(requireNonNull(steps.get(2).restoration()).actions()).containsExactly("DEMAND_RESPONSE");
        }
    }

    @Test
    void unitsBehindAnOutTransformerGiveNothing() {
        assertMargin(yard().outage("out", "T"), 100 - 100);
        assertMargin(yard(), 150 + 100 - 100);
    }

    @Test
    void aConflictNamesTheDerivedSet() {
        Alfred.assertInfeasible(
                yard().set("transformers", "T", "rating_mw", "50").override("A", "A1 A2"), "rating:T");
    }

    @Test
    void aDcLinkLosesWhatItDelivers() {
        assertMargin(linked("dc,0.1,0,200"), 180 - 100 - 0.5 * 180);
    }

    @Test
    void aReversedLinkLosesNoSupply() {
        Sketch sketch = linked("dc,0.1,-200,200").set("links", "L", "from,to", "CITY,NORTH");
        assertMargin(sketch.set("reserves", "R", "requirement", "20 + worst"), 200 - 100 - 20);
    }

    @Test
    void aTieLosesItsImportAndAnExportDoesNotOffsetUnits() {
        assertMargin(tied(80, "TIE A1"), 300 + 80 - 100 - 0.5 * 180);
        assertMargin(tied(-80, "TIE A1"), 300 - 80 - 100 - 0.5 * 100);
    }

    @Test
    void aTieThatMovesIsTheSecondLoss() {
        Sketch sketch = tied(0, "TIE")
                .add("contingencies", "id,units", "UNIT,A1")
                .set("resources", "TIE", "min_mw,max_mw", "-50,60")
                .set("reserves", "R", "uses,requirement", "tie,0.5*worst + 0.25*second");
        assertMargin(sketch, 360 - 100 - 50 - 15);
    }

    @Test
    void restorationCountsALostImport() {
        Sketch sketch = tied(80, "TIE A1")
                .set("zones", "CITY", "load_mw", "330")
                .add("actions", "id,priority", "SMALL,1", "LARGE,5")
                .add("effects", "action,effect,target,amount", "SMALL,load,CITY,10", "LARGE,load,CITY,40");
        assertThat(requireNonNull(Alfred.firstStep(sketch).restoration()).actions())
                .containsExactly("LARGE");
    }

    @Test
    void anAcLinkIsRefused() {
        assertThatThrownBy(linked("ac,0,0,200")::study)
                .hasMessageContainingAll("row 2, column units", "neither a DC link nor a tie");
    }

    private static Loss worst(StepReserves step) {
        return requireNonNull(step.margin("10S").orElseThrow().figures()).worst();
    }

    private static Sketch yard() {
        return Alfred.city()
                .add("buses", "id,grid", "LV,no", "HV,yes")
                .add("transformers", "id,from,to,rating_mw", "T,LV,HV,150")
                .set("units", "A[12]", "bus", "LV")
                .set("units", "A3", "bus", "HV");
    }

    private static Sketch linked(String kindLossMinMax) {
        return Alfred.remote(kindLossMinMax)
                .add("contingencies", "id,units", "POLE,L")
                .set("reserves", "R", "requirement", "0.5*worst");
    }

    private static Sketch tied(double scheduledMw, String lost) {
        return Alfred.withReserve(Sketch.cityWithPlant(), "0.5*worst")
                .add("resources", "id,zone,kind,scheduled_mw", "TIE,CITY,tie," + scheduledMw)
                .add("contingencies", "id,units", "BORDER," + lost);
    }
}

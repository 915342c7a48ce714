package headroom.network.security;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import headroom.batch.LocalRunner;
import headroom.network.SmallGrid;
import headroom.network.security.ContingencyAnalysis.Criteria;
import headroom.network.security.ContingencyAnalysis.Screening;
import headroom.result.Finding;
import headroom.result.Finding.FindingKind;
import headroom.result.PowerFlow;
import headroom.result.StepSecurity;
import headroom.run.solve.NetworkRequest;
import headroom.study.Study;
import headroom.table.Sketch;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ContingencyAnalysisTest {
    @TempDir
    Path folder;

    private static List<StepSecurity> analyse(NetworkRequest request) {
        return request.analyse(LocalRunner.inline(), () -> {});
    }

    private static StepSecurity first(Sketch sketch) {
        return analyse(NetworkRequest.of(sketch.study())).get(0);
    }

    private static List<String> names(StepSecurity step) {
        return step.findings().stream()
                .map(each -> String.join(
                                " ",
                                each.contingency(),
                                each.element(),
                                each.kind().name())
                        .strip())
                .toList();
    }

    @Test
    void allTheLoadTakesTheRatedLineWhenTheOtherPathIsLost() {
        Sketch sketch = SmallGrid.triangle(200, 100, 250).sketch(folder);
        StepSecurity step = first(sketch);
        assertThat(names(step)).containsExactly("B2_B3_1 B1_B3_1 OVERLOAD");
        assertThat(step.findings().get(0).value()).isCloseTo(300.1, within(0.1));
        assertThat(step.contingencies()).as("three lines and three generators").isEqualTo(6);
        assertThat(analyse(NetworkRequest.of(sketch.study()).withCriteria(new Criteria(true, Screening.NEVER)))
                        .get(0)
                        .isSecure())
                .isTrue();
    }

    @Test
    void anOverloadThatWasThereBeforeIsFoundAgainOnlyWhereItGrows() {
        // It carries 167 MW, and after each loss 200, 300, 100 (the first unit), 200 (the second) and 167 (the
        // condenser).
        assertThat(names(first(SmallGrid.triangle(200, 100, 150).sketch(folder))))
                .containsExactlyInAnyOrder(
                        "B1_B3_1 OVERLOAD",
                        "B1_B2_1 B1_B3_1 OVERLOAD",
                        "B2_B3_1 B1_B3_1 OVERLOAD",
                        "G2_1 B1_B3_1 OVERLOAD");
    }

    @Test
    void anIslandIsAViolationOnlyIfItHasLoad() {
        SmallGrid spurs =
                SmallGrid.triangle(200, 100, 0).generator(4, 0, 50, 99).line(2, 4, 0.02, 0);
        assertThat(first(spurs.sketch(folder)))
                .satisfies(step -> assertThat(names(step)).containsExactly("B2_B4_1  ISLAND"))
                .matches(StepSecurity::isSecure);
        Sketch loaded = spurs.load(5, 20, 0).line(3, 5, 0.02, 0).sketch(folder);
        assertThat(first(loaded).worst().orElseThrow())
                .isEqualTo(new Finding("B3_B5_1", "", FindingKind.ISLAND, 20, 0));
        assertThat(first(loaded.outage("out", "B3_B5_1")).worst().orElseThrow())
                .isEqualTo(new Finding("", "", FindingKind.ISLAND, 20, 0));
    }

    /** One line of 0.5 per unit carries 100 MW at most, and 80 MW at √0.8 per unit. */
    @Test
    void aCaseWithNoSolutionIsNeverSecure() {
        SmallGrid grid = new SmallGrid()
                .generator(1, 80, 400, 999)
                .load(2, 80, 0)
                .line(1, 2, 0.5, 0)
                .line(1, 2, 0.5, 0);
        Study study = grid.sketch(folder)
                .replace("steps", "start,minutes,count", "@0,60,3")
                .add("series", "time,demand", "@0,80", "@1,110", "@2,210")
                .set("zones", ".*", "load_mw", "demand")
                .study();
        List<StepSecurity> steps = analyse(NetworkRequest.of(study).withPlain(true));
        assertThat(steps.get(0).findings())
                .extracting(Finding::element, finding -> Math.round(100 * finding.value()), Finding::limit)
                .containsOnly(tuple("B2", 89L, 0.95));
        assertThat(names(steps.get(1))).containsExactly("B1_B2_1  DIVERGED", "B1_B2_2  DIVERGED");
        assertThat(names(steps.get(2))).containsExactly("DIVERGED");
        assertThat(steps)
                .noneMatch(StepSecurity::isSecure)
                .extracting(StepSecurity::isSolved)
                .containsExactly(true, true, false);
    }

    @Test
    void theStudysOwnContingenciesAreJudged() {
        Sketch sketch = SmallGrid.triangle(100, 200, 170)
                .line(2, 3, 0.02, 0)
                .sketch(folder)
                .add("resources", "id,zone,kind,scheduled_mw,bus", "TIE,AREA_1,tie,240,B3")
                .set("zones", ".*", "load_mw", "540")
                .add("contingencies", "id,units,elements", "TOWER,,B2_B3_1 B2_B3_2", "IMPORT,TIE,");
        // Losing the tie adds 120 MW at each plant. The line takes 0.6 of the first's output, and 0.2 of the second's.
        assertThat(first(sketch).findings())
                .filteredOn(finding -> !finding.contingency().matches("[BG]\\d.*"))
                .extracting(Finding::contingency, finding -> Math.round(finding.value()))
                .containsExactly(tuple("TOWER", 300L), tuple("IMPORT", 196L));
    }

    @Test
    void aLongStepIsJudgedHourByHourAndLikeHoursOnce() {
        Study study = SmallGrid.triangle(100, 100, 250)
                .sketch(folder)
                .replace("steps", "start,minutes,count", "@0,180,1")
                .add("series", "time,demand", "@0,200", "@1,290", "@2,200")
                .set("zones", ".*", "load_mw", "demand")
                .study();
        List<StepSecurity> hours = analyse(NetworkRequest.of(study));
        assertThat(hours).extracting(StepSecurity::isSecure).containsExactly(true, false, true);
        assertThat(hours.get(2).inputHash())
                .isEqualTo(hours.get(0).inputHash())
                .isNotEqualTo(hours.get(1).inputHash());
    }

    @Test
    void aLoadOrARatingThatIsReadPastItsSeriesEndIsWarnedOf() {
        Study study = SmallGrid.triangle(100, 100, 250)
                .sketch(folder)
                .replace("steps", "start,minutes,count", "@0,60,3")
                .add("series", "time,demand,rating", "@0,200,250", "@1,200,250")
                .set("zones", ".*", "load_mw", "demand")
                .set("lines", "B1_B3_1", "normal_mva", "rating")
                .study();
        List<StepSecurity> hours = analyse(NetworkRequest.of(study));
        assertThat(hours.get(1).warnings()).isEmpty();
        assertThat(hours.get(2).warnings()).singleElement().asString().contains("demand", "rating");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void theScreenMissesNothingAndEachLossIsThatOfAFreshPowerFlow(int seed) {
        Sketch sketch = randomGrid(new Random(seed)).sketch(folder);
        NetworkRequest request = NetworkRequest.of(sketch.study()).withPlain(seed % 2 == 0);
        StepSecurity all = analyse(request.withCriteria(new Criteria(false, Screening.NEVER)))
                .get(0);
        StepSecurity screened = analyse(request.withCriteria(new Criteria(false, Screening.ALWAYS)))
                .get(0);
        assertThat(all.findings()).anyMatch(finding -> finding.kind() == FindingKind.OVERLOAD);
        assertThat(names(screened)).containsExactlyInAnyOrderElementsOf(names(all));
        assertThat(screened.solved()).isLessThan(all.solved() - 5);

        Finding worst = all.findings().stream()
                .filter(each -> each.kind() == FindingKind.OVERLOAD
                        && each.contingency().startsWith("B"))
                .findFirst()
                .orElseThrow();
        Study without = sketch.outage("out", worst.contingency()).study();
        PowerFlow fresh =
                request.withStudy(without).stepCase(without.steps().get(0)).flowAfter("");
        assertThat(fresh.branches().get(worst.element()).mva()).isCloseTo(worst.value(), within(0.3));
    }

    /** A ring of 40 buses with chords and spurs. */
    private static SmallGrid randomGrid(Random random) {
        SmallGrid grid = new SmallGrid();
        for (int bus = 1; bus <= 46; bus++) {
            grid.load(bus, 5 + 20 * random.nextDouble(), 6 * random.nextDouble());
            if (bus % 5 == 1 && bus <= 40) {
                grid.generator(bus, 60 + 50 * random.nextDouble(), 200, 30 + 60 * random.nextDouble());
            }
            int next = bus <= 40 ? bus % 40 + 1 : 1 + random.nextInt(40);
            for (int other : bus <= 40 && random.nextBoolean()
                    ? List.of(next, (bus + 1 + random.nextInt(8)) % 40 + 1)
                    : List.of(next)) {
                double reactancePu = 0.02 + 0.08 * random.nextDouble();
                grid.line(bus, other, reactancePu / 5, reactancePu, 35 + 40 * random.nextDouble(), true);
            }
        }
        return grid;
    }
}

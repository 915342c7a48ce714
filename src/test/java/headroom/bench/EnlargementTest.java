package headroom.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import headroom.expression.Interval;
import headroom.milp.Budget;
import headroom.reserve.MarginSolver;
import headroom.study.Pump;
import headroom.study.Study;
import headroom.study.read.StudyReader;
import headroom.study.step.StepState;
import headroom.table.Studies;
import headroom.table.Tables;
import org.junit.jupiter.api.Test;

class EnlargementTest {
    private static Study read(Tables tables) {
        return StudyReader.read(tables).orThrow();
    }

    private static double margin(Study study, int step, String reserve) {
        return new MarginSolver(false, Budget.unlimited())
                .solve(StepState.of(study, study.steps().get(step)), study.reserve(reserve))
                .marginMw()
                .orElseThrow();
    }

    @Test
    void moreStepsRepeatTheDay() {
        Study longer = read(ScaledStudy.inSteps(Studies.threeZones(), 3));

        assertThat(longer.steps()).hasSize(72);
        assertThat(margin(longer, 48 + 18, "10NS"))
                .isCloseTo(margin(read(Studies.threeZones()), 18, "10NS"), within(1e-6));
        // COAST_LAKE may fall 0.15 m in a day.
        assertThat(StepState.of(longer, longer.steps().get(71))
                        .of(longer.reservoir("COAST_LAKE").endMinM()))
                .isCloseTo(200 - 3 * 0.15, within(1e-9));
    }

    @Test
    void morePlantsKeepTheGridsPowerAndItsWorstLoss() {
        Study larger = read(ScaledStudy.inPlants(Studies.threeZones(), 3));

        assertThat(larger.plants()).hasSize(12);
        assertThat(larger.contingencies().get(0).units()).containsExactly("UPPER_1__0", "UPPER_1__1", "UPPER_1__2");
        assertThat(margin(larger, 18, "HA")).isCloseTo(margin(read(Studies.threeZones()), 18, "HA"), within(1e-6));
    }

    @Test
    void curvesZonesRiversAndPumpsAreSplitWithTheirPlants() {
        Study halves = read(ScaledStudy.inPlants(Studies.pumpedStorage(), 2));
        StepState first = StepState.of(halves, halves.steps().get(0));
        assertThat(halves.unit("DAM_1__1").forbiddenMw()).containsExactly(new Interval(30, 50));
        assertThat(halves.plant("DAM__1").tailwaterM().at(75)).isCloseTo(76, within(1e-9));
        assertThat(halves.reservoir("LAKE__1").volumeHm3()).isCloseTo(2.3, within(1e-9));
        assertThat(halves.pumps().values())
                .map(Pump::from, Pump::plant, Pump::mwPerM3s, first::pumpM3s)
                .containsExactly(
                        tuple("LAKE__0", "PEAK__0", 1.25, new Interval(10, 20)),
                        tuple("LAKE__1", "PEAK__1", 1.25, new Interval(10, 20)));
        assertThat(margin(halves, 2, "10NS_1H"))
                .isCloseTo(margin(read(Studies.pumpedStorage()), 2, "10NS_1H"), within(1e-6));
        assertThat(read(ScaledStudy.inSteps(Studies.pumpedStorage(), 2)).steps())
                .hasSize(8);
    }
}

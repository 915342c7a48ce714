package headroom.study;

import static org.assertj.core.api.Assertions.assertThat;

import headroom.study.read.StudyReader;
import headroom.study.step.StepState;
import headroom.table.Problem;
import headroom.table.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RuleParameterTest {
    @Test
    void onlyTheCellsThatNoRecordHoldsAreParameters() {
        Study study = Sketch.threeZones()
                .replace("stability_zones", "id,plants,abs_mw,rate", "Z," + firstPlant() + ",2*25,0.1")
                .study();
        StepState step = StepState.of(study, study.steps().get(0));

        assertThat(study.parameters())
                .containsOnlyKeys(
                        new RuleParameter("stability_zones", "Z", "abs_mw"),
                        new RuleParameter("stability_zones", "Z", "rate"));
        assertThat(step.parameter("stability_zones", "Z", "abs_mw")).hasValue(50);
        assertThat(step.parameter("stability_zones", "other", "abs_mw")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"-1", "''", "no_such_series"})
    void aBadOneIsAnErrorAtItsCell(String cell) {
        Sketch sketch = Sketch.cityWithPlant().add("stability_zones", "id,plants,abs_mw,rate", "Z,A," + cell + ",0.1");

        assertThat(StudyReader.read(sketch.tables()).problems())
                .filteredOn(Problem::isError)
                .map(problem -> problem.place().table() + "." + problem.place().column())
                .containsExactly("stability_zones.abs_mw");
    }

    private static String firstPlant() {
        return Sketch.threeZones().study().controllablePlants().get(0).id();
    }
}

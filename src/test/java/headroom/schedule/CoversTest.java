package headroom.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import headroom.run.explain.PlantConfigurations;
import headroom.study.Study;
import headroom.table.Sketch;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Algorithm 1 for a plant of three units over two hours. */
class CoversTest {
    private static Sketch plant() {
        return Ralph.city(60, 80, 80);
    }

    private static List<String> at(Sketch sketch, int hour) {
        Study study = sketch.study();
        return PlantConfigurations.at(study, study.plant("A"), study.steps().get(hour)).stream()
                .map(units -> units.stream().map(unit -> unit.id().substring(1)).collect(Collectors.joining()))
                .toList();
    }

    @Test
    void unitsJoinInCommitmentOrder() {
        assertThat(at(plant(), 0)).containsExactly("", "1", "12", "123");
        assertThat(at(plant().set("units", "A1", "order", "9"), 0)).containsExactly("", "2", "23", "231");
    }

    @Test
    void theNextUnitStandsInForOneThatIsOut() {
        assertThat(at(plant().outage("out", "A1", 0, 1), 0)).containsExactly("", "2", "23");
        assertThat(at(plant().outage("out", "A1", 0, 1), 1)).containsExactlyInAnyOrder("", "1", "2", "12", "23", "123");
    }

    @Test
    void andForOneThatIsRestricted() {
        assertThat(at(plant().restrict("A2", ",70"), 0)).containsExactlyInAnyOrder("", "1", "12", "13", "123");
    }

    @Test
    void theFirstUnitOutsideASetStandsInForItsMembers() {
        assertThat(at(plant().add("topology", "id,units,limit", "T,A1 A2,150"), 0))
                .containsExactlyInAnyOrder("", "1", "3", "12", "13", "123");
    }

    @Test
    void forcedUnitsAreInEveryConfiguration() {
        assertThat(at(plant().outage("forced_on", "A3"), 0)).containsExactly("3", "13", "123");
    }

    @Test
    void theInitialStateAndPinsAreConfigurationsToo() {
        assertThat(at(plant().set("units", "A3", "initial_mw", "80"), 1)).contains("3", "13");
        assertThat(at(plant().override("A", "A2 A3"), 1)).contains("23");
    }

    @Test
    void unitCountsAreHeld() {
        assertThat(at(plant().set("plants", "A", "min_units,max_units", "1,2"), 0))
                .containsExactly("1", "12");
    }
}

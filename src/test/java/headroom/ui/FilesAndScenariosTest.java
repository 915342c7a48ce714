package headroom.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import headroom.run.files.Sample;
import headroom.run.session.StudySession;
import headroom.table.Studies;
import headroom.table.edit.Scenario;
import headroom.ui.chart.ChartPane;
import headroom.ui.chart.LaneFigure;
import headroom.ui.workspace.Preferences;
import java.nio.file.Path;
import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class FilesAndScenariosTest extends WindowTestBase {
    @Test
    void scenariosAreRenamedAndDeletedAndACopyKeepsWhatThereWas() {
        open(Sample.THREE_ZONES);
        click("#scenarioMenu", "#newScenario");
        answer("A");
        click("#scenarioMenu", "#renameScenario");
        answer("B");
        assertThat(snapshot().scenario()).isEqualTo("B");

        Path copy = picker.answer(folder.resolve("copy.headroom"));
        click("#studyMenu", "#saveCopy", "#scenarioMenu", "#deleteScenario");
        assertThat(snapshot().scenario()).isEqualTo(Scenario.BASE);
        assertThat(snapshot().scenarios()).doesNotContain("A", "B");
        try (StudySession saved = StudySession.open(copy)) {
            assertThat(saved.snapshot().layers().names()).contains("B").doesNotContain("A");
        }
        click("#undo");
        assertThat(snapshot().scenarios()).contains("B");

        click("#run .arrow-button", "#timeLimit");
        answer("0");
        assertThat(text("#notice")).contains("0");
        click("#run .arrow-button", "#timeLimit");
        answer("7");
        assertThat(ask(() -> new Preferences(folder).scheduleSeconds.get())).isEqualTo(7);

        click("#view-data", "#tab-study", "#tick-maneuver .box");
        assertThat(Studies.column(snapshot().tables(), "study", "value")).contains("maneuver");
    }

    @Test
    void threeScenariosAreComparedAndAnUnplacedMapLeadsToItsLinks() {
        Path file = Sample.THREE_ZONES.workingCopy(folder);
        try (StudySession session = StudySession.open(file)) {
            long steps =
                    session.tables(Scenario.BASE).get("steps").rows().get(0).key();
            long demand =
                    session.tables(Scenario.BASE).get("series").rows().get(0).key();
            session.apply(
                    Scenario.BASE,
                    Studies.batch(
                            Studies.set("steps", steps, "count", "1"),
                            Studies.set("series", demand, "demand", "4000")));
            session.tables(Scenario.BASE)
                    .get("zones")
                    .rows()
                    .forEach(zone -> session.apply(
                            Scenario.BASE,
                            Studies.batch(
                                    Studies.set("zones", zone.key(), "x", ""),
                                    Studies.set("zones", zone.key(), "y", ""))));
            for (String mw : List.of("4100", "4300")) {
                session.createScenario(mw, Scenario.BASE);
                session.apply(mw, Studies.batch(Studies.set("series", demand, "demand", mw)));
            }
        }
        open(file);
        click("#view-compare", "#compare-2 .box", "#run-compared");
        assertThat(text("#caveats")).doesNotContain("Not fully run", "Outdated", "breaks rules");
        LaneFigure changes = (LaneFigure) figure("#margin-changes");
        List<Double> changesMw = changes.lanes().stream()
                .filter(lane -> lane.id().contains("10NS"))
                .map(lane -> lane.cells().get(0).value())
                .toList();
        assertThat(changesMw).hasSize(2);
        assertThat(changesMw.get(0)).isCloseTo(-100, within(0.01));
        assertThat(changesMw.get(1)).isCloseTo(-300, within(0.01));

        click("#view-overview");
        ChartPane map = find("#map", ChartPane.class);
        Point2D north = ask(() -> map.onScreen("NORTH_SOUTH"));
        assertThat(north.distance(ask(() -> map.onScreen("EAST_SOUTH")))).isGreaterThan(80);
        clickOn(north);
        settle();
        assertThat(text("#limitTitle")).isEqualTo("NORTH_TRANSFER");
    }

    private void answer(String text) {
        typeInto("#answer", text);
        type(KeyCode.ENTER);
        settle();
    }
}

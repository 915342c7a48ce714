package headroom.ui.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import headroom.message.Messages;
import headroom.result.Schedule.ScheduleStatus;
import headroom.run.files.Sample;
import headroom.run.session.StudySession;
import headroom.study.Unit;
import headroom.table.Schema;
import headroom.table.Studies;
import headroom.table.TableSchema;
import headroom.table.edit.Scenario;
import headroom.ui.chart.XyFigure;
import headroom.ui.data.form.CellField;
import headroom.ui.data.grid.DataTestBase;
import headroom.ui.workspace.Target;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class FormsTest extends DataTestBase {
    @Test
    void everyFieldOfAFormIsNamedInWords() {
        for (String table : List.of("study", "plants", "units", "reserves")) {
            TableSchema form = table.equals("study")
                    ? Schema.SETTINGS
                    : Schema.table(table).orElseThrow();
            assertThat(form.columnNames())
                    .as(table)
                    .allMatch(column ->
                            Messages.has("data.label." + table + "." + column) || Messages.has("data.label." + column));
        }
    }

    @Test
    void aUnitIsEditedUndoneRedoneAndStillThereOnReopening() {
        openData(Sample.THREE_ZONES);
        click("#chip-2");
        enter("#units-opt_mw", "440");
        assertThat(stored("units", "opt_mw")).startsWith("450", "440", "450");
        List<XyFigure.Curve> curves = ((XyFigure) figure("#powerCurve")).curves();
        assertThat(curves.get(2).x()).containsExactly(350, 490, 560);
        assertThat(curves.get(2).y()).containsExactly(300, 440, 500);
        // A full lake gives 105 m of head, where 100 m is rated.
        assertThat(curves.get(0).y()).containsExactly(new double[] {315, 462, 525}, within(1e-9));
        keys(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(shown("#units-opt_mw")).isEqualTo("450");
        click("#redo");
        assertThat(shown("#units-opt_mw")).isEqualTo("440");

        typeOver("#units-min_mw", "600");
        settle();
        assertThat(text("#units-min_mw-message")).startsWith("600 is above");
        assertThat(stored("units", "min_mw").get(1))
                .as("not stored while it is typed")
                .isEqualTo("300");
        typeOver("#units-min_mw", "310");
        reopen();
        click("#view-data", "#chip-2");
        assertThat(List.of(shown("#units-min_mw"), shown("#units-opt_mw"))).containsExactly("310", "440");
    }

    @Test
    void aRenamedIdIsFollowedAndWhatIsInUseIsNotDeletedUnasked() {
        openData(Sample.THREE_ZONES);
        click("#chip-1");
        enter("#units-id", "TOP");
        assertThat(stored("contingencies", "units")).startsWith("TOP", "UPPER_2");
        click("#deleteShown");
        assertThat(text("#inUse")).contains("still uses TOP in one place", "contingencies, row 2, column units");
        click("#keep");
        assertThat(stored("units", "id")).startsWith("TOP");
        click("#deleteShown", "#deleteAnyway");
        assertThat(stored("units", "id")).startsWith("UPPER_2");

        onFx(() -> workspace()
                .navigator
                .navigate(new Target.StudyCell(
                        workspace().study.snapshot().problems().get(0).place())));
        settle();
        assertThat(text("#cellPlace")).isEqualTo("Row 2 · units");
        assertThat(text("#cellNote")).contains("\"TOP\" is not an id");

        click("#undo", "#tab-links");
        clickCell(1, "id");
        write("EAST_TIE", 0);
        keys(KeyCode.ENTER);
        assertThat(stored("limits", "expression").get(0))
                .contains("-2*flow(EAST_TIE) + 7000")
                .doesNotContain("EAST_SOUTH");
    }

    @Test
    void aUnitsStateAndOrderChangeTheConfigurations() {
        openData(Sample.THREE_ZONES);
        click("#tab-configurations", "#state-UPPER_3", "Out");
        assertThat(snapshot().tables().get("outages").rows().get(0).cells())
                .isEqualTo(Map.of(
                        "equipment",
                        "UPPER_3",
                        "kind",
                        "out",
                        "start",
                        "2027-01-18T00:00-05:00",
                        "end",
                        "2027-01-18T01:00-05:00"));
        assertThat(text("#superGenerators")).contains("Grouped because they are in UPPER_1", "5 units, 1,500–2,500 MW");
        assertThat(text("#configurations")).startsWith("stopped\n300–500 MW");
        ListView<?> listed = find("#configurations", ListView.class);
        assertThat(ask(() -> (List<?>) listed.getItems().get(listed.getItems().size() - 1)))
                .hasSize(7)
                .noneMatch(unit -> ((Unit) unit).id().equals("UPPER_3"));
        click("#state-UPPER_4", "Restricted");
        enter("#most-UPPER_4", "400");
        assertThat(text("#superGenerators")).contains("1 unit, 300–400 MW\nAlone");
        click("#sooner-UPPER_2");
        assertThat(stored("units", "order")).startsWith("2", "1", "3");
    }

    @Test
    void aScenariosChangeIsMarkedAndLeavesTheBaseAlone() {
        openData(Sample.THREE_ZONES);
        onFx(() -> workspace().study.switchTo("Slow", (file, present) -> file.createScenario("Slow", present)));
        click("#tab-reserves", "10NS");
        enter("#reserves-minutes", "15");
        assertThat(text("#reserves-minutes-message")).isEqualTo("It was 10 before this scenario.");
        click("#tick-gas", "#asTable");
        assertThat(stored("reserves", "uses").get(1)).isEqualTo("tie interruptible");
        assertThat(ask(() -> lookup(".grid-cell").queryAllAs(Label.class).stream()
                        .filter(cell ->
                                cell.isVisible() && cell.getPseudoClassStates().contains(CellField.CHANGED))
                        .map(Label::getText)
                        .toList()))
                .containsExactlyInAnyOrder("15", "tie interruptible");
        assertThat(Studies.column(snapshot().file().tables(Scenario.BASE), "reserves", "minutes")
                        .get(1))
                .isEqualTo("10");
    }

    @Test
    void aNewStudyIsFilledToAFirstResult() {
        Path file = folder.resolve("new.headroom");
        StudySession.create(file, "New").close();
        open(file);
        click("#guideNext");
        assertThat(text("#guideAdvice")).contains("load_mw");
        click("#guideNext");
        write("800", 0);
        keys(KeyCode.ENTER);
        click("#guideNext", "#guideNext");
        write("500", 0);
        keys(KeyCode.ENTER);
        click("#addUnit", "#guideNext", "#addUnit", "#guideNext");
        assertThat(stored("contingencies", "units")).containsExactly("PLANT_1_1", "PLANT_1_2", "PLANT_1_3");
        click("#tab-study");
        enter("#study-sfc_up_mw", "0");
        assertThat(snapshot().problems()).isEmpty();
        assertThat(stored("study", "key")).endsWith("sfc_up_mw");
        click("#guideNext");
        // Three units of 500 MW, less 800 MW of load and the loss of one of them.
        assertThat(snapshot().results().reserves().marginMw(snapshot().steps().get(0), "RESERVE_1"))
                .isCloseTo(200, within(0.01));
        assertThat(snapshot().results().schedule().orElseThrow().status())
                .isIn(ScheduleStatus.OPTIMAL, ScheduleStatus.FEASIBLE);
        assertThat(snapshot().problems())
                .as("the default reserve can show a deficit")
                .isEmpty();

        click("#view-data", "#tab-units");
        clickCell(2, "id");
        putOnClipboard("id\tplant\tmax_mw\nPLANT_1_3\tPLANT_1\t500\nBIG\tPLANT_1\t900");
        keys(KeyCode.SHORTCUT, KeyCode.V);
        assertThat(stored("contingencies", "units")).hasSize(4).endsWith("BIG");
    }
}

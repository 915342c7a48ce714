package headroom.ui.data;

import static org.assertj.core.api.Assertions.assertThat;

import headroom.run.files.Sample;
import headroom.table.Place;
import headroom.table.Problem;
import headroom.ui.chart.ChartPane;
import headroom.ui.chart.TimeFigure;
import headroom.ui.data.form.CellField;
import headroom.ui.data.grid.DataTestBase;
import headroom.ui.workspace.Target;
import java.time.Instant;
import java.time.ZoneId;
import javafx.scene.control.Label;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class GridTest extends DataTestBase {
    @Test
    void cellsArePastedCopiedSortedFilteredAndCheckedAsTheyAreTyped() {
        openData(Sample.THREE_ZONES);
        click("#tab-series");
        clickCell(0, "demand");
        putOnClipboard("1 234,5\r\n9\u202f000\r\n");
        keys(KeyCode.SHORTCUT, KeyCode.V);
        assertThat(stored("series", "demand")).startsWith("1234.5", "9000", "3750");
        assertThat(((TimeFigure) figure("#seriesChart")).trace("demand").values())
                .startsWith(1234.5, 9000, 3750);

        clickCell(-1, "demand");
        clickCell(0, "time");
        keys(KeyCode.SHIFT, KeyCode.RIGHT);
        keys(KeyCode.SHIFT, KeyCode.DOWN);
        keys(KeyCode.SHORTCUT, KeyCode.C);
        assertThat(ask(() -> Clipboard.getSystemClipboard().getString()).lines())
                .containsExactly("2027-01-18T00:00-05:00\t1234.5", "2027-01-18T02:00-05:00\t3750");

        typeOver("#gridFilter", "t01:");
        settle();
        assertThat(text("#rowCount")).isEqualTo("1 of 24 rows");
        clickCell(0, "demand");
        write("NaN", 0);
        settle();
        assertThat(text("#cellNote")).as("while it is typed").isEqualTo("\"NaN\" is not a number");
        keys(KeyCode.ENTER);
        assertThat(snapshot().problems())
                .extracting(Problem::text)
                .containsExactly("series, row 3, column demand: \"NaN\" is not a number");
        assertThat(ask(() ->
                        lookup("NaN").lookup(".grid-cell").queryAs(Label.class).getPseudoClassStates()))
                .contains(CellField.WRONG);
        assertThat(((TimeFigure) figure("#seriesChart")).trace("demand").values()[1])
                .isNaN();

        click("#deleteRows");
        assertThat(stored("series", "demand")).hasSize(23).startsWith("1234.5", "3750");
        click("#deleteSeries");
        assertThat(text("#inUse")).contains("zones, row 4, column load_mw");
    }

    @Test
    void anOpenCellIsKeptOnARunASwitchOfViewAndClosing() {
        openData(Sample.THREE_ZONES);
        click("#tab-steps");
        clickCell(0, "count");
        write("2", 0);
        keys(KeyCode.F5);
        assertThat(snapshot().results().schedule().orElseThrow().plan()).hasSize(2);

        click("#view-data", "#tab-zones");
        clickCell(0, "x");
        write("31", 0);
        keys(KeyCode.SHORTCUT, KeyCode.DIGIT1);
        assertThat(stored("zones", "x")).startsWith("31");

        click("#view-data");
        clickCell(1, "x");
        write("77", 0);
        reopen();
        assertThat(stored("zones", "x")).startsWith("31", "77");
    }

    @Test
    void pastedIdsAreFollowedUnlessTheyOnlyChangeRows() {
        openData(Sample.THREE_ZONES);
        click("#tab-zones");
        clickCell(0, "id");
        putOnClipboard("EAST\nNORTH");
        keys(KeyCode.SHORTCUT, KeyCode.V);
        assertThat(stored("zones", "id")).containsExactly("EAST", "NORTH", "SOUTH");
        assertThat(stored("links", "from")).containsExactly("NORTH", "EAST");
        putOnClipboard("E\nN");
        keys(KeyCode.SHORTCUT, KeyCode.V);
        assertThat(stored("links", "from")).containsExactly("N", "E");
        click("#undo");
        assertThat(stored("links", "from")).containsExactly("NORTH", "EAST");
    }

    @Test
    void anUndoAfterARunIsInTheFile() {
        openData(Sample.THREE_ZONES);
        click("#tab-steps");
        clickCell(0, "count");
        write("1", 0);
        keys(KeyCode.ENTER);
        keys(KeyCode.F5);
        assertThat(snapshot().results().reserves().solved()).hasSize(1);
        click("#undo");
        reopen();
        assertThat(stored("steps", "count")).containsExactly("24");
    }

    @Test
    void whileTheStudyHasErrorsItsSeriesAndTimeZoneStayAndItsRefusalGoesWithThem() {
        openData(Sample.THREE_ZONES);
        onFx(() -> workspace().navigator.navigate(new Target.StudyCell(Place.of("series"))));
        settle();
        clickCell(0, "demand");
        write("x", 0);
        keys(KeyCode.ENTER);
        keys(KeyCode.F5);
        assertThat(text("#notice")).contains("cannot be run");
        assertThat(snapshot().formats().zone()).isEqualTo(ZoneId.of("America/Toronto"));
        ChartPane chart = find("#seriesChart", ChartPane.class);
        double noon = (double) Instant.parse("2027-01-18T17:00:00Z").toEpochMilli();
        assertThat(ask(() -> chart.contains(chart.screenToLocal(chart.onScreen(noon, 4650)))))
                .isTrue();

        onFx(workspace().study::undo);
        settle();
        assertThat(text("#notice")).isEmpty();
    }
}

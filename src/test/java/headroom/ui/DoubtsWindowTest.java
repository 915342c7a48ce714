package headroom.ui;

import static org.assertj.core.api.Assertions.assertThat;

import headroom.cli.Console;
import headroom.store.csv.CsvFolder;
import headroom.table.Sketch;
import headroom.table.edit.Layers;
import headroom.ui.report.Reports;
import headroom.ui.workspace.Run.RunKind;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** The window never passes off an unknown margin, or one that rests on missing data, as safe. */
class DoubtsWindowTest extends WindowTestBase {
    private Path file(Sketch sketch) {
        Path file = folder.resolve("study.headroom");
        CsvFolder.write(Layers.of(sketch.tables()), folder.resolve("tables"));
        assertThat(new Console().run("convert", folder.resolve("tables"), file)).isZero();
        return file;
    }

    private static Sketch city(String requirement) {
        return Sketch.cityWithPlant()
                .loads(60, 100, 110, 120)
                .add("reserves", "id,direction,yield,restore,requirement", "R,up,max,yes," + requirement);
    }

    @Test
    void anUnknownMarginHasNoFigureAndIsSolvedAgain() {
        Path file = file(city("0"));
        assertThat(new Console()
                        .run("restore", file, "--out", folder.resolve("out"), "--store", "--step-seconds", 1e-12))
                .isEqualTo(1);
        open(file);
        assertThat(text("#problems")).contains("No problems");
        assertThat(text("#headline")).contains("margins are not known").doesNotContain("No deficit");
        assertThat(text("#tile-R")).contains("Unknown", "3 steps unknown").doesNotContain("MW");
        click("#view-reserves");
        assertThat(text("#margin")).isEqualTo("Unknown");
        assertThat(text("#notes")).contains("time limit");

        onFx(() -> workspace().runs.start(RunKind.RESERVES));
        settle();
        assertThat(text("#margin")).isEqualTo("200 MW");
    }

    @Test
    void missingDataIsNamedInEveryViewAndInTheReport() {
        open(file(city("worst").replace("steps", "start,minutes,count", "@0,60,6")));
        assertThat(text("#problems")).contains("1 warning");
        click("#welcomeRun");
        assertThat(text("#headline")).contains("carry a warning");
        assertThat(text("#unstudied")).contains("worst is 0").containsOnlyOnce("demand ends at");
        click("#view-reserves");
        assertThat(text("#unstudied")).contains("demand ends at");
        assertThat(text("#figures")).contains("CITY");
        click("#view-schedule");
        assertThat(text("#schedule-warnings")).containsOnlyOnce("demand ends at");
        assertThat(new String(Reports.run(snapshot()), StandardCharsets.UTF_8))
                .contains("worst is 0", "demand ends at", "Lowest margins at CITY");
    }
}

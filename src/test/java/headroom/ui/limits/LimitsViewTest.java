package headroom.ui.limits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import headroom.run.files.Sample;
import headroom.table.Studies;
import headroom.ui.WindowTestBase;
import headroom.ui.chart.XyFigure;
import headroom.ui.workspace.Run.RunKind;
import headroom.ui.workspace.Target;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class LimitsViewTest extends WindowTestBase {
    @Test
    void thePapersEquationTwoIsSeenPruned() {
        open(Sample.THREE_ZONES);
        click("#view-limits", "The paper's equation 2");
        assertThat(text("#beforeTree"))
                .contains("-50*P1 + 22500\n2,500 … 22,500\nIt is at least 2,500, and another branch is at most 100");
        assertThat(text("#afterTree")).contains("-50*N2 - 100*N3 + 100").doesNotContain("P1");
        assertThat(text("#beforeCounts")).endsWith("3 binaries");
        assertThat(text("#afterCounts")).isEqualTo("12 nodes · depth 5 · 0 binaries");
        // 915 + 100 - 50*1 - 100*2.
        assertThat(text("#limitReading")).contains("765");

        clickOn("#high-P1").push(KeyCode.SHORTCUT, KeyCode.A).write("1000", 0);
        click("#tab-shared");
        assertThat(text("#afterTree")).contains("#1 = -50*P1");
        clickOn("#treeSearch").write("30000", 0);
        assertThat(text("#found")).startsWith("1 of 2");
        click("#tab-rows");
        assertThat(text("#afterCounts")).endsWith("3 binaries");
    }

    @Test
    void aResultLightsItsBranchAndAnEditCanBeUndone() {
        open(Sample.THREE_ZONES);
        long steps = snapshot().tables().get("steps").rows().get(0).key();
        long limit = snapshot().tables().get("limits").rows().get(0).key();
        onFx(() -> {
            workspace().study.apply(Studies.batch(Studies.set("steps", steps, "count", "1")));
            workspace().runs.start(RunKind.RESERVES);
        });
        settle();
        onFx(() -> workspace().navigator.navigate(new Target.LimitRow("limits", limit, "10S", false)));
        settle();
        XyFigure.Curve point = ((XyFigure) figure("#limitPlot")).curves().get(1);
        double eastMw = point.x()[0];
        assertThat(eastMw).isBetween(1000.0 - 1e-6, 2000.0);
        assertThat(point.y()[0]).isCloseTo(7000 - 2 * eastMw, within(1e-3));
        assertThat(text("#limitReading")).contains("binds");

        String before = expression();
        clickOn("#limitEditor .code-area").push(KeyCode.SHORTCUT, KeyCode.A).write("5000 - flow(WEST)", 0);
        settle();
        assertThat(text("#limitEditor .fault-text")).startsWith("at character 8: \"WEST\" is not an id in links");
        assertThat(expression()).isEqualTo(before);
        eraseText(5).write("ea", 0);
        settle();
        push(KeyCode.ENTER).push(KeyCode.ENTER);
        settle();
        assertThat(expression()).isEqualTo("5000 - flow(EAST_SOUTH)");
        assertThat(text("#limitReading")).contains("outdated");
        push(KeyCode.SHORTCUT, KeyCode.Z);
        settle();
        assertThat(expression()).isEqualTo(before);
        assertThat(text("#limitReading")).contains("binds");
    }

    @Test
    void theRowsInForceFollowTheCursorAndTheLargestTreeIsSearched() {
        open(Sample.WINTER);
        click("#view-limits");
        assertThat(text("#limitTitle")).isEqualTo("SOUTH_TRANSFER");
        assertThat(text("#limitList")).doesNotContain("LG3_BANK");
        assertThat(text("#beforeCounts")).matches("[45],\\d+ nodes.*");
        clickOn("#treeSearch").write("P(RB)", 0).push(KeyCode.ENTER);
        assertThat(text("#found")).startsWith("2 of ");
        assertThat(text("#nodeDetail")).contains("P(RB)");

        onFx(() -> workspace()
                .study
                .apply(Studies.batch(Studies.insert(
                        "outages",
                        workspace().study.newKey(),
                        "equipment",
                        "LG3_T1",
                        "kind",
                        "out",
                        "start",
                        workspace()
                                .study
                                .snapshot()
                                .formats()
                                .iso(workspace().study.snapshot().steps().get(1).start()),
                        "end",
                        "2099-01-01"))));
        settle();
        assertThat(text("#limitList")).doesNotContain("LG3_BANK");
        click("#later");
        assertThat(text("#limitList")).contains("LG3_BANK");
    }

    private String expression() {
        return Studies.column(snapshot().tables(), "limits", "expression").get(0);
    }
}

package headroom.ui.engineering.draft;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import headroom.run.files.Sample;
import headroom.table.Studies;
import headroom.ui.WindowTestBase;
import headroom.ui.chart.ChartPane;
import headroom.ui.chart.XyFigure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;

class DraftPagesTest extends WindowTestBase {
    private void openFile(String tab, String name, String content) throws IOException {
        picker.answer(Files.writeString(folder.resolve(name), content));
        click("#tab-" + tab, "#draftOpen");
    }

    private void type(String query, String text) {
        clickOn(query).push(KeyCode.SHORTCUT, KeyCode.A).write(text, 0);
        settle();
    }

    private String field(String query) {
        return ask(find(query, TextInputControl.class)::getText);
    }

    private boolean canAdd() {
        return !ask(find("#draftAdd", Node.class)::isDisabled);
    }

    private List<String> limits(String column) {
        return Studies.column(snapshot().tables(), "limits", column);
    }

    private XyFigure.Curve line() {
        return ((XyFigure) figure("#fitPlot")).curves().get(2);
    }

    private void drag(int handle, double value, double mw) {
        Point2D to = ask(() -> lookup("#fitPlot").queryAs(ChartPane.class).onScreen(value, mw));
        robotContext().getMouseRobot().move(point("#handle-" + handle).query());
        press(MouseButton.PRIMARY);
        robotContext().getMouseRobot().move(to);
        release(MouseButton.PRIMARY);
        settle();
    }

    @Test
    void aTableIsPreviewedAddedAndUndoneAndABadOneChangesNothing() throws IOException {
        open(Sample.THREE_ZONES);
        click("#view-engineering");
        List<String> before = limits("expression");

        openFile("lookup", "t.csv", "G_from,G_to,limit_mw\n0,400,2500\n400,600,2000\n700,,1800\n");
        assertThat(text("#draftWarnings")).contains("No row covers G 600 to 700");
        assertThat(text("#draftVerdict")).startsWith("Say what G stands for");
        type("#term-G .code-area", "P(WEST)");
        assertThat(text("#draftVerdict")).contains("G: ", "\"WEST\" is not an id");
        assertThat(canAdd()).isFalse();
        type("#term-G .code-area", "P(COAST)");
        type("#ramp-G", "10");
        type("#draftId", "NORTH_TRANSFER");

        // A plant's output is never below the table's first edge, so that edge has no ramp.
        String wanted = "min(2500, max(2000, -50*P(COAST) + 22000), max(1800, -20*P(COAST) + 13800))";
        assertThat(field("#draftExpression")).isEqualTo(wanted);
        assertThat(text("#draftCounts")).startsWith("16 nodes, 2 binaries");
        assertThat(text("#draftVerdict")).contains("adds 0 rows", "replaces 1");
        XyFigure.Curve drawn = ((XyFigure) figure("#lookupPlot")).curves().get(0);
        assertThat(drawn.y()[Arrays.binarySearch(drawn.x(), 395)]).isEqualTo(2250);

        openFile("lookup", "bad.csv", "G_from,G_to,limit_mw\n0,400,high\n");
        assertThat(text("#draftFault")).isEqualTo("bad.csv, row 2, column limit_mw: \"high\" is not a number");
        assertThat(field("#draftExpression")).isEqualTo(wanted);
        assertThat(limits("expression")).isEqualTo(before);

        click("#draftAdd");
        assertThat(limits("expression")).containsExactly(wanted);
        assertThat(limits("quantity")).containsExactly("flow(NORTH_SOUTH)");
        push(KeyCode.SHORTCUT, KeyCode.Z);
        settle();
        assertThat(limits("expression")).isEqualTo(before);
    }

    @Test
    void cornersAreMovedAndEveryTopologyIsAddedAsOneEdit() throws IOException {
        StringBuilder points = new StringBuilder("E,when,transfer_mw,stable\n");
        for (int east = 0; east <= 2000; east += 200) {
            for (int mw = 0; mw <= 4000; mw += 500) {
                points.append("%d,,%d,%s\n".formatted(east, mw, mw <= 3000 ? "yes" : "no"));
                points.append("%d,COAST,%d,%s\n".formatted(east, mw, mw <= 1500 ? "yes" : "no"));
            }
        }
        open(Sample.THREE_ZONES);
        click("#view-engineering");
        openFile("fit", "p.csv", points.toString());
        assertThat(text("#draftCounts")).contains("keeps 77 of 77 stable points, and admits 0 of 22");
        type("#fitMargin", "100");
        assertThat(line().y()).containsExactly(2900, 2900);
        type("#term-E .code-area", "P(COAST)");
        type("#draftId", "L");
        type("#draftQuantity .code-area", "P(UPPER)");

        drag(1, 2000, 3900);
        assertThat(line().y()[1]).isCloseTo(3900, within(30.0));
        assertThat(text("#draftWarnings")).contains("admits the unstable points of rows");
        assertThat(canAdd()).isFalse();
        click("#fitUndo");
        assertThat(line().y()).containsExactly(2900, 2900);

        click("#handle-0");
        push(KeyCode.INSERT);
        settle();
        drag(1, 600, 2000);
        assertThat(line().x()[1]).isCloseTo(600, within(10.0));
        double draggedMw = line().y()[1];
        assertThat(draggedMw).isCloseTo(2000, within(30.0));
        push(KeyCode.DOWN);
        settle();
        assertThat(line().y()[1]).isBetween(draggedMw - 60, draggedMw - 1);
        type("#cornerValue", "1000");
        type("#cornerMw", "2400");
        push(KeyCode.ENTER);
        settle();

        click("#draftAdd");
        assertThat(limits("when")).containsExactly("", "", "COAST");
        assertThat(limits("expression")).endsWith("max(-0.5*P(COAST) + 2900, 0.5*P(COAST) + 1900)", "1400");
        push(KeyCode.SHORTCUT, KeyCode.Z);
        settle();
        assertThat(limits("id")).containsExactly("NORTH_TRANSFER");

        Path next = picker.answer(folder.resolve("next.csv"));
        click("#fitNext", "#fitReset");
        assertThat(Files.readAllLines(next)).hasSize(21).startsWith("when,E,transfer_mw,stable");
        assertThat(field("#draftExpression")).isEqualTo("2900");

        click("#tab-cases");
        type("#contingencies", "a,b");
        type("#transfers", "9..1:1");
        assertThat(text("#casesVerdict")).startsWith("Transfers (MW): \"9..1:1\" is not a rising sweep");
        type("#transfers", "5..6:1");
        Path cases = picker.answer(folder.resolve("cases.csv"));
        click("#casesSave");
        assertThat(Files.readAllLines(cases))
                .containsExactly("case,contingency,transfer_mw,stable", "1,a,5,", "2,a,6,", "3,b,5,", "4,b,6,");
    }
}

package headroom.ui.engineering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import headroom.table.Studies;
import headroom.table.Tables;
import headroom.ui.WindowTestBase;
import headroom.ui.chart.XyFigure;
import headroom.ui.part.SheetPane;
import headroom.ui.workspace.Run.RunKind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class NetworkPagesTest extends WindowTestBase {
    private static final Path SWITCHYARD = Path.of("sample-studies", "switchyard");

    private void openTab(Path study, String tab) {
        Path file = folder.resolve("study.headroom");
        Studies.convert(study, file);
        open(file);
        click("Engineering", tab);
    }

    private List<String> column(String sheet, int column) {
        return ask(find(sheet, SheetPane.class)::sheet).lines().stream()
                .map(line -> line.cells().get(column).toString())
                .toList();
    }

    private String cell(String table, int row, String column) {
        return snapshot().tables().get(table).rows().get(row).get(column);
    }

    private void undo() {
        onFx(find("#tab-network", Node.class)::requestFocus);
        push(KeyCode.CONTROL, KeyCode.Z);
        settle();
    }

    @Test
    void theSetsFollowTheCursorIntoAnOutage() {
        openTab(SWITCHYARD, "Topology");
        assertThat(column("#network-sets", 0)).startsWith("loss:CANYON_A", "loss:CANYON_B");

        click("T2_OIL_TEST");

        assertThat(column("#network-sets", 0)).startsWith("rating:T1", "loss:T1");
        assertThat(column("#network-sets", 3)).startsWith("500.0", "600.0");
        assertThat(text("#network-sets")).contains("T2 out", "Lost with any one of T1, CANYON_A.");

        click("Unit curves");
        onFx(() -> workspace().runs.start(RunKind.RESERVES));
        settle();
        click("Reserves", "rating:T1");
        assertThat(column("#network-sets", 0)).startsWith("rating:T1");
        assertThat(find("#tab-network", ToggleButton.class).isSelected()).isTrue();
    }

    @Test
    void aNetworksFilesArePreviewedAndAddedAsOneEdit() throws IOException {
        openTab(Studies.THREE_ZONES, "Topology");
        Tables before = snapshot().tables();
        Path files = Files.createDirectory(folder.resolve("network"));
        Files.writeString(files.resolve("buses.csv"), "id,grid\nLV,no\nHV,yes\n");
        Files.writeString(files.resolve("transformers.csv"), "id;from;to;rating_mw\nT;LV;HV;900\n");
        Files.writeString(files.resolve("units.csv"), "id,bus\nUPPER_4,LV\nUPPER_3,LW\n");
        picker.answer(files);
        click("#network-open", "#network-add");
        assertThat(text("#network-notice")).contains("units, row 3, column bus", "LW");
        assertThat(snapshot().tables()).isEqualTo(before);

        Files.writeString(files.resolve("units.csv"), "Exported,today\nid,bus\nUPPER_4,LV\nUPPER_3,LV\n");
        picker.answer(files);
        click("#network-open");
        assertThat(text("#network-notice")).contains("units, row 1", "left out");
        assertThat(column("#network-sets", 2)).startsWith("UPPER_3 UPPER_4", "UPPER_3 UPPER_4");
        assertThat(snapshot().tables()).isEqualTo(before);

        click("#network-add");
        assertThat(List.of(cell("units", 2, "bus"), cell("transformers", 0, "rating_mw")))
                .containsExactly("LV", "900");
        undo();
        assertThat(snapshot().tables()).isEqualTo(before);
    }

    @Test
    void aCurveGivesTheTickedUnitsItsVerticesAndSplitsThePlant() throws IOException {
        openTab(SWITCHYARD, "Unit curves");
        Tables before = snapshot().tables();
        picker.answer(Files.writeString(folder.resolve("bad.csv"), "flow_m3s,efficiency\n50,0.8\n100,high\n"));
        click("#curve-open");
        assertThat(ask(() -> workspace().notices.current.get().orElseThrow().text()))
                .contains("bad.csv, row 3, column efficiency");

        picker.answer(
                Files.writeString(folder.resolve("curve.csv"), "flow_m3s,efficiency\n50,0.8\n100,0.9\n150,0.85\n"));
        click("#curve-open");
        typeInto("#curve-maxFlow", "120");
        typeInto("#curve-splitMw", "176.05");
        settle();
        assertThat(column("#curve-vertices", 1)).containsExactly("39.12", "88.03", "103.28", "124.70");
        assertThat(figure("#curve-error").title()).contains("+1.22 MW", "75 m³/s");
        assertThat(column("#curve-split", 2)).containsExactly("100.00", "100.00", "0.00", "0.00");

        click("#curve-unit-CANYON_2", "#curve-apply");
        assertThat(List.of(cell("units", 0, "max_mw"), cell("units", 1, "max_mw"), cell("units", 3, "opt_m3s")))
                .containsExactly("103.283", "150", "100");
        undo();
        assertThat(snapshot().tables()).isEqualTo(before);
    }

    @Test
    void aHydrographIsDrawnAsItIsTypedAndStoredWithEnter() {
        openTab(Studies.THREE_ZONES, "Hydrographs");
        typeInto("#river-points", "2:0.5");
        settle();
        assertThat(text("#river-notice")).contains("0.5");

        typeInto("#river-points", "1.5:0 1.5:1");
        settle();
        assertThat(((XyFigure) figure("#river-hourly")).curves().get(0).y())
                .containsExactly(new double[] {0, 0, 50, 50, 50, 50}, within(1e-9));
        assertThat(cell("rivers", 0, "hydrograph")).isEqualTo("1:0 3:1");
        push(KeyCode.ENTER);
        settle();
        assertThat(cell("rivers", 0, "hydrograph")).isEqualTo("1.5:0 1.5:1");
    }
}

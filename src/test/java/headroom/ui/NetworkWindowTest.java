package headroom.ui;

import static org.assertj.core.api.Assertions.assertThat;

import headroom.network.SmallGrid;
import headroom.store.sqlite.StudyFile;
import headroom.table.edit.Layers;
import headroom.ui.chart.NetworkChart;
import java.nio.file.Path;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class NetworkWindowTest extends WindowTestBase {
    /** Once the line from 1 to 2 is lost, a line of 250 MVA carries all of the first plant's 270 MW. */
    @Test
    void aFindingLeadsToItsFlowsAndToALimit() {
        Path file = folder.resolve("grid.headroom");
        StudyFile.create(
                file,
                Layers.of(SmallGrid.triangle(270, 10, 250)
                        .line(2, 3, 0.02, 0)
                        .sketch(folder)
                        .tables()));
        open(file);
        push(KeyCode.SHORTCUT, KeyCode.DIGIT0);
        settle();
        click("Analyse contingencies");
        until(() -> !lookup("#analyse").query().isDisabled());
        settle();
        assertThat(text("#network-verdict")).startsWith("Insecure steps: 1 of 1.");

        click("#network-findings .table-cell:danger");
        assertThat(text("#case-status")).startsWith("After the loss of B1_B2_1, B1_B3_1 carries 270.");
        NetworkChart diagram = find("#network-diagram", NetworkChart.class);
        Point2D bus = ask(() -> diagram.onScreen("B3"));
        moveTo(bus);
        assertThat(text("#network-diagram .chart-tip")).startsWith("B3, 230 kV").contains("After: 1.000 pu");
        click("#diagram-zoom-in");
        assertThat(ask(() -> diagram.onScreen("B3"))).isNotEqualTo(bus);

        click("#derive-limit", "#add-limit");
        assertThat(snapshot().tables().get("limits").rows()).hasSize(1);
        assertThat(text("#network-verdict")).contains("has changed since this analysis");
    }
}

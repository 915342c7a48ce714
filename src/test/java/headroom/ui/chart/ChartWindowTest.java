package headroom.ui.chart;

import static org.assertj.core.api.Assertions.assertThat;

import headroom.run.files.Sample;
import headroom.ui.WindowTestBase;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ChartWindowTest extends WindowTestBase {
    private ChartPane chart;

    @BeforeEach
    void showChart() {
        open(Sample.THREE_ZONES);
        click("#view-outages");
        chart = find("#outage-margins", ChartPane.class);
    }

    @Test
    void aChartIsDrawnAgainForAScreenOfAnotherScale() {
        int pixels = pixelsAcross();
        for (int scale : new int[] {2, 1}) {
            onFx(() -> stage.setRenderScaleX(scale));
            settle();
            assertThat(pixelsAcross()).isEqualTo(scale * pixels);
        }
    }

    @Test
    void zoomKeysGoByTheirCharacter() {
        type("+", KeyCode.EQUALS, false);
        assertThat(ask(workspace().cursor.zoom::get)).isPresent();
        type("@", KeyCode.DIGIT0, true);
        assertThat(ask(workspace().cursor.zoom::get))
                .as("AltGr and 0 on a French keyboard")
                .isPresent();
        type("0", KeyCode.DIGIT0, false);
        assertThat(ask(workspace().cursor.zoom::get)).isEmpty();
    }

    private void type(String character, KeyCode key, boolean altGr) {
        onFx(() -> {
            chart.canvas.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", key, false, altGr, altGr, false));
            chart.canvas.fireEvent(new KeyEvent(KeyEvent.KEY_TYPED, character, "", key, false, altGr, altGr, false));
        });
    }

    private int pixelsAcross() {
        return ask(() -> chart.picture.get().orElseThrow().image().getWidth());
    }
}

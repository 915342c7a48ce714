package headroom.ui;

import static org.assertj.core.api.Assertions.assertThat;

import headroom.run.files.Sample;
import headroom.ui.chart.TimeFigure;
import headroom.ui.chart.Trace;
import headroom.ui.chart.XyFigure;
import headroom.ui.data.grid.DataTestBase;
import headroom.ui.workspace.Run.RunKind;
import org.junit.jupiter.api.Test;

class PumpedStorageWindowTest extends DataTestBase {
    @Test
    void aPlantIsExplainedAndItsCurveFollowsTheKeys() {
        open(Sample.PUMPED_STORAGE);
        onFx(() -> workspace().runs.start(RunKind.SCHEDULE));
        click("#view-schedule", "#tab-units", "#why");

        // At 05:00 imports cost 10 and the lake's water about 36, so only the river keeps the dam running.
        assertThat(text("#why-verdict")).contains("A MWh is worth 10 in HILLS", "VALLEY is at its minimum of 40 m³/s");

        pick("#why-plant", "Peak");
        assertThat(text("#why-verdict")).contains("Peak is stopped.", "while PEAK_PUMP is pumping");
        assertThat(((TimeFigure) figure("#water-value")).traces())
                .extracting(Trace::name)
                .containsExactly("UPPER", "LAKE");

        click("#view-data", "#tab-level_curves");
        clickCell(1, "hm3");
        write("3", 0);
        settle();

        assertThat(((XyFigure) figure("#curveChart")).curves())
                .filteredOn(curve -> curve.name().equals("Curve"))
                .singleElement()
                .satisfies(curve -> assertThat(curve.x()).containsExactly(0, 3, 4.6));
        assertThat(stored("level_curves", "hm3")).containsExactly("0", "1", "4.6");
    }
}

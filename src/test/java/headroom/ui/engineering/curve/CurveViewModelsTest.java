package headroom.ui.engineering.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import headroom.run.files.Sample;
import headroom.table.Studies;
import headroom.ui.chart.XyFigure;
import headroom.ui.workspace.ViewModelTestBase;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class CurveViewModelsTest extends ViewModelTestBase {
    @BeforeEach
    void openSample() {
        open(Sample.THREE_ZONES);
    }

    @Test
    void aCurveIsDerivedAtTheRatedHeadForTheTickedUnits() throws IOException {
        CurveViewModel.CurveInputs inputs = new CurveViewModel.CurveInputs();
        CurveViewModel model = new CurveViewModel(study, cursor, workspace.workers, notices, picker, inputs);
        picker.answer(Files.writeString(folder.resolve("c.csv"), "flow_m3s,efficiency\n50,0.8\n100,0.9\n150,0.85\n"));
        model.open();
        inputs.minFlow.text.set("little");
        refresh(model);
        assertThat(inputs.head.get()).isEqualTo(100);
        assertThat(model.preview.get().error().text()).contains("Minimum flow", "little");
        assertThat(model.edit.get()).isEmpty();

        inputs.minFlow.text.set("");
        model.tick("UPPER_2", false);
        refresh(model);
        model.apply();
        settle();
        List<String> bestMw = Studies.column(study.snapshot().tables(), "units", "opt_mw");
        // 9.8 kN/m³ × 100 m³/s × 100 m × 0.9.
        assertThat(Double.parseDouble(bestMw.get(0))).isCloseTo(88.2, within(0.2));
        assertThat(bestMw.get(1)).isEqualTo("450");
    }

    @Test
    void aHydrographCanBeAppliedOnlyIfItIsSoundAndChanged() {
        HydrographViewModel model = new HydrographViewModel(study);
        model.refresh(study.snapshot());
        assertThat(model.points.text.get()).isEqualTo("1:0 3:1");
        assertThat(model.canApply.get()).isFalse();
        model.points.text.set("2:0.5");
        model.refresh(study.snapshot());
        assertThat(model.canApply.get()).isFalse();

        model.points.text.set("1.5:0 1.5:1");
        model.refresh(study.snapshot());
        // An hour's release that is 1.5 h late falls half in the second hour and half in the third.
        XyFigure.Curve hourly = model.hourly.get().curves().get(0);
        assertThat(hourly.x()).containsExactly(0, 1, 1, 2, 2, 3);
        assertThat(hourly.y()).containsExactly(new double[] {0, 0, 50, 50, 50, 50}, within(1e-9));
        model.apply();
        settle();
        assertThat(Studies.column(study.snapshot().tables(), "rivers", "hydrograph"))
                .containsExactly("1.5:0 1.5:1");
    }

    private void refresh(CurveViewModel model) {
        settle();
        model.refresh(study.snapshot());
        settle();
    }
}

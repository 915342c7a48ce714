package headroom.ui.data.grid;

import static org.assertj.core.api.Assertions.assertThat;

import headroom.run.files.Sample;
import headroom.table.Studies;
import headroom.ui.chart.XyFigure;
import headroom.ui.data.edit.StudyEditor;
import headroom.ui.workspace.ViewModelTestBase;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class TypedCurveTest extends ViewModelTestBase {
    private GridViewModel model;

    @BeforeEach
    void makeModel() {
        open(Sample.PUMPED_STORAGE);
        StudyEditor editor = new StudyEditor(study, cursor, workspace.navigator, workspace.workers);
        model = new GridViewModel(editor, workspace.navigator, workspace.workers);
    }

    @Test
    void aLevelCurveIsDrawnAsItIsTypedAndWhileItIsWrong() {
        model.reveal(study.snapshot().tables().get("level_curves").place(1, "hm3"));
        assertThat(curve("Curve").x()).containsExactly(0, 1, 4.6);
        assertThat(curve("Maximum").y()).containsExactly(205, 205);

        model.curve.preview(model.cell.get().orElseThrow(), "2");
        settle();
        assertThat(drawn("Current row").x()).containsExactly(2);

        set("level_curves", 1, "hm3", "5");
        assertThat(curve("Curve").x()).containsExactly(0, 5, 4.6);
        assertThat(study.snapshot().study()).isEmpty();
        assertThat(curve("Has a problem").y()).containsExactly(205);

        set("level_curves", 1, "hm3", "much");
        assertThat(curve("Curve").y()).containsExactly(190, 205);
    }

    @Test
    void eachPlantHasItsOwnTailwaterCurveWhichANewRowJoins() {
        add("tailwater_curves", "plant", "PEAK", "m3s", "10", "level_m", "200");
        model.open("tailwater_curves");
        assertThat(curve("Curve").y()).containsExactly(74, 75, 77);

        model.curve.owners.select("PEAK");
        assertThat(curve("Taken as flat, up to full flow").x()).containsExactly(10, 40);

        model.addRow();
        settle();
        assertThat(Studies.column(study.snapshot().tables(), "tailwater_curves", "plant"))
                .endsWith("PEAK", "PEAK");

        model.open("pumps");
        refresh();
        assertThat(model.curve.figure.get()).isEmpty();
    }

    private XyFigure.Curve curve(String name) {
        refresh();
        return drawn(name);
    }

    private XyFigure.Curve drawn(String name) {
        return model.curve.figure.get().orElseThrow().curves().stream()
                .filter(curve -> curve.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private void refresh() {
        settle();
        model.refresh();
        settle();
    }
}

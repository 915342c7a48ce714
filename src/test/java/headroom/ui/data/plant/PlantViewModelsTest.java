package headroom.ui.data.plant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import headroom.run.files.Sample;
import headroom.study.Study;
import headroom.study.Unit;
import headroom.table.Studies;
import headroom.ui.chart.XyFigure;
import headroom.ui.data.edit.StudyEditor;
import headroom.ui.editing.DistinctProperty;
import headroom.ui.workspace.ViewModelTestBase;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javafx.beans.property.ObjectProperty;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Upper Falls has units of 300 to 500 MW, which are at their best at 450 MW. */
class PlantViewModelsTest extends ViewModelTestBase {
    private final ObjectProperty<Long> plantKey = new DistinctProperty<>(0L);

    @BeforeEach
    void openSample() {
        open(Sample.THREE_ZONES);
    }

    @Test
    void aUnitIsFoundByItsIdAndAnotherPlantThenShowsItsFirstUnit() {
        PlantsViewModel model = new PlantsViewModel(
                new StudyEditor(study, cursor, workspace.navigator, workspace.workers), cursor, plantKey);
        model.refresh();
        assertThat(model.unitCells.get()).isEmpty();
        assertThat(model.curve.get()).isEmpty();
        model.allUnits.select("UPPER_3");
        model.refresh();
        assertThat(model.plantCells.get()).isEmpty();
        XyFigure.Curve rated = model.curve.get().orElseThrow().curves().get(2);
        assertThat(rated.x()).containsExactly(350, 490, 560);
        assertThat(rated.y()).containsExactly(300, 450, 500);

        plantKey.set(study.snapshot().tables().get("plants").rows().get(2).key());
        model.refresh();
        assertThat(model.unitCells.get().get("id").shown()).isEqualTo("COAST_1");
    }

    @Test
    void aPowerCurveHasTheTrueHeadAndTheForbiddenZones() {
        open(Sample.PUMPED_STORAGE);
        Study sample = study.snapshot().study().orElseThrow();

        Map<String, XyFigure.Curve> curves = PowerCurve.of(sample, 0, sample.unit("DAM_1")).curves().stream()
                .collect(Collectors.toMap(XyFigure.Curve::name, curve -> curve));

        // Half way to its best point it takes 85 m³/s, and the tailwater is at 74.85 m. At that point it is at 76 m.
        XyFigure.Curve atLevel = curves.get("True head, at 200.00 m");
        assertThat(atLevel.x()[4]).isEqualTo(85);
        assertThat(atLevel.y()[4]).isCloseTo(85 * 125.15 / 125, within(1e-9));
        assertThat(curves.get("Best efficiency").y()[0]).isCloseTo(150 * 124.0 / 125, within(1e-9));
        assertThat(curves.get("Forbidden").y()).containsExactly(60, 100);
    }

    @Test
    void aStateAppliesOverTheChosenSpanAndAUnitMovesInTheOrder() {
        ConfigurationsViewModel model = new ConfigurationsViewModel(study, cursor, workspace.workers, plantKey);
        List<Unit> units = shown(model).plant().units();
        model.restrict(units.get(0), "320", "400");
        model.span.select(ConfigurationsViewModel.StateSpan.STUDY);
        model.setState(units.get(1), UnitStates.Availability.OUT);
        model.move(units.get(2), -2);
        PlantAtStep at = shown(model);

        assertThat(Studies.column(study.snapshot().tables(), "outages", "end"))
                .containsExactly("2027-01-18T01:00-05:00", "2027-01-19T00:00-05:00");
        List<Unit> moved = at.plant().units();
        assertThat(moved).extracting(Unit::id).startsWith("UPPER_3", "UPPER_1", "UPPER_2");
        assertThat(at.range(moved.subList(0, 2))).isEqualTo("620–900 MW");
        assertThat(at.superGenerator(moved.get(2))).isEqualTo(-1);

        set("units", 0, "max_mw", "1 +");
        shown(model);
        assertThat(model.available.get()).isFalse();
    }

    private PlantAtStep shown(ConfigurationsViewModel model) {
        settle();
        model.refresh(() -> {});
        settle();
        return model.shown.get();
    }
}

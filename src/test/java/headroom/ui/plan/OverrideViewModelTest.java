package headroom.ui.plan;

import static org.assertj.core.api.Assertions.assertThat;

import headroom.study.FixedUnits;
import headroom.study.Period;
import headroom.ui.workspace.Run.RunKind;
import headroom.ui.workspace.ViewModelTestBase;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Lower Falls has four units, and Town Rapids is run-of-river. */
class OverrideViewModelTest extends ViewModelTestBase {
    private OverrideViewModel model;
    private List<Period> steps;

    @BeforeEach
    void makeModel() {
        openTheEvening();
        model = new OverrideViewModel(study, cursor, workspace.workers);
        steps = study.snapshot().steps();
    }

    @Test
    void clearingPartOfAnOverrideKeepsTheRest() {
        choose("LOWER", Period.span(steps));
        assertThat(model.nothingToClear.get()).isTrue();
        model.setRunning("LOWER_3", true);
        model.setRunning("LOWER_1", true);
        model.override();

        choose("LOWER", steps.get(1));
        assertThat(model.configuration.get()).containsExactly("LOWER_1", "LOWER_3");
        model.clear(false);
        settle();
        assertThat(overrides())
                .extracting(FixedUnits::period)
                .containsExactly(steps.get(0), Period.span(steps.subList(2, 4)));
    }

    @Test
    void onlyAControllablePlantThatExistsCanBeOverridden() {
        choose("TOWN", steps.get(0));
        assertThat(model.runOfRiver.get()).isTrue();
        assertThat(model.configuration.items.get()).isEmpty();
        choose("NOWHERE", steps.get(1));
        assertThat(model.plant.get()).isEqualTo("TOWN");
    }

    @Test
    void lockingEveryPlantOverridesEachControllableOne() {
        choose("UPPER", steps.get(2));
        assertThat(model.nothingToLock.get()).isTrue();
        run(RunKind.SCHEDULE);
        model.lock(true);
        settle();
        assertThat(overrides()).extracting(FixedUnits::plant).containsExactly("UPPER", "LOWER", "COAST");
        assertThat(overrides()).extracting(FixedUnits::period).containsOnly(steps.get(2));
    }

    private void choose(String plant, Period period) {
        settle();
        model.choose(plant, period);
        model.refresh(study.snapshot());
        settle();
    }

    private List<FixedUnits> overrides() {
        return study.snapshot().study().orElseThrow().overrides();
    }
}

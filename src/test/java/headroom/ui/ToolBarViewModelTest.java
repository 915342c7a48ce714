package headroom.ui;

import static org.assertj.core.api.Assertions.assertThat;

import headroom.run.files.Sample;
import headroom.table.edit.Scenario;
import headroom.ui.workspace.ViewModelTestBase;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ToolBarViewModelTest extends ViewModelTestBase {
    private ToolBarViewModel model;

    @BeforeEach
    void makeModel() {
        open(Sample.THREE_ZONES);
        model = new ToolBarViewModel(study, cursor, workspace.runs, notices, workspace.preferences);
        refresh();
    }

    @Test
    void aScenarioIsMadeRenamedDeletedAndBroughtBack() {
        assertThat(model.onBase.get()).isTrue();
        assertThat(model.undoLabel.get()).isEmpty();
        model.newScenario("A");
        model.renameScenario("B");
        model.copyScenario("C");
        refresh();
        assertThat(model.scenarios.items.get()).containsExactly(Scenario.BASE, "B", "C");
        assertThat(model.scenarios.get()).isEqualTo("C");
        assertThat(model.onBase.get()).isFalse();

        model.deleteScenario();
        refresh();
        assertThat(model.scenarios.items.get()).containsExactly(Scenario.BASE, "B");
        assertThat(model.scenarios.get()).isEqualTo(Scenario.BASE);
        String deletion = model.undoLabel.get();
        study.undo();
        refresh();
        assertThat(model.scenarios.items.get()).contains("C");
        assertThat(model.redoLabel.get()).isEqualTo(deletion).contains("C");
    }

    @Test
    void theCursorStopsAtTheLastStepAndHasNoTimeWhileThereAreErrors() {
        cursor.moveBy(30);
        refresh();
        assertThat(model.step.get()).isEqualTo(23);
        assertThat(model.time.get()).isEqualTo("Mon 18 Jan 23:00");

        set("series", 0, "demand", "lots");
        refresh();
        assertThat(model.steps.get()).isZero();
        assertThat(model.time.get()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "007, 7", "99999, 99999", "0, 5", "100000, 5", "1.5, 5", "-3, 5", "'', 5"})
    void aTimeLimitIsAWholeNumberOfSeconds(String typed, int seconds) {
        model.setTimeLimit("5");
        model.setTimeLimit(typed);
        assertThat(workspace.preferences.scheduleSeconds.get()).isEqualTo(seconds);
        assertThat(notices.current.get().isPresent()).isEqualTo(seconds == 5);
    }

    private void refresh() {
        settle();
        model.refresh();
    }
}

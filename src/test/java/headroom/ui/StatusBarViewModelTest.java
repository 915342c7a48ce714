package headroom.ui;

import static org.assertj.core.api.Assertions.assertThat;

import headroom.table.edit.Scenario;
import headroom.ui.figure.StatusMessage;
import headroom.ui.widget.Tone;
import headroom.ui.workspace.Run;
import headroom.ui.workspace.Run.RunKind;
import headroom.ui.workspace.Target;
import headroom.ui.workspace.ViewModelTestBase;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class StatusBarViewModelTest extends ViewModelTestBase {
    private StatusBarViewModel model;

    @BeforeEach
    void makeModel() {
        openTheEvening();
        model = new StatusBarViewModel(study, workspace.runs, workspace.navigator);
    }

    @Test
    void itFollowsARunFromTheQueueToTheLog() {
        model.refreshRuns();
        assertThat(model.activity.get()).isEqualTo("Every change is saved as you make it");

        workspace.runs.start(List.of(Scenario.BASE), RunKind.RESERVES, RunKind.SCHEDULE);
        model.refreshRuns();
        assertThat(model.running.get()).isTrue();
        assertThat(model.waiting.get()).containsExactly(new Run(Scenario.BASE, RunKind.SCHEDULE));
        workspace.runs.remove(model.waiting.get().get(0));
        pump(() -> workspace.runs.progress().get().stepsDone() == 2);
        model.refreshRuns();
        assertThat(model.activity.get()).isEqualTo("Reserves of Base: 2 of 4 steps");
        assertThat(model.progress.get()).isEqualTo(0.5);

        settle();
        model.refreshRuns();
        assertThat(model.running.get()).isFalse();
        assertThat(model.activity.get()).startsWith("Reserves of Base: done in");
        List<StatusBarViewModel.RunLogSheets> logs = new ArrayList<>();
        model.readRunLog(logs::add);
        settle();
        assertThat(logs.get(0).inUse().lines()).hasSize(1);
        assertThat(logs.get(0).earlier().lines()).isEmpty();
    }

    @Test
    void anErrorIsCountedAndLeadsToItsCell() {
        model.refreshStudy();
        assertThat(model.problemCount.get()).isEqualTo(new StatusMessage(Tone.QUIET, "No problems"));
        assertThat(model.zone.get()).contains("America/Toronto");

        set("links", 0, "max_mw", "=");
        settle();
        model.refreshStudy();
        assertThat(model.problemCount.get()).isEqualTo(new StatusMessage(Tone.DANGER, "1 error, no warnings"));
        model.open(model.problems.get().get(0));
        assertThat(((Target.StudyCell) visited.get(0)).place().column()).isEqualTo("max_mw");
    }
}

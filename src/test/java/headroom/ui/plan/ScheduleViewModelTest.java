package headroom.ui.plan;

import static org.assertj.core.api.Assertions.assertThat;

import headroom.run.files.Sample;
import headroom.table.edit.Scenario;
import headroom.ui.figure.StatusMessage;
import headroom.ui.widget.Tone;
import headroom.ui.workspace.Run.RunKind;
import headroom.ui.workspace.Target;
import headroom.ui.workspace.ViewModelTestBase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ScheduleViewModelTest extends ViewModelTestBase {
    private ScheduleViewModel model;

    @BeforeEach
    void makeModel() {
        open(Sample.THREE_ZONES);
        keepSteps(1);
        model = new ScheduleViewModel(workspace.runs, workspace.navigator);
        refresh();
    }

    @Test
    void theStatusFollowsTheRunAndThenAnEdit() {
        assertThat(model.status.get().text()).isEmpty();
        workspace.runs.start(List.of(Scenario.BASE), RunKind.SCHEDULE);
        model.refresh(study.snapshot());
        assertThat(model.runLabel.getValue()).isEqualTo("Looking for a first schedule…");
        refresh();
        assertThat(model.solving.get()).isFalse();
        assertThat(model.status.get().text()).startsWith("Every rule is satisfied.");
        assertThat(model.violationsTab.get()).isEqualTo(new StatusMessage(Tone.QUIET, "Violations"));

        set("series", 0, "demand", "4000");
        refresh();
        assertThat(model.status.get().tone()).isEqualTo(Tone.OUTDATED);
    }

    @Test
    void aGuidelineThatStopsTheLargestPlantIsFoundToBreakRules() throws IOException {
        assertThat(model.noGuideline.get()).isTrue();
        // The other plants and the south's own supply cannot carry 3,900 MW.
        Path csv = Files.writeString(
                folder.resolve("guideline.csv"), "plant,start,end,units\nUPPER,2027-01-18T00:00,2027-01-18T01:00,\n");
        picker.answer(csv);
        new GuidelineLoader(study, notices, picker).chooseAndLoad();
        model.checkGuideline();
        refresh();
        assertThat(model.noGuideline.get()).isFalse();
        assertThat(model.status.get().tone()).isEqualTo(Tone.DANGER);
        assertThat(model.violationsTab.get().tone()).isEqualTo(Tone.DANGER);
        assertThat(visited).containsExactly(new Target.ScheduleTab("violations", ""));
    }

    private void refresh() {
        settle();
        model.refresh(study.snapshot());
    }
}

package headroom.ui.data;

import static org.assertj.core.api.Assertions.assertThat;

import headroom.run.files.Sample;
import headroom.table.Place;
import headroom.table.Studies;
import headroom.table.edit.Edit;
import headroom.ui.data.DataViewModel.DataPage;
import headroom.ui.data.DataViewModel.SetupStep;
import headroom.ui.data.edit.StudyEditor;
import headroom.ui.figure.StatusMessage;
import headroom.ui.widget.Tone;
import headroom.ui.workspace.Target;
import headroom.ui.workspace.ViewModelTestBase;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class DataViewModelTest extends ViewModelTestBase {
    private StudyEditor editor;
    private DataViewModel model;

    @BeforeEach
    void makeModel() {
        open(Sample.THREE_ZONES);
        editor = new StudyEditor(study, cursor, workspace.navigator, workspace.workers);
        model = new DataViewModel(editor, cursor, workspace.navigator, workspace.workers, workspace.runs);
    }

    @Test
    void aCellIsRevealedInAFormIfOneShowsItAndOtherwiseInTheGrid() {
        model.reveal(place("units", "max_mw"));
        assertThat(model.page.get()).isEqualTo(new DataPage("plants", true, false));
        model.reveal(place("units", "remark"));
        assertThat(model.page.get()).isEqualTo(new DataPage("units", false, true));
        model.reveal(place("study", "key"));
        assertThat(model.page.get()).isEqualTo(new DataPage("study", true, true));
    }

    @Test
    void aBadgeCountsProblemsIfThereAreAnyAndOtherwiseRows() {
        assertThat(model.badge("zones")).isEqualTo(new StatusMessage(Tone.QUIET, "3"));
        assertThat(model.badge("outages").text()).isEmpty();
        set("zones", 0, "load_mw", "1 +");
        settle();
        assertThat(model.badge("zones")).isEqualTo(new StatusMessage(Tone.DANGER, "1"));
    }

    @Test
    void deletingWhatIsStillUsedWaitsForAnAnswer() {
        List<Long> eastSouth = List.of(editor.table("links").rows().get(1).key());
        editor.delete("links", eastSouth);
        settle();
        StudyEditor.PendingDeletion pending = editor.pendingDeletion.get().orElseThrow();
        assertThat(pending.warning()).startsWith("The study still uses EAST_SOUTH in one place.");
        model.goTo(pending.uses().get(0));
        editor.dropDeletion();
        settle();
        assertThat(visited).containsExactly(new Target.StudyCell(place("limits", "expression")));
        assertThat(editor.table("links").rows()).hasSize(2);

        editor.delete("links", eastSouth);
        settle();
        editor.confirmDeletion();
        settle();
        assertThat(Studies.column(study.snapshot().tables(), "links", "id")).containsExactly("NORTH_SOUTH");
    }

    @Test
    void theGuideStartsWhenUnitsAreMissingAndStaysUntilThereIsAResult() {
        model.refresh();
        assertThat(model.setup.get()).isEmpty();
        for (String table : List.of("units", "contingencies")) {
            study.apply(Studies.batch(editor.table(table).rows().stream()
                    .map(row -> new Edit.DeleteRow(table, row.key()))
                    .toArray(Edit[]::new)));
        }
        List<SetupStep> due = new ArrayList<>();
        for (int click = 0; click < 3; click++) {
            settle();
            model.refresh();
            due.add(model.setup.get().orElseThrow().due());
            model.takeDueStep();
        }
        assertThat(due).containsExactly(SetupStep.UNIT, SetupStep.CONTINGENCY, SetupStep.ERRORS);
        assertThat(Studies.column(study.snapshot().tables(), "contingencies", "units"))
                .containsExactly("UPPER_1");
    }

    private Place place(String table, String column) {
        return study.snapshot().tables().get(table).place(0, column);
    }
}

package headroom.ui.data.grid;

import static org.assertj.core.api.Assertions.assertThat;

import headroom.run.files.Sample;
import headroom.table.Studies;
import headroom.table.edit.Scenario;
import headroom.ui.data.edit.EditableCell;
import headroom.ui.data.edit.StudyEditor;
import headroom.ui.figure.StatusMessage;
import headroom.ui.widget.Tone;
import headroom.ui.workspace.ViewModelTestBase;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class GridViewModelTest extends ViewModelTestBase {
    private GridViewModel model;

    @BeforeEach
    void makeModel() {
        open(Sample.THREE_ZONES);
        model = new GridViewModel(
                new StudyEditor(study, cursor, workspace.navigator, workspace.workers),
                workspace.navigator,
                workspace.workers);
    }

    @Test
    void sortingGoesUpThenDownThenBackAndTheSelectionStaysOnItsRow() {
        show("actions");
        int priority = model.shown.get().columns().indexOf("priority");
        model.sortBy(priority);
        assertThat(shown("priority")).containsExactly("10", "45", "2000");
        model.sortBy(priority);
        assertThat(shown("priority")).containsExactly("2000", "45", "10");
        assertThat(model.selection.get().row()).isEqualTo(2);
        model.sortBy(priority);
        assertThat(shown("id")).containsExactly("DEMAND_RESPONSE", "VOLTAGE", "SHED");
    }

    @Test
    void commandsActOnTheRowsThatTheFilterLeaves() {
        show("reserves");
        model.filter.set("30ns GAS");
        assertThat(shown("id")).containsExactly("30NS", "F30NS");
        assertThat(model.shown.get().rowCount()).isEqualTo("2 of 9 rows");
        int minutes = model.shown.get().columns().indexOf("minutes");
        model.select(new GridSelection(0, minutes, 99, minutes), false);
        model.paste("25");
        List<String> copied = new ArrayList<>();
        assertThat(shown("minutes")).containsExactly("25", "25");
        model.copy(false, copied::add);
        model.deleteRows();
        settle();
        assertThat(copied.get(0).lines()).containsExactly("25", "25");
        assertThat(Studies.column(study.snapshot().tables(), "reserves", "minutes"))
                .containsExactly("0", "10", "0", "", "", "", "");
    }

    @Test
    void theNoteGivesACellsProblemBeforeTheScenariosChange() {
        study.switchTo("Cold", (file, present) -> file.createScenario("Cold", Scenario.BASE));
        set("links", 1, "max_mw", "2000");
        model.reveal(study.snapshot().tables().get("links").place(1, "max_mw"));
        shown("id");
        assertThat(model.cell.get().map(EditableCell::place)).contains("Row 3 · max_mw");
        assertThat(model.note.get()).isEqualTo(new StatusMessage(Tone.INFO, "It was 2500 before this scenario."));
        set("links", 1, "max_mw", "plenty");
        shown("id");
        assertThat(model.note.get().tone()).isEqualTo(Tone.DANGER);
        assertThat(model.note.get().text()).contains("plenty");
    }

    @Test
    void aNewSeriesIsZeroAndABadCellIsDrawnAsAGap() {
        model.series.add("wind");
        set("series", 1, "demand", "lots");
        show("series");
        assertThat(shown("wind")).containsOnly("0");
        assertThat(model.series.names.items.get()).containsExactly("demand", "wind");
        assertThat(Arrays.stream(model.series.figure.get().traces().get(0).values())
                        .mapToObj(Double::toString))
                .startsWith("3900.0", "NaN", "3750.0");
        model.series.names.select("wind");
        assertThat(model.cell.get().map(EditableCell::columnName)).contains("wind");
    }

    private void show(String table) {
        model.open(table);
        shown("id");
    }

    private List<String> shown(String column) {
        settle();
        model.refresh();
        settle();
        return model.shown.get().rows().stream().map(row -> row.get(column)).toList();
    }
}

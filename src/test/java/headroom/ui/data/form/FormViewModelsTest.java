package headroom.ui.data.form;

import static org.assertj.core.api.Assertions.assertThat;

import headroom.run.files.Sample;
import headroom.ui.data.edit.StudyEditor;
import headroom.ui.data.form.RowListViewModel.RowItem;
import headroom.ui.workspace.ViewModelTestBase;
import javafx.beans.property.SimpleObjectProperty;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class FormViewModelsTest extends ViewModelTestBase {
    private StudyEditor editor;

    @BeforeEach
    void makeEditor() {
        open(Sample.THREE_ZONES);
        editor = new StudyEditor(study, cursor, workspace.navigator, workspace.workers);
    }

    @Test
    void aReserveIsPutInWordsAndTheFirstIsSelectedOnceItIsDeleted() {
        ReserveFormViewModel model = new ReserveFormViewModel(editor);
        assertThat(model.reveal(study.snapshot().tables().get("reserves").place(2, "minutes")))
                .isTrue();
        model.refresh();
        assertThat(model.summary.get()).contains("extra load", "within 30 min", "worst + 0.5*second MW");
        model.delete();
        settle();
        model.refresh();
        assertThat(model.reserves.selected.get().map(RowItem::title)).contains("10S");
        assertThat(model.summary.get()).contains("at once");
        model.reserves.filter.set("no deadline");
        assertThat(model.reserves.matching.getValue())
                .extracting(RowItem::title)
                .containsExactly("HA", "OptHA", "EcoHA", "LowHA");
    }

    @Test
    void theFilterIgnoresAccentsAndCase() {
        set("plants", 2, "name", "Péribonka");
        settle();
        RowListViewModel plants = new RowListViewModel(new SimpleObjectProperty<>(0L));
        plants.show(editor.table("plants"), row -> "", row -> false);
        plants.filter.set(" PERIB");
        assertThat(plants.matching.getValue()).extracting(RowItem::title).containsExactly("Péribonka");
    }

    @Test
    void aSettingThatWasNeverGivenGetsOneRowHoweverOftenItIsEdited() {
        SettingsViewModel model = new SettingsViewModel(editor);
        model.refresh();
        assertThat(model.cells.get().get("sfc_total_mw").shown()).isEqualTo("250");
        editor.set(model.cells.get().get("pfc_mw"), "80");
        editor.set(model.cells.get().get("pfc_mw"), "90");
        settle();
        assertThat(editor.table("study").rows())
                .filteredOn(row -> row.get("key").equals("pfc_mw"))
                .extracting(row -> row.get("value"))
                .containsExactly("90");
    }
}

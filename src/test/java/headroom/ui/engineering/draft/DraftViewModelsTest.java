package headroom.ui.engineering.draft;

import static org.assertj.core.api.Assertions.assertThat;

import headroom.engineering.fit.Polyline;
import headroom.run.files.Sample;
import headroom.table.Studies;
import headroom.ui.widget.Tone;
import headroom.ui.workspace.ViewModelTestBase;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class DraftViewModelsTest extends ViewModelTestBase {
    @BeforeEach
    void openSample() {
        open(Sample.THREE_ZONES);
    }

    @Test
    void casesAreEveryCombinationAndAnErrorNamesItsField() {
        CasesViewModel model = new CasesViewModel(workspace.workers, workspace.exports, new FieldTexts());
        model.texts.put("contingencies", "a, b");
        model.texts.put("transfers", "100..300:100");
        model.refresh();
        settle();
        assertThat(model.sheet.get().lines()).hasSize(2 * 3);
        model.texts.put("loads", "heavy");
        model.refresh();
        settle();
        assertThat(model.error.get()).startsWith("Load levels (MW): ");
        assertThat(model.canSave.getValue()).isFalse();
    }

    @Test
    void aTableReplacesALimitOnceItsParameterHasATerm() throws IOException {
        LookupViewModel model = new LookupViewModel(
                study, workspace.workers, notices, workspace.exports, new LookupViewModel.LookupInputs());
        read(model, "G_from,G_to,limit_mw\n0,400,2500\n400,,2000\n");
        assertThat(model.verdict.get().text()).startsWith("Say what G stands for");
        assertThat(model.canAdd.get()).isFalse();
        read(model, "G_from,G_to,limit_mw\n0,400,high\n");
        assertThat(model.fileStatus.get().tone()).isEqualTo(Tone.DANGER);

        model.texts.put(LimitBuilder.termId("G"), "P(COAST)");
        model.texts.put("ramp-G", "10");
        model.setId("NORTH_TRANSFER");
        model.add();
        settle();
        // The limit falls by 500 MW over the 10 MW before the edge.
        assertThat(limits("expression")).containsExactly("min(2500, max(2000, -50*P(COAST) + 22000))");
        assertThat(limits("quantity")).containsExactly("flow(NORTH_SOUTH)");
    }

    @Test
    void aCornerAboveAnUnstablePointStopsTheFitFromBeingAddedUntilItIsUndone() throws IOException {
        FitViewModel model =
                new FitViewModel(study, workspace.workers, notices, workspace.exports, new FitViewModel.FitInputs());
        model.texts.put("fitMargin", "100");
        model.texts.put(LimitBuilder.QUANTITY, "P(UPPER)");
        model.setId("L");
        read(model, "P(COAST),transfer_mw,stable\n0,3000,yes\n0,3500,no\n900,3000,yes\n900,3500,no\n");
        assertThat(model.corners()).extracting(Polyline.Corner::mw).containsExactly(2900.0, 2900.0);
        assertThat(model.canAdd.get()).isTrue();

        model.chosen(1);
        model.cornerMw.text.set("3600");
        model.moveToTypedPlace();
        refresh(model);
        assertThat(model.verdict.get().text()).contains("admits");
        assertThat(model.canAdd.get()).isFalse();
        model.undo();
        assertThat(model.canUndo.get()).isFalse();
        model.add();
        settle();
        assertThat(limits("expression")).endsWith("2900");
    }

    private void read(DraftViewModel model, String content) throws IOException {
        picker.answer(Files.writeString(folder.resolve("in.csv"), content));
        model.pickFile();
        refresh(model);
    }

    private List<String> limits(String column) {
        return Studies.column(study.snapshot().tables(), "limits", column);
    }

    private void refresh(DraftViewModel model) {
        settle();
        model.refresh(study.snapshot());
        settle();
    }
}

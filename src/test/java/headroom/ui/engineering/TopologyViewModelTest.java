package headroom.ui.engineering;

import static org.assertj.core.api.Assertions.assertThat;

import headroom.run.files.Sample;
import headroom.ui.widget.Tone;
import headroom.ui.workspace.ViewModelTestBase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class TopologyViewModelTest extends ViewModelTestBase {
    private TopologyViewModel model;

    @Test
    void filesArePreviewedAndCanBeAddedOnlyIfTheyAreSoundAndNew() throws IOException {
        open(Sample.THREE_ZONES);
        model = new TopologyViewModel(
                study, cursor, workspace.navigator, workspace.workers, picker, new TopologyViewModel.NetworkInputs());
        load("NOWHERE");
        assertThat(model.preview.get().notice().tone()).isEqualTo(Tone.DANGER);
        assertThat(model.canAdd.get()).isFalse();

        load("LV");
        // Two units of 500 MW lie behind a transformer of 900 MW.
        assertThat(model.preview.get().sets().lines())
                .extracting(line -> line.cells().get(3))
                .startsWith(900.0);
        assertThat(model.preview.get().notice().text()).contains("Buses: 2.", "transformers: 1.", "units: 2.");
        assertThat(study.snapshot().tables().get("buses").rows()).isEmpty();
        model.add();
        load("LV");
        assertThat(model.preview.get().notice().text()).startsWith("The study has this network already.");
        assertThat(model.canAdd.get()).isFalse();
    }

    private void load(String bus) throws IOException {
        Path files = picker.answer(Files.createDirectories(folder.resolve("network")));
        Files.writeString(files.resolve("buses.csv"), "id,grid\nLV,no\nHV,yes\n");
        Files.writeString(files.resolve("transformers.csv"), "id,from,to,rating_mw\nT,LV,HV,900\n");
        Files.writeString(files.resolve("units.csv"), "id,bus\nUPPER_4,LV\nUPPER_3," + bus);
        model.open();
        settle();
        model.refresh(study.snapshot());
        settle();
    }
}

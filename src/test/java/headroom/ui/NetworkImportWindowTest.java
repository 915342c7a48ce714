package headroom.ui;

import static headroom.network.io.NetworkCases.MATPOWER;
import static headroom.network.io.NetworkCases.cells;
import static org.assertj.core.api.Assertions.assertThat;

import headroom.network.io.NetworkCases;
import headroom.run.session.StudySession;
import headroom.table.Tables;
import java.io.IOException;
import java.nio.file.Path;
import javafx.scene.control.Button;
import org.junit.jupiter.api.Test;

class NetworkImportWindowTest extends WindowTestBase {
    @Test
    void aNetworkIsPreviewedAddedAndUndoneAsOneEdit() throws IOException {
        Path blank = folder.resolve("new.headroom");
        StudySession.create(blank, "New").close();
        open(blank);
        Tables before = snapshot().tables();
        picker.answer(NetworkCases.write(folder, "cut.m", MATPOWER.substring(0, 200)));
        picker.answer(NetworkCases.write(folder, "seven.m", MATPOWER));

        click("#studyMenu", "#importNetwork");
        assertThat(text("#import-notes")).contains("cut.m, line 8");
        assertThat(find("#confirm", Button.class).isDisabled()).isTrue();
        click("#import-another");
        typeInto("#import-zone-1", "CITY");
        typeInto("#import-plant-4", "-");
        assertThat(text("#import-report")).contains("Buses: 7.", "Zones: 2.", "Units: 4.");
        assertThat(snapshot().tables()).isEqualTo(before);
        click("#confirm");

        assertThat(cells(snapshot().tables(), "zones", "id load_mw fixed_mw"))
                .containsExactly("AREA_1 90 -", "CITY 205 30");
        assertThat(snapshot().problems()).isEmpty();
        Path exported = picker.answer(folder.resolve("out.xiidm"));
        click("#studyMenu", "#exportNetwork");
        assertThat(exported).content().contains("B2_B3_1");
        click("#undo");
        assertThat(snapshot().tables()).isEqualTo(before);
    }
}

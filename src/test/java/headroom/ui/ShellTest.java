package headroom.ui;

import static org.assertj.core.api.Assertions.assertThat;

import headroom.table.Studies;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class ShellTest extends WindowTestBase {
    @Test
    void aFolderBecomesANewFileAndEarlierWorkStays() throws IOException {
        open(Studies.THREE_ZONES);
        assertThat(ask(stage::getTitle)).isEqualTo("three-zones – Headroom");
        assertThat(workspace().path()).isEqualTo(folder.resolve("three-zones.headroom"));

        picker.answer(Studies.THREE_ZONES);
        click("#studyMenu", "#openFolder");
        assertThat(workspace().path()).isEqualTo(folder.resolve("three-zones-2.headroom"));
        assertThat(text("#notice")).contains("three-zones-2.headroom");
    }
}

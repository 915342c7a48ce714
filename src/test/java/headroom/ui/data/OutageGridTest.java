package headroom.ui.data;

import static org.assertj.core.api.Assertions.assertThat;

import headroom.store.sqlite.StudyFile;
import headroom.table.Sketch;
import headroom.table.edit.Layers;
import headroom.ui.data.grid.DataTestBase;
import java.nio.file.Path;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class OutageGridTest extends DataTestBase {
    @BeforeEach
    void openOutages() {
        Sketch sketch = Sketch.cityWithPlant()
                .loads(60, 100, 100, 100)
                .add(
                        "outages",
                        "id,equipment,kind,start,end,status",
                        "YES,A1,out,@0,@1,approved",
                        "ASK,A2,out,@1,@2,requested");
        Path file = folder.resolve("plan.headroom");
        StudyFile.create(file, Layers.of(sketch.tables()));
        open(file);
        click("#view-data", "#tab-outages");
    }

    @Test
    void typingOrPastingOverAnApprovedOutageRequestsItAgain() {
        clickCell(0, "end");
        write("2027-01-18 03:00", 0);
        keys(KeyCode.ENTER);
        assertThat(stored("outages", "status")).containsExactly("requested", "requested");
        assertThat(text("#notice")).contains("YES A1 was changed");
        keys(KeyCode.SHORTCUT, KeyCode.Z);

        clickCell(0, "id");
        putOnClipboard("equipment\tstatus\nA3\tapproved");
        keys(KeyCode.SHORTCUT, KeyCode.V);
        assertThat(stored("outages", "equipment")).containsExactly("A3", "A2");
        assertThat(stored("outages", "status")).containsExactly("requested", "requested");
    }

    @Test
    void approvingInTheGridAsksFirst() {
        clickCell(1, "id");
        putOnClipboard("id\tstatus\nASK\tapproved");
        keys(KeyCode.SHORTCUT, KeyCode.V);
        assertThat(answer(false)).contains("Approve ASK A2?", "does not assess it");
        keys(KeyCode.END);
        keys(KeyCode.DELETE);
        answer(false);
        settle();
        assertThat(stored("outages", "status")).containsExactly("approved", "requested");

        keys(KeyCode.DELETE);
        answer(true);
        settle();
        assertThat(stored("outages", "status")).containsExactly("approved", "");
    }
}

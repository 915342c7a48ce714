package headroom.ui;

import static org.assertj.core.api.Assertions.assertThat;

import headroom.outage.DeskSketch;
import headroom.run.files.StudyFiles;
import headroom.table.Tables;
import headroom.table.edit.Layers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.ComboBox;
import org.junit.jupiter.api.Test;

class QueueImportWindowTest extends WindowTestBase {
    @Test
    @SuppressWarnings("unchecked") // The list of suggestions holds ids.
    void aQueueIsPreviewedMendedImportedAndUndoneAsOneEdit() throws IOException {
        Path study = folder.resolve("a.headroom");
        StudyFiles.write(Layers.of(DeskSketch.hours(10).tables()), folder.resolve("none"), study);
        open(study);
        Tables before = snapshot().tables();
        picker.answer(
                Files.write(folder.resolve("queue.csv"), List.of("Ticket,Equipment,Hours", "T1,A1,3", "T2,A22,4")));

        click("#studyMenu", "#importRequests");
        assertThat(text("#queue-summary")).contains("New: 1.", "Left out: 1.");
        ComboBox<String> suggestions = find("#queue-name-0", ComboBox.class);
        onFx(() -> suggestions.getSelectionModel().selectFirst());
        settle();
        assertThat(text("#queue-summary")).contains("New: 2.", "Left out: 0.");
        assertThat(snapshot().tables()).isEqualTo(before);
        click("#confirm");

        assertThat(snapshot().tables().get("requests").cells("equipment")).containsExactly("A1", "A2");
        click("#undo");
        assertThat(snapshot().tables()).isEqualTo(before);
    }
}

package headroom.ui;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.javafx.scene.input.DragboardHelper;
import com.sun.javafx.tk.Toolkit;
import headroom.table.Studies;
import headroom.ui.workspace.Preferences;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javafx.scene.input.DataFormat;
import javafx.scene.input.DragEvent;
import javafx.scene.input.Dragboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.TransferMode;
import org.junit.jupiter.api.Test;

class ShellTest extends WindowTestBase {
    @Test
    void aFolderBecomesANewFileAndEarlierWorkStays() throws IOException {
        open(Studies.THREE_ZONES);
        assertThat(ask(stage::getTitle)).isEqualTo("three-zones – Headroom");
        assertThat(workspace().study.path()).isEqualTo(folder.resolve("three-zones.headroom"));

        picker.answer(Studies.THREE_ZONES);
        click("#studyMenu", "#openFolder");
        assertThat(workspace().study.path()).isEqualTo(folder.resolve("three-zones-2.headroom"));
        assertThat(text("#notice")).contains("three-zones-2.headroom");
        assertThat(ask(() -> new Preferences(folder).recent()))
                .containsExactly(folder.resolve("three-zones-2.headroom"), folder.resolve("three-zones.headroom"));

        picker.answer(Files.writeString(folder.resolve("letter.headroom"), "Dear operator"));
        click("#studyMenu", "#open");
        assertThat(text("#notice")).contains("letter.headroom");
        assertThat(workspace().study.path()).isEqualTo(folder.resolve("three-zones-2.headroom"));

        drop(folder.resolve("three-zones.headroom"));
        assertThat(workspace().study.path()).isEqualTo(folder.resolve("three-zones.headroom"));

        picker.answer(folder.resolve("blank.headroom"));
        click("#studyMenu", "#new");
        assertThat(ask(stage::getTitle)).isEqualTo("blank – Headroom");
        assertThat(text("#guideAdvice")).contains("zone");
        push(KeyCode.F5);
        settle();
        assertThat(text("#notice")).contains("Base has errors");
    }

    /** No robot can drag from another program, so the events of a drop are made here. */
    private void drop(Path file) {
        onFx(() -> {
            Dragboard board =
                    DragboardHelper.createDragboard(Toolkit.getToolkit().createLocalClipboard());
            board.setContent(Map.of(DataFormat.FILES, List.of(file.toFile())));
            lookup("#view-data")
                    .query()
                    .fireEvent(new DragEvent(
                            DragEvent.DRAG_DROPPED, board, 0, 0, 0, 0, TransferMode.COPY, null, null, null));
        });
        settle();
    }
}

package headroom.ui;

import static org.assertj.core.api.Assertions.assertThat;

import headroom.run.files.Sample;
import headroom.table.Studies;
import headroom.ui.widget.Fxml;
import headroom.ui.workspace.Run.RunKind;
import headroom.ui.workspace.UserNotices;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import javafx.scene.control.ButtonBase;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

/** A layout names its view model's members in text, so only loading it shows a wrong name. */
class LayoutsTest extends WindowTestBase {
    private static final Path LAYOUTS = Path.of("src/main/resources/fxml");

    @Test
    void everyLayoutLoadsAndBindsToItsViewModel() throws IOException {
        Set<String> loaded = ConcurrentHashMap.newKeySet();
        Logger log = Logger.getLogger(Fxml.class.getName());
        log.setLevel(Level.FINE);
        log.setFilter(record -> {
            loaded.add(record.getMessage());
            return false;
        });
        try {
            open(Sample.THREE_ZONES);
            // A path through a property is followed only once that property has a value.
            onFx(() -> workspace().runs.start(RunKind.RESERVES, RunKind.SCHEDULE));
            settle();
            showEveryPage();
            showEveryDialog();
        } finally {
            log.setFilter(null);
            log.setLevel(null);
        }

        assertThat(workspace().notices.current.get().filter(UserNotices.Notice::failure))
                .isEmpty();
        try (Stream<Path> files = Files.walk(LAYOUTS)) {
            Stream<String> names = files.filter(Files::isRegularFile)
                    .map(file -> LAYOUTS.relativize(file)
                            .toString()
                            .replace('\\', '/')
                            .replace(".fxml", ""));
            assertThat(loaded).containsExactlyInAnyOrderElementsOf(names.toList());
        }
    }

    private void showEveryPage() {
        for (Views.SideBarEntry view : Views.ALL) {
            click("#view-" + view.id());
            for (String tab : Screenshots.tabs().getOrDefault(view.id(), List.of())) {
                onFx(() -> lookup("#tab-" + tab).queryAllAs(ButtonBase.class).forEach(ButtonBase::fire));
                settle();
            }
        }
    }

    private void showEveryDialog() throws IOException {
        click("#view-outages", "#request-outage");
        onFx(() -> lookup("#equipment").queryComboBox().getSelectionModel().selectFirst());
        typeInto("#request-hours", "1");
        click("#confirm", "#reject-selected");
        answer(false);
        click("#run-log");
        type(KeyCode.ESCAPE);
        Path series =
                Files.writeString(folder.resolve("load.csv"), "time,extra\n2027-01-18T00:00,1\n2027-01-18T01:00,2\n");
        onFx(() -> shell.drop(series));
        settle();
        click("#confirm");
        picker.answer(Path.of("docs/examples/outage-queue.csv"));
        click("#studyMenu", "#importRequests");
        type(KeyCode.ESCAPE);
        onFx(() -> shell.drop(folder.resolve("missing.raw")));
        settle();
        type(KeyCode.ESCAPE);
        Path garbled = Studies.copyIn(Files.createDirectory(folder.resolve("tables")));
        Files.writeString(garbled.resolve("study.csv"), "key,value\nname,QuÃ©bec\ntime_zone,America/Toronto\n");
        onFx(() -> shell.drop(garbled));
        settle();
        click("#confirm");
    }
}

package headroom.ui;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.javafx.stage.WindowHelper;
import headroom.run.files.Sample;
import headroom.ui.figure.Sheet;
import headroom.ui.part.Bind;
import headroom.ui.part.SheetPane;
import headroom.ui.part.ViewFactory;
import headroom.ui.workspace.Preferences.Theme;
import headroom.ui.workspace.Run.RunKind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.VBox;
import org.junit.jupiter.api.Test;

class SharedWidgetsWindowTest extends WindowTestBase {
    @Test
    void aFilteredSheetKnowsItsSelectedLineAndExportsEveryLine() throws IOException {
        open(Sample.THREE_ZONES);
        List<Sheet.Line> lines = IntStream.range(0, 30)
                .mapToObj(unit -> Sheet.Line.of("Unit " + unit, unit % 2 == 0 ? "Start" : "Stop"))
                .toList();
        List<Sheet.Heading> headings =
                List.of(Sheet.Heading.words("plan.unit", 1), Sheet.Heading.words("plan.order", 1));
        SheetPane pane = ask(() -> new ViewFactory(workspace()).sheet("orders"));
        onFx(() -> {
            lookup(".content-area").queryAs(VBox.class).getChildren().add(0, pane);
            pane.show(new Sheet("Orders", headings, lines, ""));
        });
        typeInto("#orders-filter", "STOP 2");
        settle();
        TableView<?> table = find("#orders .table-view", TableView.class);
        assertThat(ask(() -> List.<Object>copyOf(table.getItems())))
                .containsExactly(lines.get(21), lines.get(23), lines.get(25), lines.get(27), lines.get(29));
        onFx(() -> table.getSelectionModel().select(1));
        assertThat(ask(pane.selectedIndex()::get)).isEqualTo(23);

        typeInto("#orders-filter", "spill");
        settle();
        assertThat(ask(pane.selectedIndex()::get)).isEqualTo(-1);
        assertThat(text("#orders")).contains("No line");
        Path csv = picker.answer(folder.resolve("orders.csv"));
        click("#orders-csv");
        assertThat(Files.readAllLines(csv)).hasSize(31);
    }

    @Test
    void aRunThatEndsBehindAnotherProgramIsAnnounced() {
        open(Sample.THREE_ZONES);
        onFx(() -> {
            workspace().runs.start(RunKind.RESERVES);
            WindowHelper.setFocused(stage, false);
        });
        until(() -> lookup(".notification-bar").tryQuery().isPresent());
        assertThat(text(".notification-bar")).contains("Reserves of Base: done in");
    }

    @Test
    void aMarkedFieldLeavesTheWindowDarkAndItsKeysWorking() {
        open(Sample.THREE_ZONES);
        onFx(() -> preferences.theme.set(Theme.DARK));
        settle();
        StringProperty error = new SimpleStringProperty("Too large");
        onFx(() -> Bind.error(lookup("#scenario").queryComboBox(), error));
        until(() -> lookup(".validation-mark").tryQuery().isPresent());
        assertThat(ask(() -> stage.getScene().getRoot().getPseudoClassStates().toString()))
                .contains("dark");
        push(KeyCode.ALT, KeyCode.RIGHT);
        assertThat(ask(() -> workspace().cursor.step())).isEqualTo(1);

        onFx(() -> error.set(""));
        until(() -> lookup(".validation-mark").tryQuery().isEmpty());
    }
}

package headroom.ui.data;

import static org.assertj.core.api.Assertions.assertThat;

import headroom.run.files.Sample;
import headroom.table.Tables;
import headroom.ui.data.grid.DataTestBase;
import java.util.stream.Stream;
import javafx.event.Event;
import javafx.event.EventType;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.junit.jupiter.api.Test;

/** Keys as Windows sends them with AltGr: with Ctrl and Alt both down. */
class AltGrTest extends DataTestBase {
    @Test
    void noLetterOrDigitIsAShortcutInAFieldAnEditorOrAGrid() {
        openData(Sample.THREE_ZONES);
        click("#tab-reserves");
        enter("#reserves-minutes", "7");
        Tables edited = snapshot().tables();
        picker.answer(folder.resolve("unasked.headroom"));
        for (String place : new String[] {"#reserves-minutes", "#reserves-requirement .code-area"}) {
            click(place);
            pressEveryKey();
            assertThat(snapshot().tables()).as(place).isSameAs(edited);
        }
        click("#tab-zones");
        clickCell(0, "id");
        pressEveryKey();
        assertThat(snapshot().tables()).isSameAs(edited);
        assertThat(ask(workspace().cursor::step)).isZero();

        send(KeyEvent.KEY_TYPED, "@", KeyCode.UNDEFINED, true);
        assertThat(ask(find("#cellEditor", Node.class)::isVisible)).isTrue();
        keys(KeyCode.ESCAPE);
        send(KeyEvent.KEY_PRESSED, "", KeyCode.Z, false);
        assertThat(stored("reserves", "minutes")).as("Ctrl+Z still undoes").doesNotContain("7");
    }

    private void pressEveryKey() {
        Node focused = ask(stage.getScene()::getFocusOwner);
        // Y comes first, so that a redo cannot hide an undo.
        Stream.concat(
                        Stream.of(KeyCode.Y, KeyCode.RIGHT),
                        Stream.of(KeyCode.values()).filter(key -> key.isLetterKey() || key.isDigitKey()))
                .distinct()
                .forEach(key -> onFx(() -> Event.fireEvent(
                        focused, new KeyEvent(KeyEvent.KEY_PRESSED, "", "", key, false, true, true, false))));
        settle();
        assertThat(ask(stage.getScene()::getFocusOwner)).isSameAs(focused);
    }

    private void send(EventType<KeyEvent> type, String character, KeyCode key, boolean alt) {
        onFx(() -> Event.fireEvent(
                stage.getScene().getFocusOwner(), new KeyEvent(type, character, "", key, false, true, alt, false)));
        settle();
    }
}

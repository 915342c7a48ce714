package headroom.ui.widget;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KeysTest {
    @ParameterizedTest
    @CsvSource({
        "'', true, true",
        "ctrl, false, false",
        "alt, false, true",
        "ctrl alt, true, false",
        "meta, false, false",
        "meta alt, false, false"
    })
    void altGrTypesOnWindowsAndOptionOnMacOs(String held, boolean onWindows, boolean onMac) {
        KeyEvent typed = new KeyEvent(
                KeyEvent.KEY_TYPED,
                "[",
                "",
                KeyCode.UNDEFINED,
                false,
                held.contains("ctrl"),
                held.contains("alt"),
                held.contains("meta"));
        assertThat(Keys.isTyping(typed, false)).isEqualTo(onWindows);
        assertThat(Keys.isTyping(typed, true)).isEqualTo(onMac);
    }
}

package headroom.ui.widget;

import javafx.scene.input.KeyEvent;

/**
 * Tells commands from typing. Windows reports AltGr as Ctrl and Alt together, and on macOS Option types characters:
 * either way a French keyboard needs them for {@code <}, {@code [} and {@code @}.
 */
public final class Keys {
    private static final boolean MAC = System.getProperty("os.name", "").startsWith("Mac");

    private Keys() {}

    /** Whether Ctrl is held, or Command on macOS, as the start of a shortcut. */
    public static boolean isShortcut(KeyEvent event) {
        return event.isShortcutDown() && !event.isAltDown();
    }

    /** Whether Alt or Option is held, with neither Ctrl nor Command. */
    public static boolean isAltAlone(KeyEvent event) {
        return event.isAltDown() && !event.isControlDown() && !event.isMetaDown();
    }

    /** Whether a typed character is meant as text. */
    public static boolean isTyping(KeyEvent event) {
        return isTyping(event, MAC);
    }

    static boolean isTyping(KeyEvent event, boolean mac) {
        return !event.isMetaDown() && (mac ? !event.isControlDown() : event.isControlDown() == event.isAltDown());
    }
}

package headroom.ui.workspace;

/** The window's two looks. The scene's root has the pseudo-class {@code dark} in the second. */
public enum Theme {
    LIGHT,
    DARK
}

package headroom.ui.workspace;

/**
 * What the window asks before it does something that the user may regret.
 *
 * @param reasons why it asks, a line to each
 * @param yes the words on the button that goes ahead
 */
public record Question(String title, String reasons, String yes, Runnable onYes) {}

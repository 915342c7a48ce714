package headroom.ui.widget;

import java.util.Optional;
import java.util.function.Consumer;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Dialog;
import javafx.scene.control.TextInputDialog;
import org.controlsfx.control.PopOver;

/** Small questions in the window's style. FX thread. */
public final class Dialogs {
    private Dialogs() {}

    /** @param then given the answer without the space around it, unless the user cancels */
    public static void askText(Node owner, String title, String question, String suggestion, Consumer<String> then) {
        TextInputDialog dialog = new TextInputDialog(suggestion);
        dialog.setGraphic(null);
        dialog.setHeaderText(null);
        dialog.setContentText(question);
        dialog.getEditor().setId("answer");
        dialog.getEditor().setPrefColumnCount(22);
        show(owner, title, dialog, answer -> then.accept(answer.strip()));
    }

    /** Shows a dialog over a node's window, with its style sheets, and returns at once. */
    public static <T> void show(Node owner, String title, Dialog<T> dialog, Consumer<T> then) {
        dialog.setTitle(title);
        dialog.initOwner(owner.getScene().getWindow());
        followTheme(owner, dialog.getDialogPane().getScene());
        dialog.setOnHidden(event -> Optional.ofNullable(dialog.getResult()).ifPresent(then));
        dialog.show();
    }

    /** Shows something beside a node, until the user presses Escape or clicks elsewhere. */
    public static void popOver(Node owner, Node content, PopOver.ArrowLocation arrow) {
        PopOver popOver = new PopOver(content);
        popOver.setDetachable(false);
        popOver.setAnimated(false);
        popOver.setArrowLocation(arrow);
        followTheme(owner, popOver.getScene());
        popOver.show(owner);
    }

    /** A dialog's root changes when it is shown, and again when ControlsFX first marks a field in it. */
    private static void followTheme(Node owner, Scene scene) {
        PseudoClass dark = PseudoClass.getPseudoClass("dark");
        boolean isDark = owner.getScene().getRoot().getPseudoClassStates().contains(dark);
        scene.rootProperty().subscribe(root -> root.pseudoClassStateChanged(dark, isDark));
    }
}

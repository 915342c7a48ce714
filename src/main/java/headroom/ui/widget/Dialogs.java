package headroom.ui.widget;

import java.util.Optional;
import java.util.function.Consumer;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Dialog;
import javafx.scene.control.TextInputDialog;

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
        PseudoClass dark = PseudoClass.getPseudoClass("dark");
        boolean isDark = owner.getScene().getRoot().getPseudoClassStates().contains(dark);
        // The root changes when the dialog is shown, and again when ControlsFX first marks a field.
        dialog.getDialogPane().getScene().rootProperty().subscribe(root -> root.pseudoClassStateChanged(dark, isDark));
        dialog.setOnHidden(event -> Optional.ofNullable(dialog.getResult()).ifPresent(then));
        dialog.show();
    }
}

package headroom.ui.widget;

import headroom.message.Messages;
import headroom.ui.workspace.Navigator.Question;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Alert;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.control.TextInputDialog;
import javafx.scene.layout.Region;
import javafx.stage.Window;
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

    /** Lets a dialog be wider than the theme allows. */
    public static void widen(DialogPane pane) {
        pane.setStyle("-fx-max-width: 900;");
    }

    /** Gives a dialog the size that its content now needs. */
    public static void fit(DialogPane pane) {
        Optional.ofNullable(pane.getScene()).map(Scene::getWindow).ifPresent(Window::sizeToScene);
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

    /** Enter and Escape both decline, so that a key pressed in haste does no harm. */
    public static void ask(Node owner, Question question) {
        ButtonType yes = new ButtonType(question.yes(), ButtonBar.ButtonData.OTHER);
        ButtonType no = new ButtonType(Messages.text("window.decline"), ButtonBar.ButtonData.CANCEL_CLOSE);
        Alert alert = new Alert(Alert.AlertType.WARNING, question.reasons(), yes, no);
        alert.setHeaderText(question.title());
        DialogPane pane = alert.getDialogPane();
        pane.setId("question");
        pane.setPrefWidth(600);
        pane.setMinHeight(Region.USE_PREF_SIZE);
        pane.lookupButton(yes).setId("go-ahead");
        Button decline = (Button) pane.lookupButton(no);
        decline.setId("decline");
        decline.setDefaultButton(true);
        show(owner, question.title(), alert, answer -> {
            if (answer.equals(yes)) {
                question.onYes().run();
            }
        });
        decline.requestFocus();
    }
}

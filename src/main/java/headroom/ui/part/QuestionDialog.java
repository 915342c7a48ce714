package headroom.ui.part;

import headroom.message.Messages;
import headroom.ui.widget.Dialogs;
import headroom.ui.workspace.Question;
import javafx.scene.Node;
import javafx.scene.control.Alert;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.DialogPane;
import javafx.scene.layout.Region;

/** Puts a {@link Question}. Enter and Escape both decline, so that a key pressed in haste does no harm. FX thread. */
public final class QuestionDialog {
    private QuestionDialog() {}

    public static void show(Node owner, Question question) {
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
        Dialogs.show(owner, question.title(), alert, answer -> {
            if (answer.equals(yes)) {
                question.onYes().run();
            }
        });
        decline.requestFocus();
    }
}

package headroom.ui.files;

import headroom.message.Messages;
import headroom.table.Problem;
import headroom.ui.widget.Dialogs;
import headroom.ui.widget.Widgets;
import headroom.ui.workspace.Workspace;
import java.nio.charset.Charset;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** Asks for the encoding of a folder or a workbook whose text looks garbled, and reads it again. FX thread. */
final class EncodingDialog {
    private EncodingDialog() {}

    /** @param then runs once the text is as it will stay */
    static void show(Workspace workspace, Node owner, Problem garbled, Runnable then) {
        ComboBox<EncodingChoice> encoding = EncodingChoice.box();
        VBox content = new VBox(
                12,
                Widgets.paragraph(Messages.text("files.encodingAdvice"), "muted"),
                Widgets.named("garbled", Widgets.paragraph(garbled.text())),
                encoding);
        content.setPrefWidth(440);
        Dialog<Optional<Charset>> dialog = new Dialog<>();
        dialog.getDialogPane().setContent(new StackPane(Widgets.styled(content, "dialog-fields")));
        dialog.getDialogPane().getButtonTypes().addAll(ButtonType.OK, ButtonType.CANCEL);
        Widgets.named("confirm", dialog.getDialogPane().lookupButton(ButtonType.OK));
        dialog.setResultConverter(button ->
                Optional.ofNullable(encoding.getValue().charset()).filter(chosen -> ButtonType.OK.equals(button)));
        Dialogs.show(
                owner,
                Messages.text("files.ambiguousTitle"),
                dialog,
                chosen -> chosen.ifPresentOrElse(
                        charset -> workspace.change((session, scenario) -> session.importAgain(charset), () -> {
                            workspace.tell(Messages.text("files.reread", charset.name()));
                            then.run();
                        }),
                        then));
        encoding.requestFocus();
    }
}

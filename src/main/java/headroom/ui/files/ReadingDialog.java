package headroom.ui.files;

import headroom.message.Messages;
import headroom.ui.part.Bind;
import headroom.ui.widget.Dialogs;
import headroom.ui.widget.Fxml;
import headroom.ui.widget.Widgets;
import headroom.ui.workspace.OpenStudy;
import headroom.ui.workspace.UserNotices;
import headroom.ui.workspace.Workers;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;

/** The controller of the dialog that puts one of a {@link ReadingViewModel}'s questions. FX thread. */
public final class ReadingDialog {
    private final ReadingViewModel model;

    @FXML
    private VBox fields;

    private ReadingDialog(ReadingViewModel model) {
        this.model = model;
    }

    /** For a study that has just been opened. It shows nothing unless there is something to ask. */
    public static void offer(OpenStudy study, Workers workers, UserNotices notices, Node owner) {
        ReadingViewModel model = new ReadingViewModel(study, workers.latestTask(), notices);
        model.question.subscribe((before, question) -> {
            if (owner.getScene() != null) {
                new ReadingDialog(model).show(owner);
            }
        });
        model.check();
    }

    /** A prompt over a list, both hidden while there is no question. */
    static <T extends Enum<T>> Node field(String id, AmbiguityChoice<T> choice) {
        ComboBox<T> box = Widgets.named(id, new ComboBox<>());
        Bind.choice(box, choice.answer.named(choice::name));
        box.setPromptText(Messages.text("files.chooseOne"));
        box.setMaxWidth(Double.MAX_VALUE);
        Label prompt = new Label();
        prompt.textProperty().bind(choice.prompt);
        prompt.setLabelFor(box);
        Node field = new VBox(4, prompt, box);
        Widgets.showWhile(field, choice.prompt.isNotEmpty());
        return field;
    }

    private void show(Node owner) {
        DialogPane pane = Fxml.load("files/reading", this);
        fields.getChildren().addAll(field("date-order", model.dates), field("number-mark", model.numbers));
        Node confirm = Widgets.named("confirm", pane.lookupButton(ButtonType.OK));
        confirm.disableProperty().bind(model.dates.unanswered.or(model.numbers.unanswered));
        Dialog<ButtonType> dialog = new Dialog<>();
        dialog.setDialogPane(pane);
        String title = Messages.text("files.ambiguousTitle");
        Dialogs.show(owner, title, dialog, button -> model.answer(button.equals(ButtonType.OK)));
        String ambiguity = model.dates.unanswered.get() ? "#date-order" : "#number-mark";
        String first = model.question.get().garbled().isEmpty() ? ambiguity : "#encoding";
        fields.lookup(first).requestFocus();
    }
}

package headroom.ui.outages;

import static headroom.message.Messages.text;

import headroom.ui.part.ViewFactory;
import headroom.ui.widget.DateTimeField;
import headroom.ui.widget.Dialogs;
import headroom.ui.widget.Widgets;
import java.time.LocalDate;
import javafx.event.ActionEvent;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;

/** Asks for a decision on some outages. Escape declines, and Enter does not go past a warning. FX thread. */
final class DecisionDialog {
    final DecisionViewModel model;

    @FXML
    private HBox actual;

    @FXML
    private TextField reason;

    private DecisionDialog(DecisionViewModel model) {
        this.model = model;
    }

    static void show(ViewFactory views, Node owner, DecisionViewModel model) {
        DecisionDialog form = new DecisionDialog(model);
        ButtonType yes = new ButtonType("", ButtonBar.ButtonData.OK_DONE);
        ButtonType no = new ButtonType(text("window.decline"), ButtonBar.ButtonData.CANCEL_CLOSE);
        Dialog<ButtonType> dialog = new Dialog<>();
        DialogPane pane = Widgets.named("question", dialog.getDialogPane());
        pane.setContent(views.load("outages/decision", form));
        form.actual
                .getChildren()
                .add(new DateTimeField(
                        "actual",
                        model.actual,
                        LocalDate.now(views.charts.formats().zone()),
                        "08:00"));
        Dialogs.widen(pane);
        pane.getButtonTypes().addAll(yes, no);
        pane.lookupButton(no).setId("decline");
        Button confirm = Widgets.named("go-ahead", (Button) pane.lookupButton(yes));
        ButtonBar.setButtonUniformSize(confirm, false);
        confirm.textProperty().bind(model.confirmText);
        confirm.disableProperty().bind(model.busy);
        confirm.defaultButtonProperty().bind(model.warnings.isEmpty());
        confirm.addEventFilter(ActionEvent.ACTION, event -> {
            if (!model.confirm()) {
                event.consume();
            }
        });
        model.refresh();
        views.whileShown(
                pane, model::refresh, views.charts.study().snapshotProperty(), model.assessment.stateProperty());
        views.whileShown(pane, () -> Dialogs.fit(pane), model.busy, model.warnings, model.problem);
        dialog.setOnHiding(event -> model.assessment.stop());
        Dialogs.show(owner, model.title, dialog, button -> {});
        form.reason.requestFocus();
    }
}

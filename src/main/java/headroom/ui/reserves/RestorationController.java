package headroom.ui.reserves;

import static headroom.message.Messages.text;

import headroom.study.Action;
import headroom.ui.part.Bind;
import headroom.ui.part.PeriodDialog;
import headroom.ui.part.ViewFactory;
import headroom.ui.widget.Widgets;
import java.util.Map;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;

/** The card of a step's restoration, and the dialog that programs actions. FX thread. */
final class RestorationController {
    final Node root;
    private final ViewFactory views;
    private final RestorationViewModel model;
    private final ObjectProperty<RestorationViewModel.RestorationAdvice> shown = new SimpleObjectProperty<>();

    @FXML
    private Button program;

    @FXML
    private VBox programmed;

    @FXML
    private GridPane margins;

    RestorationController(ViewFactory views, RestorationViewModel model) {
        this.views = views;
        this.model = model;
        root = views.load("reserves/restoration", this);
    }

    void show(ReserveStep at) {
        RestorationViewModel.RestorationAdvice advice = model.advice(at);
        shown.set(advice);
        program.setDisable(at.study().actions().isEmpty());
        program.setOnAction(event -> askToProgram(model.choices(at)));
        programmed.getChildren().clear();
        advice.programmed().forEach((action, words) -> {
            Hyperlink cancel = Widgets.link(text("margins.cancel"), () -> model.cancel(action, at.step()));
            Node link = Widgets.named("cancel-" + action, cancel);
            programmed.getChildren().addAll(Widgets.paragraph(words, "strong"), link);
        });
        Widgets.show(programmed, !advice.programmed().isEmpty());
        margins.getChildren().removeIf(cell -> GridPane.getRowIndex(cell) != null);
        for (RestorationViewModel.MarginChange row : advice.margins()) {
            Node before = Bind.show(new Label(), row.before());
            Node after = Bind.show(new Label(), row.after());
            margins.addRow(margins.getRowCount(), new Label(row.reserve()), before, after);
        }
    }

    private void askToProgram(Map<Action, BooleanProperty> choices) {
        VBox boxes = new VBox(7);
        BooleanExpression noneTicked = new SimpleBooleanProperty(true);
        for (Map.Entry<Action, BooleanProperty> choice : choices.entrySet()) {
            Action action = choice.getKey();
            boxes.getChildren().add(Bind.checkBox("action-" + action.id(), action.name(), choice.getValue()));
            noneTicked = noneTicked.and(choice.getValue().not());
        }
        ScrollPane list = Widgets.scroll(boxes);
        list.setMaxHeight(300);
        Node fields = new VBox(10, Widgets.paragraph(text("margins.programAdvice"), "muted"), list);
        String title = text("margins.programTitle");
        PeriodDialog.show(views, root, title, fields, noneTicked, period -> model.program(choices, period));
    }
}

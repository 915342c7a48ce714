package headroom.ui.outages;

import static headroom.message.Messages.text;

import atlantafx.base.theme.Styles;
import headroom.message.Messages;
import headroom.study.Cells;
import headroom.ui.editing.EquipmentLabels;
import headroom.ui.part.ViewFactory;
import headroom.ui.widget.DateTimeField;
import headroom.ui.widget.Dialogs;
import headroom.ui.widget.Widgets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import javafx.event.ActionEvent;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import org.controlsfx.control.SearchableComboBox;
import org.kordamp.ikonli.feather.Feather;

/** The form that makes or edits a request. FX thread. */
final class RequestDialog {
    final RequestFormViewModel model;

    private final EquipmentLabels names;
    private final List<ComboBox<String>> pieces = new ArrayList<>();

    @FXML
    private GridPane fields;

    @FXML
    private FlowPane equipment;

    private RequestDialog(RequestFormViewModel model, EquipmentLabels names) {
        this.model = model;
        this.names = names;
    }

    static void show(ViewFactory views, Node owner, RequestFormViewModel model) {
        RequestDialog form = new RequestDialog(
                model, new EquipmentLabels(views.charts.study().tables()));
        Dialog<ButtonType> dialog = new Dialog<>();
        DialogPane pane = dialog.getDialogPane();
        pane.setContent(views.load("outages/request", form));
        form.bindFields(LocalDate.ofInstant(
                views.charts.cursor().time.get(), views.charts.formats().zone()));
        List<String> ids = Cells.words(model.cell("equipment").get());
        (ids.isEmpty() ? List.of("") : ids).forEach(form::addPiece);
        Dialogs.widen(pane);
        pane.getButtonTypes().addAll(ButtonType.OK, ButtonType.CANCEL);
        Node confirm = Widgets.named("confirm", pane.lookupButton(ButtonType.OK));
        confirm.disableProperty().bind(model.saving.or(model.cell("equipment").isEmpty()));
        confirm.addEventFilter(ActionEvent.ACTION, event -> {
            event.consume();
            model.save(dialog::close);
        });
        Runnable fit = () -> views.later(() -> Dialogs.fit(pane));
        model.problem.subscribe((before, after) -> fit.run());
        form.equipment.getChildren().subscribe(fit);
        Dialogs.show(
                owner,
                model.isNew
                        ? text("outages.request")
                        : text("queue.editLabel", model.cell("id").get()),
                dialog,
                button -> {});
        form.pieces.get(0).requestFocus();
    }

    void addPiece() {
        addPiece("");
    }

    /** A label's user data names a column. Its field goes in the next cell of the grid. */
    private void bindFields(LocalDate near) {
        for (Node node : List.copyOf(fields.getChildren())) {
            if (node instanceof Label label && label.getUserData() instanceof String column) {
                Node field = field(column, near);
                label.setText(text("queue.field." + column));
                label.setTooltip(new Tooltip(text("schema.requests." + column)));
                label.setLabelFor(field);
                int left = Objects.requireNonNullElse(GridPane.getColumnIndex(label), 0);
                GridPane.setConstraints(
                        field, left + 1, GridPane.getRowIndex(label), column.equals("reason") ? 3 : 1, 1);
                // Tab follows the order of the children.
                fields.getChildren().add(fields.getChildren().indexOf(label) + 1, field);
            }
        }
    }

    private Node field(String column, LocalDate near) {
        if (RequestFormViewModel.TIMES.contains(column)) {
            return new DateTimeField(
                    "request-" + column, model.cell(column), near, column.endsWith("est") ? "00:00" : "08:00");
        }
        TextField field = Widgets.named("request-" + column, new TextField());
        field.textProperty().bindBidirectional(model.cell(column));
        field.setPromptText(Messages.has("queue.blank." + column) ? text("queue.blank." + column) : "");
        if (column.endsWith("_hour")) {
            field.disableProperty().bind(model.daily.not());
        } else {
            // The record of decisions knows a request by its id.
            field.setDisable(column.equals("id") && !model.isNew);
        }
        return field;
    }

    private void addPiece(String id) {
        ComboBox<String> piece =
                Widgets.named("equipment" + (pieces.isEmpty() ? "" : "-" + pieces.size()), new SearchableComboBox<>());
        piece.getItems().setAll(names.ids());
        Widgets.nameChoices(piece, names::of);
        piece.setPromptText(text("queue.searchEquipment"));
        piece.setPrefWidth(290);
        piece.setValue(id.isEmpty() ? null : id);
        piece.valueProperty().subscribe((before, after) -> tellPieces());
        HBox line = new HBox(piece);
        Runnable remove = () -> {
            pieces.remove(piece);
            equipment.getChildren().remove(line);
            tellPieces();
        };
        Button button = Widgets.button("", "", Feather.X, remove, Styles.FLAT, Styles.BUTTON_ICON);
        Widgets.setTip(button, text("queue.removePiece"));
        line.getChildren().add(button);
        pieces.add(piece);
        equipment.getChildren().add(equipment.getChildren().size() - 1, line);
    }

    private void tellPieces() {
        model.cell("equipment")
                .set(pieces.stream()
                        .map(ComboBox::getValue)
                        .filter(Objects::nonNull)
                        .distinct()
                        .collect(Collectors.joining(" ")));
    }
}

package headroom.ui.data.form;

import headroom.ui.data.edit.StudyEditor;
import headroom.ui.part.ViewFactory;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;

/** The list of reserves, beside the form of the selected one. FX thread. */
public final class ReserveFormController {
    public final Node root;

    @FXML
    private RowListPane list;

    @FXML
    private Label title;

    @FXML
    private Label reserveSummary;

    @FXML
    private Button addReserve;

    @FXML
    private Button deleteReserve;

    @FXML
    private RowForm form;

    public ReserveFormController(ViewFactory views, StudyEditor editor, ReserveFormViewModel model) {
        root = views.load("data/reserves", this);
        list.bind("reserveList", model.reserves, title);
        form.bind(editor, model.schema, model.cells);
        reserveSummary.textProperty().bind(model.summary);
        addReserve.setOnAction(event -> model.add());
        deleteReserve.setOnAction(event -> model.delete());
        views.whileShown(root, model::refresh, editor.changes, model.reserves.selectedKey);
    }
}

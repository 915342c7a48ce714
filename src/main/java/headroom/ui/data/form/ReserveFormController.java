package headroom.ui.data.form;

import headroom.ui.data.edit.StudyEditor;
import headroom.ui.part.ViewFactory;
import javafx.fxml.FXML;
import javafx.scene.Node;

/** The list of reserves, beside the form of the selected one. FX thread. */
public final class ReserveFormController {
    public final Node root;
    final ReserveFormViewModel model;

    @FXML
    private RowListPane list;

    @FXML
    private RowForm form;

    public ReserveFormController(ViewFactory views, StudyEditor editor, ReserveFormViewModel model) {
        this.model = model;
        root = views.load("data/reserves", this);
        list.bind("reserveList", model.reserves);
        form.bind(editor, model.schema, model.cells);
        views.whileShown(root, model::refresh, editor.changes, model.reserves.selectedKey);
    }
}

package headroom.ui.engineering.draft;

import headroom.ui.part.ViewFactory;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.layout.VBox;

/** The values to combine, beside the list of cases that they make. FX thread. */
public final class CasesController {
    public final Node root;
    final CasesViewModel model;

    @FXML
    private VBox fields;

    public CasesController(ViewFactory views, CasesViewModel model) {
        this.model = model;
        root = views.load("engineering/cases", this);
        fields.getChildren().setAll(DraftController.fields(model.fields, model.texts));
        views.whileShown(root, model::refresh, model.texts.values);
    }
}

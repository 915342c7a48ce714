package headroom.ui.engineering.draft;

import headroom.ui.part.SheetPane;
import headroom.ui.part.ViewFactory;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;

/** The values to combine, beside the list of cases that they make. FX thread. */
public final class CasesController {
    public final Node root;

    @FXML
    private VBox fields;

    @FXML
    private Label casesVerdict;

    @FXML
    private Button casesSave;

    @FXML
    private SheetPane casesSheet;

    public CasesController(ViewFactory views, CasesViewModel model) {
        root = views.load("engineering/cases", this);
        fields.getChildren().setAll(DraftController.fields(model.fields, model.texts));
        casesVerdict.textProperty().bind(model.error);
        casesSave.setOnAction(event -> model.save());
        casesSave.disableProperty().bind(model.sheet.map(sheet -> sheet.lines().isEmpty()));
        model.sheet.subscribe(casesSheet::show);
        views.whileShown(root, model::refresh, model.texts.values);
    }
}

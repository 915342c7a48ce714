package headroom.ui.outages;

import headroom.ui.part.SheetPane;
import headroom.ui.part.ViewFactory;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;

/** Binds the tab that finds outage windows. FX thread. */
final class FinderController {
    final Node root;
    final FinderViewModel model;

    @FXML
    private SheetPane windows;

    @FXML
    private Button take;

    FinderController(ViewFactory views, FinderViewModel model) {
        this.model = model;
        root = views.load("outages/finder", this);
        take.setOnAction(event -> model.take(windows.selectedIndex().get()));
    }
}

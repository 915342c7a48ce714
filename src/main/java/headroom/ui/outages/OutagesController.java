package headroom.ui.outages;

import static headroom.message.Messages.text;

import headroom.ui.part.OutageDialog;
import headroom.ui.part.Tabs;
import headroom.ui.part.ViewFactory;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;

/** Binds the bar of the Outages view, and holds its tabs. FX thread. */
final class OutagesController {
    final Node root;
    final OutagesViewModel model;

    @FXML
    private Node period;

    @FXML
    private Button request;

    @FXML
    private Tabs tabs;

    OutagesController(ViewFactory views, OutagesViewModel model) {
        this.model = model;
        root = views.load("outages/outages", this);
        // Not between the two fields: a new start may lie past the old end.
        period.focusWithinProperty()
                .subscribe((before, focused) -> Platform.runLater(() -> {
                    if (!period.isFocusWithin()) {
                        model.commit();
                    }
                }));

        request.setOnAction(event -> OutageDialog.show(
                views, root, text("outages.request"), text("outages.requestAdvice"), model.planner::request));
        views.follow(root, snapshot -> model.refresh(), model.planner.chosenKey);
    }

    void addTab(String id, Supplier<Node> maker) {
        tabs.add(id, text("outages.tab." + id), maker);
    }
}

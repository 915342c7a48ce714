package headroom.ui.outages;

import static headroom.message.Messages.text;

import headroom.study.Outage;
import headroom.study.Outage.OutageStatus;
import headroom.ui.editing.ControlBindings;
import headroom.ui.part.OutageDialog;
import headroom.ui.part.Tabs;
import headroom.ui.part.ViewFactory;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.event.ActionEvent;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;

/** Binds the bar of the Outages view, and holds its tabs. FX thread. */
final class OutagesController {
    final Node root;

    @FXML
    private ComboBox<Outage> choice;

    @FXML
    private PeriodFields period;

    @FXML
    private ComboBox<OutageStatus> status;

    @FXML
    private Button delete;

    @FXML
    private Button request;

    @FXML
    private Tabs tabs;

    OutagesController(ViewFactory views, OutagesViewModel model) {
        root = views.load("outages/outages", this);
        ControlBindings.choice(choice, model.outage, Outage::label);
        ControlBindings.choice(status, model.status, each -> text("outages.status." + each));
        period.bind("outage", model.period);
        period.disableProperty().bind(model.outage.value.isNull());
        period.addEventHandler(ActionEvent.ACTION, event -> model.commit());
        // Not between the two fields: a new start may lie past the old end.
        period.focusWithinProperty()
                .subscribe((before, focused) -> Platform.runLater(() -> {
                    if (!period.isFocusWithin()) {
                        model.commit();
                    }
                }));
        delete.setOnAction(event -> model.delete());
        request.setOnAction(event -> OutageDialog.show(
                views, root, text("outages.request"), text("outages.requestAdvice"), model.planner::request));
        views.follow(root, snapshot -> model.refresh(), model.planner.chosenKey);
    }

    void addTab(String id, Supplier<Node> maker) {
        tabs.add(id, text("outages.tab." + id), maker);
    }
}

package headroom.ui.outages;

import headroom.study.Outage.OutageStatus;
import headroom.ui.part.SheetPane;
import headroom.ui.part.ViewFactory;
import javafx.beans.value.ObservableValue;
import javafx.event.ActionEvent;
import javafx.fxml.FXML;
import javafx.scene.Node;

/** Binds the Assessment tab. FX thread. */
final class AssessmentController {
    final Node root;
    final AssessmentViewModel model;

    @FXML
    private SheetPane lowest;

    AssessmentController(ViewFactory views, AssessmentViewModel model) {
        this.model = model;
        ObservableValue<?> assessed = model.planner.assessment.stateProperty();
        root = views.page("outages/assessment", this, snapshot -> model.refresh(), model.planner.chosenKey, assessed);
    }

    /** The button's user data names the decision. */
    @FXML
    void decide(ActionEvent event) {
        // The button is about to be disabled, and the focus would pass to the opposite decision.
        lowest.focusLines();
        model.decide(OutageStatus.valueOf((String) ((Node) event.getSource()).getUserData()));
    }
}

package headroom.ui.outages;

import headroom.study.Outage.OutageStatus;
import headroom.ui.part.SheetPane;
import headroom.ui.part.ViewFactory;
import java.util.Map;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;

/** Binds the Assessment tab. FX thread. */
final class AssessmentController {
    final Node root;
    final AssessmentViewModel model;

    @FXML
    private Button approve;

    @FXML
    private Button reject;

    @FXML
    private SheetPane lowest;

    AssessmentController(ViewFactory views, AssessmentViewModel model) {
        this.model = model;
        root = views.load("outages/assessment", this);
        Map.of(approve, OutageStatus.APPROVED, reject, OutageStatus.REJECTED)
                .forEach((button, decision) -> button.setOnAction(event -> {
                    // The button is about to be disabled, and the focus would pass to the opposite decision.
                    lowest.focusLines();
                    model.decide(decision);
                }));
        views.follow(
                root, snapshot -> model.refresh(), model.planner.chosenKey, model.planner.assessment.stateProperty());
    }
}

package headroom.ui.outages;

import headroom.ui.editing.ControlBindings;
import headroom.ui.part.ViewFactory;
import headroom.ui.widget.Banner;
import headroom.ui.widget.Widgets;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;

/** Binds the controls that every tab with a {@link SolveFormViewModel} has. FX thread. */
abstract class SolveFormController {
    @FXML
    private PeriodFields period;

    @FXML
    private Button start;

    @FXML
    private Button stop;

    @FXML
    private Banner status;

    /** @param id the name of the tab's FXML file, and the start of its fields' ids */
    final Node load(ViewFactory views, String id, SolveFormViewModel<?> model) {
        Node root = views.load("outages/" + id, this);
        period.bind(id, model.period);
        start.setOnAction(event -> model.start());
        stop.setOnAction(event -> model.solve.stop());
        Widgets.showWhile(
                start, model.solve.stateProperty().map(state -> state.done().isEmpty()));
        Widgets.showWhile(stop, start.visibleProperty().not());
        ControlBindings.status(status, model.status);
        views.whileShown(root, model::fill, model.planner.chosenKey);
        views.follow(root, model::refresh, model.solve.stateProperty());
        return root;
    }
}

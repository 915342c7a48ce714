package headroom.ui.outages;

import headroom.ui.part.ViewFactory;
import javafx.scene.Node;

/** Keeps a tab with a {@link SolveFormViewModel} up to date. FX thread. */
abstract class SolveFormController {
    final SolveFormViewModel<?> model;
    final Node root;

    SolveFormController(ViewFactory views, String layout, SolveFormViewModel<?> model) {
        this.model = model;
        root = views.load(layout, this);
        views.whileShown(root, model::fill, model.planner.chosenKey);
        views.follow(root, model::refresh, model.solve.stateProperty());
    }
}

package headroom.ui.outages;

import headroom.ui.part.ViewFactory;
import headroom.ui.workspace.TimeCursor;
import headroom.ui.workspace.UserNotices;
import headroom.ui.workspace.View;
import headroom.ui.workspace.Workers;
import headroom.ui.workspace.Workspace;
import javafx.scene.Node;

/** Wires the Outages view. Each tab is made when it is first shown. FX thread. */
public final class OutagesView implements View {
    private final OutagesController controller;

    public OutagesView(Workspace workspace) {
        ViewFactory views = new ViewFactory(workspace);
        TimeCursor cursor = workspace.timeCursor();
        UserNotices notices = workspace.notices();
        Workers workers = workspace.workers();
        OutagePlanner planner = workspace.kept(
                OutagePlanner.class,
                () -> new OutagePlanner(workspace.study(), workspace.runs(), workspace.navigator(), workers));
        controller = new OutagesController(views, new OutagesViewModel(planner, notices, workers));
        controller.addTab(
                "gantt",
                () -> new GanttController(views, new GanttViewModel(planner, cursor, notices, workers.latestTask()))
                        .root);
        controller.addTab(
                "assessment",
                () -> new AssessmentController(views, new AssessmentViewModel(planner, workspace.exports())).root);
        controller.addTab("windows", () -> {
            FinderViewModel model = new FinderViewModel(planner, cursor, notices, workers.latestTask());
            return keptCurrent(views, new FinderController(views, model).root, model);
        });
        controller.addTab("risk", () -> {
            RiskViewModel model = new RiskViewModel(planner, cursor, notices);
            return keptCurrent(views, views.load("outages/risk", model), model);
        });
    }

    private static Node keptCurrent(ViewFactory views, Node tab, SolveFormViewModel<?> model) {
        views.whileShown(tab, model::fill, model.planner.chosenKey);
        views.follow(tab, model::refresh, model.solve.stateProperty());
        return tab;
    }

    @Override
    public Node root() {
        return controller.root;
    }
}

package headroom.ui.outages;

import static headroom.message.Messages.text;

import headroom.ui.part.PeriodDialog;
import headroom.ui.part.Tabs;
import headroom.ui.part.View;
import headroom.ui.workspace.TimeCursor;
import headroom.ui.workspace.UserNotices;
import headroom.ui.workspace.Workers;
import headroom.ui.workspace.Workspace;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.fxml.FXML;
import javafx.scene.Node;

/** The chosen outage, over a tab for each question about it. Each tab is made when first shown. FX thread. */
public final class OutagesView extends View {
    final OutagesViewModel model;

    @FXML
    private Node period;

    @FXML
    private Tabs tabs;

    public OutagesView(Workspace workspace) {
        super(workspace);
        TimeCursor cursor = workspace.cursor;
        UserNotices notices = workspace.notices;
        Workers workers = workspace.workers;
        Supplier<OutagePlanner> first =
                () -> new OutagePlanner(workspace.study, workspace.runs, workspace.navigator, workers);
        OutagePlanner planner = workspace.kept(OutagePlanner.class, first);
        model = new OutagesViewModel(planner, notices, workers);
        root = views.page("outages/outages", this, snapshot -> model.refresh(), planner.chosenKey);
        // Not between the two fields: a new start may lie past the old end.
        period.focusWithinProperty()
                .subscribe((before, focused) -> Platform.runLater(() -> {
                    if (!period.isFocusWithin()) {
                        model.commit();
                    }
                }));

        addTab("gantt", () -> {
            GanttViewModel gantt = new GanttViewModel(planner, cursor, notices, workers.latestTask());
            return new GanttController(views, gantt).root;
        });
        addTab(
                "assessment",
                () -> new AssessmentController(views, new AssessmentViewModel(planner, workspace.exports)).root);
        addTab(
                "windows",
                () -> form("outages/finder", new FinderViewModel(planner, cursor, notices, workers.latestTask())));
        addTab("risk", () -> form("outages/risk", new RiskViewModel(planner, cursor, notices)));
    }

    void request() {
        PeriodDialog.showForOutage(
                views, root, text("outages.request"), text("outages.requestAdvice"), model.planner::request);
    }

    private void addTab(String id, Supplier<Node> maker) {
        tabs.add(id, text("outages.tab." + id), maker);
    }

    private Node form(String layout, SolveFormViewModel<?> form) {
        Node tab = views.load(layout, form);
        views.whileShown(tab, form::fill, form.planner.chosenKey);
        views.follow(tab, form::refresh, form.solve.stateProperty());
        return tab;
    }
}

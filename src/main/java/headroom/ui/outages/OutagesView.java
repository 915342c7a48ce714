package headroom.ui.outages;

import static headroom.message.Messages.text;

import headroom.study.OutageRequest.RequestStatus;
import headroom.ui.figure.QueueEntry;
import headroom.ui.files.QueueImportDialog;
import headroom.ui.part.SheetPane;
import headroom.ui.part.Tabs;
import headroom.ui.part.View;
import headroom.ui.workspace.Target;
import headroom.ui.workspace.TimeCursor;
import headroom.ui.workspace.UserNotices;
import headroom.ui.workspace.Workers;
import headroom.ui.workspace.Workspace;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.event.ActionEvent;
import javafx.fxml.FXML;
import javafx.scene.Node;

/** The outage desk: the chosen outage, over a tab for the queue and for each question about it. Each tab is made when first shown. FX thread. */
public final class OutagesView extends View {
    final OutagesViewModel model;
    final PlanExports plan;

    private final Workspace workspace;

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
                () -> new OutagePlanner(workspace.study, workspace.runs, workspace.navigator, notices, workers);
        OutagePlanner planner = workspace.kept(OutagePlanner.class, first);
        this.workspace = workspace;
        model = new OutagesViewModel(planner, notices);
        QueueViewModel queue = new QueueViewModel(planner, cursor, notices, workers.latestTask());
        plan = new PlanExports(queue, workspace.exports);
        root = views.page("outages/outages", this, snapshot -> model.refresh(), planner.chosenKey);
        views.follow(root, planner.review::refresh, planner.review.solve.stateProperty(), planner.runs.queueProperty());
        views.follow(root, planner.season::refresh, planner.season.solve.stateProperty(), planner.season.scenario);
        // Not between the two fields: a new start may lie past the old end.
        period.focusWithinProperty()
                .subscribe((before, focused) -> Platform.runLater(() -> {
                    if (!period.isFocusWithin()) {
                        model.commit();
                    }
                }));

        addTab(
                "gantt",
                () -> new QueueController(
                                views, this, queue, new QueueChartsViewModel(queue, notices, workers.latestTask()))
                        .root);
        addTab("season", () -> views.load("outages/season", planner.season));
        addTab(
                "assessment",
                () -> new AssessmentController(this, new AssessmentViewModel(planner, workspace.exports)).root);
        addTab(
                "windows",
                () -> form("outages/finder", new FinderViewModel(planner, cursor, notices, workers.latestTask())));
        addTab("risk", () -> risk(new RiskViewModel(planner, cursor, notices, workspace.exports)));
        addTab("recalls", () -> views.load("outages/recalls", planner.review));
        addTab("history", () -> {
            HistoryViewModel history = new HistoryViewModel(planner, workers.latestTask());
            return views.page("outages/history", history, history::refresh, planner.chosenKey, history.everyOutage);
        });
    }

    void request() {
        RequestDialog.show(views, root, new RequestFormViewModel(model.planner, Optional.empty()));
    }

    /** A row of {@code outages} has its own columns, and is edited in its table. */
    void edit() {
        afterEdits(() -> model.planner.chosenEntry().ifPresent(entry -> {
            if (entry.request().isPresent()) {
                RequestDialog.show(views, root, new RequestFormViewModel(model.planner, entry.request()));
            } else {
                model.planner.navigator.navigate(
                        new Target.StudyCell(entry.work().place()));
            }
        }));
    }

    void decide(List<QueueEntry> entries, RequestStatus status) {
        afterEdits(() -> workspace.notices.attempt(() -> {
            List<QueueEntry> latest = entries.stream()
                    .flatMap(entry -> model.planner.entry(entry.key()).stream())
                    .toList();
            if (!latest.isEmpty()) {
                DecisionDialog.show(
                        views, root, new DecisionViewModel(model.planner, latest, status, workspace.workers));
            }
        }));
    }

    void showRecalls() {
        tabs.show("recalls");
    }

    void importQueue() {
        QueueImportDialog.choose(workspace.study, workspace.workers, workspace.notices, workspace.exports.picker, root);
    }

    /** Once the times that are being typed are stored. */
    private void afterEdits(Runnable action) {
        workspace.study.commitEditors();
        workspace.study.query((file, scenario) -> action, Runnable::run);
    }

    private void addTab(String id, Supplier<Node> maker) {
        tabs.add(id, text("outages.tab." + id), maker);
    }

    private Node risk(RiskViewModel risk) {
        Node tab = form("outages/risk", risk);
        Tabs pages = (Tabs) tab.lookup("#risk-pages");
        for (String page : List.of("indices", "parts", "days", "causes")) {
            pages.add("risk-" + page, text("risk.tab." + page), () -> views.load("outages/risk-" + page, risk));
        }
        return tab;
    }

    private Node form(String layout, SolveFormViewModel<?> form) {
        Node tab = views.load(layout, form);
        views.whileShown(tab, form::fill, form.planner.chosenKey);
        views.follow(tab, form::refresh, form.solve.stateProperty());
        return tab;
    }

    /** Binds the Assessment tab. FX thread. */
    static final class AssessmentController {
        final Node root;
        final AssessmentViewModel model;

        private final OutagesView view;

        @FXML
        private SheetPane lowest;

        AssessmentController(OutagesView view, AssessmentViewModel model) {
            this.view = view;
            this.model = model;
            OutagePlanner planner = model.planner;
            ObservableValue<?>[] sources = {
                planner.chosenKey, planner.assessment.stateProperty(), planner.risk.stateProperty()
            };
            root = view.views.page("outages/assessment", this, snapshot -> model.refresh(), sources);
        }

        /** The button's user data names the decision. */
        @FXML
        void decide(ActionEvent event) {
            // The button is about to be disabled, and the focus would pass to the opposite decision.
            lowest.focusLines();
            view.decide(model.planner.chosenEntry().stream().toList(), RequestStatus.valueOf((String)
                    ((Node) event.getSource()).getUserData()));
        }
    }
}

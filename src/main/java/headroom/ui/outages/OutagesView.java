package headroom.ui.outages;

import static headroom.message.Messages.text;

import headroom.study.Outage.OutageStatus;
import headroom.ui.chart.GanttChart;
import headroom.ui.part.PeriodDialog;
import headroom.ui.part.SheetPane;
import headroom.ui.part.Tabs;
import headroom.ui.part.View;
import headroom.ui.part.ViewFactory;
import headroom.ui.widget.Widgets;
import headroom.ui.workspace.TimeCursor;
import headroom.ui.workspace.UserNotices;
import headroom.ui.workspace.Workers;
import headroom.ui.workspace.Workspace;
import java.util.List;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.event.ActionEvent;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;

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
        addTab("risk", () -> risk(new RiskViewModel(planner, cursor, notices, workspace.exports)));
    }

    void request() {
        PeriodDialog.showForOutage(
                views, root, text("outages.request"), text("outages.requestAdvice"), model.planner::request);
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

    /** Binds the tab of the Gantt chart. FX thread. */
    static final class GanttController {
        final VBox root;
        final GanttViewModel model;

        @FXML
        private Label help;

        @FXML
        private TextField search;

        GanttController(ViewFactory views, GanttViewModel model) {
            this.model = model;
            root = views.load("outages/gantt", this);
            GanttChart gantt = new GanttChart(views.charts, "gantt", model::choose, model::move);
            gantt.getControls().addAll(help, search);
            gantt.setPrefHeight(260);
            root.getChildren().add(0, Widgets.grow(gantt));
            model.charts.subscribe((before, charts) -> gantt.show(charts.gantt(), charts.lane()));
            OutagePlanner planner = model.planner;

            ObservableValue<?>[] sources = {
                planner.chosenKey,
                planner.assessment.stateProperty(),
                planner.runs.queueProperty(),
                model.search,
                model.reserve.value,
                model.cursor.zoom
            };
            views.follow(root, model::refresh, sources);
        }
    }

    /** Binds the Assessment tab. FX thread. */
    static final class AssessmentController {
        final Node root;
        final AssessmentViewModel model;

        @FXML
        private SheetPane lowest;

        AssessmentController(ViewFactory views, AssessmentViewModel model) {
            this.model = model;
            ObservableValue<?> assessed = model.planner.assessment.stateProperty();
            root = views.page(
                    "outages/assessment", this, snapshot -> model.refresh(), model.planner.chosenKey, assessed);
        }

        /** The button's user data names the decision. */
        @FXML
        void decide(ActionEvent event) {
            // The button is about to be disabled, and the focus would pass to the opposite decision.
            lowest.focusLines();
            model.decide(OutageStatus.valueOf((String) ((Node) event.getSource()).getUserData()));
        }
    }
}

package headroom.ui.outages;

import headroom.ui.chart.GanttChart;
import headroom.ui.chart.TimeChart;
import headroom.ui.editing.ControlBindings;
import headroom.ui.part.ViewFactory;
import headroom.ui.widget.Banner;
import headroom.ui.widget.Widgets;
import headroom.ui.workspace.Run.RunKind;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;

/** Binds the tab of the Gantt chart. FX thread. */
final class GanttController {
    final VBox root;

    @FXML
    private Label help;

    @FXML
    private TextField search;

    @FXML
    private TimeChart margins;

    @FXML
    private Button solve;

    @FXML
    private ComboBox<String> reserve;

    @FXML
    private Banner status;

    GanttController(ViewFactory views, GanttViewModel model) {
        root = views.load("outages/gantt", this);
        GanttChart gantt = new GanttChart(views.charts(), "gantt", model::choose, model::move);
        gantt.addControls(help, search);
        gantt.setPrefHeight(260);
        root.getChildren().add(0, Widgets.grow(gantt));
        search.textProperty().bindBidirectional(model.search);
        ControlBindings.choice(reserve, model.reserve, GanttViewModel::reserveName);
        ControlBindings.status(status, model.status);
        OutagePlanner planner = model.planner;
        Widgets.showWhile(solve, model.canSolve);
        solve.setOnAction(event -> planner.runs.start(RunKind.RESERVES));
        model.charts.subscribe((before, charts) -> {
            gantt.show(charts.gantt(), charts.lane());
            margins.show(charts.margins());
        });
        views.follow(
                root,
                model::refresh,
                planner.chosenKey,
                planner.assessment.stateProperty(),
                planner.runs.queueProperty(),
                model.search,
                model.reserve.value,
                model.cursor.zoom());
    }
}

package headroom.ui.outages;

import headroom.ui.chart.GanttChart;
import headroom.ui.part.ViewFactory;
import headroom.ui.widget.Widgets;
import javafx.beans.value.ObservableValue;
import javafx.fxml.FXML;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;

/** Binds the tab of the Gantt chart. FX thread. */
final class GanttController {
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

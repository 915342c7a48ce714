package headroom.ui.outages;

import headroom.message.Messages;
import headroom.study.OutageRequest.RequestStatus;
import headroom.ui.chart.TimeFigure;
import headroom.ui.figure.QueueEntry;
import headroom.ui.outages.QueueFilter.QueueLine;
import headroom.ui.part.ViewFactory;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.event.ActionEvent;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TableView;
import javafx.scene.layout.Region;

/** Binds the tab of the queue. FX thread. */
final class QueueController {
    /** Between the card under the table's words and the chart beside it. */
    private static final double GAP_PIXELS = 10;

    final Node root;
    final QueueViewModel model;
    final QueueChartsViewModel charts;

    private final OutagesView view;

    @FXML
    private TableView<QueueLine> table;

    @FXML
    private Region card;

    @FXML
    private Button approve;

    @FXML
    private Button reject;

    @FXML
    private MenuButton more;

    QueueController(ViewFactory views, OutagesView view, QueueViewModel model, QueueChartsViewModel charts) {
        this.view = view;
        this.model = model;
        this.charts = charts;
        root = views.load("outages/queue", this);
        OutagePlanner planner = model.planner;
        QueueTable lines = new QueueTable(table, model, view::edit);
        // The charts' time axis then lies under that of the bars.
        card.prefWidthProperty().bind(lines.textPixels.subtract(GAP_PIXELS + TimeFigure.AXIS_PIXELS));
        ObservableValue<?> zoom = model.cursor.zoom;
        views.follow(root, snapshot -> lines.timeline.fit(), zoom, lines.timeline.column.widthProperty());
        views.follow(
                root,
                model::refresh,
                model.search,
                model.shown.value,
                model.grouping.value,
                model.inPeriod,
                model.order,
                zoom);
        views.follow(
                root,
                charts::refresh,
                planner.chosenKey,
                model.held,
                charts.bar.solve.stateProperty(),
                planner.runs.queueProperty(),
                charts.reserve.value,
                planner.season.scenario);
        views.follow(root, charts::refreshRisk, charts.sampling.stateProperty());
        model.selected.subscribe(this::offerDecisions);
    }

    /** The user data of the button or the menu's item names the decision. */
    @FXML
    void decide(ActionEvent event) {
        Object status = event.getSource() instanceof MenuItem item
                ? item.getUserData()
                : ((Node) event.getSource()).getUserData();
        table.requestFocus();
        view.decide(model.selected.get(), RequestStatus.valueOf((String) status));
    }

    private void offerDecisions(List<QueueEntry> selected) {
        Predicate<Object> possible = status -> selected.stream()
                .anyMatch(entry -> DecisionViewModel.isAllowed(entry, RequestStatus.valueOf((String) status)));
        Stream.of(approve, reject).forEach(button -> button.setDisable(!possible.test(button.getUserData())));
        more.setDisable(selected.isEmpty());
        more.getItems().stream()
                .filter(item -> item.getUserData() != null)
                .forEach(item -> item.setDisable(!possible.test(item.getUserData())));
        approve.setText(Messages.text("outages.approve") + (selected.size() > 1 ? " (" + selected.size() + ")" : ""));
    }
}

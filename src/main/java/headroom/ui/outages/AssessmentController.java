package headroom.ui.outages;

import headroom.study.Outage.OutageStatus;
import headroom.study.Period;
import headroom.ui.chart.ChartPane;
import headroom.ui.editing.ControlBindings;
import headroom.ui.figure.AssessmentFigures;
import headroom.ui.part.SheetPane;
import headroom.ui.part.ViewFactory;
import headroom.ui.widget.Banner;
import headroom.ui.widget.Tone;
import headroom.ui.widget.Widgets;
import java.util.Map;
import java.util.Optional;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;

/** Binds the Assessment tab. FX thread. */
final class AssessmentController {
    final Node root;

    @FXML
    private Banner status;

    @FXML
    private Button approve;

    @FXML
    private Button reject;

    @FXML
    private Button report;

    @FXML
    private Button afresh;

    @FXML
    private Node findings;

    @FXML
    private Banner warnings;

    @FXML
    private ChartPane chart;

    @FXML
    private SheetPane lowest;

    @FXML
    private SheetPane clashes;

    @FXML
    private SheetPane forced;

    AssessmentController(ViewFactory views, AssessmentViewModel model) {
        root = views.load("outages/assessment", this);
        ControlBindings.status(status, model.status);
        approve.disableProperty().bind(model.canApprove.not());
        reject.disableProperty().bind(model.canReject.not());
        Map.of(approve, OutageStatus.APPROVED, reject, OutageStatus.REJECTED)
                .forEach((button, decision) -> button.setOnAction(event -> {
                    // The button is about to be disabled, and the focus would pass to the opposite decision.
                    lowest.focusLines();
                    model.decide(decision);
                }));
        report.setOnAction(event -> model.saveReport());
        afresh.setOnAction(event -> model.planner.assessAfresh());
        Widgets.showWhile(afresh, model.canAssessAfresh);
        Widgets.showWhile(findings, model.answer.map(Optional::isPresent));
        model.answer.subscribe(answer -> answer.ifPresent(found -> {
            AssessmentFigures figures = new AssessmentFigures(found.from(), found.value());
            warnings.show(Tone.WARNING, figures.warnings().text());
            chart.show(figures.margins(""), Period.span(found.value().steps()));
            lowest.show(figures.lowest());
            forced.show(figures.forced());
            clashes.show(figures.neighbours());
        }));
        views.follow(
                root, snapshot -> model.refresh(), model.planner.chosenKey, model.planner.assessment.stateProperty());
    }
}

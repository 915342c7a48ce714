package headroom.ui.outages;

import static headroom.message.Messages.text;

import atlantafx.base.theme.Styles;
import headroom.outage.OutageAssessment;
import headroom.study.Outage.OutageStatus;
import headroom.study.Period;
import headroom.ui.chart.ChartExports;
import headroom.ui.chart.ChartPane;
import headroom.ui.figure.AssessmentFigures;
import headroom.ui.figure.StatusMessage;
import headroom.ui.part.SheetPane;
import headroom.ui.part.StudyPage;
import headroom.ui.report.Reports;
import headroom.ui.widget.Banner;
import headroom.ui.widget.Tone;
import headroom.ui.widget.Widgets;
import headroom.ui.workspace.BackgroundSolve;
import headroom.ui.workspace.Snapshot;
import headroom.ui.workspace.Workspace;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The chosen outage's assessment, and the decision on it. FX thread. */
final class AssessmentTab {
    private final Workspace workspace;
    private final OutageDesk desk;
    private final Banner verdict;
    private final Banner warnings = new Banner("assessment-warnings");
    private final ChartPane chart;
    private final SheetPane lowest;
    private final SheetPane forced;
    private final SheetPane neighbours;
    private final Map<OutageStatus, Button> decisions = new EnumMap<>(OutageStatus.class);
    private final HBox decision;
    private final Button afresh;
    private final VBox findings;
    private final VBox root;

    AssessmentTab(Workspace workspace, OutageDesk desk) {
        this.workspace = workspace;
        this.desk = desk;
        decision = Widgets.row(
                decide("approve", Feather.CHECK, OutageStatus.APPROVED),
                decide("reject", Feather.X, OutageStatus.REJECTED),
                Widgets.button(
                        "report-assessment", text("outages.report"), Feather.PRINTER, this::report, Styles.SMALL));
        afresh = Widgets.button(
                "assess-afresh", text("watch.solveAgain"), Feather.REPEAT, desk::assessAfresh, Styles.SMALL);
        verdict = new Banner("assessment-verdict", decision, afresh);
        chart = new ChartPane(workspace, "assessment-margins");
        lowest = new SheetPane(workspace, "assessment-lowest");
        forced = new SheetPane(workspace, "forced-actions");
        neighbours = new SheetPane(workspace, "clashes");
        findings = new VBox(
                10,
                warnings,
                Widgets.grow(Widgets.columns(58, chart, lowest)),
                Widgets.grow(Widgets.columns(58, neighbours, forced)),
                Widgets.paragraph(text("margins.caveat"), "note"));
        root = new VBox(10, verdict, Widgets.grow(findings));
        StudyPage.follow(workspace, root, snapshot -> refresh(), desk.chosenKey, desk.assessment.stateProperty());
    }

    Node root() {
        return root;
    }

    private Button decide(String id, Feather icon, OutageStatus status) {
        Button button = Widgets.button(
                id,
                text("outages." + id),
                icon,
                () -> {
                    // The button is about to be disabled, and the focus would pass to the opposite decision.
                    lowest.focusLines();
                    desk.chosen().ifPresent(outage -> desk.decide(outage, status));
                },
                Styles.SMALL);
        decisions.put(status, button);
        return button;
    }

    private void refresh() {
        desk.assess();
        decisions.forEach((status, button) -> button.setDisable(
                desk.chosen().filter(outage -> outage.status() != status).isEmpty()));
        BackgroundSolve.SolveState<OutageAssessment> state = desk.assessment.state();
        StatusMessage said = AssessmentFigures.verdict(state, desk.chosen().isPresent());
        verdict.show(said.tone(), said.text());
        Widgets.show(afresh, desk.chosen().isPresent() && state.done().isEmpty());
        Stream.of(decision, findings)
                .forEach(node -> Widgets.show(node, state.answer().isPresent()));
        state.answer().ifPresent(answer -> {
            AssessmentFigures figures = new AssessmentFigures(answer.from(), answer.value());
            warnings.show(Tone.WARNING, figures.warnings().text());
            chart.show(figures.margins(""), Period.span(answer.value().steps()));
            lowest.show(figures.lowest());
            forced.show(figures.forced());
            neighbours.show(figures.neighbours());
        });
    }

    private void report() {
        Snapshot snapshot = workspace.snapshot();
        desk.assessment
                .state()
                .answer()
                .map(BackgroundSolve.Answer::value)
                .ifPresent(found -> ChartExports.save(
                        workspace,
                        text("outages.reportTitle", found.outage().label()),
                        "html",
                        () -> Reports.assessment(snapshot, found)));
    }
}

package headroom.ui.outages;

import static headroom.message.Messages.text;

import atlantafx.base.theme.Styles;
import headroom.outage.OutageAssessment;
import headroom.study.Period;
import headroom.study.Study;
import headroom.table.Tables;
import headroom.ui.chart.GanttChart;
import headroom.ui.chart.TimeChart;
import headroom.ui.figure.AssessmentFigures;
import headroom.ui.figure.OutageFigures;
import headroom.ui.figure.StatusMessage;
import headroom.ui.part.StudyPage;
import headroom.ui.widget.Banner;
import headroom.ui.widget.Widgets;
import headroom.ui.workspace.BackgroundSolve;
import headroom.ui.workspace.LatestTask;
import headroom.ui.workspace.Notice;
import headroom.ui.workspace.ReserveResults;
import headroom.ui.workspace.Run.RunKind;
import headroom.ui.workspace.Snapshot;
import headroom.ui.workspace.Workspace;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The Gantt chart, above the margins that follow from it. FX thread. */
final class GanttTab {
    private final Workspace workspace;
    private final OutageDesk desk;
    private final GanttChart gantt;
    private final TimeChart margins;
    private final TextField search = Widgets.searchField("find-outage");
    private final ComboBox<String> reserve =
            Widgets.choice("outage-reserve", id -> id.isEmpty() ? text("outages.lowestRestored") : id);
    private final Banner verdict = new Banner("request-verdict");
    private final Button solve;
    private final VBox root;
    private final LatestTask work;
    private Optional<Tables> solvedFor = Optional.empty();

    GanttTab(Workspace workspace, OutageDesk desk) {
        this.workspace = workspace;
        this.desk = desk;
        work = workspace.latest();
        gantt = new GanttChart(
                workspace,
                "gantt",
                lane -> desk.chosenKey.set(Long.valueOf(lane)),
                (lane, period) -> desk.outages().stream()
                        .filter(outage -> OutageFigures.laneId(outage).equals(lane))
                        .forEach(outage -> desk.move(outage, period)));
        search.setPromptText(text("outages.search"));
        search.setPrefWidth(200);
        gantt.addControls(Widgets.label(text("outages.ganttHelp"), "note"), search);
        margins = new TimeChart(workspace, "outage-margins");
        solve = Widgets.button(
                "solve-margins",
                text("outages.solve"),
                Feather.PLAY,
                () -> workspace.runs().start(RunKind.RESERVES),
                Styles.SMALL,
                Styles.ACCENT);
        margins.addControls(solve, Widgets.styled(reserve, "compact"));
        gantt.setPrefHeight(260);
        margins.setPrefHeight(180);
        root = new VBox(10, Widgets.grow(gantt), Widgets.grow(margins), verdict);
        StudyPage.follow(
                workspace,
                root,
                this::refresh,
                desk.chosenKey,
                desk.assessment.stateProperty(),
                search.textProperty(),
                reserve.valueProperty(),
                workspace.zoom(),
                workspace.runs().queueProperty());
    }

    Node root() {
        return root;
    }

    private void refresh(Snapshot snapshot) {
        Study study = snapshot.study().orElseThrow();
        ReserveResults results = snapshot.results().reserves();
        Widgets.offer(
                reserve,
                Stream.concat(Stream.of(""), study.reserves().keySet().stream()).toList());
        Widgets.show(
                solve,
                results.solved().size() - results.outdated().size()
                                < study.steps().size()
                        && workspace.runs().queue().isEmpty());
        // Once for each state of the study, so that Stop stops it.
        if (!results.outdated().isEmpty() && !solvedFor.equals(Optional.of(snapshot.tables()))) {
            solvedFor = Optional.of(snapshot.tables());
            // A run dismisses the notice, but the user did not ask for this one.
            Optional<Notice> told = workspace.notice().get();
            workspace.runs().start(List.of(snapshot.scenario()), RunKind.RESERVES);
            workspace.notice().set(workspace.notice().get().or(() -> told));
        }
        desk.assess();
        BackgroundSolve.SolveState<OutageAssessment> assessed = desk.assessment.state();
        StatusMessage said = AssessmentFigures.verdict(assessed, desk.chosen().isPresent());
        verdict.show(said.tone(), said.text());
        OutageFigures figures = new OutageFigures(study, workspace.zoom().get().orElse(Period.span(study.steps())));
        String typed = search.getText();
        String id = reserve.getValue();
        String lane = Long.toString(desk.chosenKey.get());
        work.compute(
                () -> Map.entry(
                        figures.gantt(typed),
                        figures.margins(results, id, assessed.answer().map(BackgroundSolve.Answer::value))),
                made -> {
                    gantt.show(made.getKey(), lane);
                    margins.show(made.getValue());
                });
    }
}

package headroom.ui.outages;

import static headroom.message.Messages.text;

import headroom.risk.RiskCase;
import headroom.run.solve.Solver;
import headroom.study.Outage;
import headroom.study.Period;
import headroom.study.Planning;
import headroom.ui.chart.ChartPane;
import headroom.ui.figure.RiskFigures;
import headroom.ui.figure.StatusMessage;
import headroom.ui.part.SheetPane;
import headroom.ui.part.StudyPage;
import headroom.ui.widget.Tone;
import headroom.ui.widget.Widgets;
import headroom.ui.workspace.Formats;
import headroom.ui.workspace.Snapshot;
import headroom.ui.workspace.Workspace;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;

/** Samples the chance of a deficit, with and without the chosen outage. FX thread. */
final class RiskTab {
    private static final int FIRST_DAYS = 7;

    private final Workspace workspace;
    private final OutageDesk desk;
    private final PeriodFields period;
    private final TextField samples =
            Widgets.field("risk-samples", text("outages.samples"), Integer.toString(RiskCase.DEFAULT_SAMPLES), 72);
    private final TextField seed = Widgets.field("risk-seed", text("outages.seed"), "1", 56);
    private final CheckBox paired = Widgets.named("risk-paired", new CheckBox(text("outages.paired")));
    private final SolveProgressBar bar;
    private final ChartPane chance;
    private final ChartPane percentiles;
    private final SheetPane sheet;
    private final Label speed = Widgets.named("risk-speed", Widgets.paragraph("", "note"));
    private final VBox findings;
    private final VBox root;
    private long sampledDays;

    RiskTab(Workspace workspace, OutageDesk desk) {
        this.workspace = workspace;
        this.desk = desk;
        period = new PeriodFields(workspace, "risk");
        bar = new SolveProgressBar(
                workspace,
                desk.risk,
                "sample",
                this::sample,
                period.root(),
                Widgets.labelled("outages.samples", samples),
                Widgets.labelled("outages.seed", seed),
                paired);
        chance = new ChartPane(workspace, "risk-chance");
        percentiles = new ChartPane(workspace, "risk-percentiles");
        sheet = new SheetPane(workspace, "risk-days");
        findings = new VBox(10, Widgets.grow(Widgets.columns(50, chance, percentiles)), Widgets.grow(sheet), speed);
        root = new VBox(10, bar.root(), Widgets.grow(findings));
        workspace.whileShown(root, this::fill, desk.chosenKey);
        StudyPage.follow(workspace, root, this::refresh, desk.risk.stateProperty());
    }

    Node root() {
        return root;
    }

    private void fill() {
        paired.setSelected(desk.chosen().isPresent());
        paired.setDisable(desk.chosen().isEmpty());
        List<Period> steps = workspace.snapshot().steps();
        if (!steps.isEmpty()) {
            Instant cursor = steps.get(workspace.step()).start();
            period.show(desk.chosen()
                    .map(Outage::period)
                    .orElse(new Period(cursor, cursor.plus(Duration.ofDays(FIRST_DAYS))).within(Period.span(steps))));
        }
    }

    private void sample() {
        Snapshot snapshot = workspace.snapshot();
        int count = RiskCase.requireSamples(Formats.parse(samples.getText()));
        RiskCase.RiskQuestion question = RiskCase.RiskQuestion.of(
                period.read(),
                snapshot.formats().zone(),
                Math.round(Formats.parse(seed.getText())),
                desk.chosen().filter(any -> paired.isSelected()),
                Planning.Reliability.PERFECT);
        sampledDays = (long) count * question.days();
        Solver solver = workspace.runs().solver();
        desk.risk.start(
                snapshot.study().orElseThrow(),
                onDay -> solver.risk(new RiskCase(snapshot.tables(), question), count, onDay));
    }

    private void refresh(Snapshot snapshot) {
        Optional<RiskFigures> figures = desk.risk
                .state()
                .answer()
                .map(answer -> new RiskFigures(answer.value(), snapshot.formats(), answer.isOutdated(snapshot)));
        bar.show(
                done -> text("outages.sampling", done, Math.max(done, sampledDays)),
                figures.map(RiskFigures::verdict).orElse(new StatusMessage(Tone.INFO, text("outages.riskAdvice"))));
        Widgets.show(findings, figures.isPresent());
        figures.filter(any -> desk.risk.state().done().isEmpty()).ifPresent(found -> {
            Period span = Period.span(found.result().riskCase().days());
            chance.show(found.chance(), span);
            percentiles.show(found.percentiles(), span);
            sheet.show(found.days());
            speed.setText(
                    text("outages.intervals") + " " + found.result().speed().text());
        });
    }
}

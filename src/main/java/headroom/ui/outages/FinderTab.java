package headroom.ui.outages;

import static headroom.message.Messages.text;
import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import headroom.expression.Printer;
import headroom.outage.OutageWindow;
import headroom.outage.WindowFinder;
import headroom.run.solve.Solver;
import headroom.study.Outage;
import headroom.study.Period;
import headroom.study.Study;
import headroom.study.read.StudyReader;
import headroom.ui.chart.ChartColour;
import headroom.ui.chart.ChartPane;
import headroom.ui.chart.TimeFigure;
import headroom.ui.chart.Trace;
import headroom.ui.figure.AssessmentFigures;
import headroom.ui.figure.ReserveForecast;
import headroom.ui.figure.Sheet;
import headroom.ui.figure.Sheet.Heading;
import headroom.ui.figure.Sheet.Line;
import headroom.ui.figure.StatusMessage;
import headroom.ui.figure.StatusMessages;
import headroom.ui.part.SheetPane;
import headroom.ui.part.StudyPage;
import headroom.ui.widget.Tone;
import headroom.ui.widget.Widgets;
import headroom.ui.workspace.BackgroundSolve;
import headroom.ui.workspace.Formats;
import headroom.ui.workspace.LatestTask;
import headroom.ui.workspace.Snapshot;
import headroom.ui.workspace.Workspace;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Finds the best windows for an outage, and puts a request in one. FX thread. */
final class FinderTab {

    private final Workspace workspace;
    private final OutageDesk desk;
    private final TextField equipment = Widgets.field("finder-equipment", text("outages.equipment"), "", 140);
    private final TextField hours = Widgets.field("finder-hours", text("outages.hours"), "8", 64);
    private final CheckBox hourly = Widgets.named("finder-hourly", new CheckBox(text("outages.hourly")));
    private final PeriodFields period;
    private final SolveProgressBar bar;
    private final ChartPane chart;
    private final SheetPane sheet;
    private final Node findings;
    private final VBox root;
    private final LatestTask work;
    private final AtomicInteger steps = new AtomicInteger();

    FinderTab(Workspace workspace, OutageDesk desk) {
        this.workspace = workspace;
        this.desk = desk;
        work = workspace.latest();
        period = new PeriodFields(workspace, "finder");
        period.show(
                workspace.zoom().get().orElse(Period.span(workspace.snapshot().steps())));
        bar = new SolveProgressBar(
                workspace,
                desk.windows,
                "find",
                this::find,
                Widgets.labelled("outages.equipment", equipment),
                Widgets.labelled("outages.hours", hours),
                period.root(),
                hourly);
        chart = new ChartPane(workspace, "window-margins");
        sheet = new SheetPane(workspace, "windows");
        sheet.addControls(Widgets.button("take-window", text("outages.take"), Feather.CHECK, this::take, Styles.SMALL));
        findings = Widgets.columns(48, chart, sheet);
        root = new VBox(10, bar.root(), Widgets.grow(findings), Widgets.paragraph(text("margins.caveat"), "note"));
        workspace.whileShown(root, this::fill, desk.chosenKey);
        StudyPage.follow(workspace, root, this::refresh, desk.windows.stateProperty());
    }

    Node root() {
        return root;
    }

    private void fill() {
        desk.chosen().ifPresent(outage -> {
            equipment.setText(outage.equipment());
            hours.setText(
                    Formats.editable(Printer.number(Math.rint(outage.period().hours() * 1e4) / 1e4)));
        });
    }

    /** The chosen outage is moved, and so must not count where it stands now. */
    private void find() {
        Snapshot snapshot = workspace.snapshot();
        Study study = snapshot.study().orElseThrow();
        double length = Formats.parse(hours.getText());

        String id = StudyReader.requireEquipment(
                snapshot.tables(), equipment.getText().strip());
        Outage sought = desk.chosen()
                .filter(outage -> outage.equipment().equals(id))
                .orElse(Outage.of(id, period.read()))
                .over(period.read());
        Optional<Duration> step = Optional.of(Duration.ofHours(1)).filter(any -> hourly.isSelected());
        Solver solver = workspace.runs().solver();
        desk.windows.start(study, onStep -> {
            WindowFinder finder = new WindowFinder(study, sought, length, step);
            steps.set(finder.stepCount());
            return solver.marginBatches(1, onStep, each -> new OutageDesk.Found(sought, finder.find(each)));
        });
    }

    private void take() {
        desk.windows.state().answer().map(BackgroundSolve.Answer::value).ifPresent(found -> {
            Period window = found.windows()
                    .get(Math.max(0, sheet.selectedIndex().get()))
                    .period();
            desk.outages().stream()
                    .filter(found.sought()::isSameRow)
                    .findFirst()
                    .ifPresentOrElse(
                            outage -> desk.move(outage, window),
                            () -> desk.request(found.sought().equipment(), window));
        });
    }

    private void refresh(Snapshot snapshot) {
        Optional<BackgroundSolve.Answer<OutageDesk.Found>> answer =
                desk.windows.state().answer();
        bar.show(
                done -> text("outages.finding", done, Math.max(done, steps.get())),
                answer.map(found -> verdict(found.value(), snapshot.formats()))
                        .orElse(new StatusMessage(Tone.INFO, text("outages.findAdvice"))));
        Widgets.show(findings, answer.isPresent());
        answer.ifPresent(found -> work.compute(
                () -> Map.entry(
                        figure(found.value(), found.isOutdated(snapshot)),
                        sheet(found.value()).outdatedIf(found.isOutdated(snapshot))),
                made -> {
                    chart.show(
                            made.getKey(),
                            Period.span(made.getKey().traces().get(0).steps()));
                    sheet.show(made.getValue());
                }));
    }

    private static StatusMessage verdict(OutageDesk.Found found, Formats formats) {
        OutageWindow best = found.windows().get(0);
        Tone tone = ReserveForecast.tone(Optional.of(best.lowest()));
        return new StatusMessage(
                tone == Tone.QUIET && !best.warnings().isEmpty() ? Tone.WARNING : tone,
                (text(
                                        "outages.best",
                                        found.sought().equipment(),
                                        formats.datedPeriod(best.period()),
                                        ReserveForecast.words(Optional.of(best.lowest())),
                                        best.lowest().reserve())
                                + " " + StatusMessages.sentences(best.warnings()))
                        .strip());
    }

    /** Each window's margin is drawn from its start to the next one's. */
    private static TimeFigure figure(OutageDesk.Found found, boolean outdated) {
        NavigableMap<Instant, OutageWindow> byStart = new TreeMap<>();
        found.windows().forEach(window -> byStart.put(window.period().start(), window));
        Duration spacing = byStart.size() > 1
                ? Duration.between(byStart.firstKey(), byStart.higherKey(byStart.firstKey()))
                : Duration.between(
                        byStart.firstKey(),
                        byStart.firstEntry().getValue().period().end());
        List<Period> starts = byStart.keySet().stream()
                .map(start ->
                        new Period(start, Objects.requireNonNullElse(byStart.higherKey(start), start.plus(spacing))))
                .toList();
        Trace trace = Trace.of(
                text("outages.lowestRestored"),
                Trace.Style.MARGIN,
                ChartColour.QUIET,
                starts,
                step -> requireNonNull(byStart.get(step.start())).lowest().marginOrLeastMw());
        return new TimeFigure(text("outages.byStart"), "MW", List.of(trace), outdated ? starts : List.of());
    }

    private static Sheet sheet(OutageDesk.Found found) {
        return new Sheet(
                text("outages.windows"),
                List.of(
                        Heading.words("plan.from", 1.6),
                        Heading.words("plan.until", 1.6),
                        Heading.margin(text("margins.lowestMw"), 1.3),
                        Heading.words("margins.reserve", 1.5)),
                found.windows().stream()
                        .map(window -> Line.of(
                                        window.period().start(),
                                        window.period().end(),
                                        AssessmentFigures.cell(window.lowest()),
                                        window.warnings().isEmpty()
                                                ? window.lowest().reserve()
                                                : text(
                                                        "outages.unstudiedWindow",
                                                        window.lowest().reserve()))
                                .at(window.period().start()))
                        .toList(),
                "");
    }
}

package headroom.ui.report;

import static headroom.message.Messages.text;

import headroom.message.UserException;
import headroom.outage.OutageAssessment;
import headroom.result.Schedule;
import headroom.risk.Adequacy;
import headroom.risk.RiskResult;
import headroom.run.Version;
import headroom.run.session.DecisionLog;
import headroom.study.Period;
import headroom.study.River;
import headroom.study.Study;
import headroom.table.edit.Scenario;
import headroom.ui.chart.ChartStyle;
import headroom.ui.chart.Figure;
import headroom.ui.chart.TimeFigure;
import headroom.ui.figure.AdequacySheets;
import headroom.ui.figure.AssessmentFigures;
import headroom.ui.figure.ChartTopic;
import headroom.ui.figure.Comparison;
import headroom.ui.figure.ComparisonSheets;
import headroom.ui.figure.DecisionSheets;
import headroom.ui.figure.GenerationFigures;
import headroom.ui.figure.OutageFigures;
import headroom.ui.figure.PriceFigures;
import headroom.ui.figure.QueueEntry;
import headroom.ui.figure.QueueFigures;
import headroom.ui.figure.ReserveFigures;
import headroom.ui.figure.RiskFigures;
import headroom.ui.figure.RunSheets;
import headroom.ui.figure.ScheduleFigures;
import headroom.ui.figure.ScheduleSheets;
import headroom.ui.figure.ScheduleTotals;
import headroom.ui.figure.SpillSheets;
import headroom.ui.figure.StatusMessage;
import headroom.ui.figure.StatusMessages;
import headroom.ui.figure.StorageFigures;
import headroom.ui.figure.Timelines;
import headroom.ui.figure.WaterFigures;
import headroom.ui.widget.Tone;
import headroom.ui.workspace.Formats;
import headroom.ui.workspace.Preferences.Theme;
import headroom.ui.workspace.ReserveResults;
import headroom.ui.workspace.Snapshot;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** What a report says, and in what order. Any thread. */
public final class Reports {
    private static final int MOST_LEVELS = 24;
    private static final int MOST_RIVERS = 8;

    private Reports() {}

    /** @throws UserException if the scenario has errors */
    public static byte[] run(Snapshot snapshot) {
        Study study = snapshot.file().outcome(snapshot.scenario()).orThrow();
        Html page =
                page(text("report.runTitle", study.settings().name(), Formats.scenario(snapshot.scenario())), snapshot);
        if (!snapshot.scenario().equals(Scenario.BASE)) {
            String parent =
                    snapshot.file().layers().scenario(snapshot.scenario()).parent();
            page.note(text("report.builtOn", Formats.scenario(parent)));
        }
        page.section(text("window.view.reserves"));
        if (snapshot.results().reserves().isEmpty()) {
            page.note(text("report.notRun"));
        } else {
            page.verdict(StatusMessages.reserves(snapshot, 0));
            reserves(page, snapshot, false);
        }
        page.section(text("window.view.schedule"));
        Optional<Schedule> schedule = snapshot.results().schedule();
        schedule.ifPresentOrElse(found -> schedule(page, snapshot, found), () -> page.note(text("report.notRun")));
        if (!snapshot.results().planReserves().isEmpty()) {
            page.section(text("window.runPlanReserves"));
            reserves(page, snapshot, true);
        }
        runs(page, List.of(snapshot));
        return page.bytes();
    }

    /** @param scenarios two or more, with no errors */
    public static byte[] comparison(List<Snapshot> scenarios) {
        Snapshot first = scenarios.get(0);
        String names =
                scenarios.stream().map(one -> Formats.scenario(one.scenario())).collect(Collectors.joining(", "));
        String study = first.sound().settings().name();
        Html page = page(text("report.comparisonTitle", study, names), first);
        Comparison charts = new Comparison(scenarios);
        ComparisonSheets sheets = new ComparisonSheets(scenarios);
        page.verdict(ComparisonSheets.caveats(scenarios));
        page.sheet(sheets.inputs());
        page.section(text("window.view.reserves"));
        page.note(text("margins.caveat"));
        page.sheet(sheets.lowestMargins());
        page.wide(charts.marginChanges());
        charts.margins().forEach(topic -> page.small(topic.figures().get()));
        page.section(text("window.view.schedule"));
        if (scenarios.stream().flatMap(one -> one.results().schedule().stream()).count() < 2) {
            page.note(text("report.notRun"));
        } else {
            page.sheet(sheets.cost());
            page.sheet(sheets.totals());
            page.sheet(sheets.earlySpills());
            page.wide(charts.configurations());
            charts.frequency().forEach(topic -> page.small(topic.figures().get()));
            page.section(text("report.largestChanges"));
            largest(page, charts.generation());
            largest(page, charts.supplies());
            largest(page, charts.levels());
            largest(page, charts.zonePrices());
            largest(page, charts.waterValues());
        }
        runs(page, scenarios);
        return page.bytes();
    }

    private static void runs(Html page, List<Snapshot> scenarios) {
        page.section(text("runs.title"));
        for (Snapshot scenario : scenarios) {
            page.sheet(RunSheets.inUse(scenario));
            page.verdict(RunSheets.unstored(scenario));
        }
        page.note(text("runs.about"));
    }

    private static void largest(Html page, List<ChartTopic> topics) {
        Function<List<Figure>, DoubleStream> changes = pair ->
                ((TimeFigure) pair.get(1)).traces().stream().flatMapToDouble(trace -> DoubleStream.of(trace.values()));
        ToDoubleFunction<List<Figure>> change = pair ->
                changes.apply(pair).filter(Double::isFinite).map(Math::abs).reduce(0, Math::max);
        topics.stream()
                .map(topic -> topic.figures().get())
                .filter(pair -> change.applyAsDouble(pair) > 0)
                .sorted(Comparator.comparingDouble(change).reversed())
                .limit(4)
                .forEach(page::small);
    }

    /**
     * @param found of the snapshot's study
     * @param risk with and without the same outage, if that has been sampled
     */
    public static byte[] assessment(Snapshot snapshot, OutageAssessment found, Optional<RiskFigures> risk) {
        Study study = snapshot.sound();
        QueueEntry entry = new QueueEntry(found.work());
        Formats formats = snapshot.formats();
        AssessmentFigures figures = new AssessmentFigures(study, found);
        ChartStyle style = ChartStyle.of(Theme.LIGHT, snapshot).over(Period.span(found.steps()));
        // The usual heading would give the end of the last step, which is not the outage's own.
        Html page = new Html(text("outages.reportTitle", found.work().label()), style);
        page.note(text(
                "queue.reportMade",
                formats.zone().getId(),
                Version.text(),
                formats.iso(Instant.now().truncatedTo(ChronoUnit.MINUTES))));
        page.note(text(
                "outages.reportAbout",
                study.settings().name(),
                Formats.scenario(snapshot.scenario()),
                entry.statusText()));
        page.verdict(new StatusMessage(Tone.INFO, QueueFigures.about(entry, formats)));
        page.verdict(figures.verdict());
        page.verdict(figures.warnings());
        page.note(text("margins.caveat"));
        page.wide(figures.margins(""));
        page.sheet(figures.lowest());
        page.sheet(figures.forced());
        page.sheet(figures.neighbours());
        if (figures.hasNetwork()) {
            page.sheet(figures.network());
        } else {
            page.note(text("queue.noNetwork"));
        }
        page.section(text("outages.tab.risk"));
        risk.ifPresentOrElse(
                sampled -> {
                    page.verdict(OutageFigures.riskVerdict(sampled.result(), formats));
                    page.verdict(new StatusMessage(
                            Tone.WARNING,
                            StatusMessages.sentences(sampled.result().caveats())));
                    page.sheet(sampled.days());
                    page.note(text("outages.intervals"));
                },
                () -> page.verdict(new StatusMessage(Tone.WARNING, text("queue.noRisk"))));
        page.sheet(DecisionSheets.of(
                text("queue.historyOf", entry.label()),
                DecisionLog.entries(snapshot.tables(), found.work().place()),
                formats));
        page.section(text("window.view.reserves"));
        page.small(study.reserves().keySet().stream().map(figures::margins).toList());
        return page.bytes();
    }

    /** @param figures of a result that is of the snapshot's study */
    public static byte[] risk(Snapshot snapshot, RiskFigures figures) {
        RiskResult result = figures.result();
        ChartStyle style = ChartStyle.of(Theme.LIGHT, snapshot)
                .over(Period.span(result.riskCase().days()));
        Html page = page(text("risk.reportTitle", snapshot.sound().settings().name()), style);
        page.note(text(
                "risk.reportAbout",
                Formats.scenario(snapshot.scenario()),
                result.riskCase().question().seed()));
        result.riskCase().outage().ifPresent(outage -> page.note(text("risk.reportWith", outage.label())));
        page.verdict(figures.verdict());
        page.note(text("risk.meaning") + " " + text("outages.intervals") + " "
                + result.speed().text());
        AdequacySheets sheets = figures.adequacy();
        page.section(text("risk.tab.indices"));
        page.sheet(sheets.indices());
        Stream.of(Adequacy.Grouping.values()).map(sheets::parts).forEach(page::sheet);
        page.section(text("risk.tab.causes"));
        page.sheet(sheets.drivers());
        page.sheet(sheets.badSamples());
        page.section(text("risk.tab.days"));
        page.wide(figures.chance());
        page.wide(figures.percentiles());
        return page.bytes();
    }

    private static Html page(String title, Snapshot snapshot) {
        return page(title, ChartStyle.of(Theme.LIGHT, snapshot));
    }

    static Html page(String title, ChartStyle style) {
        Html page = new Html(title, style);
        Formats formats = style.formats();
        String start = formats.iso(style.span().start());
        String now = formats.iso(Instant.now().truncatedTo(ChronoUnit.MINUTES));
        String end = formats.iso(style.span().end());
        page.note(text("report.about", start, end, formats.zone().getId(), Version.text(), now));
        return page;
    }

    private static void reserves(Html page, Snapshot snapshot, boolean againstPlan) {
        ReserveResults results = snapshot.results().reserves(againstPlan);
        ReserveFigures figures = new ReserveFigures(snapshot, againstPlan);
        page.verdict(StatusMessages.outdated(results));
        page.verdict(StatusMessages.staleBasis(snapshot, againstPlan));
        page.verdict(StatusMessages.warnings(snapshot, results, 0, Integer.MAX_VALUE));
        page.note(text(againstPlan ? "margins.planCaveat" : "margins.caveat"));
        page.sheet(figures.lowest());
        page.wide(figures.heatMap());
        Set<String> reserves = snapshot.sound().reserves().keySet();
        page.small(reserves.stream().map(figures::margin).toList());
        page.sheet(figures.actions());
    }

    private static void schedule(Html page, Snapshot snapshot, Schedule schedule) {
        Study study = snapshot.sound();
        ScheduleFigures figures = new ScheduleFigures(snapshot);
        ScheduleSheets sheets = new ScheduleSheets(snapshot);
        page.verdict(StatusMessages.schedule(snapshot));
        page.verdict(new StatusMessage(Tone.WARNING, StatusMessages.sentences(schedule.warnings())));
        page.sheet(sheets.violations());
        page.sheet(sheets.cost());
        page.sheet(ScheduleTotals.sheet(snapshot));
        page.sheet(sheets.overrides());
        if (!study.guideline().isEmpty()) {
            page.sheet(sheets.departures());
        }
        supply(page, snapshot);
        page.wide(new Timelines(snapshot).plants());
        page.section(text("plan.tab.frequency"));
        page.small(figures.covers());
        page.section(text("plan.limits"));
        page.small(figures.limits());
        water(page, snapshot);
        if (!schedule.prices().isEmpty()) {
            PriceFigures prices = new PriceFigures(snapshot);
            page.section(text("plan.tab.prices"));
            page.note(text("prices.caveat"));
            page.wide(prices.zones());
            if (!study.reservoirs().isEmpty()) {
                page.wide(prices.waterValues());
            }
        }
        page.section(text("plan.tab.starts"));
        page.sheet(sheets.startsAndStops());
    }

    private static void supply(Html page, Snapshot snapshot) {
        GenerationFigures generation = new GenerationFigures(snapshot);
        generation.topics().get(0).figures().get().forEach(page::wide);
        if (!generation.dispatched().isEmpty()) {
            page.wide(generation.resources());
        }
        new StorageFigures(snapshot)
                .topics().stream().limit(1).forEach(all -> all.figures().get().forEach(page::wide));
    }

    private static void water(Html page, Snapshot snapshot) {
        Study study = snapshot.study().orElseThrow();
        WaterFigures water = new WaterFigures(snapshot);
        page.section(text("plan.tab.water"));
        if (study.reservoirs().size() > MOST_LEVELS) {
            page.note(text("report.someLevels", MOST_LEVELS, study.reservoirs().size()));
        }
        page.small(water.busiestLevels(MOST_LEVELS));
        List<River> rivers = water.boundedRivers();
        if (rivers.size() > MOST_RIVERS) {
            page.note(text("report.someRivers", MOST_RIVERS, rivers.size()));
        }
        page.small(rivers.stream().limit(MOST_RIVERS).map(water::river).toList());
        if (!study.spillways().isEmpty()) {
            page.sheet(SpillSheets.of(snapshot));
        }
    }
}

package headroom.ui.figure;

import static headroom.message.Messages.text;

import headroom.expression.Term;
import headroom.message.Message;
import headroom.result.Dispatch;
import headroom.result.Margin;
import headroom.result.Margin.MarginStatus;
import headroom.result.Restoration;
import headroom.result.Restoration.RestorationStatus;
import headroom.result.StepReserves;
import headroom.run.explain.TermValues;
import headroom.study.Period;
import headroom.study.Plant;
import headroom.study.Reserve;
import headroom.study.Study;
import headroom.study.Value;
import headroom.study.Zone;
import headroom.study.step.StepState;
import headroom.ui.chart.ChartColour;
import headroom.ui.chart.LaneFigure;
import headroom.ui.chart.LaneFigure.Bar;
import headroom.ui.chart.LaneFigure.Fill;
import headroom.ui.chart.LaneFigure.Lane;
import headroom.ui.chart.TimeFigure;
import headroom.ui.chart.Traces;
import headroom.ui.figure.Sheet.Heading;
import headroom.ui.figure.Sheet.Line;
import headroom.ui.widget.Tone;
import headroom.ui.workspace.Formats;
import headroom.ui.workspace.ReserveResults;
import headroom.ui.workspace.Snapshot;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The reserves of a scenario that has no errors. */
public record ReserveFigures(Study study, ReserveResults results) {
    /** A margin under this share of its requirement is thin. */
    private static final double THIN_SHARE = 0.25;

    private static final Fill DEFICIT = new Fill(ChartColour.DANGER, 1, true);
    private static final Fill WATCHED_DEFICIT = new Fill(ChartColour.DANGER, 0.38, true);
    private static final Fill THIN = new Fill(ChartColour.WARNING, 0.55);
    private static final Fill NO_DATA = new Fill(ChartColour.SAND, 0.35);
    private static final Fill NO_MARGIN = new Fill(ChartColour.TEXT, 0.85);

    public ReserveFigures(Snapshot snapshot, boolean againstPlan) {
        this(snapshot.sound(), snapshot.results().reserves(againstPlan));
    }

    public LaneFigure heatMap() {
        List<Lane> lanes = new ArrayList<>();
        study.reserves().keySet().forEach(reserve -> lanes.add(lane(reserve)));
        Lane actions = Lane.of("margins.actionsLane", text("margins.actionsLane"), study.steps(), this::actionCell);
        Lane warnings = Lane.of("margins.warningsLane", text("margins.warningsLane"), study.steps(), this::warningCell);
        Stream.of(actions, warnings).filter(lane -> !lane.cells().isEmpty()).forEach(lanes::add);
        List<LaneFigure.Key> keys = new ArrayList<>(List.of(
                new Fill(ChartColour.QUIET, 0.22).key("margins.ample"),
                THIN.key("margins.thin"),
                DEFICIT.key("margins.deficit"),
                WATCHED_DEFICIT.key("margins.watchedDeficit")));
        Stream<Bar> bars = lanes.stream().flatMap(lane -> lane.cells().stream());
        Set<Fill> used = bars.map(Bar::fill).collect(Collectors.toSet());
        Stream.of(NO_MARGIN.key("margins.noMargin"), NO_DATA.key("margins.status.NO_DATA"))
                .filter(key -> used.contains(key.fill()))
                .forEach(keys::add);
        return new LaneFigure(
                text("margins.heatMap", study.settings().loadCentre()), "MW", lanes, keys, results.outdated());
    }

    public TimeFigure margin(String reserve) {
        Traces<Margin.Figures> traces = Traces.over(study.steps())
                .from(step -> results.figures(step, reserve))
                .margin(text("margins.marginTrace"), ChartColour.QUIET, Margin.Figures::marginMw)
                .dashed(text("margins.requirement"), ChartColour.PURPLE, Margin.Figures::requiredMw)
                .from(step -> afterRestoration(step, reserve).map(Margin::figures))
                .line(text("margins.afterActions"), ChartColour.ACCENT, Margin.Figures::marginMw)
                .onlyIfAny(Double::isFinite);
        return new TimeFigure(text("margins.chart", reserve), "MW", traces.toList(), results.outdated());
    }

    private Optional<Margin> afterRestoration(Period step, String reserve) {
        return results.at(step).map(StepReserves::restoration).stream()
                .flatMap(restoration -> restoration.marginsAfter().stream())
                .filter(margin -> margin.reserve().equals(reserve))
                .findFirst();
    }

    public TimeFigure load() {
        Map<Period, StepState> states = new HashMap<>();
        ToDoubleFunction<StepState> loadMw = state -> totalMw(state, Zone::loadMw);
        ToDoubleFunction<StepState> netMw = state -> totalMw(state, Zone::loadMw) - totalMw(state, Zone::fixedMw);
        Traces<StepState> traces = Traces.over(study.steps())
                .from(step -> Optional.of(states.computeIfAbsent(step, any -> StepState.of(study, step))))
                .line(text("margins.load"), ChartColour.QUIET, loadMw)
                .dashed(text("margins.netLoad"), ChartColour.QUIET, netMw);
        return new TimeFigure(text("margins.load"), "MW", traces.toList());
    }

    private double totalMw(StepState state, Function<Zone, Value> cell) {
        return study.zones().values().stream().map(cell).mapToDouble(state::of).sum();
    }

    public Sheet lowest() {
        List<ReserveForecast> forecasts = study.reserves().keySet().stream()
                .map(reserve -> ReserveForecast.of(results, study.steps(), reserve))
                .toList();
        Function<Optional<ReserveForecast.StepValue>, Object> when = found -> found.isEmpty()
                ? ""
                : Objects.<Object>requireNonNullElse(
                        found.get().hour(), found.get().step());
        return new SheetColumns<ReserveForecast>()
                .words("margins.reserve", 1, ReserveForecast::reserve)
                .margin("margins.lowestMw", 1, ReserveForecast::lowestMw)
                .words("margins.when", 1.5, when.compose(ReserveForecast::lowest))
                .words("margins.firstDeficit", 1.5, when.compose(ReserveForecast::nextDeficit))
                .number("margins.stepsInDeficit", 1, all -> (double) all.deficits())
                .number("margins.stepsWithout", 1, all -> (double) all.gaps())
                .marked((line, all) ->
                        line.in(all.deficits() > 0 ? Tone.DANGER : all.gaps() > 0 ? Tone.WARNING : Tone.QUIET))
                .sheet(
                        text("margins.lowestTitle", study.settings().loadCentre()),
                        forecasts,
                        text("margins.noReserves"))
                .outdatedIf(!results.outdated().isEmpty());
    }

    /** Every step that needs an action or has a warning. */
    public Sheet actions() {
        List<Line> lines = new ArrayList<>();
        List<Message> standing = List.of();
        for (Period step : study.steps()) {
            actionCell(step)
                    .ifPresent(cell -> lines.add(Line.of(step, cell.detail().replace("\n", "; "))
                            .in(cell.fill().flagged() ? Tone.WARNING : Tone.QUIET)));
            // A warning has a line where it begins and one where it ends, however many steps lie between.
            List<Message> warnings = results.at(step).map(StepReserves::doubts).orElse(standing);
            for (Message warning : standing) {
                if (!warnings.contains(warning)) {
                    lines.add(Line.of(step, text("margins.noLonger", warning)));
                }
            }
            for (Message warning : warnings) {
                if (!standing.contains(warning)) {
                    lines.add(Line.of(step, text("margins.fromHere", warning)).in(Tone.WARNING));
                }
            }
            standing = warnings;
        }
        List<Heading> headings = List.of(Heading.words("margins.when", 1), Heading.words("margins.what", 2.2));
        return new Sheet(text("margins.actionsTitle"), headings, lines, text("margins.noActions"))
                .outdatedIf(!results.outdated().isEmpty());
    }

    /** What supplies and takes power behind a margin, which adds up to 0, and then the links. */
    public Sheet dispatch(Period step, String reserve) {
        List<Line> lines = new ArrayList<>();
        results.figures(step, reserve).ifPresent(figures -> {
            Dispatch dispatch = figures.dispatch();
            for (Plant plant : study.plants().values()) {
                double[] runningMw = plant.units().stream()
                        .flatMap(unit -> Stream.ofNullable(dispatch.unitMw().get(unit.id())))
                        .mapToDouble(Double::doubleValue)
                        .toArray();
                String units =
                        text("margins.unitsOf", runningMw.length, plant.units().size());
                lines.add(
                        Line.of(plant.name(), units, DoubleStream.of(runningMw).sum()));
            }
            BiConsumer<Map<String, ?>, String> list = (table, kind) -> table.keySet()
                    .forEach(id ->
                            lines.add(Line.of(id, kind, dispatch.resourceMw().getOrDefault(id, Double.NaN))));
            list.accept(study.resources(), "");
            list.accept(study.pumps(), text("margins.pump"));
            list.accept(study.batteries(), text("margins.battery"));
            Optional.ofNullable(study.reserves().get(reserve))
                    .ifPresent(found -> lines.addAll(demand(step, found, figures)));
            for (String id : study.links().keySet()) {
                lines.add(Line.of(id, text("margins.link"), dispatch.flowMw().getOrDefault(id, Double.NaN)));
            }
        });
        List<Heading> headings = List.of(
                Heading.words("margins.source", 2.1),
                Heading.number("margins.units", 1.1),
                Heading.number("margins.mw", 1));
        return new Sheet(text("margins.dispatch"), headings, lines, text("margins.noDispatch"))
                .outdatedIf(results.isOutdated(step));
    }

    /** The lines that close a dispatch's balance, where they are not 0. */
    private List<Line> demand(Period step, Reserve reserve, Margin.Figures figures) {
        StepState state = StepState.of(study, step)
                .atHour(results.worstHour(step, reserve.id()))
                .forReserve(reserve);
        ToDoubleFunction<Term> terms = TermValues.at(state, reserve, figures);
        ToDoubleFunction<String> lossMw =
                link -> terms.applyAsDouble(new Term("flow", link)) - terms.applyAsDouble(new Term("delivered", link));
        Map<String, Double> mw = new LinkedHashMap<>();
        mw.put("margins.fixedOutput", totalMw(state, Zone::fixedMw));
        mw.put("margins.load", -ScheduleSteps.sum(study.zones().values(), zone -> TermValues.loadMw(state, zone)));
        mw.put(
                reserve.up() ? "margins.addedLoad" : "margins.lostLoad",
                -figures.dispatch().extraLoadMw());
        mw.put("margins.losses", -ScheduleSteps.sum(study.links().keySet(), lossMw));
        return mw.entrySet().stream()
                .filter(line -> line.getValue() != 0)
                .map(line -> Line.of(text(line.getKey()), "", line.getValue()))
                .toList();
    }

    private Lane lane(String reserve) {
        DoubleStream marginsMw = study.steps().stream().mapToDouble(step -> results.marginMw(step, reserve));
        double highestMw = marginsMw.filter(Double::isFinite).max().orElse(1);
        Function<Period, Optional<Bar>> cell =
                step -> results.margin(step, reserve).map(margin -> cell(step, margin, highestMw));
        return Lane.of(reserve, reserve, study.steps(), cell);
    }

    private Bar cell(Period step, Margin margin, double highestMw) {
        Margin.Figures figures = margin.figures();
        if (margin.status() == MarginStatus.NO_DATA) {
            return new Bar(step, NO_DATA, "", Double.NaN, ReserveForecast.words(margin));
        }
        if (figures == null) {
            String sign = margin.status() == MarginStatus.UNKNOWN ? "?" : "×";
            return new Bar(step, NO_MARGIN, sign, Double.NaN, withHour(ReserveForecast.words(margin), margin));
        }
        double mw = figures.marginMw();
        Fill fill = new Fill(ChartColour.QUIET, 0.1 + 0.32 * (1 - Math.max(0, mw) / Math.max(1, highestMw)));
        if (margin.status() == MarginStatus.DEFICIT) {
            fill = study.reserve(margin.reserve()).restore() ? DEFICIT : WATCHED_DEFICIT;
        } else if (mw < THIN_SHARE * figures.requiredMw()) {
            fill = THIN;
        }
        String detail = text("margins.cell", Formats.mw(mw), Formats.mw(figures.requiredMw()));
        return new Bar(step, fill, Formats.number(mw), mw, withHour(detail, margin));
    }

    private String withHour(String detail, Margin margin) {
        Instant hour = margin.hour();
        return hour == null
                ? detail
                : detail + "\n" + text("margins.atWorstHour", new Formats(study.timeZone()).time(hour));
    }

    private Optional<Bar> actionCell(Period step) {
        Restoration found = results.at(step).map(StepReserves::restoration).orElse(null);
        if (found == null || found.status() == RestorationStatus.NOT_NEEDED) {
            return Optional.empty();
        }
        if (found.status() != RestorationStatus.RESTORED) {
            return Optional.of(new Bar(step, DEFICIT, "×", Double.NaN, text("margins.restoration." + found.status())));
        }
        List<String> names = StatusMessages.actionNames(study, found.actions());
        Fill fill = new Fill(ChartColour.ACCENT, 0.35);
        return Optional.of(new Bar(step, fill, Integer.toString(names.size()), Double.NaN, String.join("\n", names)));
    }

    private Optional<Bar> warningCell(Period step) {
        return results.at(step)
                .map(solved -> StatusMessages.lines(solved.doubts()))
                .filter(warnings -> !warnings.isEmpty())
                .map(warnings -> new Bar(step, new Fill(ChartColour.WARNING, 1, true), "!", Double.NaN, warnings));
    }
}

package headroom.ui.figure;

import static headroom.message.Messages.text;

import headroom.result.CostTerm;
import headroom.result.LimitReading;
import headroom.result.Margin;
import headroom.run.explain.TermValues;
import headroom.study.Link;
import headroom.study.Period;
import headroom.study.Plant;
import headroom.study.Reservoir;
import headroom.study.Study;
import headroom.study.step.StepState;
import headroom.ui.chart.ChartColour;
import headroom.ui.chart.Figure;
import headroom.ui.chart.TimeFigure;
import headroom.ui.chart.Trace;
import headroom.ui.chart.Trace.Style;
import headroom.ui.workspace.Formats;
import headroom.ui.workspace.Results;
import headroom.ui.workspace.Snapshot;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The charts of a schedule. */
public final class ScheduleFigures {
    private static final int STACKED_AT_MOST = 10;
    private static final double NEAR_METRES = 1;

    private final ScheduleSteps plan;
    private final Study study;

    public ScheduleFigures(Snapshot snapshot) {
        plan = new ScheduleSteps(snapshot);
        study = plan.study();
    }

    public List<ChartTopic> generation() {
        Map<String, List<Plant>> zones = new LinkedHashMap<>();
        study.zones().keySet().stream()
                .filter(zone -> !plan.plantsOf(zone).isEmpty())
                .forEach(zone -> zones.put(zone, plan.plantsOf(zone)));
        List<ChartTopic> topics = new ArrayList<>();
        topics.add(
                new ChartTopic("zones", text("plan.byZone"), () -> List.of(againstLoad(text("plan.byZone"), zones))));
        topics.add(new ChartTopic(
                "plants",
                text("plan.byPlant"),
                () -> List.of(
                        againstLoad(text("plan.byPlant"), byName(study.plants().values())))));
        zones.forEach((zone, plants) -> topics.add(new ChartTopic("zone " + zone, text("plan.plantsOf", zone), () -> {
            List<Trace> traces = stack(byName(plants));
            traces.add(given(
                    text("plan.zoneLoad"),
                    Style.LINE,
                    ChartColour.TEXT,
                    state -> TermValues.loadMw(state, study.zone(zone))));
            return List.of(figure(text("plan.plantsOf", zone), "MW", traces));
        })));
        return topics;
    }

    public List<ChartTopic> frequency() {
        return List.of(new ChartTopic(
                "covers",
                "",
                () -> plan.covers().entrySet().stream()
                        .<Figure>map(cover -> figure(
                                cover.getKey(),
                                "MW",
                                List.of(
                                        planned(
                                                text("plan.held"),
                                                Style.MARGIN,
                                                ChartColour.BLUE,
                                                found -> cover.getValue()
                                                        .apply(found.outcome())
                                                        .heldMw()),
                                        planned(
                                                text("plan.required"),
                                                Style.DASHED,
                                                ChartColour.TEXT,
                                                found -> cover.getValue()
                                                        .apply(found.outcome())
                                                        .requiredMw()))))
                        .toList()));
    }

    public List<ChartTopic> flows() {
        return List.of(
                new ChartTopic(
                        "limits",
                        text("plan.limits"),
                        () -> study.steps().stream()
                                .flatMap(step -> plan.at(step).stream())
                                .flatMap(found -> found.outcome().limits().stream())
                                .map(reading -> new LimitSide(reading.table(), reading.id(), reading.upper()))
                                .distinct()
                                .map(this::limit)
                                .toList()),
                new ChartTopic("links", text("plan.links"), () -> {
                    Map<Period, GridPoint> points = new HashMap<>();
                    study.steps()
                            .forEach(step -> plan.at(step)
                                    .flatMap(found -> GridPoint.ofSchedule(plan.snapshot(), plan.state(step)))
                                    .ifPresent(point -> points.put(step, point)));
                    return study.links().values().stream()
                            .map(link -> link(link, points))
                            .toList();
                }));
    }

    public List<ChartTopic> water() {
        return study.reservoirs().values().stream()
                .map(reservoir -> new ChartTopic(
                        reservoir.id(), reservoir.id(), () -> List.of(level(reservoir), flow(reservoir))))
                .toList();
    }

    public TimeFigure cost() {
        List<Trace> traces = Stream.of(CostTerm.values())
                .map(term -> planned(
                        text("plan.term." + term),
                        Style.STACKED,
                        ChartColour.series(term.ordinal()),
                        found -> found.outcome().costs().getOrDefault(term, 0.0)))
                .filter(trace -> DoubleStream.of(trace.values()).anyMatch(cost -> Math.abs(cost) > 0))
                .toList();
        return figure(text("plan.costByStep"), "", traces);
    }

    /** A large reservoir hardly moves, so a far bound is named in the title and left out of the picture. */
    public TimeFigure level(Reservoir reservoir) {
        Period last = study.steps().get(study.steps().size() - 1);
        Trace level = Trace.of(
                text("plan.levelAtEnd"),
                Style.LINE,
                ChartColour.BLUE,
                study.steps(),
                step -> plan.levelM(reservoir.id(), step));
        DoubleSummaryStatistics reached =
                DoubleStream.of(level.values()).filter(Double::isFinite).summaryStatistics();
        double sightM = Math.max(NEAR_METRES, 5 * (reached.getMax() - reached.getMin()));
        Stream<Trace> hard = Stream.of(
                        given(text("plan.hardMax"), Style.DASHED, ChartColour.TEXT, state -> reservoir.maxLevelM()),
                        given(text("plan.hardMin"), Style.DASHED, ChartColour.TEXT, state -> reservoir.minLevelM()))
                .filter(bound ->
                        bound.values()[0] < reached.getMax() + sightM && bound.values()[0] > reached.getMin() - sightM);
        Stream<Trace> bands = Stream.of(
                given(text("plan.softMax"), Style.DASHED, ChartColour.TEAL, state -> state.of(reservoir.softMaxM())),
                given(text("plan.softMin"), Style.DASHED, ChartColour.TEAL, state -> state.of(reservoir.softMinM())),
                given(
                        text("plan.endMax"),
                        Style.LINE,
                        ChartColour.PURPLE,
                        state -> state.period().equals(last) ? state.of(reservoir.endMaxM()) : Double.NaN),
                given(
                        text("plan.endMin"),
                        Style.LINE,
                        ChartColour.PURPLE,
                        state -> state.period().equals(last) ? state.of(reservoir.endMinM()) : Double.NaN));
        return figure(
                text(
                        "plan.levelWithin",
                        reservoir.id(),
                        Formats.number(reservoir.minLevelM(), "m"),
                        Formats.number(reservoir.maxLevelM(), "m")),
                "m",
                Stream.concat(Stream.of(level), Stream.concat(hard, bands))
                        .filter(Trace::hasValues)
                        .toList());
    }

    private TimeFigure flow(Reservoir reservoir) {
        List<Trace> traces = new ArrayList<>();
        study.plants().values().stream()
                .filter(plant -> plant.reservoir().equals(reservoir.id()))
                .forEach(plant -> traces.add(planned(
                        plant.name(),
                        Style.STACKED,
                        ChartColour.series(5 + 2 * traces.size()),
                        found -> plant.units().stream()
                                .mapToDouble(unit -> found.step().m3s(unit.id()))
                                .sum())));
        traces.add(planned(
                text("plan.spill"),
                Style.STACKED,
                ChartColour.ORANGE,
                found -> study.spillways().values().stream()
                        .filter(spillway -> spillway.reservoir().equals(reservoir.id()))
                        .mapToDouble(spillway -> found.step().spillM3s().getOrDefault(spillway.id(), 0.0))
                        .sum()));
        traces.add(given(text("plan.inflow"), Style.LINE, ChartColour.TEXT, state -> state.of(reservoir.inflowM3s())));
        return figure(text("plan.outflow", reservoir.id()), "m³/s", traces);
    }

    private record LimitSide(String table, String id, boolean upper) {}

    /** Where several rows of a limit are in force, the tightest is drawn. */
    private Figure limit(LimitSide bound) {
        Function<Results.Planned, Optional<LimitReading>> tightest = found -> found.outcome().limits().stream()
                .filter(reading -> bound.equals(new LimitSide(reading.table(), reading.id(), reading.upper())))
                .min(Comparator.comparingDouble(LimitReading::slackMw));
        return figure(
                bound.id(),
                "MW",
                List.of(
                        planned(
                                text("plan.quantity"),
                                Style.LINE,
                                ChartColour.BLUE,
                                found -> tightest.apply(found)
                                        .map(LimitReading::quantityMw)
                                        .orElse(Double.NaN)),
                        planned(
                                text(bound.upper() ? "plan.atMost" : "plan.atLeast"),
                                Style.DASHED,
                                ChartColour.TEXT,
                                found -> tightest.apply(found)
                                        .map(LimitReading::limitMw)
                                        .orElse(Double.NaN))));
    }

    private Figure link(Link link, Map<Period, GridPoint> points) {
        Function<Period, Optional<GridPoint>> at = step -> Optional.ofNullable(points.get(step));
        return figure(
                link.id(),
                "MW",
                List.of(
                        Trace.of(
                                text("plan.flow"),
                                Style.LINE,
                                ChartColour.BLUE,
                                study.steps(),
                                step -> at.apply(step)
                                        .map(point -> point.flowMw(link))
                                        .orElse(Double.NaN)),
                        Trace.of(
                                text("plan.presentLimit"),
                                Style.DASHED,
                                ChartColour.TEXT,
                                study.steps(),
                                step -> at.apply(step)
                                        .map(point -> (point.flowMw(link) < Margin.DEFICIT_MW ? -1 : 1)
                                                * point.limit(link).mw())
                                        .orElse(Double.NaN))));
    }

    private Figure againstLoad(String title, Map<String, List<Plant>> groups) {
        List<Trace> traces = stack(groups);
        Function<StepState, DoubleStream> resources = state ->
                study.resources().values().stream().mapToDouble(resource -> TermValues.scheduledMw(state, resource));
        Trace other = given(
                text("plan.otherSupply"),
                Style.STACKED,
                ChartColour.MUTED,
                state -> study.zones().values().stream()
                                .mapToDouble(zone -> state.of(zone.fixedMw()))
                                .sum()
                        + resources.apply(state).filter(mw -> mw > 0).sum());
        if (DoubleStream.of(other.values()).anyMatch(mw -> mw != 0)) {
            traces.add(other);
        }
        traces.add(given(
                text("plan.loadAndExports"),
                Style.LINE,
                ChartColour.TEXT,
                state -> study.zones().values().stream()
                                .mapToDouble(zone -> TermValues.loadMw(state, zone))
                                .sum()
                        - resources.apply(state).filter(mw -> mw < 0).sum()));
        return figure(title, "MW", traces);
    }

    /** The largest by their ratings, so that colours stay put while a schedule improves; the rest go together. */
    private List<Trace> stack(Map<String, List<Plant>> groups) {
        StepState first = plan.state(study.steps().get(0));
        List<Map.Entry<String, List<Plant>>> ranked = new ArrayList<>(groups.entrySet());
        ranked.sort(Comparator.comparingDouble(group -> -group.getValue().stream()
                .flatMap(plant -> plant.units().stream())
                .mapToDouble(unit -> first.of(unit.maxMw()))
                .sum()));
        if (ranked.size() > STACKED_AT_MOST) {
            List<Map.Entry<String, List<Plant>>> small = ranked.subList(STACKED_AT_MOST - 1, ranked.size());
            Map.Entry<String, List<Plant>> rest = Map.entry(
                    text("plan.others", small.size()),
                    small.stream().flatMap(group -> group.getValue().stream()).toList());
            small.clear();
            ranked.add(rest);
        }
        List<Trace> traces = new ArrayList<>();
        ranked.forEach(group -> traces.add(Trace.of(
                group.getKey(),
                Style.STACKED,
                ChartColour.series(traces.size()),
                study.steps(),
                step -> plan.mw(group.getValue(), step))));
        return traces;
    }

    private static Map<String, List<Plant>> byName(Collection<Plant> plants) {
        return plants.stream().collect(Collectors.groupingBy(Plant::name, LinkedHashMap::new, Collectors.toList()));
    }

    private Trace planned(String name, Style style, ChartColour colour, ToDoubleFunction<Results.Planned> value) {
        return Trace.of(name, style, colour, study.steps(), step -> plan.value(step, value));
    }

    private Trace given(String name, Style style, ChartColour colour, ToDoubleFunction<StepState> value) {
        return Trace.of(name, style, colour, study.steps(), step -> value.applyAsDouble(plan.state(step)));
    }

    private TimeFigure figure(String title, String unit, List<Trace> traces) {
        return new TimeFigure(title, unit, traces, plan.outdatedSteps());
    }
}

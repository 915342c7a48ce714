package headroom.ui.figure;

import static headroom.message.Messages.text;

import headroom.result.CostTerm;
import headroom.result.Cover;
import headroom.result.LimitReading;
import headroom.result.PlanStep;
import headroom.result.StepOutcome;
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
import headroom.ui.chart.Traces;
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
import java.util.function.DoublePredicate;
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
        study = plan.study;
    }

    public List<ChartTopic> generation() {
        Map<String, List<Plant>> zones = new LinkedHashMap<>();
        study.zones().keySet().forEach(zone -> zones.put(zone, plan.plantsOf(zone)));
        zones.values().removeIf(List::isEmpty);
        List<ChartTopic> topics = new ArrayList<>();
        topics.add(againstLoad("zones", text("plan.byZone"), zones));
        topics.add(againstLoad(
                "plants", text("plan.byPlant"), byName(study.plants().values())));
        zones.forEach((zone, plants) -> topics.add(new ChartTopic("zone " + zone, text("plan.plantsOf", zone), () -> {
            Traces<StepState> traces = stack(byName(plants));
            traces.line(text("plan.zoneLoad"), ChartColour.TEXT, state -> TermValues.loadMw(state, study.zone(zone)));
            return List.of(figure(text("plan.plantsOf", zone), "MW", traces));
        })));
        return topics;
    }

    public List<ChartTopic> frequency() {
        return List.of(new ChartTopic("covers", "", this::covers));
    }

    public List<ChartTopic> flows() {
        return List.of(
                new ChartTopic("limits", text("plan.limits"), this::limits),
                new ChartTopic("links", text("plan.links"), this::links));
    }

    public List<ChartTopic> water() {
        return study.reservoirs().values().stream()
                .map(each -> new ChartTopic(each.id(), each.id(), () -> List.of(level(each), flow(each))))
                .toList();
    }

    public TimeFigure cost() {
        Traces<StepOutcome> traces = traces(plan::outcome);
        for (CostTerm term : CostTerm.values()) {
            ChartColour colour = ChartColour.series(term.ordinal());
            String name = text("plan.term." + term);
            traces.stacked(name, colour, outcome -> outcome.costs().getOrDefault(term, 0.0));
            traces.onlyIfAny(cost -> cost != 0);
        }
        return figure(text("plan.costByStep"), "", traces);
    }

    /** A large reservoir hardly moves, so a far bound is named in the title and left out of the picture. */
    public TimeFigure level(Reservoir reservoir) {
        ToDoubleFunction<Period> levelM = step -> plan.levelM(reservoir.id(), step);
        DoubleStream levelsM = study.steps().stream().mapToDouble(levelM);
        DoubleSummaryStatistics reached = levelsM.filter(Double::isFinite).summaryStatistics();
        double sightM = Math.max(NEAR_METRES, 5 * (reached.getMax() - reached.getMin()));
        DoublePredicate near = boundM -> boundM < reached.getMax() + sightM && boundM > reached.getMin() - sightM;
        Traces<Period> traces = Traces.over(study.steps());
        traces.line(text("plan.levelAtEnd"), ChartColour.BLUE, levelM);
        traces.dashed(text("plan.hardMax"), ChartColour.TEXT, step -> reservoir.maxLevelM())
                .onlyIfAny(near);
        traces.dashed(text("plan.hardMin"), ChartColour.TEXT, step -> reservoir.minLevelM())
                .onlyIfAny(near);
        Period last = study.steps().get(study.steps().size() - 1);
        traces.from(this::state)
                .dashed(text("plan.softMax"), ChartColour.TEAL, state -> state.of(reservoir.softMaxM()))
                .dashed(text("plan.softMin"), ChartColour.TEAL, state -> state.of(reservoir.softMinM()))
                .from(step -> state(step).filter(any -> step.equals(last)))
                .line(text("plan.endMax"), ChartColour.PURPLE, state -> state.of(reservoir.endMaxM()))
                .line(text("plan.endMin"), ChartColour.PURPLE, state -> state.of(reservoir.endMinM()));
        String lowest = Formats.number(reservoir.minLevelM(), "m");
        String title = text("plan.levelWithin", reservoir.id(), lowest, Formats.number(reservoir.maxLevelM(), "m"));
        List<Trace> drawn = traces.toList().stream().filter(Trace::hasValues).toList();
        return new TimeFigure(title, "m", drawn, plan.outdatedSteps());
    }

    public List<Figure> covers() {
        List<Figure> figures = new ArrayList<>();
        plan.covers().forEach((name, cover) -> {
            Traces<Cover> traces = traces(step -> plan.outcome(step).map(cover))
                    .margin(text("plan.held"), ChartColour.BLUE, Cover::heldMw)
                    .dashed(text("plan.required"), ChartColour.TEXT, Cover::requiredMw);
            figures.add(figure(name, "MW", traces));
        });
        return figures;
    }

    public List<Figure> limits() {
        Stream<LimitSide> sides = study.steps().stream().flatMap(this::readings).map(LimitSide::new);
        return sides.distinct().map(this::limit).toList();
    }

    private record LimitSide(String table, String id, boolean upper) {
        LimitSide(LimitReading reading) {
            this(reading.table(), reading.id(), reading.upper());
        }
    }

    private Stream<LimitReading> readings(Period step) {
        return plan.outcome(step).stream().flatMap(outcome -> outcome.limits().stream());
    }

    /** Where several rows of a limit are in force, the tightest is drawn. */
    private Figure limit(LimitSide side) {
        Function<Period, Optional<LimitReading>> tightest = step -> readings(step)
                .filter(reading -> side.equals(new LimitSide(reading)))
                .min(Comparator.comparingDouble(LimitReading::slackMw));
        Traces<LimitReading> traces = traces(tightest)
                .line(text("plan.quantity"), ChartColour.BLUE, LimitReading::quantityMw)
                .dashed(text(side.upper() ? "plan.atMost" : "plan.atLeast"), ChartColour.TEXT, LimitReading::limitMw);
        return figure(side.id(), "MW", traces);
    }

    private List<Figure> links() {
        Map<Period, GridPoint> points = new HashMap<>();
        for (Period step : study.steps()) {
            plan.at(step)
                    .flatMap(found -> GridPoint.ofSchedule(plan.snapshot, plan.state(step)))
                    .ifPresent(point -> points.put(step, point));
        }
        List<Figure> figures = new ArrayList<>();
        for (Link link : study.links().values()) {
            Traces<GridPoint> traces = traces(step -> Optional.ofNullable(points.get(step)))
                    .line(text("plan.flow"), ChartColour.BLUE, point -> point.flowMw(link))
                    .dashed(text("plan.presentLimit"), ChartColour.TEXT, point -> point.signedLimitMw(link));
            figures.add(figure(link.id(), "MW", traces));
        }
        return figures;
    }

    private TimeFigure flow(Reservoir reservoir) {
        Traces<PlanStep> traces = traces(step -> plan.at(step).map(Results.Planned::step));
        for (Plant plant : study.plants().values()) {
            if (plant.reservoir().equals(reservoir.id())) {
                ToDoubleFunction<PlanStep> m3s = step -> sum(plant.units(), unit -> step.m3s(unit.id()));
                traces.stacked(
                        plant.name(), ChartColour.series(5 + 2 * traces.toList().size()), m3s);
            }
        }
        ToDoubleFunction<PlanStep> spillM3s = step -> study.spillways().values().stream()
                .filter(spillway -> spillway.reservoir().equals(reservoir.id()))
                .mapToDouble(spillway -> step.spillM3s().getOrDefault(spillway.id(), 0.0))
                .sum();
        traces.stacked(text("plan.spill"), ChartColour.ORANGE, spillM3s);
        traces.from(this::state).line(text("plan.inflow"), ChartColour.TEXT, state -> state.of(reservoir.inflowM3s()));
        return figure(text("plan.outflow", reservoir.id()), "m³/s", traces);
    }

    private ChartTopic againstLoad(String id, String title, Map<String, List<Plant>> groups) {
        return new ChartTopic(id, title, () -> {
            Traces<StepState> traces = stack(groups);
            traces.stacked(text("plan.otherSupply"), ChartColour.MUTED, this::otherSupplyMw)
                    .onlyIfAny(mw -> mw != 0);
            traces.line(text("plan.loadAndExports"), ChartColour.TEXT, this::loadAndExportsMw);
            return List.of(figure(title, "MW", traces));
        });
    }

    private double otherSupplyMw(StepState state) {
        return sum(study.zones().values(), zone -> state.of(zone.fixedMw()))
                + sum(study.resources().values(), resource -> Math.max(0, TermValues.scheduledMw(state, resource)));
    }

    private double loadAndExportsMw(StepState state) {
        return sum(study.zones().values(), zone -> TermValues.loadMw(state, zone))
                - sum(study.resources().values(), resource -> Math.min(0, TermValues.scheduledMw(state, resource)));
    }

    /** The largest by their ratings, so that colours stay put while a schedule improves; the rest go together. */
    private Traces<StepState> stack(Map<String, List<Plant>> groups) {
        StepState first = plan.state(study.steps().get(0));
        ToDoubleFunction<Plant> ratedMw = plant -> sum(plant.units(), unit -> first.of(unit.maxMw()));
        List<Map.Entry<String, List<Plant>>> ranked = new ArrayList<>(groups.entrySet());
        ranked.sort(Comparator.comparingDouble(group -> -sum(group.getValue(), ratedMw)));
        if (ranked.size() > STACKED_AT_MOST) {
            List<Map.Entry<String, List<Plant>>> small = ranked.subList(STACKED_AT_MOST - 1, ranked.size());
            List<Plant> rest =
                    small.stream().flatMap(group -> group.getValue().stream()).toList();
            String name = text("plan.others", small.size());
            small.clear();
            ranked.add(Map.entry(name, rest));
        }
        Traces<Period> traces = Traces.over(study.steps());
        for (int rank = 0; rank < ranked.size(); rank++) {
            List<Plant> plants = ranked.get(rank).getValue();
            traces.stacked(ranked.get(rank).getKey(), ChartColour.series(rank), step -> plan.mw(plants, step));
        }
        return traces.from(this::state);
    }

    private static Map<String, List<Plant>> byName(Collection<Plant> plants) {
        return plants.stream().collect(Collectors.groupingBy(Plant::name, LinkedHashMap::new, Collectors.toList()));
    }

    private static <T> double sum(Collection<T> things, ToDoubleFunction<T> value) {
        return things.stream().mapToDouble(value).sum();
    }

    private Optional<StepState> state(Period step) {
        return Optional.of(plan.state(step));
    }

    private <T> Traces<T> traces(Function<Period, Optional<T>> source) {
        return Traces.over(study.steps()).from(source);
    }

    private TimeFigure figure(String title, String unit, Traces<?> traces) {
        return new TimeFigure(title, unit, traces.toList(), plan.outdatedSteps());
    }
}

package headroom.ui.figure;

import static headroom.message.Messages.text;

import headroom.result.Margin;
import headroom.study.Period;
import headroom.study.Plant;
import headroom.study.Study;
import headroom.ui.chart.ChartColour;
import headroom.ui.chart.LaneFigure;
import headroom.ui.chart.LaneFigure.Bar;
import headroom.ui.chart.LaneFigure.Fill;
import headroom.ui.chart.LaneFigure.Lane;
import headroom.ui.chart.TimeFigure;
import headroom.ui.chart.Trace;
import headroom.ui.widget.Tone;
import headroom.ui.workspace.Formats;
import headroom.ui.workspace.ReserveResults;
import headroom.ui.workspace.Snapshot;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Charts of two or more scenarios that have no errors. Differences are from the first. */
public final class Comparison {
    private final List<ScheduleSteps> plans;
    private final ScheduleSteps reference;

    private interface Quantity {
        double at(ScheduleSteps plan, Period step);
    }

    public Comparison(List<Snapshot> scenarios) {
        plans = scenarios.stream().map(ScheduleSteps::new).toList();
        reference = plans.get(0);
    }

    public List<ChartTopic> margins() {
        return ids(Study::reserves)
                .map(reserve -> topic(
                        text("compare.marginOf", reserve),
                        "MW",
                        (plan, step) -> reserves(plan).marginMw(step, reserve),
                        this::outdatedReserves))
                .toList();
    }

    public List<ChartTopic> frequency() {
        return plans.stream()
                .flatMap(plan -> plan.covers().keySet().stream())
                .distinct()
                .map(name -> topic(
                        text("compare.coverMargin", name),
                        "MW",
                        (plan, step) -> Optional.ofNullable(plan.covers().get(name))
                                .map(cover -> plan.value(
                                        step,
                                        found -> cover.apply(found.outcome()).marginMw()))
                                .orElse(Double.NaN),
                        this::outdatedPlans))
                .toList();
    }

    public List<ChartTopic> generation() {
        return Stream.concat(
                        ids(Study::zones)
                                .filter(zone -> plans.stream()
                                        .anyMatch(plan -> !plan.plantsOf(zone).isEmpty()))
                                .map(zone -> topic(
                                        text("compare.hydroOf", zone),
                                        "MW",
                                        (plan, step) -> plan.mw(plan.plantsOf(zone), step),
                                        this::outdatedPlans)),
                        ids(Study::plants)
                                .map(id -> topic(
                                        plantName(id),
                                        "MW",
                                        (plan, step) -> plant(plan, id)
                                                .map(plant -> plan.mw(List.of(plant), step))
                                                .orElse(Double.NaN),
                                        this::outdatedPlans)))
                .toList();
    }

    public List<ChartTopic> levels() {
        return ids(Study::reservoirs)
                .map(id ->
                        topic(text("plan.level", id), "m", (plan, step) -> plan.levelM(id, step), this::outdatedPlans))
                .toList();
    }

    /** How each other scenario moves every margin. */
    public LaneFigure marginChanges() {
        List<Lane> lanes = new ArrayList<>();
        double largestMw = Math.max(
                1,
                others().flatMapToDouble(other -> ids(Study::reserves)
                                .flatMapToDouble(reserve -> other.study().steps().stream()
                                        .mapToDouble(step -> Math.abs(change(other, reserve, step)))))
                        .filter(Double::isFinite)
                        .max()
                        .orElse(1));
        ids(Study::reserves)
                .forEach(reserve -> others().forEach(other -> lanes.add(new Lane(
                        reserve,
                        laneName(reserve, other),
                        other.study().steps().stream()
                                .filter(step ->
                                        reserves(other).margin(step, reserve).isPresent()
                                                && reserves(reference)
                                                        .margin(step, reserve)
                                                        .isPresent())
                                .map(step -> changeCell(other, reserve, step, largestMw))
                                .toList()))));
        return new LaneFigure(
                text("compare.marginChanges", name(reference)),
                "MW",
                lanes,
                List.of(
                        new LaneFigure.Key(text("compare.same"), new Fill(ChartColour.QUIET, 0.1, false)),
                        new LaneFigure.Key(text("compare.lower"), new Fill(ChartColour.ORANGE, 0.7, false)),
                        new LaneFigure.Key(text("compare.higher"), new Fill(ChartColour.BLUE, 0.7, false)),
                        new LaneFigure.Key(text("compare.newDeficit"), new Fill(ChartColour.DANGER, 1, true))),
                outdatedReserves());
    }

    /** The plants that run other units than in the first scenario, at any step. */
    public LaneFigure configurations() {
        List<Lane> lanes = new ArrayList<>();
        ids(Study::plants)
                .forEach(id -> others().forEach(other -> lanes.add(new Lane(
                        id,
                        laneName(plantName(id), other),
                        other.study().steps().stream()
                                .flatMap(step -> configurationCell(other, id, step).stream())
                                .toList()))));
        lanes.removeIf(lane -> lane.cells().isEmpty());
        return new LaneFigure(
                text("compare.configurations", name(reference), lanes.size()),
                "",
                lanes,
                List.of(
                        new LaneFigure.Key(text("compare.fewerUnits"), new Fill(ChartColour.ORANGE, 0.6, false)),
                        new LaneFigure.Key(text("compare.moreUnits"), new Fill(ChartColour.BLUE, 0.6, false)),
                        new LaneFigure.Key(text("compare.otherUnits"), new Fill(ChartColour.QUIET, 0.4, false))),
                outdatedPlans());
    }

    private Optional<Bar> configurationCell(ScheduleSteps other, String id, Period step) {
        Function<ScheduleSteps, Optional<List<String>>> running =
                plan -> plant(plan, id).flatMap(plant -> plan.running(plant, step));
        return running.apply(reference)
                .flatMap(before -> running.apply(other)
                        .filter(after -> !Set.copyOf(after).equals(Set.copyOf(before)))
                        .map(after -> {
                            int more = after.size() - before.size();
                            return new Bar(
                                    step,
                                    new Fill(
                                            more < 0
                                                    ? ChartColour.ORANGE
                                                    : more > 0 ? ChartColour.BLUE : ChartColour.QUIET,
                                            more == 0 ? 0.4 : 0.6,
                                            false),
                                    more == 0 ? "≠" : Formats.signed(more),
                                    more,
                                    text(
                                            "compare.pair",
                                            name(reference),
                                            Timelines.list(before),
                                            name(other),
                                            Timelines.list(after)));
                        }));
    }

    private Bar changeCell(ScheduleSteps other, String reserve, Period step, double largestMw) {
        double mw = change(other, reserve, step);
        Optional<Margin> before = reserves(reference).margin(step, reserve);
        Optional<Margin> after = reserves(other).margin(step, reserve);
        Fill fill = ReserveForecast.tone(after) == Tone.DANGER && ReserveForecast.tone(before) != Tone.DANGER
                ? new Fill(ChartColour.DANGER, 1, true)
                : Math.abs(mw) >= 0.5
                        ? new Fill(
                                mw < 0 ? ChartColour.ORANGE : ChartColour.BLUE,
                                0.25 + 0.65 * Math.abs(mw) / largestMw,
                                false)
                        : new Fill(ChartColour.QUIET, 0.1, false);
        return new Bar(
                step,
                fill,
                Double.isNaN(mw) ? "?" : Math.abs(mw) < 0.5 ? "" : Formats.signed(mw),
                mw,
                text(
                        "compare.pair",
                        name(reference),
                        ReserveForecast.words(before),
                        name(other),
                        ReserveForecast.words(after)));
    }

    private double change(ScheduleSteps other, String reserve, Period step) {
        return reserves(other).marginMw(step, reserve) - reserves(reference).marginMw(step, reserve);
    }

    /** A step that the first scenario does not have is a gap in the difference. */
    private ChartTopic topic(String title, String unit, Quantity quantity, Supplier<Set<Period>> outdated) {
        return new ChartTopic(
                title,
                title,
                () -> List.of(
                        new TimeFigure(
                                title,
                                unit,
                                plans.stream()
                                        .map(plan -> Trace.of(
                                                name(plan),
                                                Trace.Style.LINE,
                                                colour(plan),
                                                plan.study().steps(),
                                                step -> quantity.at(plan, step)))
                                        .toList(),
                                outdated.get()),
                        new TimeFigure(
                                text("compare.difference", title, name(reference)),
                                unit,
                                others().map(plan -> Trace.of(
                                                name(plan),
                                                Trace.Style.LINE,
                                                colour(plan),
                                                plan.study().steps(),
                                                step -> quantity.at(plan, step) - quantity.at(reference, step)))
                                        .toList(),
                                outdated.get())));
    }

    private Set<Period> outdatedReserves() {
        return plans.stream()
                .flatMap(plan -> reserves(plan).outdated().stream())
                .collect(Collectors.toSet());
    }

    private Set<Period> outdatedPlans() {
        return plans.stream().flatMap(plan -> plan.outdatedSteps().stream()).collect(Collectors.toSet());
    }

    private Stream<ScheduleSteps> others() {
        return plans.stream().skip(1);
    }

    private Stream<String> ids(Function<Study, Map<String, ?>> table) {
        return plans.stream()
                .flatMap(plan -> table.apply(plan.study()).keySet().stream())
                .distinct();
    }

    private ChartColour colour(ScheduleSteps plan) {
        return ChartColour.series(plans.indexOf(plan));
    }

    private String laneName(String subject, ScheduleSteps other) {
        return plans.size() == 2 ? subject : subject + " · " + name(other);
    }

    private String plantName(String id) {
        return plans.stream()
                .flatMap(plan -> plant(plan, id).stream())
                .findFirst()
                .map(Plant::name)
                .orElse(id);
    }

    private static Optional<Plant> plant(ScheduleSteps plan, String id) {
        return Optional.ofNullable(plan.study().plants().get(id));
    }

    private static ReserveResults reserves(ScheduleSteps plan) {
        return plan.snapshot().results().reserves();
    }

    private static String name(ScheduleSteps plan) {
        return Formats.scenario(plan.snapshot().scenario());
    }
}

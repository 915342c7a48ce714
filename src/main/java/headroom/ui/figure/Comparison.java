package headroom.ui.figure;

import static headroom.message.Messages.text;

import headroom.result.Cover;
import headroom.result.Margin;
import headroom.study.Period;
import headroom.study.Plant;
import headroom.study.Resource;
import headroom.study.Study;
import headroom.ui.chart.ChartColour;
import headroom.ui.chart.Figure;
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
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Charts of two or more scenarios that have no errors. Differences are from the first. */
public final class Comparison {
    private static final Fill SAME = new Fill(ChartColour.QUIET, 0.1);
    private static final Fill NEW_DEFICIT = new Fill(ChartColour.DANGER, 1, true);
    private static final Fill FEWER = new Fill(ChartColour.ORANGE, 0.6);
    private static final Fill MORE = new Fill(ChartColour.BLUE, 0.6);
    private static final Fill OTHER = new Fill(ChartColour.QUIET, 0.4);

    private final List<ScheduleSteps> plans;
    private final List<ScheduleSteps> others;
    private final ScheduleSteps reference;

    private interface Quantity {
        double at(ScheduleSteps plan, Period step);
    }

    private interface QuantityOfOne {
        double at(ScheduleSteps plan, String id, Period step);
    }

    public Comparison(List<Snapshot> scenarios) {
        plans = scenarios.stream().map(ScheduleSteps::new).toList();
        reference = plans.get(0);
        others = plans.subList(1, plans.size());
    }

    public List<ChartTopic> margins() {
        return ids(Study::reserves).map(this::margin).toList();
    }

    public List<ChartTopic> frequency() {
        Stream<String> names = plans.stream().flatMap(plan -> plan.covers().keySet().stream());
        return names.distinct().map(this::cover).toList();
    }

    public List<ChartTopic> generation() {
        Predicate<String> hasPlants =
                zone -> plans.stream().anyMatch(plan -> !plan.plantsOf(zone).isEmpty());
        Stream<ChartTopic> zones = ids(Study::zones).filter(hasPlants).map(this::zoneOutput);
        return Stream.concat(zones, ids(Study::plants).map(this::plantOutput)).toList();
    }

    public List<ChartTopic> levels() {
        return ids(Study::reservoirs)
                .map(id ->
                        topic(text("plan.level", id), "m", (plan, step) -> plan.levelM(id, step), this::outdatedPlans))
                .toList();
    }

    public List<ChartTopic> rivers() {
        return each(ids(Study::rivers), "water.river", "m³/s", ScheduleSteps::riverM3s)
                .toList();
    }

    /** Dispatched resources, pumps and batteries: each kind in all, and then one by one. */
    public List<ChartTopic> supplies() {
        List<String> resources = plans.stream()
                .flatMap(plan -> plan.study.resources().values().stream())
                .filter(Resource::dispatch)
                .map(Resource::id)
                .distinct()
                .toList();
        return Stream.of(
                        inAll(resources.stream(), "supply.dispatched", PowerBalance::dispatchedMw),
                        inAll(ids(Study::pumps), "supply.pumping", PowerBalance::pumpingMw),
                        inAll(ids(Study::batteries), "supply.batteries", PowerBalance::batteryMw),
                        each(resources.stream(), "supply.resource", "MW", ScheduleSteps::suppliedMw),
                        each(
                                ids(Study::pumps),
                                "supply.pumpTakes",
                                "MW",
                                (plan, id, step) -> -plan.suppliedMw(id, step)),
                        each(ids(Study::batteries), "supply.battery", "MW", ScheduleSteps::suppliedMw),
                        each(ids(Study::batteries), "supply.chargeOf", "MWh", ScheduleSteps::chargeMwh))
                .flatMap(topics -> topics)
                .toList();
    }

    public List<ChartTopic> zonePrices() {
        return each(ids(Study::zones), "prices.ofZone", text("prices.perMwh"), ScheduleSteps::pricePerMwh)
                .toList();
    }

    public List<ChartTopic> waterValues() {
        return each(ids(Study::reservoirs), "prices.ofReservoir", text("prices.perHm3"), ScheduleSteps::valuePerHm3)
                .toList();
    }

    private Stream<ChartTopic> each(Stream<String> ids, String titleKey, String unit, QuantityOfOne quantity) {
        return ids.map(id ->
                topic(text(titleKey, id), unit, (plan, step) -> quantity.at(plan, id, step), this::outdatedPlans));
    }

    /** None unless there are several to add up. */
    private Stream<ChartTopic> inAll(Stream<String> ids, String titleKey, ToDoubleFunction<PowerBalance> mw) {
        Quantity total =
                (plan, step) -> plan.balance(step).map(mw::applyAsDouble).orElse(Double.NaN);
        return ids.count() > 1 ? Stream.of(topic(text(titleKey), "MW", total, this::outdatedPlans)) : Stream.empty();
    }

    /** How each other scenario moves every margin. */
    public LaneFigure marginChanges() {
        List<String> reserves = ids(Study::reserves).toList();
        DoubleSummaryStatistics sizesMw = new DoubleSummaryStatistics();
        for (ScheduleSteps other : others) {
            for (Period step : other.study.steps()) {
                DoubleStream changes = reserves.stream().mapToDouble(id -> change(other, id, step));
                changes.map(Math::abs).filter(Double::isFinite).forEach(sizesMw);
            }
        }
        double largestMw = Math.max(1, sizesMw.getMax());
        List<Lane> lanes = new ArrayList<>();
        reserves.forEach(id -> lanes.addAll(lanes(id, id, (other, step) -> changeCell(other, id, step, largestMw))));
        List<LaneFigure.Key> keys = List.of(
                SAME.key("compare.same"),
                new Fill(ChartColour.ORANGE, 0.7).key("compare.lower"),
                new Fill(ChartColour.BLUE, 0.7).key("compare.higher"),
                NEW_DEFICIT.key("compare.newDeficit"));
        return new LaneFigure(text("compare.marginChanges", name(reference)), "MW", lanes, keys, outdatedReserves());
    }

    /** The plants that run other units than in the first scenario, at any step. */
    public LaneFigure configurations() {
        List<Lane> lanes = ids(Study::plants)
                .flatMap(id -> lanes(id, plantName(id), (other, step) -> configurationCell(other, id, step)).stream())
                .filter(lane -> !lane.cells().isEmpty())
                .toList();
        List<LaneFigure.Key> keys = List.of(
                FEWER.key("compare.fewerUnits"), MORE.key("compare.moreUnits"), OTHER.key("compare.otherUnits"));
        String title = text("compare.configurations", name(reference), lanes.size());
        return new LaneFigure(title, "", lanes, keys, outdatedPlans());
    }

    /** One for each other scenario. */
    private List<Lane> lanes(String id, String subject, BiFunction<ScheduleSteps, Period, Optional<Bar>> cell) {
        List<Lane> lanes = new ArrayList<>();
        for (ScheduleSteps other : others) {
            String name = others.size() == 1 ? subject : subject + " · " + name(other);
            lanes.add(Lane.of(id, name, other.study.steps(), step -> cell.apply(other, step)));
        }
        return lanes;
    }

    private Optional<Bar> configurationCell(ScheduleSteps other, String id, Period step) {
        List<String> before = plant(reference, id)
                .flatMap(plant -> reference.running(plant, step))
                .orElse(null);
        List<String> after =
                plant(other, id).flatMap(plant -> other.running(plant, step)).orElse(null);
        if (before == null || after == null || Set.copyOf(after).equals(Set.copyOf(before))) {
            return Optional.empty();
        }
        int more = after.size() - before.size();
        Fill fill = more < 0 ? FEWER : more > 0 ? MORE : OTHER;
        String detail = pair(Timelines.list(before), other, Timelines.list(after));
        return Optional.of(new Bar(step, fill, more == 0 ? "≠" : Formats.signed(more), more, detail));
    }

    private Optional<Bar> changeCell(ScheduleSteps other, String reserve, Period step, double largestMw) {
        Optional<Margin> before = reserves(reference).margin(step, reserve);
        Optional<Margin> after = reserves(other).margin(step, reserve);
        if (before.isEmpty() || after.isEmpty()) {
            return Optional.empty();
        }
        double mw = change(other, reserve, step);
        Fill fill = SAME;
        if (ReserveForecast.tone(after) == Tone.DANGER && ReserveForecast.tone(before) != Tone.DANGER) {
            fill = NEW_DEFICIT;
        } else if (Math.abs(mw) >= 0.5) {
            fill = new Fill(mw < 0 ? ChartColour.ORANGE : ChartColour.BLUE, 0.25 + 0.65 * Math.abs(mw) / largestMw);
        }
        String label = Double.isNaN(mw) ? "?" : Math.abs(mw) < 0.5 ? "" : Formats.signed(mw);
        String detail = pair(ReserveForecast.words(before), other, ReserveForecast.words(after));
        return Optional.of(new Bar(step, fill, label, mw, detail));
    }

    private String pair(String before, ScheduleSteps other, String after) {
        return text("compare.pair", name(reference), before, name(other), after);
    }

    private double change(ScheduleSteps other, String reserve, Period step) {
        return reserves(other).marginMw(step, reserve) - reserves(reference).marginMw(step, reserve);
    }

    private ChartTopic margin(String reserve) {
        Quantity marginMw = (plan, step) -> reserves(plan).marginMw(step, reserve);
        return topic(text("compare.marginOf", reserve), "MW", marginMw, this::outdatedReserves);
    }

    private ChartTopic cover(String name) {
        Quantity marginMw = (plan, step) -> Optional.ofNullable(plan.covers().get(name))
                .flatMap(cover -> plan.outcome(step).map(cover))
                .map(Cover::marginMw)
                .orElse(Double.NaN);
        return topic(text("compare.coverMargin", name), "MW", marginMw, this::outdatedPlans);
    }

    private ChartTopic zoneOutput(String zone) {
        Quantity mw = (plan, step) -> plan.mw(plan.plantsOf(zone), step);
        return topic(text("compare.hydroOf", zone), "MW", mw, this::outdatedPlans);
    }

    private ChartTopic plantOutput(String id) {
        Quantity mw = (plan, step) ->
                plant(plan, id).map(plant -> plan.mw(List.of(plant), step)).orElse(Double.NaN);
        return topic(plantName(id), "MW", mw, this::outdatedPlans);
    }

    /** A step that the first scenario does not have is a gap in the difference. */
    private ChartTopic topic(String title, String unit, Quantity quantity, Supplier<Set<Period>> outdated) {
        Quantity difference = (plan, step) -> quantity.at(plan, step) - quantity.at(reference, step);
        String differenceTitle = text("compare.difference", title, name(reference));
        Supplier<List<Figure>> figures = () -> List.of(
                new TimeFigure(title, unit, traces(plans, quantity), outdated.get()),
                new TimeFigure(differenceTitle, unit, traces(others, difference), outdated.get()));
        return new ChartTopic(title, title, figures);
    }

    private List<Trace> traces(List<ScheduleSteps> shown, Quantity quantity) {
        List<Trace> traces = new ArrayList<>();
        for (ScheduleSteps plan : shown) {
            ChartColour colour = ChartColour.series(plans.indexOf(plan));
            traces.add(Trace.of(
                    name(plan), Trace.Style.LINE, colour, plan.study.steps(), step -> quantity.at(plan, step)));
        }
        return traces;
    }

    private Set<Period> outdatedReserves() {
        Stream<Period> steps = plans.stream().flatMap(plan -> reserves(plan).outdated().stream());
        return steps.collect(Collectors.toSet());
    }

    private Set<Period> outdatedPlans() {
        return plans.stream().flatMap(plan -> plan.outdatedSteps().stream()).collect(Collectors.toSet());
    }

    private Stream<String> ids(Function<Study, Map<String, ?>> table) {
        Stream<String> ids = plans.stream().flatMap(plan -> table.apply(plan.study).keySet().stream());
        return ids.distinct();
    }

    private String plantName(String id) {
        Stream<Plant> found = plans.stream().flatMap(plan -> plant(plan, id).stream());
        return found.findFirst().map(Plant::name).orElse(id);
    }

    private static Optional<Plant> plant(ScheduleSteps plan, String id) {
        return Optional.ofNullable(plan.study.plants().get(id));
    }

    private static ReserveResults reserves(ScheduleSteps plan) {
        return plan.snapshot.results().reserves();
    }

    private static String name(ScheduleSteps plan) {
        return Formats.scenario(plan.snapshot.scenario());
    }
}

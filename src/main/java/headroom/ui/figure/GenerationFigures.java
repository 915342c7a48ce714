package headroom.ui.figure;

import static headroom.message.Messages.text;
import static headroom.ui.figure.ScheduleSteps.sum;

import headroom.study.Period;
import headroom.study.Plant;
import headroom.study.Resource;
import headroom.study.Study;
import headroom.study.step.StepState;
import headroom.ui.chart.ChartColour;
import headroom.ui.chart.Figure;
import headroom.ui.chart.TimeFigure;
import headroom.ui.chart.Traces;
import headroom.ui.workspace.Snapshot;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** The charts of who supplies the load in a schedule. What pumps and batteries take is stacked below 0. */
public final class GenerationFigures {
    private final ScheduleSteps plan;
    private final Study study;

    public GenerationFigures(Snapshot snapshot) {
        plan = new ScheduleSteps(snapshot);
        study = plan.study;
    }

    public List<ChartTopic> topics() {
        Map<String, List<Plant>> zones = new LinkedHashMap<>();
        study.zones().keySet().forEach(zone -> zones.put(zone, plan.plantsOf(zone)));
        zones.values().removeIf(List::isEmpty);
        List<ChartTopic> topics = new ArrayList<>();
        topics.add(againstLoad("zones", text("plan.byZone"), zones));
        // One zone is one area, which tells little.
        topics.add(
                zones.size() > 1 ? 1 : 0,
                againstLoad(
                        "plants",
                        text("plan.byPlant"),
                        LargestFew.byName(study.plants().values(), Plant::name)));
        if (!dispatched().isEmpty()) {
            topics.add(new ChartTopic("resources", text("supply.dispatched"), () -> List.of(resources())));
        }
        zones.forEach((zone, plants) -> topics.add(ofZone(zone, plants)));
        dispatched()
                .forEach(resource -> topics.add(new ChartTopic(
                        "resource " + resource.id(),
                        text("supply.resource", resource.id()),
                        () -> resource(resource))));
        return topics;
    }

    /** The dispatched resources that move any energy, by how much. */
    public TimeFigure resources() {
        ToDoubleFunction<Resource> mwh =
                resource -> plan.total(step -> Math.abs(plan.suppliedMw(resource.id(), step)) * step.hours());
        List<Resource> used = dispatched().stream()
                .filter(each -> isSeen(mwh.applyAsDouble(each)))
                .toList();
        Traces<Period> traces = LargestFew.stacked(
                study.steps(),
                LargestFew.byName(used, Resource::id),
                mwh,
                (each, step) -> plan.suppliedMw(each.id(), step));
        return plan.figure(
                text("supply.dispatchedUsed", used.size(), dispatched().size()), "MW", traces);
    }

    public List<Resource> dispatched() {
        return study.resources().values().stream().filter(Resource::dispatch).toList();
    }

    private List<Figure> resource(Resource resource) {
        Traces<Period> output = Traces.over(study.steps())
                .stacked(text("plan.quantity"), ChartColour.DISPATCHED, step -> plan.suppliedMw(resource.id(), step))
                .dashed(
                        text("plan.hardMax"),
                        ChartColour.TEXT,
                        step -> plan.state(step).isOut(resource.id())
                                ? 0
                                : plan.state(step).of(resource.maxMw()))
                .onlyIfAny(Double::isFinite);
        Traces<Period> prices = Traces.over(study.steps())
                .line(
                        text("prices.ofZone", resource.zone()),
                        ChartColour.BLUE,
                        step -> plan.pricePerMwh(resource.zone(), step))
                .dashed(
                        text("supply.ownPrice"),
                        ChartColour.TEXT,
                        step -> plan.state(step).of(resource.dispatchPrice()));
        return List.of(
                plan.figure(text("supply.resource", resource.id()), "MW", output),
                plan.figure(text("supply.priceOf", resource.id()), text("prices.perMwh"), prices));
    }

    private ChartTopic againstLoad(String id, String title, Map<String, List<Plant>> groups) {
        return new ChartTopic(id, title, () -> {
            Traces<PowerBalance> traces = stack(groups, zone -> true)
                    .stacked(text("plan.otherSupply"), ChartColour.MUTED, PowerBalance::otherMw)
                    .onlyIfAny(mw -> mw != 0)
                    .line(text("plan.loadAndExports"), ChartColour.TEXT, all -> all.loadMw() + all.exportMw());
            return List.of(plan.figure(title, "MW", traces));
        });
    }

    private ChartTopic ofZone(String zone, List<Plant> plants) {
        String title = text("plan.plantsOf", zone);
        return new ChartTopic("zone " + zone, title, () -> {
            Traces<PowerBalance> traces = stack(LargestFew.byName(plants, Plant::name), zone::equals)
                    .line(text("plan.zoneLoad"), ChartColour.TEXT, PowerBalance::loadMw);
            return List.of(plan.figure(title, "MW", traces));
        });
    }

    /** Plants rank by their ratings, so that colours stay put while a schedule improves. */
    private Traces<PowerBalance> stack(Map<String, List<Plant>> groups, Predicate<String> isOfZones) {
        StepState first = plan.state(study.steps().get(0));
        ToDoubleFunction<Plant> ratedMw = plant -> sum(plant.units(), unit -> first.of(unit.maxMw()));
        Map<Period, PowerBalance> balances = new HashMap<>();
        study.steps()
                .forEach(step -> balances.put(step, PowerBalance.of(plan.state(step), plan.point(step), isOfZones)));
        return LargestFew.stacked(study.steps(), groups, ratedMw, (plant, step) -> plan.mw(List.of(plant), step))
                .from(step -> Optional.ofNullable(balances.get(step)))
                .stacked(text("supply.dispatched"), ChartColour.DISPATCHED, PowerBalance::dispatchedMw)
                .onlyIfAny(GenerationFigures::isSeen)
                .stacked(text("supply.batteries"), ChartColour.BATTERY, PowerBalance::batteryMw)
                .onlyIfAny(GenerationFigures::isSeen)
                .stacked(text("supply.pumping"), ChartColour.PUMPING, balance -> -balance.pumpingMw())
                .onlyIfAny(GenerationFigures::isSeen);
    }

    /** Less than this is a solver's rounding. */
    private static boolean isSeen(double amount) {
        return Math.abs(amount) > 0.005;
    }
}

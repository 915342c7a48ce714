package headroom.ui.figure;

import static headroom.message.Messages.text;

import headroom.study.Period;
import headroom.study.Plant;
import headroom.study.Reservoir;
import headroom.study.Study;
import headroom.study.Zone;
import headroom.ui.chart.ChartColour;
import headroom.ui.chart.TimeFigure;
import headroom.ui.chart.Traces;
import headroom.ui.workspace.Snapshot;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The charts of a schedule's marginal costs and water values. A figure that the schedule lacks is a gap. */
public final class PriceFigures {
    private static final int MOST_LINES = 5;

    private final ScheduleSteps plan;
    private final Study study;

    public PriceFigures(Snapshot snapshot) {
        plan = new ScheduleSteps(snapshot);
        study = plan.study;
    }

    /** Zones that always have the same price share a line. Where there are many lines, those of most load are drawn. */
    public TimeFigure zones() {
        return zones("", traces -> {});
    }

    /** As {@link #zones}, with a plant's own zone first, and against what that plant's water costs. */
    public TimeFigure zonesAgainst(Plant plant) {
        ToDoubleFunction<Period> perMwh =
                step -> WaterCost.of(plan, plant, step).perMwh();
        return zones(
                plant.zone(),
                traces -> traces.dashed(text("prices.waterOf", plant.name()), ChartColour.TEXT, perMwh)
                        .onlyIfAny(Double::isFinite));
    }

    public TimeFigure output(Plant plant) {
        Traces<Period> traces = Traces.over(study.steps())
                .stacked(text("plan.quantity"), ChartColour.SKY, step -> plan.mw(List.of(plant), step));
        return plan.figure(text("prices.outputOf", plant.name()), "MW", traces);
    }

    /** With the reservoirs that its plants discharge towards. */
    public TimeFigure waterValue(Reservoir reservoir) {
        Stream<Reservoir> below = study.plants().values().stream()
                .filter(plant -> plant.reservoir().equals(reservoir.id()))
                .flatMap(plant -> WaterCost.reservoirBelow(study, plant.river()).stream());
        return waterValues(text("prices.waterValue"), Stream.concat(Stream.of(reservoir), below));
    }

    /** Of the reservoirs that hold the most. */
    public TimeFigure waterValues() {
        List<Reservoir> largest = LargestFew.of(study.reservoirs().values(), MOST_LINES, Reservoir::volumeHm3);
        boolean all = largest.size() == study.reservoirs().size();
        return waterValues(
                text(all ? "prices.waterValue" : "prices.waterValueOfLargest", MOST_LINES), largest.stream());
    }

    private TimeFigure waterValues(String title, Stream<Reservoir> reservoirs) {
        List<String> ids =
                reservoirs.map(Reservoir::id).distinct().limit(MOST_LINES).toList();
        Traces<Period> traces = Traces.over(study.steps());
        ids.forEach(id -> traces.line(id, ChartColour.series(ids.indexOf(id)), step -> plan.valuePerHm3(id, step)));
        return plan.figure(title, text("prices.perHm3"), traces);
    }

    private TimeFigure zones(String first, Consumer<Traces<Period>> addMore) {
        ToDoubleFunction<Zone> rank = zone -> zone.id().equals(first)
                ? Double.POSITIVE_INFINITY
                : plan.total(step -> plan.state(step).of(zone.loadMw()) * step.hours());
        Map<List<Double>, List<String>> byCents = new LinkedHashMap<>();
        for (Zone zone : LargestFew.of(study.zones().values(), study.zones().size(), rank)) {
            // Adding 0 makes −0 equal to 0.
            List<Double> cents = study.steps().stream()
                    .map(step -> Math.rint(100 * plan.pricePerMwh(zone.id(), step)) + 0.0)
                    .toList();
            byCents.computeIfAbsent(cents, any -> new ArrayList<>()).add(zone.id());
        }
        List<List<String>> shown = byCents.values().stream().limit(MOST_LINES).toList();
        Traces<Period> traces = Traces.over(study.steps());
        for (List<String> alike : shown) {
            String name = alike.size() > 2
                    ? text("prices.andOthers", alike.get(0), alike.size() - 1)
                    : String.join(", ", alike);
            traces.line(name, ChartColour.series(shown.indexOf(alike)), step -> plan.pricePerMwh(alike.get(0), step));
        }
        addMore.accept(traces);
        int count = shown.stream().mapToInt(List::size).sum();
        String title = text(
                count < study.zones().size() ? "prices.someZones" : "prices.zones",
                count,
                study.zones().size());
        return plan.figure(title, text("prices.perMwh"), traces);
    }
}

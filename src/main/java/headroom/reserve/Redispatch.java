package headroom.reserve;

import static java.util.Objects.requireNonNull;

import headroom.check.ActionsTaken;
import headroom.expression.Interval;
import headroom.grid.UnitRange;
import headroom.result.Dispatch;
import headroom.study.Link;
import headroom.study.Plant;
import headroom.study.Reserve;
import headroom.study.Study;
import headroom.study.Unit;
import headroom.study.step.StepState;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/**
 * Adjusts another hour's dispatch to this hour's loads and ranges, with no solver. The same units run, and flows shrink
 * before any grows, since most limits cap them. It is a guess, which counts only if the validator accepts it. One thread.
 */
final class Redispatch {
    private static final double BALANCED_MW = 1e-7;

    private final StepState hour;
    private final Study study;
    private final Map<String, Double> unitMw = new HashMap<>();
    private final Map<String, Interval> unitRangeMw = new HashMap<>();
    private final Map<String, Double> resourceMw;
    private final Map<String, Double> flowMw = new HashMap<>();

    /** What each zone has left over. That of the load centre becomes the extra load. */
    private final Map<String, Double> surplusMw = new HashMap<>();

    private Redispatch(StepState hour, Reserve reserve, Dispatch from) {
        this.hour = hour;
        study = hour.study();
        study.zones().forEach((id, zone) -> add(id, hour.of(zone.fixedMw()) - ActionsTaken.loadMw(hour, zone)));
        study.plants().values().forEach(plant -> keepRunning(plant, reserve, from));
        resourceMw = new HashMap<>(from.resourceMw());
        study.resources().forEach((id, resource) -> {
            resourceMw.put(id, ActionsTaken.rangeMw(hour, reserve, resource).clamp(get(resourceMw, id)));
            add(resource.zone(), get(resourceMw, id));
        });
        study.pumps().forEach((id, pump) -> add(pump.zone(), get(resourceMw, id)));
        study.batteries().forEach((id, battery) -> add(battery.zone(), get(resourceMw, id)));
        study.links().forEach((id, link) -> setFlow(link, get(from.flowMw(), id)));
    }

    /** @param givenUpMw about how much of the margin to give up, by scaling every flow */
    static Dispatch of(StepState hour, Reserve reserve, Dispatch from, double givenUpMw) {
        Redispatch work = new Redispatch(hour, reserve, from);
        if (givenUpMw > 0) {
            work.scaleImport(reserve.up() ? -givenUpMw : givenUpMw);
        }
        for (boolean flowsGrow : new boolean[] {false, true}) {
            work.study.zones().keySet().forEach(zone -> work.balance(zone, flowsGrow, new HashSet<>()));
        }
        double extraMw = get(work.surplusMw, work.study.settings().loadCentre());
        return new Dispatch(work.unitMw, work.resourceMw, work.flowMw, extraMw);
    }

    private void keepRunning(Plant plant, Reserve reserve, Dispatch from) {
        for (Unit unit : plant.units()) {
            Double before = from.unitMw().get(unit.id());
            UnitRange range = before == null ? null : UnitRange.forReserve(hour, reserve, unit);
            if (before != null && range != null && range.may() && range.isOperable()) {
                Interval band = band(unit, range.runningMw(), before);
                unitRangeMw.put(unit.id(), band);
                unitMw.put(unit.id(), band.clamp(before));
                add(plant.zone(), band.clamp(before));
            }
        }
        move(plant, 0);
    }

    /** The part of a unit's range that it reaches without crossing a forbidden zone. */
    private static Interval band(Unit unit, Interval range, double mw) {
        Interval band = range;
        for (Interval zone : unit.forbiddenMw()) {
            boolean below = mw < (zone.low() + zone.high()) / 2;
            band = (below ? new Interval(0, zone.low()) : new Interval(zone.high(), Double.POSITIVE_INFINITY))
                    .within(band);
        }
        return band;
    }

    /** Changes what the links bring to the load centre. */
    private void scaleImport(double changeMw) {
        String centre = study.settings().loadCentre();
        double importMw = links(centre).stream()
                .mapToDouble(link -> link.to().equals(centre) ? deliveredMw(link) : -get(flowMw, link.id()))
                .sum();
        double factor = importMw == 0 ? 1 : Math.max(0, 1 + changeMw / importMw);
        study.links().forEach((id, link) -> setFlow(link, factor * get(flowMw, id)));
    }

    /** With the zone's own plants, and then with its neighbours, which hand back what they cannot place. */
    private void balance(String zone, boolean flowsGrow, Set<String> visited) {
        if (zone.equals(study.settings().loadCentre()) || isBalanced(zone)) {
            return;
        }
        visited.add(zone);
        shareAmongPlants(zone);
        for (Link link : links(zone)) {
            String other = link.from().equals(zone) ? link.to() : link.from();
            if (!isBalanced(zone) && !visited.contains(other)) {
                Interval before = Interval.of(get(flowMw, link.id()));
                pass(link, zone, flowsGrow ? Interval.ALL : before.hull(Interval.of(0)));
                if (before.excess(get(flowMw, link.id())) > 0
                        && !other.equals(study.settings().loadCentre())) {
                    balance(other, flowsGrow, visited);
                    pass(link, other, before.hull(Interval.of(get(flowMw, link.id()))));
                }
            }
        }
    }

    /** Each takes its share of the room that they have. */
    private void shareAmongPlants(String zone) {
        double neededMw = -get(surplusMw, zone);
        Map<String, Double> roomMw = new HashMap<>();
        List<Plant> plants = study.plants().values().stream()
                .filter(plant -> plant.zone().equals(zone))
                .toList();
        plants.forEach(plant -> roomMw.put(plant.id(), reachMw(plant).clamp(neededMw)));
        double allMw =
                plants.stream().mapToDouble(plant -> get(roomMw, plant.id())).sum();
        double share = allMw == 0 ? 0 : Math.min(1, neededMw / allMw);
        plants.forEach(plant -> move(plant, share * get(roomMw, plant.id())));
    }

    /** By how much its running units can change its output. */
    private Interval reachMw(Plant plant) {
        Interval range = Interval.of(0);
        double mw = 0;
        for (Unit unit : plant.units()) {
            range = range.plus(unitRangeMw.getOrDefault(unit.id(), Interval.of(0)));
            mw += get(unitMw, unit.id());
        }
        return hour.plantMw(plant).within(range).plus(Interval.of(-mw));
    }

    /** Brings the plant within its bounds too. Each unit goes the same share of its way. */
    private void move(Plant plant, double wantedMw) {
        double changeMw = reachMw(plant).clamp(wantedMw);
        if (Math.abs(changeMw) < BALANCED_MW) {
            return;
        }
        List<String> running =
                plant.units().stream().map(Unit::id).filter(unitMw::containsKey).toList();
        ToDoubleFunction<String> wayMw = unit -> {
            Interval range = requireNonNull(unitRangeMw.get(unit));
            return (changeMw > 0 ? range.high() : range.low()) - get(unitMw, unit);
        };
        double share = changeMw / running.stream().mapToDouble(wayMw).sum();
        running.forEach(unit -> unitMw.merge(unit, share * wayMw.applyAsDouble(unit), Double::sum));
        add(plant.zone(), changeMw);
    }

    /** Sends a zone's surplus over a link, as far as a range of its flow allows. */
    private void pass(Link link, String zone, Interval allowedMw) {
        double mw = get(flowMw, link.id()) + get(surplusMw, zone);
        if (link.to().equals(zone)) {
            double deliveredMw = deliveredMw(link) - get(surplusMw, zone);
            double keep = 1 - hour.of(link.loss());
            mw = deliveredMw >= 0 ? deliveredMw / keep : deliveredMw * keep;
        }
        setFlow(link, allowedMw.clamp(mw));
    }

    private void setFlow(Link link, double mw) {
        add(link.from(), get(flowMw, link.id()));
        add(link.to(), -deliveredMw(link));
        flowMw.put(link.id(), hour.flowMw(link).clamp(mw));
        add(link.from(), -get(flowMw, link.id()));
        add(link.to(), deliveredMw(link));
    }

    private double deliveredMw(Link link) {
        double mw = get(flowMw, link.id());
        double keep = 1 - hour.of(link.loss());
        return mw >= 0 ? mw * keep : mw / keep;
    }

    private List<Link> links(String zone) {
        return study.links().values().stream()
                .filter(link -> link.from().equals(zone) || link.to().equals(zone))
                .toList();
    }

    private boolean isBalanced(String zone) {
        return Math.abs(get(surplusMw, zone)) < BALANCED_MW;
    }

    private void add(String zone, double mw) {
        surplusMw.merge(zone, mw, Double::sum);
    }

    private static double get(Map<String, Double> figures, String key) {
        return figures.getOrDefault(key, 0.0);
    }
}

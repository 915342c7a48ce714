package headroom.ui.figure;

import static headroom.ui.figure.ScheduleSteps.sum;

import headroom.run.explain.TermValues;
import headroom.study.Battery;
import headroom.study.Plant;
import headroom.study.Pump;
import headroom.study.Resource;
import headroom.study.Study;
import headroom.study.Zone;
import headroom.study.step.StepState;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/**
 * Where the power of some zones comes from and goes, links aside. Every figure is a size.
 *
 * @param hydroMw NaN where there is no result
 * @param otherMw fixed output, and what the resources that no schedule moves supply
 */
record PowerBalance(
        double hydroMw,
        double otherMw,
        double dispatchedMw,
        double dischargeMw,
        double chargeMw,
        double pumpingMw,
        double exportMw,
        double loadMw) {

    /** @param point where it is absent, resources stand at their schedules, and pumps and batteries are idle */
    static PowerBalance of(StepState state, Optional<GridPoint> point, Predicate<String> isOfZones) {
        Study study = state.study();
        ToDoubleFunction<String> mw = id -> point.map(found -> found.mw(id)).orElse(0.0);
        ToDoubleFunction<Resource> resourceMw = resource ->
                point.isPresent() ? mw.applyAsDouble(resource.id()) : TermValues.scheduledMw(state, resource);
        List<Zone> zones = within(study.zones(), Zone::id, isOfZones);
        List<Resource> resources = within(study.resources(), Resource::zone, isOfZones);
        List<Battery> batteries = within(study.batteries(), Battery::zone, isOfZones);
        double hydroMw = sum(within(study.plants(), Plant::zone, isOfZones), plant -> mw.applyAsDouble(plant.id()));
        return new PowerBalance(
                point.isPresent() ? hydroMw : Double.NaN,
                sum(zones, zone -> state.of(zone.fixedMw()))
                        + sum(resources, each -> each.dispatch() ? 0 : Math.max(0, resourceMw.applyAsDouble(each))),
                sum(resources, each -> each.dispatch() ? Math.max(0, resourceMw.applyAsDouble(each)) : 0),
                sum(batteries, battery -> Math.max(0, mw.applyAsDouble(battery.id()))),
                sum(batteries, battery -> Math.max(0, -mw.applyAsDouble(battery.id()))),
                sum(within(study.pumps(), Pump::zone, isOfZones), pump -> -mw.applyAsDouble(pump.id())),
                sum(resources, each -> Math.max(0, -resourceMw.applyAsDouble(each))),
                sum(zones, zone -> TermValues.loadMw(state, zone)));
    }

    double supplyMw() {
        return hydroMw + otherMw + dispatchedMw + dischargeMw;
    }

    double demandMw() {
        return loadMw + exportMw + pumpingMw + chargeMw;
    }

    /** Positive where batteries supply more than they take. */
    double batteryMw() {
        return dischargeMw - chargeMw;
    }

    private static <T> List<T> within(Map<String, T> table, Function<T, String> zone, Predicate<String> isOfZones) {
        return table.values().stream()
                .filter(each -> isOfZones.test(zone.apply(each)))
                .toList();
    }
}

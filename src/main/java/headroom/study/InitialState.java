package headroom.study;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.List;
import java.util.Map;

/**
 * Where a schedule starts from.
 *
 * @param units the state of every unit
 * @param levelM of every reservoir
 * @param recentFlows what entered each river before the first step
 */
public record InitialState(
        Map<String, UnitState> units, Map<String, Double> levelM, Map<String, List<PastFlow>> recentFlows) {
    /** @param minutes how long it has been running, or stopped; infinite where that is not known */
    public record UnitState(boolean running, double mw, double minutes) {}

    public record PastFlow(Period period, double m3s) {}

    public UnitState unit(Unit unit) {
        return requireNonNull(units.get(unit.id()));
    }

    public double levelM(Reservoir reservoir) {
        return requireNonNull(levelM.get(reservoir.id()));
    }

    /** The water from before the first step that leaves a river in a period. */
    public double arrivingHm3(River river, Period period) {
        return recentFlows.getOrDefault(river.id(), List.of()).stream()
                .mapToDouble(flow -> flow.m3s()
                        * flow.period().hm3PerM3s()
                        * river.hydrograph().share(flow.period(), period))
                .sum();
    }

    /** What was entering a river just before a time at which the horizon starts. */
    public double enteringM3s(River river, Instant start) {
        return recentFlows.getOrDefault(river.id(), List.of()).stream()
                .filter(flow -> flow.period().end().equals(start))
                .mapToDouble(PastFlow::m3s)
                .sum();
    }
}

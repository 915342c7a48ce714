package headroom.study;

import static java.util.Objects.requireNonNull;

import headroom.study.step.StepState;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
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

    /** As the study's tables give it. */
    public static InitialState of(StepState first) {
        Study study = first.study();
        Map<String, UnitState> units = new LinkedHashMap<>();
        study.units().forEach((id, unit) -> units.put(id, unit.initial()));
        Map<String, Double> levels = new LinkedHashMap<>();
        study.reservoirs().forEach((id, reservoir) -> levels.put(id, first.of(reservoir.initialLevelM())));
        Map<String, List<PastFlow>> flows = new LinkedHashMap<>();
        Instant start = first.period().start();
        study.rivers().forEach((id, river) -> {
            Period past =
                    new Period(start.minus(river.hydrograph().longestDelay()).minusSeconds(1), start);
            List<PastFlow> recent = new ArrayList<>(List.of(new PastFlow(past, river.pastM3s())));
            for (PastFlow flow : river.pastFlows()) {
                if (flow.period().overlaps(past)) {
                    // It stands on top of the steady flow, so it counts by its difference from that.
                    Period within = new Period(
                            Collections.max(List.of(flow.period().start(), past.start())),
                            Collections.min(List.of(flow.period().end(), start)));
                    recent.add(new PastFlow(within, flow.m3s() - river.pastM3s()));
                }
            }
            flows.put(id, List.copyOf(recent));
        });
        return new InitialState(units, levels, flows);
    }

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
}

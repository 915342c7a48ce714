package headroom.result;

import java.time.Instant;
import java.util.Map;

/**
 * The decisions of a schedule for one step.
 *
 * @param running the running units alone, run-of-river ones included
 * @param flowMw each link's flow at its {@code from} end
 */
public record PlanStep(
        Instant start,
        Instant end,
        Map<String, UnitOutput> running,
        Map<String, Double> flowMw,
        Map<String, Double> spillM3s) {
    public PlanStep {
        running = Map.copyOf(running);
        flowMw = Map.copyOf(flowMw);
        spillM3s = Map.copyOf(spillM3s);
    }

    /** 0 for a stopped unit. */
    public double mw(String unit) {
        UnitOutput output = running.get(unit);
        return output == null ? 0 : output.mw();
    }

    /** 0 for a stopped unit. */
    public double m3s(String unit) {
        UnitOutput output = running.get(unit);
        return output == null ? 0 : output.m3s();
    }
}

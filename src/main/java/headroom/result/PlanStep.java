package headroom.result;

import java.time.Instant;
import java.util.Map;
import java.util.Objects;

/**
 * The decisions of a schedule for one step.
 *
 * @param running the running units alone, run-of-river ones included
 * @param flowMw each link's flow at its {@code from} end
 * @param resourceMw of the resources that it dispatches
 * @param batteryMw positive where a battery supplies its zone
 * @param stored at the step's end
 */
public record PlanStep(
        Instant start,
        Instant end,
        Map<String, UnitOutput> running,
        Map<String, Double> flowMw,
        Map<String, Double> spillM3s,
        Map<String, Double> resourceMw,
        Map<String, Double> pumpM3s,
        Map<String, Double> batteryMw,
        Stored stored) {

    /**
     * What a plan leaves in reservoirs and batteries, for the reserves that are judged on it. The validator works out its own.
     *
     * @param hm3 above the minimum level
     */
    public record Stored(Map<String, Double> hm3, Map<String, Double> mwh) {
        public static final Stored UNKNOWN = new Stored(Map.of(), Map.of());

        public Stored {
            hm3 = Map.copyOf(hm3);
            mwh = Map.copyOf(mwh);
        }
    }

    public PlanStep {
        running = Map.copyOf(running);
        flowMw = Map.copyOf(flowMw);
        spillM3s = Map.copyOf(spillM3s);
        resourceMw = Map.copyOf(resourceMw);
        pumpM3s = Map.copyOf(pumpM3s);
        batteryMw = Map.copyOf(batteryMw);
        // A stored plan may lack the field.
        stored = Objects.requireNonNullElse(stored, Stored.UNKNOWN);
    }

    /** Of units, links and spillways alone. */
    public PlanStep(
            Instant start,
            Instant end,
            Map<String, UnitOutput> running,
            Map<String, Double> flowMw,
            Map<String, Double> spillM3s) {
        this(start, end, running, flowMw, spillM3s, Map.of(), Map.of(), Map.of(), Stored.UNKNOWN);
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

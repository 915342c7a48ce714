package headroom.result;

import headroom.table.Sketch;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** One step of a plan, written in a test. */
public final class PlanSketch {
    private final Instant start;
    private final Instant end;
    private final Map<String, UnitOutput> running = new HashMap<>();
    private final Map<String, Double> spillM3s = new HashMap<>();
    private final Map<String, Double> resourceMw = new HashMap<>();
    private final Map<String, Double> pumpM3s = new HashMap<>();
    private final Map<String, Double> batteryMw = new HashMap<>();
    private final Map<String, Double> storedHm3 = new HashMap<>();
    private final Map<String, Double> storedMwh = new HashMap<>();

    private PlanSketch(double fromHour, double toHour) {
        start = Sketch.at(fromHour);
        end = Sketch.at(toHour);
    }

    public static PlanSketch hour(int hour) {
        return new PlanSketch(hour, hour + 1.0);
    }

    public static PlanSketch hours(double from, double to) {
        return new PlanSketch(from, to);
    }

    public static List<PlanStep> plan(PlanSketch... steps) {
        return Stream.of(steps).map(PlanSketch::step).toList();
    }

    public PlanSketch unit(String id, double mw, double m3s) {
        running.put(id, new UnitOutput(mw, m3s));
        return this;
    }

    public PlanSketch spill(String id, double m3s) {
        return put(spillM3s, id, m3s);
    }

    public PlanSketch resource(String id, double mw) {
        return put(resourceMw, id, mw);
    }

    public PlanSketch pump(String id, double m3s) {
        return put(pumpM3s, id, m3s);
    }

    public PlanSketch battery(String id, double mw) {
        return put(batteryMw, id, mw);
    }

    public PlanSketch leavesHm3(String reservoir, double hm3) {
        return put(storedHm3, reservoir, hm3);
    }

    public PlanSketch leavesMwh(String battery, double mwh) {
        return put(storedMwh, battery, mwh);
    }

    private PlanSketch put(Map<String, Double> figures, String id, double figure) {
        figures.put(id, figure);
        return this;
    }

    private PlanStep step() {
        PlanStep.Stored stored = new PlanStep.Stored(storedHm3, storedMwh);
        return new PlanStep(start, end, running, Map.of(), spillM3s, resourceMw, pumpM3s, batteryMw, stored);
    }
}

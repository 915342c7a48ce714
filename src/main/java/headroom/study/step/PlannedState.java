package headroom.study.step;

import java.util.HashMap;
import java.util.Map;

/**
 * What a plan has the equipment doing at one step. Each map leaves out what the plan does not hold.
 *
 * @param mw of each unit, 0 while it is stopped, and of each resource that it dispatches
 * @param stoppedMinutes for how long each stopped unit has been so when the step starts
 * @param m3s of each pump and spillway
 * @param storedHm3 in each reservoir, above its minimum level
 * @param storedMwh in each battery
 */
public record PlannedState(
        Map<String, Double> mw,
        Map<String, Double> stoppedMinutes,
        Map<String, Double> m3s,
        Map<String, Filling> storedHm3,
        Map<String, Filling> storedMwh) {

    /** What is stored goes evenly from what it is now to what it is when the plan's step ends, and then stays. */
    public record Filling(double now, double atEnd, double hoursLeft) {
        Filling after(double hours) {
            double way = hours < hoursLeft ? hours / hoursLeft : 1;
            return new Filling(now + way * (atEnd - now), atEnd, Math.max(0, hoursLeft - hours));
        }
    }

    /** With what is stored some time later, and the stops that much longer. */
    PlannedState later(double hours) {
        Map<String, Double> longer = new HashMap<>(stoppedMinutes);
        longer.replaceAll((unit, minutes) -> minutes + 60 * hours);
        return new PlannedState(mw, longer, m3s, storedHm3, storedMwh).after(hours);
    }

    /** With what is stored some time later. */
    public PlannedState after(double hours) {
        return new PlannedState(mw, stoppedMinutes, m3s, after(storedHm3, hours), after(storedMwh, hours));
    }

    private static Map<String, Filling> after(Map<String, Filling> stores, double hours) {
        Map<String, Filling> later = new HashMap<>(stores);
        later.replaceAll((id, store) -> store.after(hours));
        return later;
    }
}

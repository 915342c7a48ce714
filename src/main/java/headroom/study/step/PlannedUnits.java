package headroom.study.step;

import java.util.Map;

/**
 * What a plan has its units doing at one step.
 *
 * @param mw each unit's output, 0 while it is stopped; without the units that the plan does not hold at this step
 * @param stoppedMinutes for how long each stopped unit has been so when the step starts
 */
public record PlannedUnits(Map<String, Double> mw, Map<String, Double> stoppedMinutes) {}

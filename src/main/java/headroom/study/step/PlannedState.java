package headroom.study.step;

import java.util.Map;

/**
 * What a plan has the equipment doing at one step. Each map leaves out what the plan does not hold.
 *
 * @param mw of each unit, 0 while it is stopped, and of each resource that it dispatches
 * @param stoppedMinutes for how long each stopped unit has been so when the step starts
 * @param m3s of each pump and spillway
 * @param storedHm3 in each reservoir when the step starts, above its minimum level
 * @param storedMwh in each battery when the step starts
 */
public record PlannedState(
        Map<String, Double> mw,
        Map<String, Double> stoppedMinutes,
        Map<String, Double> m3s,
        Map<String, Double> storedHm3,
        Map<String, Double> storedMwh) {}

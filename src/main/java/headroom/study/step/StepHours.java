package headroom.study.step;

import headroom.study.Period;
import headroom.study.Reserve;
import headroom.study.Unit;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Splits a step that is longer than an hour into hours, counted from its start. Any thread. */
public final class StepHours {
    private static final Duration HOUR = Duration.ofHours(1);

    /** All that can differ between two hours of one step. */
    private record HourInputs(Map<String, Double> means, Map<String, Double> resting, List<Double> stored) {}

    private StepHours() {}

    /** By falling net load, or rising for a down reserve. The worst hour is often the first, but not always. */
    public static List<StepState> hardestFirst(StepState step, Reserve reserve) {
        List<StepState> hours = step.hours();
        if (hours.size() == 1) {
            return hours;
        }
        Map<StepState, Double> ease = new HashMap<>();
        hours.forEach(hour -> ease.put(hour, (reserve.up() ? -1 : 1) * netLoadMw(hour)));
        return hours.stream().sorted(Comparator.comparing(ease::get)).toList();
    }

    static List<StepState> distinct(StepState step) {
        if (step.sampled.hours() <= 1) {
            return List.of(step);
        }
        Map<HourInputs, StepState> byInputs = new LinkedHashMap<>();
        for (Period period : step.period().steps(HOUR)) {
            StepState hour = step.atHour(period.start());
            byInputs.putIfAbsent(new HourInputs(hour.means, resting(hour), stored(hour.plan)), hour);
        }
        return List.copyOf(byInputs.values());
    }

    /** The last hour of a step may be cut short. */
    static Period from(Instant start, Period step) {
        return new Period(start, start.plus(HOUR)).within(step);
    }

    /** For how many minutes each unit has been stopped that could not yet start at once. */
    static Map<String, Double> resting(StepState hour) {
        Map<String, Double> minutes = new TreeMap<>();
        for (Unit unit : hour.study().units().values()) {
            double stopped = hour.stoppedMinutes(unit);
            if (stopped < Math.max(unit.minDownMinutes(), hour.of(unit.startMinutes()))) {
                minutes.put(unit.id(), stopped);
            }
        }
        return minutes;
    }

    private static List<Double> stored(@Nullable PlannedState plan) {
        return plan == null
                ? List.of()
                : Stream.of(plan.storedHm3(), plan.storedMwh())
                        .flatMap(stores -> new TreeMap<>(stores).values().stream())
                        .map(PlannedState.Filling::now)
                        .toList();
    }

    public static double netLoadMw(StepState hour) {
        return hour.study().zones().values().stream()
                .mapToDouble(zone -> hour.of(zone.loadMw()) - hour.of(zone.fixedMw()))
                .sum();
    }
}

package headroom.watch;

import headroom.result.Alarm.Cause;
import headroom.study.Period;
import headroom.study.WatchHorizon;
import java.time.Instant;
import java.time.ZoneId;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Tells what newly keeps one horizon from showing a deficit. A fault that has cleared is new again. One thread at a time. */
final class HorizonFaults {
    private final WatchHorizon horizon;
    private final Set<Cause> present = EnumSet.noneOf(Cause.class);

    HorizonFaults(WatchHorizon horizon) {
        this.horizon = horizon;
    }

    /** The new faults, each with the period that it hides. */
    Map<Cause, Period> solved(HorizonResult result, Instant now) {
        Map<Cause, Period> found = new EnumMap<>(Cause.class);
        Period whole = Period.span(result.periods());
        putSteps(found, Cause.NO_DATA, result, step -> result.bases().get(step) == HorizonResult.Source.NO_DATA);
        putSteps(found, Cause.UNKNOWN, result, step -> !result.steps().get(step).isVerified());
        if (result.hasOldMeasurements(now)) {
            found.put(Cause.OLD_UNIT_STATES, whole);
        }
        // One that takes longer than its rate goes stale before each next result, and that is one fault.
        boolean slow = now.isAfter(result.asOf().plus(horizon.refresh()));
        if (now.isAfter(HorizonResult.refreshMissedAfter(horizon, result.asOf()))
                || (slow && present.contains(Cause.STALE))) {
            found.put(Cause.STALE, whole);
        }
        present.retainAll(found.keySet());
        found.keySet().removeIf(cause -> !present.add(cause));
        return found;
    }

    /** Empty if the horizon has that fault already. It lasts until a refresh ends well. */
    Map<Cause, Period> add(Cause cause, Instant now, ZoneId zone) {
        return present.add(cause) ? Map.of(cause, Period.span(horizon.steps(now, zone))) : Map.of();
    }

    private static void putSteps(Map<Cause, Period> found, Cause cause, HorizonResult result, IntPredicate hidden) {
        List<Period> all = result.periods();
        List<Period> steps =
                IntStream.range(0, all.size()).filter(hidden).mapToObj(all::get).toList();
        if (!steps.isEmpty()) {
            found.put(cause, Period.span(steps));
        }
    }
}

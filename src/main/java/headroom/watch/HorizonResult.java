package headroom.watch;

import headroom.message.Message;
import headroom.result.StepReserves;
import headroom.result.StepSecurity;
import headroom.study.Period;
import headroom.study.WatchHorizon;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * One horizon, solved once.
 *
 * @param asOf the time on the watch's clock at which its inputs were taken
 * @param bases what each step's plants were held to
 * @param measuredAt the oldest measurement that it stands on
 * @param solvedAnew how many steps could not be taken from the result before
 * @param security of a horizon of contingencies, whose steps have no margins
 */
public record HorizonResult(
        WatchHorizon horizon,
        Instant asOf,
        List<StepReserves> steps,
        List<Source> bases,
        Optional<Instant> measuredAt,
        int solvedAnew,
        List<StepSecurity> security) {

    /** Older unit states no longer tell what is running. */
    public static final Duration MEASUREMENT_LIFE = Duration.ofMinutes(5);

    public enum Source {
        /** The units that are really running. */
        MEASURED,
        SCHEDULE,
        /** Any unit in service, if it is committed in time. */
        FREE,
        NO_DATA
    }

    /** By then a whole refresh has been missed, or its measurements are old. */
    public Instant staleAfter() {
        Instant missed = refreshMissedAfter(horizon, asOf);
        Optional<Instant> expiry = measuredAt.map(time -> time.plus(MEASUREMENT_LIFE));
        return expiry.filter(missed::isAfter).orElse(missed);
    }

    static Instant refreshMissedAfter(WatchHorizon horizon, Instant asOf) {
        return asOf.plus(horizon.refresh().multipliedBy(2));
    }

    public boolean isStale(Instant now) {
        return now.isAfter(staleAfter());
    }

    public boolean hasOldMeasurements(Instant now) {
        return measuredAt.isPresent() && now.isAfter(measuredAt.get().plus(MEASUREMENT_LIFE));
    }

    public List<Period> periods() {
        return steps.stream().map(step -> new Period(step.start(), step.end())).toList();
    }

    /** Those of all its steps, each once, the earliest first. */
    public List<Message> warnings() {
        return steps.stream().flatMap(step -> step.doubts().stream()).distinct().toList();
    }

    public int count(Source basis) {
        return Collections.frequency(bases, basis);
    }
}

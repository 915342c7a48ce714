package headroom.risk;

import headroom.study.Outage;
import headroom.study.Period;
import headroom.study.Planning;
import headroom.table.Place;
import java.io.Serializable;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Which samples to draw. A sample follows from this, the study and its own index alone.
 *
 * @param outageRow the row of {@code outages} or {@code requests} whose effect is wanted; absent for none
 * @param fallback for the units that have no forced-outage rate of their own
 * @param percentileSamples how many of the first samples give percentiles; absent for the default
 */
public record RiskQuestion(
        LocalDate first,
        int days,
        long seed,
        @Nullable Place outageRow,
        Planning.Reliability fallback,
        @Nullable Integer percentileSamples)
        implements Serializable {
    /** For the calendar days that a period touches. */
    public static RiskQuestion of(
            Period period, ZoneId zone, long seed, Optional<Outage> outage, Planning.Reliability fallback) {
        LocalDate first = period.start().atZone(zone).toLocalDate();
        LocalDate last = period.end().minusMillis(1).atZone(zone).toLocalDate();
        long days = 1 + ChronoUnit.DAYS.between(first, last);
        Place row = outage.map(Outage::place).orElse(null);
        return new RiskQuestion(first, period.seconds() > 0 ? (int) days : 0, seed, row, fallback, null);
    }

    public RiskQuestion withPercentileSamples(@Nullable Integer samples) {
        return new RiskQuestion(first, days, seed, outageRow, fallback, samples);
    }
}

package headroom.outage.desk;

import headroom.study.OutageRequest.RequestStatus;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/**
 * @param by who decides
 * @param at when
 * @param actual when the work really started or ended, for those two statuses; null for the time of the decision
 */
public record Decision(
        RequestStatus status,
        String by,
        Instant at,
        String reason,
        @Nullable Instant actual) {
    /** By the user of this computer, now. */
    public static Decision now(RequestStatus status, String reason) {
        return new Decision(
                status,
                System.getProperty("user.name", ""),
                Instant.now().truncatedTo(ChronoUnit.SECONDS),
                reason,
                null);
    }

    public Decision happenedAt(Instant time) {
        return new Decision(status, by, at, reason, time);
    }
}

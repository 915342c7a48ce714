package headroom.study;

import headroom.expression.Interval;
import headroom.study.Outage.OutageKind;
import headroom.study.Outage.OutageStatus;
import headroom.table.Place;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A row of {@code requests}: work that needs some equipment out, or some units derated, all together.
 *
 * @param equipment for a derating, units alone
 * @param deratedMw the most that each unit may give; infinite where the equipment is out
 * @param window in which all of the work must lie
 * @param after the requests that must have ended first
 * @param priority the lower, the more it matters
 * @param recallHours how long it takes to give the equipment back; infinite if it cannot be
 */
public record OutageRequest(
        String id,
        Origin origin,
        List<String> equipment,
        double deratedMw,
        WorkPattern pattern,
        Period window,
        String crew,
        List<String> after,
        double priority,
        double recallHours,
        Dates dates,
        boolean locked,
        RequestStatus status,
        Place place) {
    public record Origin(String ticket, String requester, String reason) {}

    /** @param start where it has been placed */
    public record Dates(
            @Nullable Instant preferred,
            @Nullable Instant start,
            @Nullable Instant actualStart,
            @Nullable Instant actualEnd) {}

    public enum RequestStatus {
        REQUESTED,
        STUDIED,
        APPROVED,
        REJECTED,
        STARTED,
        ENDED,
        CANCELLED;

        /** Whether it still waits for a decision. */
        public boolean isOpen() {
            return this == REQUESTED || this == STUDIED;
        }

        /** Whether it counts in margins and schedules. */
        public boolean counts() {
            return this == APPROVED || this == STARTED || this == ENDED;
        }
    }

    /** When it really began, or else where it is placed, or else where it is wanted. */
    public Optional<Instant> start() {
        return Stream.of(dates.actualStart, dates.start, dates.preferred)
                .filter(Objects::nonNull)
                .findFirst();
    }

    /** When its equipment is out, as it now stands. An actual end cuts the work short, or draws its last period out. */
    public List<Period> periods() {
        List<Period> planned = start().map(pattern::periods).orElse(List.of());
        Instant end = dates.actualEnd;
        if (end == null) {
            return planned;
        }
        List<Period> worked = planned.stream()
                .filter(period -> period.start().isBefore(end))
                .collect(Collectors.toCollection(ArrayList::new));
        if (!worked.isEmpty()) {
            worked.add(new Period(worked.remove(worked.size() - 1).start(), end));
        }
        return worked;
    }

    /** @param countPlaced whether it counts as soon as it is placed, as in a scenario that tries a season */
    public List<Outage> outages(boolean countPlaced) {
        boolean counts = status.counts() || (countPlaced && status.isOpen() && dates.start != null);
        return outages(
                periods(),
                counts ? OutageStatus.APPROVED : status.isOpen() ? OutageStatus.REQUESTED : OutageStatus.REJECTED);
    }

    /** One for each period and each piece of equipment. All have this request's id and place. */
    public List<Outage> outages(List<Period> periods, OutageStatus as) {
        OutageKind kind = Double.isFinite(deratedMw) ? OutageKind.RESTRICTED : OutageKind.OUT;
        return periods.stream()
                .flatMap(period -> equipment.stream()
                        .map(piece -> new Outage(id, piece, kind, period, new Interval(0, deratedMw), as, place)))
                .toList();
    }
}

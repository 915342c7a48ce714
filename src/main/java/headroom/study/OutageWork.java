package headroom.study;

import headroom.message.UserException;
import headroom.study.Outage.OutageStatus;
import headroom.study.OutageRequest.RequestStatus;
import headroom.table.Place;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One row of the outages or of the requests, whole: what is assessed, decided on and recalled as one.
 *
 * @param parts one for each piece of equipment in each period; none for a request with no dates
 * @param request absent for a row of {@code outages}
 */
public record OutageWork(
        String id, List<Outage> parts, @Nullable OutageRequest request, Place place) {
    /** The rows of {@code outages}, and then every request. */
    public static List<OutageWork> all(Study study) {
        Stream<OutageWork> rows = study.planning().outages().stream()
                .filter(outage -> !outage.isOfRequest())
                .map(OutageWork::of);
        return Stream.concat(rows, study.planning().requests().stream().map(request -> of(study, request)))
                .toList();
    }

    public static OutageWork of(Study study, OutageRequest request) {
        return new OutageWork(request.id(), request.outages(study.settings().countPlaced()), request, request.place());
    }

    /** The whole request, if the outage is part of one. */
    public static OutageWork of(Study study, Outage outage) {
        return study.planning().requests().stream()
                .filter(request -> request.place().isSameRow(outage.place()))
                .findFirst()
                .map(request -> of(study, request))
                .orElseGet(() -> of(outage));
    }

    private static OutageWork of(Outage outage) {
        return new OutageWork(outage.id(), List.of(outage), null, outage.place());
    }

    /** @throws UserException unless just one row has this id, or else this ticket */
    public static OutageWork named(Study study, String name) {
        List<OutageWork> all = name.isEmpty() ? List.of() : all(study);
        List<OutageWork> found =
                all.stream().filter(work -> work.id.equals(name)).toList();
        if (found.isEmpty()) {
            found = all.stream()
                    .filter(work -> work.ticket().equalsIgnoreCase(name))
                    .toList();
        }
        if (found.size() > 1) {
            throw new UserException(
                    "requests.twoNamed",
                    name,
                    found.get(0).place.message(),
                    found.get(1).place.message());
        }
        return found.stream().findFirst().orElseThrow(() -> new UserException("planning.noSuchOutage", name));
    }

    public String ticket() {
        return request == null ? "" : request.origin().ticket();
    }

    public String crew() {
        return request == null ? "" : request.crew();
    }

    /** Infinite where it cannot be recalled. */
    public double recallHours() {
        return request == null ? Double.POSITIVE_INFINITY : request.recallHours();
    }

    public RequestStatus status() {
        return request == null ? RequestStatus.valueOf(parts.get(0).status().name()) : request.status();
    }

    /** Whether the study's margins count it. */
    public boolean counts() {
        return parts.stream().anyMatch(Outage::isApproved);
    }

    /** Whether it has dates, and is neither rejected nor cancelled. */
    public boolean isLive() {
        return parts.stream().anyMatch(part -> part.status() != OutageStatus.REJECTED);
    }

    public List<String> equipment() {
        return request == null ? List.of(parts.get(0).equipment()) : request.equipment();
    }

    /** In order. */
    public List<Period> periods() {
        return parts.stream().map(Outage::period).distinct().toList();
    }

    /** From its first start to its last end. */
    public Optional<Period> span() {
        return parts.isEmpty()
                ? Optional.empty()
                : Optional.of(new Period(
                        parts.get(0).period().start(),
                        parts.get(parts.size() - 1).period().end()));
    }

    public boolean overlaps(Period period) {
        return parts.stream().anyMatch(part -> part.period().overlaps(period));
    }

    public boolean isSameRow(OutageWork other) {
        return place.isSameRow(other.place);
    }

    /** Its id, if it has one, and its equipment. */
    public String label() {
        return (id + " " + String.join(", ", equipment())).strip();
    }

    /** The same equipment in other periods. A row of {@code outages} needs at least one. */
    public OutageWork over(List<Period> periods) {
        List<Outage> moved = request == null
                ? periods.stream().map(parts.get(0)::over).toList()
                : request.outages(periods, counts() ? OutageStatus.APPROVED : OutageStatus.REQUESTED);
        return new OutageWork(id, moved, request, place);
    }

    /** The same work, begun at another time. */
    public OutageWork startingAt(Instant start) {
        if (request != null) {
            return over(request.pattern().periods(start));
        }
        Period own = parts.get(0).period();
        return over(List.of(new Period(start, start.plus(Duration.between(own.start(), own.end())))));
    }

    /** Whether it has started, is past its planned end, and has no actual end. */
    public boolean isOverdue(Instant now) {
        return request != null
                && request.status() == RequestStatus.STARTED
                && request.dates().actualEnd() == null
                && span().filter(span -> !span.end().isAfter(now)).isPresent();
    }

    /** As it stands at that time: nobody knows when overdue work will end, so it goes on past every step. */
    public OutageWork asOf(Instant now) {
        if (!isOverdue(now)) {
            return this;
        }
        List<Period> periods = new ArrayList<>(periods());
        Period last = periods.remove(periods.size() - 1);
        periods.add(new Period(last.start(), last.end().plus(ChronoUnit.CENTURIES.getDuration())));
        return over(periods);
    }

    /** The study with these parts in place of the row's own, whatever its status. */
    public Study countedIn(Study study) {
        return study.withOutages(Stream.concat(leftOutOf(study).outages().stream(), parts.stream())
                .toList());
    }

    public Study leftOutOf(Study study) {
        return study.withOutages(study.outages().stream()
                .filter(other -> !other.place().isSameRow(place))
                .toList());
    }
}

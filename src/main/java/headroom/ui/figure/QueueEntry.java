package headroom.ui.figure;

import headroom.message.Messages;
import headroom.study.OutageRequest;
import headroom.study.OutageRequest.RequestStatus;
import headroom.study.OutageWork;
import headroom.study.Period;
import headroom.study.Study;
import headroom.table.Place;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** One line of the outage queue, as the window lists, draws and drags it. Any thread. */
public record QueueEntry(OutageWork work) {
    private static final int MOST_NAMED_PIECES = 3;

    /** It stays the same through edits. */
    public record RowKey(String table, long key) {
        public static final RowKey NONE = new RowKey("", -1);

        public static RowKey of(Place place) {
            return new RowKey(place.table(), place.rowKey());
        }
    }

    /** Those that wait for a decision first, as they were made, so that one keeps its line when it is moved. The rest by start. */
    public static List<QueueEntry> all(Study study) {
        Function<QueueEntry, Instant> openFirst =
                entry -> entry.status().isOpen() ? Instant.MIN : entry.start().orElse(Instant.MAX);
        return OutageWork.all(study).stream()
                .map(QueueEntry::new)
                .sorted(Comparator.comparing(openFirst))
                .toList();
    }

    public RowKey key() {
        return RowKey.of(work.place());
    }

    /** Empty for a row of {@code outages}. */
    public Optional<OutageRequest> request() {
        return Optional.ofNullable(work.request());
    }

    public RequestStatus status() {
        return work.status();
    }

    public String statusText() {
        return Messages.text("outages.status." + status());
    }

    /** Its id, if it has one, and its first few pieces of equipment. */
    public String label() {
        int more = work.equipment().size() - MOST_NAMED_PIECES;
        String named = work.equipment().stream().limit(MOST_NAMED_PIECES).collect(Collectors.joining(", "));
        return (work.id() + " " + named).strip() + (more > 0 ? " +" + more : "");
    }

    public boolean hasDates() {
        return !work.parts().isEmpty();
    }

    public List<Period> periods() {
        return work.periods();
    }

    public Optional<Period> span() {
        return work.span();
    }

    public Optional<Instant> start() {
        return span().map(Period::start);
    }

    /** Of each occurrence. */
    public double hours() {
        return span().filter(any -> isContinuous())
                .map(Period::hours)
                .orElseGet(() -> request().orElseThrow().pattern().hours());
    }

    /** A text that only requests have. */
    public String text(Function<OutageRequest, String> field) {
        return request().map(field).orElse("");
    }

    public boolean isLocked() {
        return request().filter(OutageRequest::locked).isPresent();
    }

    /** Whether it is rejected or cancelled. */
    public boolean isDropped() {
        return !status().isOpen() && !status().counts();
    }

    /** Whether the work has begun, so that its dates are facts. */
    public boolean hasBegun() {
        return status() == RequestStatus.STARTED
                || status() == RequestStatus.ENDED
                || request().map(asked -> asked.dates().actualStart()).isPresent();
    }

    /** Whether it is one unbroken period, whose end can be set. */
    public boolean isContinuous() {
        return request()
                .map(OutageRequest::pattern)
                .filter(pattern -> pattern.daily() || pattern.occurrences() > 1)
                .isEmpty();
    }

    public boolean leavesItsWindow() {
        return request()
                .flatMap(asked ->
                        span().filter(span -> !span.within(asked.window()).equals(span)))
                .isPresent();
    }

    /** As it is, or at the start of its window if it has no dates. */
    public QueueEntry dated() {
        return hasDates() ? this : startingAt(request().orElseThrow().window().start());
    }

    /** With the same hours of work. It recurs from its first working hour, since that is the start that is stored. */
    public QueueEntry startingAt(Instant start) {
        return new QueueEntry(
                work.startingAt(work.startingAt(start).periods().get(0).start()));
    }

    /** Daily and recurring work takes only the start. */
    public QueueEntry over(Period period) {
        return isContinuous() ? new QueueEntry(work.over(List.of(period))) : startingAt(period.start());
    }
}

package headroom.run.series;

import headroom.message.UserException;
import headroom.study.Times;
import headroom.table.spelling.TimeSpelling;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the instants of a file's stamps, whose order settles the hours that the clocks repeat. One thread. */
final class StampInstants {
    private final List<TimeSpelling> stamps;
    private final ZoneId zone;
    private final boolean markEnds;
    private Instant previous = Instant.MIN;

    /** @param zone of stamps that have no offset */
    StampInstants(List<TimeSpelling> stamps, ZoneId zone, boolean markEnds) {
        this.stamps = stamps;
        this.zone = zone;
        this.markEnds = markEnds;
    }

    /**
     * To be asked of each stamp in turn. The answer is in the zone, unless the stamp has another offset.
     *
     * @throws UserException if the clocks never show it, or it is not after the one before
     */
    ZonedDateTime time(int index) {
        Instant time = instant(index);
        if (!time.isAfter(previous)) {
            throw new UserException("series.outOfOrder");
        }
        previous = time;
        ZoneOffset offset = stamps.get(index).offset();
        return time.atZone(offset == null || offset.equals(zone.getRules().getOffset(time)) ? zone : offset);
    }

    /** The first time after its start at which a range can end, by the clock that it ran on or the one that follows. */
    static Optional<Instant> end(ZonedDateTime start, LocalDateTime end, Optional<ZoneOffset> offset) {
        return offset.map(Stream::of)
                .orElseGet(() -> Stream.of(end.minusSeconds(1), end)
                        .flatMap(local -> start.getZone().getRules().getValidOffsets(local).stream()))
                .map(end::toInstant)
                .filter(start.toInstant()::isBefore)
                .min(Comparator.naturalOrder());
    }

    private Instant instant(int index) {
        TimeSpelling stamp = stamps.get(index);
        LocalDateTime local = stamp.local();
        if (stamp.offset() == null && markEnds) {
            // Some files end an hour on the clock that it ran on: 02:00 in spring, and 02:00 twice in autumn.
            List<ZoneOffset> before = zone.getRules().getValidOffsets(local.minusSeconds(1));
            boolean skipped = zone.getRules().getValidOffsets(local).isEmpty();
            boolean changes = !before.isEmpty() && (skipped || before.size() > 1);
            if (changes && (skipped || comesAgain(index))) {
                Instant first = local.toInstant(before.get(0));
                if (first.isAfter(previous)) {
                    return first;
                }
            }
        }
        return Times.parse(stamp.text(stamp.readings().get(0)), zone, previous);
    }

    private boolean comesAgain(int index) {
        return index + 1 < stamps.size()
                && !stamps.get(index + 1).local().isAfter(stamps.get(index).local());
    }
}

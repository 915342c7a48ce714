package headroom.study;

import headroom.message.UserException;
import headroom.table.spelling.TimeSpelling;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads times in their common spellings, and writes them as ISO 8601. */
public final class Times {
    private Times() {}

    /** Such as {@code 2027-02-03T17:00-05:00}. */
    public static String format(Instant time, ZoneId zone) {
        return time.atZone(zone).toOffsetDateTime().toString().replace("Z", "+00:00");
    }

    /** A time with no offset is in the zone; of a repeated hour it is the first. Any other text is refused. */
    public static Instant parse(String text, ZoneId zone) {
        return parse(text, zone, Instant.MIN);
    }

    /** As above, but a time in a repeated hour is the second one if the first is not after {@code previous}. */
    public static Instant parse(String text, @Nullable ZoneId zone, Instant previous) {
        TimeSpelling spelling = spelling(text);
        LocalDateTime local = spelling.local();
        ZoneOffset offset = spelling.offset();
        if (offset != null) {
            return local.toInstant(offset);
        }
        if (zone == null) {
            throw new UserException("study.noTimeZone", text);
        }
        if (zone.getRules().getValidOffsets(local).isEmpty()) {
            throw new UserException("study.skippedTime", text, zone);
        }
        ZonedDateTime first = local.atZone(zone);
        return (first.toInstant().isAfter(previous) ? first : first.withLaterOffsetAtOverlap()).toInstant();
    }

    /** @throws UserException unless it is a time, on a day that can be read in one way only */
    public static TimeSpelling spelling(String text) {
        TimeSpelling spelling =
                TimeSpelling.of(text).orElseThrow(() -> new UserException("study.notATime", Cells.excerpt(text)));
        List<LocalDate> days = spelling.readings();
        if (days.size() > 1) {
            throw new UserException("files.ambiguousDate", Cells.excerpt(text), days.get(0), days.get(1));
        }
        return spelling;
    }

    /** Whether a time has no offset and the zone's clocks show it twice. */
    public static boolean isRepeated(String text, ZoneId zone) {
        TimeSpelling spelling = spelling(text);
        return spelling.offset() == null
                && zone.getRules().getValidOffsets(spelling.local()).size() > 1;
    }
}
